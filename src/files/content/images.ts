import type { Sharp, SharpOptions } from 'sharp';
import { errorMessage, Problem } from '../../platform/index.js';

export const MAX_PIXELS = 100_000_000;

const DECODABLE = /^image\/(jpeg|a?png|gif|webp|avif|tiff|hei[cf](-sequence)?)$/;
/** libvips picks a loader by the content, so it is left only those for the types above. */
const LOADERS = ['Jpeg', 'Png', 'Nsgif', 'Webp', 'Heif', 'Tiff'].map((format) => `VipsForeignLoad${format}`);

/** As displayed, after EXIF rotation. */
export interface Dimensions {
  readonly width: number;
  readonly height: number;
}

/** An image on this machine, and what its header says. */
export interface ImageFile extends Dimensions {
  readonly path: string;
  readonly type: string;
  /** By the content, whatever the type claims: `jpeg`, `png`, `hevc`, `av1` and so on. */
  readonly codec: string;
  readonly frames: number;
  /** Which of a HEIC's pictures is the one to show. */
  readonly primary: number;
  readonly isProgressive: boolean;
  readonly hasAlpha: boolean;
  readonly icc?: Buffer;
}

let loading: Promise<(input: string | Uint8Array, options: SharpOptions) => Sharp> | undefined;

export async function openImage(input: string | Uint8Array, options: SharpOptions = {}): Promise<Sharp> {
  loading ??= import('sharp').then(({ default: sharp }) => {
    // Its cache would hold deleted files open, and no picture is decoded twice in a row.
    sharp.cache(false);
    sharp.block({ operation: ['VipsForeignLoad'] });
    sharp.unblock({ operation: LOADERS });
    return sharp;
  });
  // Some phones write JPEGs that raise warnings and look fine. The callers count the pixels themselves.
  return (await loading)(input, { failOn: 'error', limitInputPixels: false, ...options });
}

/** Decodes no pixels. */
export async function readHeader(path: string, type: string): Promise<ImageFile> {
  const header = await decoding(type, async () => (await openImage(path)).metadata());
  const { format, compression, pages = 1, pagePrimary: primary = 0, isProgressive, hasAlpha, icc } = header;
  // The pages of a TIFF are no animation.
  const frames = format === 'gif' || format === 'webp' ? pages : 1;
  // Browsers show an animation as it is stored, whatever its EXIF says.
  const { width, height } = frames > 1 ? header : header.autoOrient;
  const codec = compression ?? format;
  return { path, type, codec, width, height, frames, primary, isProgressive, hasAlpha, icc };
}

export function isDecodable(type: string): boolean {
  return DECODABLE.test(type);
}

/** Whether a file's variants can be served. One that is damaged has no dimensions, and an SVG scales itself. */
export function hasVariants(file: { type: string; width: number | null; height: number | null }): boolean {
  const { type, width, height } = file;
  if (width === null || height === null) return type === 'image/svg+xml';
  return isDecodable(type) && width * height <= MAX_PIXELS;
}

/** The same rule as an SQL condition on the files at `alias`. */
export function hasVariantsSql(alias: string): string {
  return `(${alias}.type = 'image/svg+xml'
    OR ${alias}.type ~ '${DECODABLE.source}' AND ${alias}.width::bigint * ${alias}.height <= ${MAX_PIXELS})`;
}

export function requireDecodable(type: string): void {
  if (isDecodable(type)) return;
  const detail = `Images in the format ${type} can't be decoded. Save the picture as JPEG, PNG or WebP.`;
  throw new Problem('image_undecodable', detail).at('file');
}

export function requireFewPixels({ width, height }: Dimensions, frames = 1): void {
  if (width * height * frames <= MAX_PIXELS) return;
  const extent = `${width}x${height} pixels${frames > 1 ? ` in each of ${frames} frames` : ''}`;
  const detail = `The image has ${extent}, which is over the limit of ${MAX_PIXELS / 1e6} megapixels.`;
  throw new Problem('image_too_many_pixels', detail).at('file');
}

/** Blames the image for whatever its decoder throws. */
export async function decoding<Result>(type: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const format = type.replace('image/', '').toUpperCase();
    const reason = errorMessage(error)
      .replace(/"?(\w:)?[/\\]\S+/g, 'the file')
      .slice(0, 160);
    const detail = `The ${format} image is damaged, and can't be decoded (${reason}).`;
    throw new Problem('image_undecodable', `${detail} Save it again as JPEG, PNG or WebP.`).at('file');
  }
}
