import { slugOf } from '../../platform/index.js';
import type { TableRow } from '../table.js';
import { dictionary, folded } from '../values/words.js';
import type { Column } from './columns.js';

const TOTALS = dictionary([
  [true, 'total, totals, subtotal, grand total, sum, Summe, Gesamt, Gesamtsumme, Zwischensumme, Ergebnis'],
  [
    true,
    'Gesamtergebnis, Gesamtwert, insgesamt, total général, sous-total, somme, suma, totale, somma, totaal, razem, итого',
  ],
]);

const KEY_FIELDS = ['id', 'sku', 'slug', 'name', 'reference', 'product', 'from'];

/** In hundredths, which is near enough to tell a sum. A last mark with one or two digits after it is the decimal one. */
function figureIn({ cells, values }: TableRow, index: number): number {
  const stored = values?.[index];
  if (typeof stored === 'number') return Math.round(stored * 100);
  const text = (cells[index] ?? '').slice(0, 40).replace(/[^\d.,]/g, '');
  const [, whole = '', fraction = ''] = /^(.*?)(?:[.,](\d\d?))?$/.exec(text) ?? [];
  return Number(whole.replace(/\D/g, '') + fraction.padEnd(2, '0'));
}

/** Tells the rows that add up others. Ask about each row in turn. */
export class TotalRows {
  private readonly found = new Set<TableRow>();
  /** For each column, over the entries before `rows[summed]`: all of them, and those since the last row of totals. */
  private readonly sums: { index: number; all: number; group: number }[];
  private summed = 0;
  private entries = 0;

  constructor(
    private readonly rows: readonly TableRow[],
    private readonly columns: readonly Column[],
  ) {
    this.sums = columns
      .filter(({ kind }) => kind === 'money' || kind === 'number')
      .map(({ index }) => ({ index, all: 0, group: 0 }));
  }

  /**
   * It has figures, and no text but a word such as "Total". Since that may be a name too, the row must also be the
   * last, or lack what its columns ask for, or really hold the sums.
   */
  has(row: TableRow): boolean {
    let [figures, gaps, label]: [number, number, string | undefined] = [0, 0, undefined];
    for (const { index, kind, field } of this.columns) {
      const text = row.cells[index]?.trim();
      const isKey = KEY_FIELDS.includes(field);
      if (!text) gaps += Number(isKey);
      else if (!isKey && (kind === 'money' ? /\d/ : /^-?\d[\d.,' ]*$/).test(text)) figures++;
      else if (label === undefined) label = text;
      else return false;
    }
    if (figures === 0) return false;
    const isLast = row === this.rows.at(-1) && this.rows.length > 1;
    if (label === undefined) return isLast && gaps > 0;
    const words = slugOf(label.slice(0, 100)).split('-');
    const isTotals =
      ((isLast || gaps > 0) && TOTALS.has(folded(label.replace(/\(.*/s, '')))) ||
      (words.some((word) => TOTALS.has(word)) && this.holdsSums(row));
    if (isTotals) this.found.add(row);
    return isTotals;
  }

  private holdsSums(row: TableRow): boolean {
    for (let above; (above = this.rows[this.summed]) && above !== row; this.summed++) {
      const isEntry = !this.found.has(above);
      this.entries += Number(isEntry);
      for (const sum of this.sums) {
        const figure = isEntry ? figureIn(above, sum.index) : 0;
        [sum.all, sum.group] = [sum.all + figure, isEntry ? sum.group + figure : 0];
      }
    }
    const given = this.sums.filter(({ index }) => figureIn(row, index) > 0);
    const holds = (of: 'all' | 'group'): boolean =>
      given.every((sum) => sum[of] === figureIn(row, sum.index));
    // Under a single entry, the same price is no sign.
    return given.length > 0 && this.entries > 1 && (holds('all') || holds('group'));
  }
}
