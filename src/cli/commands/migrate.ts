import { Command } from 'commander';
import { SCHEMA } from '../../app.module.js';
import { leaseDatabase, migrate as runMigrations } from '../../platform/index.js';
import { checkSettings } from '../application.js';
import { count, type OutputOptions, print } from '../output.js';

export const migrate = new Command('migrate')
  .description('create the database, or bring it up to date')
  .option('--json', 'print JSON')
  .action(async (options: OutputOptions) => {
    const database = await leaseDatabase(checkSettings(), { create: true });
    const applied = await runMigrations(database.url, SCHEMA).finally(() => database.release());
    const text =
      applied.length > 0 ? `Applied ${count(applied.length, 'migration')}.` : 'The database is up to date.';
    print(options, { applied }, text);
  });
