/** A workbook stores dates as numbers too. Only a cell's format tells which it is, and how it is shown. */
import { format, getFormatDateInfo, getFormatInfo, isValidFormat } from 'numfmt';
import type { CellValue } from '../table.js';
import { plainNumber, SPREADSHEET_DIGITS } from '../values/numbers.js';

export type Cell = readonly [shown: string, value?: CellValue];
export type ShowNumber = (stored: number) => Cell;

/** The formats that go by number alone (ECMA-376, 18.8.30), as far as they differ from General in meaning. */
export function builtInFormat(id: number): string {
  const isIn = (...ranges: [number, number][]): boolean =>
    ranges.some(([first, last]) => first <= id && id <= last);
  if (isIn([18, 21], [32, 33], [45, 47], [75, 76], [78, 80])) return 'h:mm';
  if (isIn([22, 22], [77, 77])) return 'yyyy-mm-dd h:mm';
  if (isIn([14, 17], [27, 36], [50, 58], [71, 74], [81, 81])) return 'yyyy-mm-dd';
  return NUMBER_FORMATS[id] ?? 'General';
}

const NUMBER_FORMATS: Partial<Record<number, string>> = {
  1: '0',
  2: '0.00',
  4: '#,##0.00',
  7: '#,##0.00',
  8: '#,##0.00',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  39: '#,##0.00',
  40: '#,##0.00',
  43: '#,##0.00',
  44: '#,##0.00',
};

const MAX_FORMAT_LENGTH = 255;
/** Between the two days from which workbooks count. */
const DAYS_TO_1904 = 1462;

export function showing(pattern: string, countsFrom1904: boolean): ShowNumber {
  if (pattern.length > MAX_FORMAT_LENGTH || !isValidFormat(pattern)) return general;
  const { type, isPercent, isDate } = getFormatInfo(pattern);
  if (isDate) return showingDates(pattern, countsFrom1904 ? DAYS_TO_1904 : 0);
  if (/^general$/i.test(pattern) || type === 'text') return general;
  if (type === 'scientific') return scientific;
  return (stored) => {
    const [plain, value] = general(stored);
    if (plain.includes('E')) return [plain, value];
    const shown = format(pattern, stored, { throws: false, nbsp: false }).trim() || plain;
    // Whether 30% means 30 or 0.3 is for its column to say.
    return isPercent ? [shown] : [shown, value];
  };
}

/** A number with more digits than a spreadsheet keeps is shown so that it isn't taken for a whole code. */
function general(stored: number): Cell {
  const value = Number(stored.toPrecision(SPREADSHEET_DIGITS));
  const isCut = Math.abs(value) >= 10 ** SPREADSHEET_DIGITS;
  return [isCut ? value.toExponential().toUpperCase() : plainNumber(value), value];
}

/** A code that a CSV file had already cut short, as `4.00638E+12`, comes into a workbook in this format, with zeros. */
function scientific(stored: number): Cell {
  const isCut = stored >= 1e9 && Number(stored.toPrecision(6)) === stored;
  return isCut ? [stored.toExponential().toUpperCase(), stored] : general(stored);
}

/** What the format hides, such as the time of a date, is no part of it. */
function showingDates(pattern: string, offset: number): ShowNumber {
  const { type } = getFormatDateInfo(pattern);
  const iso = { date: 'yyyy-mm-dd', time: 'hh:mm:ss', datetime: 'yyyy-mm-dd hh:mm:ss', none: 'yyyy-mm-dd' }[
    type
  ];
  return (stored) => [format(iso, stored + offset, { throws: false }).replace(/:00$/, ''), 'date'];
}
