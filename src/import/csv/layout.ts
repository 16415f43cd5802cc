/** Finds a file's header. */
import type { Info } from 'csv-parse';
import { Readable } from 'node:stream';
import { HEADER_WITHIN_ROWS, type HeaderTest, noHeader } from '../table.js';
import { DIALECT, inChunks } from './dialect.js';

/** Where the header is, and how it is divided. */
export interface Layout {
  readonly delimiter: string;
  readonly rowsAbove: number;
  readonly offset: number;
  /** Its cells, up to the last that isn't empty. */
  readonly width: number;
  readonly knownHeaders: number;
}

/** Room for so many rows that are padded to a spreadsheet's last column. */
const HEADER_WITHIN_BYTES = 1024 * 1024;

export async function findLayout(
  bytes: Buffer,
  delimiters: readonly string[],
  test: HeaderTest,
): Promise<Layout> {
  const rank = ({ knownHeaders }: Layout): number => Math.min(knownHeaders, 2);
  const candidates: Layout[] = [];
  for (const delimiter of delimiters) {
    for await (const layout of firstRows(bytes, delimiter, test)) {
      candidates.push(layout);
      if (rank(layout) === 2) break;
    }
  }
  const [best] = candidates.sort(
    (a, b) => rank(b) - rank(a) || a.rowsAbove - b.rowsAbove || b.knownHeaders - a.knownHeaders,
  );
  if (best?.knownHeaders) return best;
  const [firstLine = ''] = bytes
    .toString('utf8', 0, 1000)
    .trim()
    .split(/[\r\n]/);
  throw noHeader(test, firstLine);
}

async function* firstRows(
  bytes: Buffer,
  delimiter: string,
  { countKnown }: HeaderTest,
): AsyncGenerator<Layout> {
  const { parse } = await import('csv-parse');
  const parser = parse({
    ...DIALECT,
    delimiter,
    relax_quotes: true,
    skip_records_with_error: true,
    to: HEADER_WITHIN_ROWS,
    info: true,
  });
  Readable.from(inChunks([bytes.subarray(0, HEADER_WITHIN_BYTES)]), { highWaterMark: 1 }).pipe(parser);
  let offset = 0;
  for await (const { record, info } of parser as AsyncIterable<{ record: string[]; info: Info }>) {
    const knownHeaders = await countKnown(record);
    const width = record.findLastIndex(Boolean) + 1;
    yield { delimiter, rowsAbove: info.records - 1, offset, width, knownHeaders };
    offset = info.bytes;
  }
}
