/** From a file's text to its header and rows. */
import { pipeline } from 'node:stream/promises';
import { errorCode } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import { fileRefusal } from '../faults.js';
import { DELIMITERS } from '../import.dto.js';
import { type HeaderTest, type Table, TableBuilder, type TableRow } from '../table.js';
import { DIALECT, inChunks, withoutPadding } from './dialect.js';
import { findLayout, type Layout } from './layout.js';

export async function readCsv(text: string, test: HeaderTest, givenDelimiter?: string): Promise<Table> {
  if (text.trim() === '') throw fileRefusal('The file is empty.');
  // Excel obeys a first line such as "sep=;", and shows no row for it.
  const [hint = '', hinted] = /^"?sep=([,;\t|])"?[,;\t]*(?:\r\n?|\n)/i.exec(text) ?? [];
  const delimiter = givenDelimiter ?? hinted;
  // DOS programs end a file with Ctrl-Z.
  const bytes = Buffer.from(text.slice(hint.length, text.endsWith('\x1a') ? -1 : undefined));
  const layout = await findLayout(bytes, delimiter ? [delimiter] : DELIMITERS, test);

  const table = await readRows(bytes.subarray(layout.offset), layout);
  if (!/[\r\n]\s*$/.test(text.slice(-100))) requireLastRowWhole(table.header, table.rows, layout.width);
  if (/^[^\n]*\r/.test(text)) await forEachInTurns(table.rows, unifyLineBreaks);
  return table;
}

/** People type 24" without doubling the quote. That is put up with, unless it swallows the rows below. */
async function readRows(bytes: Buffer, layout: Layout, relaxed = false): Promise<Table> {
  const { parse, CsvError } = await import('csv-parse');
  const builder = new TableBuilder();
  const parser = parse({
    ...DIALECT,
    delimiter: layout.delimiter,
    relax_quotes: relaxed,
    skip_empty_lines: true,
    on_record: (cells, { records, empty_lines }) => {
      const number = layout.rowsAbove + records + empty_lines;
      if (relaxed && cells.some((cell) => /^".*[\r\n]/.test(cell))) throw openQuote(number);
      builder.add({ number, cells });
      return null;
    },
  });
  try {
    const parts = relaxed ? [bytes] : withoutPadding(bytes, layout.delimiter, layout.width);
    await pipeline(inChunks(parts), parser.resume());
    return builder.table(layout.delimiter);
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
