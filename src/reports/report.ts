import { majorUnits } from '../platform/index.js';

export type Row = Readonly<Record<string, string | number | null | undefined>> & {
  readonly currency: string;
};

export interface Report<Of extends Row = Row> {
  readonly name: string;
  readonly columns: readonly string[];
  readonly rows: Of[];
}

/** A figure is written as it is, and only text may need escaping. */
export interface Cell {
  readonly value: string;
  readonly isText: boolean;
}

const MONEY = new Set([
  'net',
  'tax',
  'discounts',
  'shipping',
  'cancellation_fees',
  'total',
  'paid',
  'refunded',
  'base',
  'revenue',
  'adr',
  'revpar',
]);

/** For people: with the headings first, and money in major units. */
export function cellsOf({ columns, rows }: Report): Cell[][] {
  const cellOf = (row: Row, column: string): Cell => {
    const value = row[column] ?? '';
    if (typeof value === 'string') return { value, isText: true };
    const text = MONEY.has(column) ? majorUnits(Math.abs(value), row.currency) : String(Math.abs(value));
    return { value: value < 0 ? `-${text}` : text, isText: false };
  };
  return [
    columns.map((value) => ({ value, isText: true })),
    ...rows.map((row) => columns.map((column) => cellOf(row, column))),
  ];
}

/** An apostrophe goes before text that a spreadsheet would run as a formula. The BOM tells Excel that it is UTF-8. */
export async function csvOf(report: Report): Promise<string> {
  const { stringify } = await import('csv-stringify/sync');
  const object = (cell: object): { value: string; escape_formulas: boolean } => {
    const { value, isText } = cell as Cell;
    return { value: value.trim(), escape_formulas: isText };
  };
  return stringify(cellsOf(report), {
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[\r\n;\t]/,
    cast: { object },
  });
}
