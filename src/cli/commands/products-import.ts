import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import {
  describeFault,
  type Fault,
  ImportOptions,
  type ImportReport,
  ImportService,
  readWithinLimit,
} from '../../import/index.js';
import { errorCode, errorMessage, invalid, isProblem, type Problem, validate } from '../../platform/index.js';
import { withApplication } from '../application.js';
import { count, type OutputOptions, print, withProgress } from '../output.js';

type Options = OutputOptions & { dryRun?: boolean; dateOrder?: string };

const MAX_PRINTED_FAULTS = 100;

export async function run(path: string, { json, dryRun, dateOrder, ...others }: Options): Promise<void> {
  try {
    const options = validate(ImportOptions, { ...others, dry_run: dryRun, date_order: dateOrder });
    const file = await read(path);
    const report = await withApplication((app) =>
      withProgress('Importing', (progress) => app.get(ImportService).import(file, options, progress)),
    );
    print({ json }, report, describe(report));
  } catch (error) {
    if (!isProblem(error) || error.status >= 500) throw error;
    printRefusal({ json }, error);
    process.exitCode = 1;
  }
}

async function read(path: string): Promise<Buffer> {
  if (path === '-') return readWithinLimit(process.stdin);
  try {
    const { size } = await stat(path);
    return await readWithinLimit(createReadStream(path), size);
  } catch (error) {
    if (isProblem(error)) throw error;
    throw invalid(
      path,
      errorCode(error) === 'ENOENT' ? 'does not exist' : `can't be read: ${errorMessage(error)}`,
    );
  }
}

function describe(report: ImportReport): string {
  const { created, updated, unchanged } = report;
  const renamed = report.columns.filter(({ header, field }) => header !== field);
  const lists = {
    Columns: renamed.map(({ header, field }) => `${header} ${field ? `as ${field}` : 'ignored'}`),
    'New categories': report.new_categories,
    'New properties': report.new_properties,
  };
  return [
    ...Object.entries(lists).flatMap(([label, items]) =>
      items.length > 0 ? `${label}: ${items.join(', ')}.` : [],
    ),
    `${created} created, ${updated} updated, ${unchanged} unchanged.`,
    ...(report.dry_run ? ['This was a dry run: nothing was saved.'] : []),
  ].join('\n');
}

function printRefusal({ json }: OutputOptions, { code, detail, extras }: Problem): void {
  const errors =
    code === 'import_refused'
      ? (extras.errors as Fault[])
      : [{ row: null, column: null, field: 'file', message: detail }];
  if (json) {
    print({ json }, { created: 0, updated: 0, unchanged: 0, errors }, '');
    return;
  }
  for (const fault of errors.slice(0, MAX_PRINTED_FAULTS)) console.error(describeFault(fault));
  const more = errors.length - MAX_PRINTED_FAULTS;
  if (more > 0) console.error(`--json lists ${count(more, 'more fault')}.`);
  console.error('holdfast: Nothing was imported.');
}
