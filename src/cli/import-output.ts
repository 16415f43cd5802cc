/** What the commands that import a file have in common. */
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { describeFault, type Fault, type Reading, readWithinLimit, type Warning } from '../import/index.js';
import { errorCode, errorMessage, invalid, isProblem, type Problem } from '../platform/index.js';
import { count, type OutputOptions, print } from './output.js';

export type ImportFlags = OutputOptions & { dryRun?: boolean; dateOrder?: string; ignoreUnknown?: boolean };

const MAX_PRINTED_FAULTS = 100;
const MAX_PRINTED_ALIKE = 10;

/** The flags as a request names them. */
export function optionsOf({ json, dryRun, dateOrder, ignoreUnknown, ...others }: ImportFlags): object {
  return { ...others, dry_run: dryRun, date_order: dateOrder, ignore_unknown: ignoreUnknown };
}

export async function readImportFile(path: string): Promise<Buffer> {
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

/** Prints a refusal's faults, and exits with 1. */
export async function reportingRefusals(output: OutputOptions, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!isProblem(error) || error.status >= 500) throw error;
    printRefusal(output, error);
    process.exitCode = 1;
  }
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

export function listLine(label: string, items: readonly string[]): string[] {
  return items.length > 0 ? [`${label}: ${items.join(', ')}.`] : [];
}

export function describeSheet({ sheet, sheets }: Reading): string[] {
  return sheets.length > 1
    ? [`Sheet: ${sheet ?? ''}, of ${sheets.join(', ')}. --sheet chooses another.`]
    : [];
}

export function describeColumns({ columns }: Reading): string[] {
  const renamed = columns.filter(({ header, field }) => header !== field);
  return listLine(
    'Columns',
    renamed.map(({ header, field }) => `${header} ${field ? `as ${field}` : 'ignored'}`),
  );
}

/** The first few of each kind. */
export function describeWarnings({ warnings }: Reading): string[] {
  const kinds = new Map<Warning['code'], Warning[]>();
  for (const warning of warnings)
    kinds
      .set(warning.code, kinds.get(warning.code) ?? [])
      .get(warning.code)
      ?.push(warning);
  return [...kinds.values()].flatMap((alike) => [
    ...alike.slice(0, MAX_PRINTED_ALIKE).map(describeFault),
    ...(alike.length > MAX_PRINTED_ALIKE
      ? [`--json lists ${alike.length - MAX_PRINTED_ALIKE} more like these.`]
      : []),
  ]);
}

export function describeDryRun({ dry_run }: { dry_run: boolean }): string[] {
  return dry_run ? ['This was a dry run: nothing was saved.'] : [];
}
