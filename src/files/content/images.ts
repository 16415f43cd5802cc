import type { Sharp, SharpOptions } from 'sharp';
import { errorMessage, Problem } from '../../platform/index.js';

export const MAX_PIXELS = 100_000_000;

const DECODABLE = /^image\/(jpeg|a?png|gif|webp|avif|tiff)$/;
/** libvips picks a loader by the content, so it is left only those for the types above. */
const LOADERS = ['Jpeg', 'Png', 'Nsgif', 'Webp', 'Heif', 'Tiff'].map((format) => `VipsForeignLoad${format}`);

/** As displayed, after EXIF rotation. */
export interface Dimensions {
  readonly width: number;
  readonly height: number;
}

export interface ImageHeader extends Dimensions {
  readonly frames: number;
}

let loading: Promise<(path: string, options: SharpOptions) => Sharp> | undefined;

export async function openImage(path: string, options: SharpOptions = {}): Promise<Sharp> {
  loading ??= import('sharp').then(({ default: sharp }) => {
    // Its cache would hold deleted files open, and no picture is decoded twice in a row.
    sharp.cache(false);
    sharp.block({ operation: ['VipsForeignLoad'] });
    sharp.unblock({ operation: LOADERS });
    return sharp;
  });
  // Some phones write JPEGs that raise warnings and look fine. The callers count the pixels themselves.
  return (await loading)(path, { failOn: 'error', limitInputPixels: false, autoOrient: true, ...options });
}

/** Decodes no pixels. */
export async function readHeader(path: string): Promise<ImageHeader> {
  const { autoOrient, format, pages = 1 } = await decoding(async () => (await openImage(path)).metadata());
  // The pages of a TIFF are no animation.
  return { ...autoOrient, frames: format === 'gif' || format === 'webp' ? pages : 1 };
}

export function isDecodable(type: string): boolean {
  return DECODABLE.test(type);
}

export function requireDecodable(type: string): void {
  if (isDecodable(type)) return;
  const format = /^image\/hei[cf]/.test(type) ? 'HEIC' : type;
  const detail = `Images in the format ${format} can't be decoded. Save the picture as JPEG, PNG or WebP.`;
  throw new Problem('image_undecodable', detail).at('file');
}

export function requireFewPixels({ width, height, frames }: ImageHeader, subject = 'The image'): void {
  if (width * height * frames <= MAX_PIXELS) return;
  const extent = `${width}x${height} pixels${frames > 1 ? ` in each of ${frames} frames` : ''}`;
  const detail = `${subject} has ${extent}, which is over the limit of ${MAX_PIXELS / 1e6} megapixels.`;
  throw new Problem('image_too_many_pixels', detail).at('file');
}

/** A header can be sound while the rest is damaged or missing. */
export async function requireIntact(path: string, header: ImageHeader): Promise<void> {
  requireFewPixels(header);
  const image = await openImage(path, { animated: header.frames > 1 });
  await decoding(() => image.resize(32, 32, { fit: 'fill' }).raw().toBuffer());
}

/** Blames the image for whatever sharp throws. */
export async function decoding<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const reason = errorMessage(error)
      .replace(/"?(\w:)?[/\\]\S+/g, 'the file')
      .slice(0, 160);
    throw new Problem('image_undecodable', `The image is damaged, and can't be decoded (${reason}).`).at(
      'file',
    );
  }
}
