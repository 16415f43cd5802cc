import { Command } from 'commander';

export const filesVerify = new Command('files:verify');
