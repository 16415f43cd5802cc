/** What holds for the rows of any list. */
import { forEachInTurns } from '../batches.js';
import { quoted } from '../faults.js';
import type { TableRow } from '../table.js';
import type { Columns } from './columns.js';
import { TotalRows } from './total-rows.js';

/** Visits each row that is an entry. One that is too long, or that adds up the others, is a fault. */
export function forEachEntry(columns: Columns, visit: (row: TableRow) => void): Promise<void> {
  const { table, read, faults } = columns;
  const totals = new TotalRows(table.rows, read);
  return forEachInTurns(table.rows, (row) => {
    const stray = row.cells.slice(table.header.cells.length).find((cell) => cell.trim());
    if (stray !== undefined) faults.add(row.number, null, tooManyCells(stray, table.delimiter));
    else if (totals.has(row)) faults.add(row.number, null, 'This is a row of totals. Delete it.');
    else visit(row);
  });
}

function tooManyCells(stray: string, delimiter: string | null): string {
  const advice = delimiter
    ? 'Put quotes around a value that has the delimiter in it.'
    : 'Delete it, or give its column a header.';
  return `The row has more cells than the header, such as ${quoted(stray)}. ${advice}`;
}
