/** A file as rows of cells, whether it was CSV or a workbook. */
import { fileRefusal, quoted } from './faults.js';
import { MAX_COLUMNS, MAX_ROWS, tooLarge, tooWide } from './limits.js';

/** What a workbook's cell holds, if that isn't text. A `formula` is one that was saved without its result. */
export type CellValue = number | 'date' | 'error' | 'formula';

export interface TableRow {
  /** As a spreadsheet numbers it: from 1, with the title and the empty rows. */
  readonly number: number;
  /** As they are shown. A workbook's dates are in ISO 8601. */
  readonly cells: string[];
  readonly values?: readonly (CellValue | undefined)[];
}

export interface Table {
  readonly header: TableRow;
  /** They may lack their last cells, if those are empty. */
  readonly rows: TableRow[];
  /** The indexes of the columns that have a header or a value. */
  readonly filled: ReadonlySet<number>;
  /** Null for a workbook. */
  readonly delimiter: string | null;
  readonly sheets?: { readonly read: string; readonly all: readonly string[] };
}

/** How to tell a file's header. It is the first row with two known names in it, since a title may have one by chance. */
export interface HeaderTest {
  readonly countKnown: (cells: readonly string[]) => Promise<number>;
  /** Some known names, for a message. */
  readonly examples: string;
}

export const HEADER_WITHIN_ROWS = 50;

export function noHeader({ examples }: HeaderTest, firstLine: string): Error {
  return fileRefusal(
    `The file has no header row with a known column such as ${examples}. It begins ${quoted(firstLine)}. ` +
      'Add one, or say what the headers mean with --map "HEADER=FIELD".',
  );
}

/** Takes a header and then its rows, as far as the limits allow. */
export class TableBuilder {
  readonly rows: TableRow[] = [];
  private readonly filled = new Set<number>();
  private header?: TableRow;
  private names: string[] = [];

  add(row: TableRow): void {
    const { cells } = row;
    const end = cells.findLastIndex((cell) => cell.trim()) + 1;
    if (end === 0) return;
    for (let at = 0; at < end; at++) if (cells[at]?.trim()) this.filled.add(at);
    if (this.filled.size > MAX_COLUMNS) throw tooWide();
    if (!this.header) [this.header, this.names] = [row, cells.slice(0, end)];
    // Lists that were printed, or joined from several, repeat their header.
    else if (this.names.some((name, at) => name !== cells[at]))
      this.rows.push({ ...row, cells: cells.slice(0, Math.max(end, this.names.length)) });
    if (this.rows.length > MAX_ROWS) throw tooLarge();
  }

  table(delimiter: string | null): Table {
    const { header, rows, filled } = this;
    if (!header) throw fileRefusal('The file is empty.');
    return { header, rows, filled, delimiter };
  }
}

/** Each column's header, or else its place, as in `#3`. */
export function headerAt({ header }: Table, index: number): string {
  return header.cells[index]?.trim().slice(0, 255) || `#${index + 1}`;
}
