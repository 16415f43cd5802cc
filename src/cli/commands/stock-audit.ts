import { Command } from 'commander';

export const stockAudit = new Command('stock:audit');
