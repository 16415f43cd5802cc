/** From a file's text to its header and rows. */
import { pipeline } from 'node:stream/promises';
import { errorCode } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import { fileRefusal } from '../faults.js';
import { DELIMITERS } from '../import.dto.js';
import { MAX_COLUMNS, MAX_ROWS, tooLarge, tooWide } from '../limits.js';
import { DIALECT, inChunks, withoutPadding } from './dialect.js';
import { findLayout, type Layout } from './layout.js';

export interface TableRow {
  /** As a spreadsheet numbers it: from 1, with the title and the empty rows. */
  readonly number: number;
  readonly cells: string[];
}

export interface CsvTable {
  readonly header: TableRow;
  /** They may lack their last cells, if those are empty. */
  readonly rows: TableRow[];
  /** The indexes of the columns that have a header or a value. */
  readonly filled: ReadonlySet<number>;
}

export async function readTable(
  text: string,
  isHeader: (cell: string) => boolean,
  givenDelimiter?: string,
): Promise<CsvTable> {
  if (text.trim() === '') throw fileRefusal('The file is empty.');
  // Excel obeys a first line such as "sep=;", and shows no row for it.
  const [hint = '', hinted] = /^"?sep=([,;\t|])"?[,;\t]*(?:\r\n?|\n)/i.exec(text) ?? [];
  const delimiter = givenDelimiter ?? hinted;
  // DOS programs end a file with Ctrl-Z.
  const bytes = Buffer.from(text.slice(hint.length, text.endsWith('\x1a') ? -1 : undefined));
  const layout = await findLayout(bytes, delimiter ? [delimiter] : DELIMITERS, isHeader);

  const { rows: read, filled } = await readRows(bytes.subarray(layout.offset), layout);
  const [header, ...below] = read;
  if (!header) throw fileRefusal('The file is empty.');
  if (!/[\r\n]\s*$/.test(text.slice(-100))) requireLastRowWhole(header, below, layout.width);
  const hasCarriageReturns = /^[^\n]*\r/.test(text);
  const names = header.cells.slice(0, layout.width);
  const rows: TableRow[] = [];
  await forEachInTurns(below, (row) => {
    if (hasCarriageReturns) unifyLineBreaks(row);
    // Lists that were printed, or joined from several, repeat their header.
    if (names.some((name, at) => name !== row.cells[at])) rows.push(row);
  });
  return { header, rows, filled };
}

/** People type 24" without doubling the quote. That is put up with, unless it swallows the rows below. */
async function readRows(bytes: Buffer, layout: Layout, relaxed = false): Promise<Omit<CsvTable, 'header'>> {
  const { parse, CsvError } = await import('csv-parse');
  const rows: TableRow[] = [];
  const filled = new Set<number>();
  const parser = parse({
    ...DIALECT,
    delimiter: layout.delimiter,
    relax_quotes: relaxed,
    skip_empty_lines: true,
    on_record: (cells, { records, empty_lines }) => {
      const number = layout.rowsAbove + records + empty_lines;
      if (relaxed && cells.some((cell) => /^".*[\r\n]/.test(cell))) throw openQuote(number);
      const end = cells.findLastIndex((cell) => cell.trim()) + 1;
      if (end === 0) return null;
      const [header] = rows;
      rows.push({ number, cells: header ? cells.slice(0, Math.max(end, layout.width)) : cells });
      for (let at = 0; at < end; at++) if (cells[at]?.trim()) filled.add(at);
      if (filled.size > MAX_COLUMNS) throw tooWide();
      if (rows.length > MAX_ROWS + 1) throw tooLarge();
      return null;
    },
  });
  try {
    const parts = relaxed ? [bytes] : withoutPadding(bytes, layout.delimiter, layout.width);
    await pipeline(inChunks(parts), parser.resume());
    return { rows, filled };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (!relaxed && errorCode(error) !== 'CSV_QUOTE_NOT_CLOSED') return readRows(bytes, layout, true);
    throw openQuote(layout.rowsAbove + parser.info.records + parser.info.empty_lines + 1);
  }
}

function openQuote(row: number): Error {
  return fileRefusal(
    'A cell opens with a quote (") that does not close at its end. Write a quote inside a cell twice.',
    row,
  );
}

/** Some programs leave out a row's last empty cells. If only the last row does, the file was cut short. */
function requireLastRowWhole(header: TableRow, rows: readonly TableRow[], width: number): void {
  const short = rows.find(({ cells }) => cells.length < width);
  if (!short || short !== rows.at(-1)) return;
  const message = `The file ends in the middle of this row, after ${short.cells.length} of ${header.cells.length} cells.`;
  throw fileRefusal(message, short.number);
}

/** Whatever gave the rows their carriage returns gave them to the line breaks inside cells too. */
function unifyLineBreaks({ cells }: TableRow): void {
  for (const [at, cell] of cells.entries()) if (cell.includes('\r')) cells[at] = cell.replace(/\r\n?/g, '\n');
}
