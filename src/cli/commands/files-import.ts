import { Command } from 'commander';

export const filesImport = new Command('files:import');
