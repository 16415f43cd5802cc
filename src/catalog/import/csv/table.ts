/** From a file's text to its header and rows. */
import type { Options } from 'csv-parse';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { errorCode } from '../../../platform/index.js';
import { fileRefusal, quoted } from '../faults.js';
import { DELIMITERS } from '../import.dto.js';
import { MAX_ROWS, tooLarge } from '../limits.js';

export interface TableRow {
  /** As a spreadsheet numbers it: from 1, with the title and the empty rows. */
  readonly number: number;
  readonly cells: string[];
}

export interface Table {
  readonly header: TableRow;
  readonly rows: TableRow[];
}

/** Where the header is, and how it is divided. */
interface Layout {
  readonly delimiter: string;
  readonly rowsAbove: number;
  readonly offset: number;
  readonly knownHeaders: number;
}

const HEADER_WITHIN_ROWS = 50;
const CHUNK_BYTES = 64 * 1024;
/** Excel's last column. */
const MAX_COLUMNS = 16_384;

const DIALECT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  trim: true,
  ignore_last_delimiters: MAX_COLUMNS + 1,
};

export async function readTable(
  text: string,
  isHeader: (cell: string) => boolean,
  givenDelimiter?: string,
): Promise<Table> {
  if (text.trim() === '') throw fileRefusal('The file is empty.');
  // Excel obeys a first line such as "sep=;", and shows no row for it.
  const [hint = '', hinted] = /^"?sep=([,;\t|])"?[,;\t]*(?:\r\n?|\n)/i.exec(text) ?? [];
  const delimiter = givenDelimiter ?? hinted;
  // DOS programs end a file with Ctrl-Z.
  const bytes = Buffer.from(text.slice(hint.length, text.endsWith('\x1a') ? -1 : undefined));
  const layout = await findLayout(bytes, delimiter ? [delimiter] : DELIMITERS, isHeader);

  const [header, ...rows] = await readRows(bytes.subarray(layout.offset), layout);
  if (!header) throw fileRefusal('The file is empty.');
  if (!/[\r\n]\s*$/.test(text.slice(-100))) requireLastRowWhole(header, rows);
  if (/^[^\n]*\r/.test(text)) unifyLineBreaks(rows);
  // Lists that were printed, or joined from several, repeat their header.
  return { header, rows: rows.filter(({ cells }) => header.cells.some((name, at) => name !== cells[at])) };
}

/** The header is the first row with two known names in it, since a title may have one by chance. */
async function findLayout(
  bytes: Buffer,
  delimiters: readonly string[],
  isHeader: (cell: string) => boolean,
): Promise<Layout> {
  const { parse } = await import('csv-parse/sync');
  const candidates: Layout[] = [];
  for (const delimiter of delimiters) {
    let offset = 0;
    parse(bytes.subarray(0, 4 * CHUNK_BYTES), {
      ...DIALECT,
      delimiter,
      relax_quotes: true,
      skip_records_with_error: true,
      to: HEADER_WITHIN_ROWS,
      on_record: (cells, { records, bytes: end }) => {
        const knownHeaders = new Set(cells.filter(isHeader)).size;
        candidates.push({ delimiter, rowsAbove: records - 1, offset, knownHeaders });
        offset = end;
        return cells;
      },
    });
  }
  const rank = ({ knownHeaders }: Layout): number => Math.min(knownHeaders, 2);
  const [best] = candidates.sort(
    (a, b) => rank(b) - rank(a) || a.rowsAbove - b.rowsAbove || b.knownHeaders - a.knownHeaders,
  );
  if (best?.knownHeaders) return best;
  const [firstLine = ''] = bytes
    .toString('utf8', 0, 1000)
    .trim()
    .split(/[\r\n]/);
  throw fileRefusal(
    `The file has no header row with a known column such as sku, name or price. It begins ${quoted(firstLine)}. ` +
      'Add one, or say what the headers mean with --map "HEADER=FIELD".',
  );
}

/** People type 24" without doubling the quote. That is put up with, unless it swallows the rows below. */
async function readRows(bytes: Buffer, layout: Layout, relaxed = false): Promise<TableRow[]> {
  const { parse, CsvError } = await import('csv-parse');
  const rows: TableRow[] = [];
  const parser = parse({
    ...DIALECT,
    delimiter: layout.delimiter,
    relax_quotes: relaxed,
    skip_empty_lines: true,
    on_record: (cells, { records, empty_lines }) => {
      const number = layout.rowsAbove + records + empty_lines;
      if (relaxed && cells.some((cell) => /^".*[\r\n]/.test(cell))) throw openQuote(number);
      if (cells.some((cell) => cell.trim()) && rows.push({ number, cells }) > MAX_ROWS + 1) throw tooLarge();
      return null;
    },
  });
  try {
    await pipeline(inChunks(bytes), parser.resume());
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (!relaxed && errorCode(error) !== 'CSV_QUOTE_NOT_CLOSED') return readRows(bytes, layout, true);
    throw openQuote(layout.rowsAbove + parser.info.records + parser.info.empty_lines + 1);
  }
}

async function* inChunks(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    yield bytes.subarray(start, start + CHUNK_BYTES);
    await setImmediate();
  }
}

function openQuote(row: number): Error {
  return fileRefusal(
    'A cell opens with a quote (") that does not close at its end. Write a quote inside a cell twice.',
    row,
  );
}

/** Some programs leave out a row's last empty cells. If only the last row does, the file was cut short. */
function requireLastRowWhole(header: TableRow, rows: readonly TableRow[]): void {
  const short = rows.find(({ cells }) => cells.length < header.cells.findLastIndex(Boolean) + 1);
  if (!short || short !== rows.at(-1)) return;
  const message = `The file ends in the middle of this row, after ${short.cells.length} of ${header.cells.length} cells.`;
  throw fileRefusal(message, short.number);
}

/** Whatever gave the rows their carriage returns gave them to the line breaks inside cells too. */
function unifyLineBreaks(rows: readonly TableRow[]): void {
  for (const { cells } of rows) {
    for (const [at, cell] of cells.entries())
      if (cell.includes('\r')) cells[at] = cell.replace(/\r\n?/g, '\n');
  }
}
