import type { ResizeOptions, Sharp } from 'sharp';
import {
  decoding,
  type ImageHeader,
  MAX_PIXELS,
  openImage,
  readHeader,
  requireFewPixels,
} from '../../files/index.js';
import { MAX_SIDE, type Position, type RenditionSpec } from './rendition-spec.js';

/** The longest side that WebP can hold. */
const LONGEST_SIDE = 16_383;

const FITS: Record<Position, ResizeOptions> = {
  cover: { fit: 'cover' },
  contain: { fit: 'inside' },
  max: { fit: 'inside', withoutEnlargement: true },
  fill: { fit: 'contain' },
  stretch: { fit: 'fill' },
};

/** Upright, in sRGB and without metadata, which is what sharp writes unless it is told to keep any. */
export async function render(path: string, sourceType: string, spec: RenditionSpec): Promise<Buffer> {
  const mayMove = /gif|webp/.test(sourceType) && (spec.format === 'webp' || spec.format === 'gif');
  if (mayMove) {
    const header = await readHeader(path);
    requireFewPixels(header);
    requireFewPixels(largestResult(header, spec), 'The rendition');
    return resize(path, spec, header.frames > 1);
  }
  // sharp refuses a still picture that is too large by itself, so the header is read only to say so.
  return resize(path, spec, false).catch(async (error: unknown) => {
    requireFewPixels({ ...(await readHeader(path)), frames: 1 });
    throw error;
  });
}

async function resize(path: string, spec: RenditionSpec, animated: boolean): Promise<Buffer> {
  const isOpaque = spec.format === 'jpeg';
  const freeSide = spec.width || spec.height ? LONGEST_SIDE : MAX_SIDE;
  const image = (await openImage(path, { animated, limitInputPixels: MAX_PIXELS })).resize({
    width: spec.width ?? freeSide,
    height: spec.height ?? freeSide,
    ...FITS[spec.position],
    background: { r: 255, g: 255, b: 255, alpha: isOpaque ? 1 : 0 },
  });
  return decoding(() => encode(image, spec).toBuffer());
}

function largestResult(header: ImageHeader, { width, height, position }: RenditionSpec): ImageHeader {
  return width && height && position !== 'max' ? { ...header, width, height } : header;
}

function encode(image: Sharp, { format, quality }: RenditionSpec): Sharp {
  switch (format) {
    case 'jpeg':
      return image.flatten({ background: 'white' }).jpeg({ quality });
    case 'webp':
      return image.webp({ quality });
    case 'avif':
      // The default effort takes many seconds for a large picture, while a request waits.
      return image.avif({ quality, effort: 2 });
    case 'tiff':
      // Its default compression is JPEG, which has no transparency.
      return image.tiff({ compression: 'deflate' });
    default:
      return image.toFormat(format);
  }
}
