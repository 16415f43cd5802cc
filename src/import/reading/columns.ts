/** What each of a file's columns means, by its header and by the options. */
import type { PropertyType } from '../../catalog/index.js';
import { invalid } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import { causesOf, Faults, quoted, Unreadable } from '../faults.js';
import type { ReadingOptions } from '../import.dto.js';
import type { ColumnPreview, Reading } from '../import.view.js';
import { MAX_COLUMNS } from '../limits.js';
import { headerAt, type Table } from '../table.js';
import { folded } from '../values/words.js';
import { Warnings } from '../warnings.js';

export type CellKind =
  | 'line'
  | 'prose'
  | 'code'
  | 'label'
  | 'word'
  | 'state'
  | 'flag'
  | 'list'
  | 'pictures'
  | 'json'
  | 'json list'
  | 'time'
  | 'date'
  | 'moment'
  | 'number'
  | 'money'
  | 'currency';

export interface PropertyDefinition {
  readonly name: string;
  readonly slug: string;
  readonly type: PropertyType;
}

export interface Meaning {
  /** One of ours, or `property:<slug>`. */
  readonly field: string;
  readonly kind: CellKind;
  /** Tells apart the columns of another shop that go into one field. */
  readonly key?: string;
  readonly property?: PropertyDefinition;
}

export interface Column extends Meaning {
  readonly index: number;
  readonly header: string;
}

/** The columns that one kind of file can have. */
export interface Vocabulary {
  /** `name` is the header, or what `--map` has put in its place. Undefined if it isn't known. */
  meaningOf(name: string, column: { index: number; header: string; isMapped: boolean }): Meaning | undefined;
  /** What to do about a column that isn't known. Without this, such columns are left out. */
  adviceOn?(header: string): string;
  /** What goes wrong if a column that isn't known is left out, if anything does. */
  riskOf?(header: string): string | undefined;
}

export interface Columns {
  readonly table: Table;
  readonly read: readonly Column[];
  readonly ignored: readonly number[];
  readonly hasFaultyColumn: boolean;
  /** They begin with those of the columns. */
  readonly faults: Faults;
  readonly warnings: Warnings;
}

/** Options name a header in any case and spacing, but "Preis €" is not "Preis $". */
function keyOf(header: string): string {
  return folded(header) + header.replace(/[^\p{Sc}#%]/gu, '');
}

/** What `--map`, `--ignore` and `--ignore-unknown` say. */
export class ColumnOptions {
  private readonly mapped: ReadonlyMap<string, string>;
  private readonly ignored: ReadonlySet<string>;
  private readonly named: readonly string[];
  readonly ignoresUnknown: boolean;

  constructor(
    { map = [], ignore = [], ignore_unknown = false }: ReadingOptions,
    isField: (name: string) => boolean,
    fields: readonly string[],
  ) {
    const pairs = map.map(
      (pair) => [pair.slice(0, pair.lastIndexOf('=')), pair.replace(/^.*=/s, '')] as const,
    );
    const stray = pairs.find(([, field]) => !isField(field));
    if (stray)
      throw invalid(
        'map',
        `must name a field, and ${quoted(stray[1])} is none. The fields are ${fields.join(', ')}`,
      );
    this.mapped = new Map(pairs.map(([header, field]) => [keyOf(header), field]));
    this.ignored = new Set(ignore.map(keyOf));
    this.named = [...pairs.map(([header]) => header), ...ignore];
    this.ignoresUnknown = ignore_unknown;
  }

  targetOf(header: string, index: number): string | undefined {
    return this.mapped.get(keyOf(`#${index + 1}`)) ?? this.mapped.get(keyOf(header));
  }

  ignores(header: string, index: number): boolean {
    return this.ignored.has(keyOf(header)) || this.ignored.has(keyOf(`#${index + 1}`));
  }

  /** How many of a row's cells could be headers. */
  async countKnown(cells: readonly string[], isKnown: (cell: string) => boolean): Promise<number> {
    let known = 0;
    await forEachInTurns([...new Set(cells)].slice(0, MAX_COLUMNS + 1), (cell) => {
      if (cell.length <= 255 && (this.mapped.has(keyOf(cell)) || isKnown(cell))) known++;
    });
    return known;
  }

  /** With a misspelt option, the column that it was meant for would be imported under its own name. */
  async missingFrom(table: Table): Promise<string[]> {
    if (this.named.length === 0) return [];
    const present = new Set<string>();
    await forEachInTurns([...table.header.cells.keys()], (index) =>
      present.add(keyOf(headerAt(table, index))).add(keyOf(`#${index + 1}`)),
    );
    return this.named.filter((header) => !present.has(keyOf(header)));
  }
}

/** The indexes of the columns that the header reaches, and that hold something. */
export function usedColumns({ header, filled }: Table): number[] {
  return [...header.cells.keys()].filter((index) => filled.has(index));
}

export async function columnsOf(
  table: Table,
  options: ColumnOptions,
  vocabulary: Vocabulary,
): Promise<Columns> {
  const [read, ignored, warnings]: [Column[], number[], Warnings] = [[], [], new Warnings()];
  const faulty: [header: string, message: string][] = [];
  const taken = new Map<string, Column>();

  function take(index: number, header: string): void {
    const target = options.targetOf(header, index);
    const meaning = vocabulary.meaningOf(target ?? header, { index, header, isMapped: target !== undefined });
    if (meaning) {
      requireFirst(meaning, taken, index);
      const column = { ...meaning, index, header };
      taken.set(meaning.key ?? meaning.field, column);
      read.push(column);
      return;
    }
    const risk = vocabulary.riskOf?.(header);
    if (vocabulary.adviceOn && !options.ignoresUnknown) {
      const subject = table.header.cells[index]?.trim()
        ? `${quoted(header)} is not a known column.`
        : 'This column has values but no header.';
      throw new Unreadable([subject, risk, vocabulary.adviceOn(header)].filter(Boolean).join(' '));
    }
    if (risk)
      warnings.add('left_out', { row: table.header.number, column: header }, `It is left out. ${risk}`);
    ignored.push(index);
  }

  await forEachInTurns(usedColumns(table), (index) => {
    const header = headerAt(table, index);
    try {
      if (options.ignores(header, index)) ignored.push(index);
      else take(index, header);
    } catch (error) {
      for (const { message } of causesOf(error, header)) faulty.push([header, message]);
    }
  });
  for (const header of await options.missingFrom(table))
    faulty.push([header, `--map or --ignore names ${quoted(header)}, but the file has no such column.`]);

  // Of several columns that go into one field, a fault names the first.
  const faults = new Faults(new Map(read.toReversed().map(({ field, header }) => [field, header])));
  for (const [header, message] of faulty) faults.add(table.header.number, null, message, header);
  return { table, read, ignored, hasFaultyColumn: faulty.length > 0, faults, warnings };
}

/** `taken` has the earlier columns, by their fields. */
function requireFirst({ key, field }: Meaning, taken: ReadonlyMap<string, Column>, index: number): void {
  const twin = taken.get(key ?? field);
  if (twin === undefined) return;
  throw new Unreadable(
    `The column ${quoted(twin.header)} already gives ${field}. Leave out the one that you don't want: ` +
      `--ignore "#${index + 1}" is this one, and --ignore "#${twin.index + 1}" is that one. Or give it another meaning with --map.`,
  );
}

/** How a file was read, as a report tells it. */
export function readingOf({ table, read, ignored, warnings }: Columns): Reading {
  const hasValues = (index: number): boolean => table.rows.some(({ cells }) => cells[index]?.trim());
  return {
    sheet: table.sheets?.read ?? null,
    sheets: [...(table.sheets?.all ?? [])],
    columns: [
      ...read.map(({ header, field }) => ({ header, field })),
      ...ignored.map((index) => ({ header: headerAt(table, index), field: null })),
    ],
    left_out: ignored.filter(hasValues).map((index) => headerAt(table, index)),
    warnings: warnings.list(),
  };
}

const SAMPLED_ROWS = 50;

/** Every column in the file's order, whether it is read or not. */
export function outlineOf({ table, read, ignored }: Columns): ColumnPreview[] {
  const fields = new Map(read.map(({ index, field }) => [index, field]));
  const [firstRows, leftOut] = [table.rows.slice(0, SAMPLED_ROWS), new Set(ignored)];
  return usedColumns(table).map((index) => {
    const sample = firstRows.find(({ cells }) => cells[index]?.trim())?.cells[index];
    return {
      position: index + 1,
      header: headerAt(table, index),
      field: fields.get(index) ?? null,
      is_ignored: leftOut.has(index),
      sample: sample?.trim().slice(0, 100).toWellFormed() ?? null,
    };
  });
}
