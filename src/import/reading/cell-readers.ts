/** From a cell to the value that a request would have for its field. */
import { errorMessage, type Moment, momentOf, toDate } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import { listed, requireAllDigits, requireIntactCode, textIn } from '../cell-text.js';
import { quoted, Unreadable } from '../faults.js';
import type { DateOrder, DecimalMark, ReadingOptions } from '../import.dto.js';
import type { TableRow } from '../table.js';
import { orderShownBy, readMoment, readTime } from '../values/dates.js';
import { type Money, splitAmount } from '../values/money.js';
import { markShownBy, type Notation, plainNumber, readDigits, valueOf } from '../values/numbers.js';
import { listedUrls, type Picture, pictureUrl } from '../values/pictures.js';
import { readFlag, readState } from '../values/words.js';
import type { Column, Columns } from './columns.js';

export interface Locale {
  readonly money: Money;
  readonly timeZone: string;
}

type ReadText = (text: string, row: TableRow) => unknown;

const EXACT: Notation = { mark: '.', isGiven: true };

/**
 * A cell such as 1,234 or 03/04/2031 is read as the clear cells of its column are written, or failing those
 * the clear cells of the whole file. If there are none, or they disagree, it is refused.
 */
export class CellReaders {
  private readonly marks = new Clues<DecimalMark>();
  private readonly orders = new Clues<DateOrder>();

  private constructor(
    private readonly columns: Columns,
    private readonly options: ReadingOptions,
    private readonly locale: Locale,
    private readonly isExport: boolean,
  ) {}

  /** Notes how the file writes numbers and dates. Another shop's export can't be mended, so its amounts are rounded. */
  static async of(
    columns: Columns,
    options: ReadingOptions,
    locale: Locale,
    { isExport = false } = {},
  ): Promise<CellReaders> {
    const readers = new CellReaders(columns, options, locale, isExport);
    await forEachInTurns(columns.read, (column) => readers.survey(column));
    return readers;
  }

  /** An empty cell gives null. */
  of(column: Column): (row: TableRow) => unknown {
    const { index, kind } = column;
    const [readText, readNumber] = [this.textReader(column), this.numberReader(column)];
    return (row) => {
      const value = row.values?.[index];
      if (typeof value === 'number' && readNumber) return readNumber(value, row);
      const text = textIn(row, index);
      return text === null ? null : readText(kind === 'prose' ? text : text.trim(), row);
    };
  }

  private survey(column: Column): void {
    const { index, kind } = column;
    const shown = <Clue>(clueIn: (text: string) => Clue | undefined): Clue[] => {
      const texts = new Set(
        this.columns.table.rows.map(({ cells, values }) =>
          values?.[index] === undefined ? (cells[index]?.trim() ?? '') : '',
        ),
      );
      return [...new Set([...texts].map(clueIn))].filter((clue) => clue !== undefined);
    };
    if (kind === 'date' || kind === 'moment') this.orders.add(column, shown(orderShownBy));
    if (kind === 'number' || kind === 'money')
      this.marks.add(
        column,
        shown((text) => markShownBy(splitAmount(text).number)),
      );
  }

  /** For a workbook's numbers, which are exact. An amount that a formula gave counts as it is shown. */
  private numberReader(column: Column): ((value: number, row: TableRow) => number) | undefined {
    if (column.kind === 'number') return (value) => value;
    if (column.kind !== 'money') return undefined;
    const digitsOf = (text: string): string => text.replace(/\D/g, '');
    return (value, row) => {
      const shown = row.cells[column.index] ?? '';
      this.locale.money.requireOwnIn(shown);
      return this.amount(
        plainNumber(value),
        EXACT,
        column,
        row,
        (rounded) => digitsOf(rounded) === digitsOf(shown),
      );
    };
  }

  private amount(
    text: string,
    notation: Notation,
    { header }: Column,
    row: TableRow,
    isShown?: (rounded: string) => boolean,
  ): number {
    return this.locale.money.read(text, notation, (rounded) => {
      if (!this.isExport && !isShown?.(rounded)) return false;
      this.columns.warnings.add(
        'rounded',
        { row: row.number, column: header },
        `${text} is rounded to ${rounded}.`,
      );
      return true;
    });
  }

  private notationOf(column: Column): (text: string) => Notation {
    const { decimal } = this.options;
    const inferred = { mark: decimal ?? this.marks.agreedFor(column), isGiven: decimal !== undefined };
    // No shop's export groups thousands, unless a spreadsheet in another language has saved it since.
    const isAsExported = this.isExport && !decimal && this.columns.table.delimiter === ',';
    return (text) => (isAsExported && !text.includes(',') ? { mark: '.' } : inferred);
  }

  private pictures(text: string, { header }: Column, row: TableRow): Picture[] {
    return listedUrls(text).flatMap((entry) => {
      const url = pictureUrl(entry);
      if (url) return { row: row.number, url, altText: null };
      const message = `${quoted(entry)} is left out, since it is no address on the web.`;
      this.columns.warnings.add('left_out', { row: row.number, column: header }, message);
      return [];
    });
  }

  private textReader(column: Column): ReadText {
    const notationOf = this.notationOf(column);
    const cellIn = ({ cells }: TableRow): string => cells[column.index] ?? '';
    switch (column.kind) {
      case 'line':
      case 'prose':
        return (text) => text;
      case 'code':
        return (text, row) => {
          const cell = cellIn(row);
          requireIntactCode(cell, row.values?.[column.index] === 'date');
          if (/[\r\n]/.test(cell) && !cell.startsWith("'"))
            throw new Unreadable(`${quoted(text)} has a line break in it.`);
          return text;
        };
      case 'label':
        return (text, row) => {
          requireAllDigits(cellIn(row));
          return text;
        };
      case 'word':
        return (text) => text.toLowerCase();
      case 'state':
        return readState;
      case 'flag':
        return readFlag;
      case 'list':
        return (text) => listed(text);
      case 'pictures':
        return (text, row) => this.pictures(text, column, row);
      case 'json':
        return readJsonObject;
      case 'json list':
        return readJson;
      case 'time':
        return readTime;
      case 'number':
        return (text) => valueOf(readDigits(text, notationOf(text)));
      case 'money':
        return (text, row) => this.amount(text, notationOf(text), column, row);
      case 'currency':
        return (text) => this.locale.money.requireOwn(text);
      case 'date':
      case 'moment':
        return this.dateReader(column);
    }
  }

  /** A `moment` stays local, and a `date` is in the shop's zone. Zones are slow, and a sale has the same dates in many rows. */
  private dateReader(column: Column): ReadText {
    const order = this.options.date_order ?? this.orders.agreedFor(column);
    if (column.kind === 'moment') return (text) => readMoment(text, order);
    const instants = new Map<string, Moment>();
    return (text) => {
      const instant = instants.get(text) ?? momentOf(toDate(readMoment(text, order), this.locale.timeZone));
      instants.set(text, instant);
      return instant;
    };
  }
}

class Clues<Clue> {
  private readonly ofColumns = new Map<Column, readonly Clue[]>();
  private readonly ofFile = new Set<Clue>();

  add(column: Column, clues: readonly Clue[]): void {
    if (clues.length > 0) this.ofColumns.set(column, clues);
    for (const clue of clues) this.ofFile.add(clue);
  }

  agreedFor(column: Column): Clue | undefined {
    const [first, ...others] = this.ofColumns.get(column) ?? this.ofFile;
    return others.length === 0 ? first : undefined;
  }
}

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Unreadable(`${quoted(text)} is not JSON: ${errorMessage(error)}`);
  }
}

function readJsonObject(text: string): unknown {
  const value = readJson(text);
  if (typeof value === 'object' && !Array.isArray(value)) return value;
  throw new Unreadable(`${quoted(text)} is not a JSON object, such as {"key": "value"}.`);
}
