import { migrateDatabase } from '../../schema.js';
import { checkSettings } from '../application.js';
import { count, type OutputOptions, print } from '../output.js';

export async function run(options: OutputOptions): Promise<void> {
  await checkSettings();
  const applied = await migrateDatabase();
  const text =
    applied.length > 0 ? `Applied ${count(applied.length, 'migration')}.` : 'The database is up to date.';
  print(options, { applied }, text);
}
