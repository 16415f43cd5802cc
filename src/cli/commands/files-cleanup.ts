import { Command } from 'commander';

export const filesCleanup = new Command('files:cleanup');
