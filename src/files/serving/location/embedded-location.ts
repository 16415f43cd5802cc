import type { ByteSource } from './byte-source.js';
import { exifLocation, TIFF_SIGNATURE } from './exif-location.js';
import { fill, type Patch } from './patches.js';

/** EXIF's names in XMP, and those of drones, one of which is spelt "Longtitude". */
const NAME = String.raw`(?:gps\w{0,40}|\w{0,20}(?:latitude|longt?itude))`;
const PREFIX = String.raw`[\w.-]{1,40}:`;

/** None spans a NUL, so none reaches over the header of a JPEG's next segment. */
const AS_TEXT = [
  String.raw`(?<=\s)${PREFIX}${NAME}\s{0,9}=\s{0,9}(?:"[^"<\0]{0,999}"|'[^'<\0]{0,999}')`,
  String.raw`<((?:${PREFIX})?${NAME})[\s>][^<\0]{0,500}(?:<[^<\0]{0,200}){0,6}?</\1\s{0,9}>`,
  // The place of the video that follows a motion photo, in QuickTime's notation.
  String.raw`(?<=\xa9xyz[^]{4})[+-][\d.+-]{1,60}`,
].map((pattern) => new RegExp(pattern, 'gi'));

const WINDOW_BYTES = 128 * 1024;
/** More than any match of the patterns above. */
const OVERLAP_BYTES = 2048;
/** A file that has more was made to waste time. */
const MAX_TIFFS = 256;
const MAX_PATCHES = 4096;

const SPACE = 0x20;

/**
 * Finds EXIF and XMP by their own signatures, and not through the container. So it also finds those of
 * previews, depth maps and whatever else follows a picture, in any format that stores them uncompressed.
 */
export async function embeddedLocation(source: ByteSource): Promise<Patch[]> {
  let patches: Patch[] = [];
  let tiffs = 0;
  for (let position = 0; position < source.size && patches.length < MAX_PATCHES; position += WINDOW_BYTES) {
    const text = (await source.read(position, WINDOW_BYTES + OVERLAP_BYTES)).toString('latin1');
    for (const { index } of text.matchAll(TIFF_SIGNATURE)) {
      if (tiffs++ >= MAX_TIFFS || patches.length >= MAX_PATCHES) break;
      patches = patches.concat(await exifLocation(source, position + index));
    }
    for (const { index, 0: found } of AS_TEXT.flatMap((pattern) => [...text.matchAll(pattern)]))
      patches.push(fill(position + index, found.length, SPACE));
  }
  return patches;
}
