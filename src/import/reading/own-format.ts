/** A list in our own format, which has a row for each product and a column for each field. */
import type { ReadingOptions } from '../import.dto.js';
import type { Table } from '../table.js';
import { CellReaders } from './cell-readers.js';
import { type ColumnOptions, columnsOf } from './columns.js';
import { productColumns } from './product-columns.js';
import { forEachEntry } from './rows.js';
import { checkedRow, type Sheet, type SheetRow, type Shop } from './sheet.js';

/** These have no null, so an empty cell leaves them as they are. */
const NEVER_NULL = new Set(['type', 'manage_stock', 'reassign', 'stock']);

export async function readOwnFormat(
  table: Table,
  choices: ColumnOptions,
  options: ReadingOptions,
  shop: Shop,
): Promise<Sheet> {
  const columns = await columnsOf(table, choices, await productColumns(table, choices, shop));
  const readers = await CellReaders.of(columns, options, shop);
  const readable = columns.read.map((column) => ({ ...column, read: readers.of(column) }));
  const properties = columns.read.flatMap(({ property }) => property ?? []);
  const propertySlugs = new Set(properties.map(({ slug }) => slug));

  const rows: SheetRow[] = [];
  await forEachEntry(columns, (row) => {
    const [given, unread]: [Record<string, unknown>, string[]] = [{}, []];
    for (const { field, index, kind, property, read } of readable) {
      if (property && !row.cells[index]) continue;
      try {
        const value = read(row);
        if (kind !== 'currency' && (value !== null || !NEVER_NULL.has(field))) place(given, field, value);
      } catch (error) {
        columns.faults.note(row.number, field, error);
        unread.push(field);
      }
    }
    rows.push({ ...checkedRow(row.number, given, unread, columns.faults), propertySlugs });
  });
  return { format: 'holdfast', columns, rows, properties };
}

/** `booking.unit` and `property:brand` go into the objects `booking` and `property`. */
function place(given: Record<string, unknown>, field: string, value: unknown): void {
  const at = field.search(/[.:]/);
  const root = at < 0 ? field : field.slice(0, at);
  const members = at < 0 ? value : { [field.slice(at + 1)]: value };
  const earlier = given[root];
  given[root] = earlier ? Object.assign(earlier, members) : members;
}
