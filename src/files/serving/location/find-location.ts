import type { ByteSource } from './byte-source.js';
import { embeddedLocation } from './embedded-location.js';
import type { Patch } from './patches.js';
import { PNG_SIGNATURE, pngLocation } from './png-location.js';

/** What blanks the coordinates in a picture. Nothing, if it has none. */
export async function findLocation(source: ByteSource): Promise<Patch[]> {
  const isPng = PNG_SIGNATURE.equals(await source.read(0, PNG_SIGNATURE.length));
  return isPng ? pngLocation(source) : embeddedLocation(source);
}
