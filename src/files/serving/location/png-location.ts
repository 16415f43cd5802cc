import { promisify } from 'node:util';
import { crc32, inflate } from 'node:zlib';
import { bytesInMemory, type ByteSource } from './byte-source.js';
import { embeddedLocation } from './embedded-location.js';
import { fill, overwrite, type Patch, patched } from './patches.js';

export const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');

/** A chunk's type and the start of its data, if it can hold a location. */
const METADATA = /^(e[Xx]If|(tEXt|zTXt|iTXt)(XML:com\.adobe\.xmp\0|Raw profile type |(?<tag>exif:GPS)))/;
/** Decoders skip a chunk whose type they don't know, if it starts with a small letter. */
const PADDING = Buffer.from('paDd');

/** A file that has more was made to waste time. */
const MAX_CHUNKS = 64;
const MAX_METADATA_BYTES = 8 * 1024 ** 2;

/** A PNG may compress its metadata, and has a checksum after each chunk. */
export async function pngLocation(source: ByteSource): Promise<Patch[]> {
  const found: Patch[][] = [];
  for (let at = PNG_SIGNATURE.length; at + 12 <= source.size && found.length < MAX_CHUNKS;) {
    const head = await source.read(at, 32);
    const [start, length] = [at + 4, head.readUInt32BE() + 4];
    if (METADATA.test(head.toString('latin1', 4)) && length <= MAX_METADATA_BYTES) {
      const patches = await chunkLocation(await source.read(start, length));
      found.push(patches.map((patch) => ({ ...patch, start: start + patch.start, end: start + patch.end })));
    }
    at = start + length + 4;
  }
  return found.flat();
}

/** `chunk` is its type and its data. */
async function chunkLocation(chunk: Buffer): Promise<Patch[]> {
  let patches = await embeddedLocation(bytesInMemory(chunk));
  if (patches.length === 0) {
    if (!(await hasEncodedLocation(chunk))) return [];
    // What is encoded can't be changed in place, so all of the chunk goes.
    patches = [fill(0, chunk.length), ...overwrite(0, PADDING)];
  }
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32BE(crc32(patched(chunk, 0, patches)));
  return [...patches, ...overwrite(chunk.length, checksum)];
}

/** ImageMagick writes EXIF as a "raw profile" in hex, and each of its tags as a text of its own. */
async function hasEncodedLocation(chunk: Buffer): Promise<boolean> {
  if (METADATA.exec(chunk.toString('latin1', 0, 32))?.groups?.tag) return true;
  const text = await textOf(chunk);
  if (!text) return true;
  const [, hex] = /^\n[^\n]*\n *\d+\n([^]*)/.exec(text.toString('latin1')) ?? [];
  const metadata = hex ? Buffer.from(hex.replace(/\s/g, ''), 'hex') : text;
  return (await embeddedLocation(bytesInMemory(metadata))).length > 0;
}

/** Null if it can't be inflated, and so can't be shown to be harmless. */
async function textOf(chunk: Buffer): Promise<Buffer | null> {
  const type = chunk.toString('latin1', 0, 4);
  const afterKeyword = chunk.indexOf(0) + 1;
  let start = type === 'zTXt' ? afterKeyword + 1 : afterKeyword;
  // Two flags, a language and a translated keyword come first.
  if (type === 'iTXt') start = chunk.indexOf(0, chunk.indexOf(0, afterKeyword + 2) + 1) + 1;
  const isCompressed = type === 'zTXt' || (type === 'iTXt' && chunk[afterKeyword] === 1);
  const text = chunk.subarray(start);
  return isCompressed
    ? promisify(inflate)(text, { maxOutputLength: MAX_METADATA_BYTES }).catch(() => null)
    : text;
}
