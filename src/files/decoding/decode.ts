import { readFile, stat } from 'node:fs/promises';
import type { Sharp } from 'sharp';
import { decoding, type ImageFile, openImage, requireFewPixels } from '../content/images.js';
import { decodeHeic } from './heic.js';

/** For the few cases in which a file can't be decoded as a stream. */
const MAX_BYTES_IN_MEMORY = 128 * 1024 ** 2;

const END_OF_JPEG = Buffer.from([0xff, 0xd9]);
/** The share of its rows that a JPEG must have, if its end is missing. */
const ENOUGH_ROWS = 0.9;

/** Hands `encode` the upright picture: every frame if it is to be `animated`, or else the first. */
export function decode(
  image: ImageFile,
  { animated }: { animated: boolean },
  encode: (picture: Sharp) => Sharp,
): Promise<Buffer> {
  requireFewPixels(image);
  const from = async (input: string | Uint8Array): Promise<Buffer> =>
    encode(await openImage(input, { animated, autoOrient: image.frames === 1 })).toBuffer();

  return decoding(image.type, async () => {
    if (image.codec === 'hevc') return from(await decodeHeic(await readWhole(image.path), image));
    return from(image.path).catch(async (error: unknown) => {
      if (image.codec !== 'jpeg') throw error;
      return from(await completedJpeg(image.path));
    });
  });
}

/** A header can be sound while the rest is damaged or missing. */
export async function requireIntact(image: ImageFile, options: { animated: boolean }): Promise<void> {
  // The frames of an animation may be tiny and countless, and the result holds them all.
  const side = image.frames > 1 ? 1 : 32;
  await decode(image, options, (picture) => picture.resize(side, side, { fit: 'fill' }).raw());
}

/** With its end marker any part of a JPEG decodes, so a strict pass first proves that little is missing. */
async function completedJpeg(path: string): Promise<Buffer> {
  const bytes = Buffer.concat([await readWhole(path), END_OF_JPEG]);
  const strict = await openImage(bytes, { failOn: 'warning' });
  const { height } = await strict.metadata();
  await strict
    .extract({ left: 0, top: 0, width: 1, height: Math.ceil(height * ENOUGH_ROWS) })
    .raw()
    .toBuffer();
  return bytes;
}

async function readWhole(path: string): Promise<Buffer> {
  const { size } = await stat(path);
  if (size > MAX_BYTES_IN_MEMORY) throw new Error(`${size} bytes are too many to decode at once`);
  return readFile(path);
}
