import { Command } from 'commander';

export const occupancy = new Command('occupancy');
