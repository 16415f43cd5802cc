import { Command } from 'commander';

export const stockAdjust = new Command('stock:adjust');
