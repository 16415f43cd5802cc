import type { ByteSource } from './byte-source.js';
import { fill, type Patch } from './patches.js';

/** The start of a TIFF or a BigTIFF, in either byte order. EXIF is a TIFF inside another file. */
export const TIFF_SIGNATURE = /II[*+]\0|MM\0[*+]/g;

const [EXIF_TAG, GPS_TAG] = [0x8769, 0x8825];
/** LONG, IFD, LONG8 and IFD8. */
const POINTER_TYPES = [4, 13, 16, 18];
/** The bytes of one value, by its type's number. */
const TYPE_SIZES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const LAST_GPS_TAG = 0x1f;

/** No sound file exceeds these. */
const MAX_DIRECTORIES = 64;
const MAX_ENTRIES = 512;
const MAX_GPS_VALUE_BYTES = 1024;

interface Entry {
  readonly tag: number;
  readonly type: number;
  /** Of its values, in bytes. */
  readonly length: number;
  /** Where it points, if its values don't fit into the entry or it names a directory. */
  readonly target: number;
}

interface Directory {
  readonly entries: Entry[];
  readonly length: number;
  readonly next: number;
}

/** Empties each GPS directory of the TIFF at `start`, and zeroes the values that it points to. */
export async function exifLocation(source: ByteSource, start: number): Promise<Patch[]> {
  const tiff = new TiffReader(source, start, await source.read(start, 16), await lengthOf(source, start));
  const [offsets, patches] = [new Set([tiff.firstDirectory]), [] as Patch[]];
  for (const offset of offsets) {
    const directory = await tiff.directory(offset);
    if (!directory || offsets.size > MAX_DIRECTORIES) continue;
    const pointer = (wanted: number): number =>
      directory.entries.find(({ tag, type }) => tag === wanted && POINTER_TYPES.includes(type))?.target ?? 0;
    patches.push(...(await emptied(tiff, pointer(GPS_TAG))));
    offsets.add(pointer(EXIF_TAG)).add(directory.next);
  }
  return patches;
}

async function emptied(tiff: TiffReader, offset: number): Promise<Patch[]> {
  const directory = await tiff.directory(offset);
  // A pointer that has gone astray leads to something else, which must stay.
  const entries = directory?.entries.filter(({ tag, length }) => tag <= LAST_GPS_TAG && length > 0) ?? [];
  if (!directory || entries.length * 2 <= directory.entries.length) return [];
  const values = entries.filter(
    ({ length, target }) => length > tiff.word && length <= MAX_GPS_VALUE_BYTES && tiff.holds(target, length),
  );
  return [{ target: offset, length: directory.length }, ...values].map(({ target, length }) =>
    fill(tiff.start + target, length),
  );
}

/** A JPEG's segment and a WebP's chunk say where their EXIF ends. Offsets beyond that would hit pixels. */
async function lengthOf(source: ByteSource, start: number): Promise<number> {
  const rest = source.size - start;
  const before = start < 10 ? Buffer.alloc(10) : await source.read(start - 10, 10);
  const isJpeg = before.readUInt16BE() === 0xffe1 && before.toString('latin1', 4, 8) === 'Exif';
  if (isJpeg) return Math.min(rest, before.readUInt16BE(2) - 8);
  return before.toString('latin1', 2, 6) === 'EXIF' ? Math.min(rest, before.readUInt32LE(6)) : rest;
}

class TiffReader {
  /** The bytes of an offset. */
  readonly word: number;
  readonly firstDirectory: number;
  private readonly isLittleEndian: boolean;

  constructor(
    private readonly source: ByteSource,
    readonly start: number,
    header: Buffer,
    private readonly length: number,
  ) {
    this.isLittleEndian = header.toString('latin1', 0, 2) === 'II';
    this.word = this.integer(header, 2, 2) === 43 ? 8 : 4;
    this.firstDirectory = this.integer(header, this.word, this.word);
  }

  holds(offset: number, length: number): boolean {
    return offset >= 2 * this.word && offset + length <= this.length;
  }

  async directory(offset: number): Promise<Directory | undefined> {
    const { word } = this;
    const [countBytes, entryBytes] = [word === 8 ? 8 : 2, 4 + 2 * word];
    if (!this.holds(offset, countBytes)) return undefined;
    const count = this.integer(await this.source.read(this.start + offset, countBytes), 0, countBytes);
    const length = countBytes + count * entryBytes;
    if (count > MAX_ENTRIES || !this.holds(offset, length)) return undefined;

    const bytes = await this.source.read(this.start + offset, length + word);
    const entries = Array.from({ length: count }, (_, index) => {
      const at = countBytes + index * entryBytes;
      const type = this.integer(bytes, at + 2, 2);
      const size = TYPE_SIZES[type] ?? 0;
      const length = size * this.integer(bytes, at + 4, word);
      const target = this.integer(bytes, at + 4 + word, length === 4 ? 4 : word);
      return { tag: this.integer(bytes, at, 2), type, length, target };
    });
    return { entries, length, next: this.integer(bytes, length, word) };
  }

  /** 0 past the end. */
  private integer(bytes: Buffer, at: number, size: number): number {
    if (at + size > bytes.length) return 0;
    if (size === 8)
      return Number(this.isLittleEndian ? bytes.readBigUInt64LE(at) : bytes.readBigUInt64BE(at));
    return this.isLittleEndian ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
  }
}
