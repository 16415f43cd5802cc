import { pipeline, Readable } from 'node:stream';
import { createGunzip, createGzip } from 'node:zlib';
import type { Bytes } from '../files/index.js';

/** zlib goes to another thread and back for each piece. */
const PIECE_CHARACTERS = 256 * 1024;

/** A failure destroys the last stream of the pipeline, and so reaches its reader. */
const leftToTheReader = (): void => undefined;

export function packRows(rows: AsyncIterable<string>): Bytes {
  return pipeline(Readable.from(linesOf(rows)), createGzip(), leftToTheReader);
}

/** Not with `readline`, which in later versions of Node also ends a line at U+2028. */
export async function* unpackRows(bytes: Bytes): AsyncGenerator<string> {
  const text = pipeline(Readable.from(bytes), createGunzip(), leftToTheReader).setEncoding('utf8');
  let rest = '';
  for await (const piece of text as AsyncIterable<string>) {
    const [first = '', ...others] = piece.split('\n');
    const lines = [rest + first, ...others];
    rest = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line) as string;
  }
}

async function* linesOf(rows: AsyncIterable<string>): AsyncGenerator<string> {
  let lines = '';
  for await (const row of rows) {
    lines += `${JSON.stringify(row)}\n`;
    if (lines.length < PIECE_CHARACTERS) continue;
    yield lines;
    lines = '';
  }
  yield lines;
}
