/** What holds for the rows of any list. */
import { forEachInTurns } from '../batches.js';
import { quoted } from '../faults.js';
import type { TableRow } from '../table.js';
import { dictionary, folded } from '../values/words.js';
import type { Column, Columns } from './columns.js';

const TOTALS = dictionary([
  [true, 'total, totals, subtotal, grand total, sum, Summe, Gesamt, Gesamtsumme, Zwischensumme, Ergebnis'],
  [
    true,
    'Gesamtergebnis, insgesamt, total général, sous-total, somme, suma, totale, somma, totaal, razem, итого',
  ],
]);

const KEY_FIELDS = ['id', 'sku', 'slug', 'name', 'reference', 'product', 'from'];

/** Visits each row that is an entry. One that is too long, or that adds up the others, is a fault. */
export function forEachEntry(columns: Columns, visit: (row: TableRow) => void): Promise<void> {
  const { table, read, faults } = columns;
  return forEachInTurns(table.rows, (row) => {
    const stray = row.cells.slice(table.header.cells.length).find((cell) => cell.trim());
    if (stray !== undefined) faults.add(row.number, null, tooManyCells(stray, table.delimiter));
    else if (isTotals(row, read, row === table.rows.at(-1) && table.rows.length > 1))
      faults.add(row.number, null, 'This is a row of totals. Delete it.');
    else visit(row);
  });
}

function tooManyCells(stray: string, delimiter: string | null): string {
  const advice = delimiter
    ? 'Put quotes around a value that has the delimiter in it.'
    : 'Delete it, or give its column a header.';
  return `The row has more cells than the header, such as ${quoted(stray)}. ${advice}`;
}

/**
 * It has figures, and no text but a word such as "Total". Since that may be a name too, a row within the list must
 * also lack what its columns ask for.
 */
function isTotals({ cells }: TableRow, columns: readonly Column[], isLast: boolean): boolean {
  let [figures, gaps, label]: [number, number, string | undefined] = [0, 0, undefined];
  for (const { index, kind, field } of columns) {
    const text = cells[index]?.trim();
    const isKey = KEY_FIELDS.includes(field);
    if (!text) gaps += Number(isKey);
    else if (!isKey && (kind === 'money' ? /\d/ : /^-?\d[\d.,' ]*$/).test(text)) figures++;
    else if (label === undefined) label = text;
    else return false;
  }
  if (figures === 0) return false;
  if (label === undefined) return isLast && gaps > 0;
  return (isLast || gaps > 0) && TOTALS.has(folded(label.replace(/\(.*/s, '')));
}
