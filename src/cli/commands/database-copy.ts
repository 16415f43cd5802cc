import path from 'node:path';
import { copyDatabase, leaseDatabase, type PlatformSettings, StartError } from '../../platform/index.js';
import { loadSchema } from '../../schema.js';
import { checkSettings } from '../application.js';
import { count, type OutputOptions, print, withProgress } from '../output.js';

interface Options extends OutputOptions {
  to?: string;
  toDir?: string;
}

export async function run(options: Options): Promise<void> {
  const settings = await checkSettings();
  const place = targetOf(options);
  // Both leases end with the process.
  const source = await leaseDatabase(settings, { create: false });
  const target = await leaseDatabase(Object.assign(settings, place), { create: true });
  const schema = await loadSchema();
  const report = await withProgress('Copying', (progress) =>
    copyDatabase({ from: source.url, to: target.url }, schema, progress),
  );

  const counts = Object.values(report.copied);
  const rows = counts.reduce((sum, rows) => sum + rows, 0);
  const lines = [
    `Copied ${count(rows, 'row')} in ${count(counts.length, 'table')}.`,
    ...report.skipped.map((table) => `Left out ${table}, which is not one of Holdfast's tables.`),
  ];
  print(options, report, lines.join('\n'));
}

function targetOf({ to, toDir }: Options): Partial<PlatformSettings> {
  if (toDir) return { DATABASE_URL: undefined, DATA_DIR: path.resolve(toDir) };
  if (to && /^postgres(ql)?:\/\//.test(to)) return { DATABASE_URL: to };
  throw new StartError('Name the target with --to postgres://user:password@host/database, or with --to-dir.');
}
