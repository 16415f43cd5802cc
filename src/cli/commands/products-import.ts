import { Command } from 'commander';

export const productsImport = new Command('products:import');
