import { Command } from 'commander';

export const poolsValidate = new Command('pools:validate');
