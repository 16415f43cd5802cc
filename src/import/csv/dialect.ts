/** How bytes are given to the parser. */
import type { Options } from 'csv-parse';
import { setImmediate } from 'node:timers/promises';
import { EXCEL_COLUMNS } from '../limits.js';

const CHUNK_BYTES = 64 * 1024;
/** Shorter padding costs less to parse than rows of uneven length do. */
const LONG_PADDING = 256;

const [QUOTE, CR, LF] = Buffer.from('"\r\n');

export const DIALECT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  trim: true,
  ignore_last_delimiters: EXCEL_COLUMNS + 1,
};

/** Lets the server answer other requests between them. */
export async function* inChunks(parts: Iterable<Buffer>): AsyncGenerator<Buffer> {
  for (const bytes of parts) {
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      yield bytes.subarray(start, start + CHUNK_BYTES);
      await setImmediate();
    }
  }
}

/**
 * The bytes less the delimiters that pad rows far past `width` cells, as a spreadsheet saves a row that is formatted
 * to its end. The first row stays whole. Quotes must be in pairs, since they are counted to tell what is inside a cell.
 */
export function* withoutPadding(bytes: Buffer, delimiter: string, width: number): Generator<Buffer> {
  const padding = delimiter.charCodeAt(0);
  let [start, run, isQuoted, isFirstRow] = [0, 0, false, true];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) isQuoted = !isQuoted;
    if (!isQuoted && (byte === CR || byte === LF)) {
      const surplus = !isFirstRow && run > width + LONG_PADDING ? run - width : 0;
      if (surplus > 0 || at - start > CHUNK_BYTES) {
        yield bytes.subarray(start, at - surplus);
        start = at;
      }
      isFirstRow = false;
    }
    run = byte === padding ? run + 1 : 0;
  }
  yield bytes.subarray(start);
}
