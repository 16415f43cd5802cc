/** From a cell to the value that a request would have for its field. */
import { errorMessage, type Moment, momentOf, toDate } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import { fromCell, requireAllDigits, requireIntactCode } from '../csv/cell-text.js';
import type { TableRow } from '../csv/table.js';
import { quoted, Unreadable } from '../faults.js';
import type { DateOrder, DecimalMark, ImportOptions } from '../import.dto.js';
import { orderShownBy, readMoment, readTime } from '../values/dates.js';
import { type Money, splitAmount } from '../values/money.js';
import { markShownBy, type Notation, readDigits, valueOf } from '../values/numbers.js';
import { readFlag, readState } from '../values/words.js';
import type { Column } from './columns.js';

export interface Locale {
  readonly money: Money;
  readonly timeZone: string;
}

type ReadText = (text: string, cell: string) => unknown;

/**
 * A cell such as 1,234 or 03/04/2031 is read as the clear cells of its column are written, or failing those
 * the clear cells of the whole file. If there are none, or they disagree, it is refused.
 */
export class CellReaders {
  private readonly marks = new Clues<DecimalMark>();
  private readonly orders = new Clues<DateOrder>();

  constructor(
    private readonly options: ImportOptions,
    private readonly locale: Locale,
  ) {}

  /** Notes how numbers and dates are written. It comes before any cell is read. */
  survey(columns: readonly Column[], rows: readonly TableRow[]): Promise<void> {
    return forEachInTurns(columns, (column) => {
      const shown = <Clue>(clueIn: (text: string) => Clue | undefined): Clue[] => {
        const texts = new Set(rows.map(({ cells }) => cells[column.index]?.trim() ?? ''));
        return [...new Set([...texts].map(clueIn))].filter((clue) => clue !== undefined);
      };
      if (column.kind === 'date') this.orders.add(column, shown(orderShownBy));
      if (column.kind === 'number' || column.kind === 'money') {
        const marks = shown((text) => markShownBy(splitAmount(text).number));
        this.marks.add(column, marks);
      }
    });
  }

  /** An empty cell gives null. */
  of(column: Column): (cell: string) => unknown {
    const read = this.textReader(column);
    return (cell) => {
      const text = fromCell(cell);
      return text === null ? null : read(column.kind === 'prose' ? text : text.trim(), cell);
    };
  }

  private textReader(column: Column): ReadText {
    const { money } = this.locale;
    const { decimal } = this.options;
    const notation: Notation = {
      mark: decimal ?? this.marks.agreedFor(column),
      isGiven: decimal !== undefined,
    };
    switch (column.kind) {
      case 'line':
      case 'prose':
        return (text) => text;
      case 'code':
        return (text, cell) => {
          requireIntactCode(cell);
          if (/[\r\n]/.test(cell) && !cell.startsWith("'"))
            throw new Unreadable(`${quoted(text)} has a line break in it.`);
          return text;
        };
      case 'label':
        return (text, cell) => {
          requireAllDigits(cell);
          return text;
        };
      case 'word':
        return (text) => text.toLowerCase();
      case 'state':
        return readState;
      case 'flag':
        return readFlag;
      case 'json':
        return readJsonObject;
      case 'json list':
        return readJson;
      case 'time':
        return readTime;
      case 'number':
        return (text) => valueOf(readDigits(text, notation));
      case 'money':
        return (text) => money.read(text, notation);
      case 'currency':
        return (text) => money.requireOwn(text);
      case 'date':
        return this.dateReader(this.options.date_order ?? this.orders.agreedFor(column));
    }
  }

  /** Time zones are slow to work out, and a sale has the same dates in many rows. */
  private dateReader(order?: DateOrder): ReadText {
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
