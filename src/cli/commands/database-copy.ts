import { Command, Option } from 'commander';
import path from 'node:path';
import { SCHEMA } from '../../app.module.js';
import { copyDatabase, leaseDatabase, type PlatformSettings, StartError } from '../../platform/index.js';
import { checkSettings } from '../application.js';
import { count, type OutputOptions, print, withProgress } from '../output.js';

interface Options extends OutputOptions {
  to?: string;
  toDir?: string;
}

export const databaseCopy = new Command('database:copy')
  .description('copy the database as it stands at one instant into an empty one, without the stored files')
  .option('--to <url>', 'a database on PostgreSQL 15 or later')
  .addOption(new Option('--to-dir <folder>', 'a new embedded database, as in a DATA_DIR').conflicts('to'))
  .option('--json', 'print JSON')
  .action(async (options: Options) => {
    const settings = checkSettings();
    const place = targetOf(options);
    // Both leases end with the process.
    const source = await leaseDatabase(settings, { create: false });
    const target = await leaseDatabase(Object.assign(settings, place), { create: true });
    const report = await withProgress('Copying', (progress) =>
      copyDatabase({ from: source.url, to: target.url }, SCHEMA, progress),
    );

    const counts = Object.values(report.copied);
    const rows = counts.reduce((sum, rows) => sum + rows, 0);
    const lines = [
      `Copied ${count(rows, 'row')} in ${count(counts.length, 'table')}.`,
      ...report.skipped.map((table) => `Left out ${table}, which is not one of Holdfast's tables.`),
    ];
    print(options, report, lines.join('\n'));
  });

function targetOf({ to, toDir }: Options): Partial<PlatformSettings> {
  if (toDir) return { DATABASE_URL: undefined, DATA_DIR: path.resolve(toDir) };
  if (to && /^postgres(ql)?:\/\//.test(to)) return { DATABASE_URL: to };
  throw new StartError('Name the target with --to postgres://user:password@host/database, or with --to-dir.');
}
