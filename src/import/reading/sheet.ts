/** From a file to rows of checked values. Nothing here touches the database. */
import { z } from 'zod';
import { NewProductDto } from '../../catalog/index.js';
import { type Moment, Uuid, validate } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import { decode } from '../csv/decoding.js';
import { type CsvTable, readTable, type TableRow } from '../csv/table.js';
import { causesOf, Faults, quoted } from '../faults.js';
import type { ImportOptions } from '../import.dto.js';
import type { ColumnPreview } from '../import.view.js';
import { CellReaders, type Locale } from './cell-readers.js';
import { type Column, ColumnNames, type PropertyDefinition } from './columns.js';

const Names = z.string().max(100_000).nullish();

const RowValues = NewProductDto.omit({ category_ids: true }).extend({
  id: Uuid.nullish(),
  master: Names,
  pool: Names,
  category: Names,
  sale_from: z.custom<Moment>().nullish(),
  sale_until: z.custom<Moment>().nullish(),
  /** The `property:` cells that aren't empty. A wide file has few of them in a row. */
  property: z.record(z.string(), z.unknown()).optional(),
});

export interface SheetRow {
  readonly number: number;
  readonly values: z.output<typeof RowValues>;
  /** The fields whose cells were at fault, and so are missing from the values. */
  readonly unread: readonly string[];
  /** The properties that have a column. Unlike `properties`, these leave a product's others alone. */
  readonly propertySlugs: ReadonlySet<string>;
}

export interface Sheet {
  readonly columns: readonly Column[];
  readonly ignored: readonly string[];
  /** Every column in the file's order, whether it is read or not. */
  readonly outline: ColumnPreview[];
  readonly hasFaultyColumn: boolean;
  readonly rows: readonly SheetRow[];
  /** Of single cells. Those that only the catalogue can show are added later. */
  readonly faults: Faults;
}

/** These have no null, so an empty cell leaves them as they are. */
const NEVER_NULL = new Set(['type', 'manage_stock', 'reassign', 'stock']);

const SAMPLED_ROWS = 50;

export async function readSheet(
  bytes: Buffer,
  options: ImportOptions,
  shop: Locale & { properties: readonly PropertyDefinition[] },
): Promise<Sheet> {
  const names = new ColumnNames(options, shop.properties, shop.money);
  const table = await readTable(decode(bytes, options.encoding), names.isKnown, options.delimiter);
  const { read: columns, ignored, faulty } = await names.of(table);
  const faults = new Faults(new Map(columns.map(({ field, header }) => [field, header])));
  for (const { header, message } of faulty) faults.add(table.header.number, null, message, header);

  const readers = new CellReaders(options, shop);
  await readers.survey(columns, table.rows);
  const readable = columns.map((column) => ({ ...column, read: readers.of(column) }));
  const propertySlugs = new Set(columns.flatMap(({ property }) => property?.slug ?? []));
  const rows: SheetRow[] = [];
  await forEachInTurns(table.rows, (row) => {
    const stray = row.cells.slice(table.header.cells.length).find((cell) => cell.trim());
    if (stray === undefined) rows.push({ ...readRow(row, readable, faults), propertySlugs });
    else faults.add(row.number, null, tooManyCells(stray));
  });
  const outline = outlineOf(table, columns);
  return { columns, ignored, outline, hasFaultyColumn: faulty.length > 0, rows, faults };
}

function outlineOf({ header, rows, filled }: CsvTable, columns: readonly Column[]): ColumnPreview[] {
  const fields = new Map(columns.map(({ index, field }) => [index, field]));
  const firstRows = rows.slice(0, SAMPLED_ROWS);
  return header.cells.flatMap((name, index) => {
    if (!filled.has(index)) return [];
    const sample = firstRows.find(({ cells }) => cells[index]?.trim())?.cells[index];
    return {
      position: index + 1,
      header: name.trim().slice(0, 255) || `#${index + 1}`,
      field: fields.get(index) ?? null,
      sample: sample?.trim().slice(0, 100).toWellFormed() ?? null,
    };
  });
}

function tooManyCells(stray: string): string {
  return `The row has more cells than the header, such as ${quoted(stray)}. Put quotes around a value that has the delimiter in it.`;
}

function readRow(
  { number, cells }: TableRow,
  columns: readonly (Column & { read: (cell: string) => unknown })[],
  faults: Faults,
): Omit<SheetRow, 'propertySlugs'> {
  let given: Record<string, unknown> = {};
  const unread: string[] = [];
  for (const { field, index, kind, property, read } of columns) {
    if (property && !cells[index]) continue;
    try {
      const value = read(cells[index] ?? '');
      if (kind !== 'currency' && (value !== null || !NEVER_NULL.has(field))) place(given, field, value);
    } catch (error) {
      faults.note(number, field, error);
      unread.push(field);
    }
  }
  // Each round takes out the fields at fault, so that the rest of the row can still be checked.
  for (;;) {
    try {
      return { number, values: validate(RowValues, given), unread };
    } catch (error) {
      const causes = causesOf(error, 'file');
      for (const { field, message } of causes)
        faults.add(number, field.replace('property.', 'property:'), message);
      const roots = causes.map(({ field }) =>
        field.replace(/^property:.*/s, 'properties').replace(/\..*/s, ''),
      );
      if (!roots.some((root) => root in given)) throw error;
      unread.push(...roots);
      given = Object.fromEntries(Object.entries(given).filter(([field]) => !roots.includes(field)));
    }
  }
}

/** `booking.unit` and `property:brand` go into the objects `booking` and `property`. */
function place(given: Record<string, unknown>, field: string, value: unknown): void {
  const at = field.search(/[.:]/);
  const root = at < 0 ? field : field.slice(0, at);
  const members = at < 0 ? value : { [field.slice(at + 1)]: value };
  const earlier = given[root];
  given[root] = earlier ? Object.assign(earlier, members) : members;
}
