import { Command } from 'commander';

export const productsExport = new Command('products:export');
