import type { ResizeOptions, Sharp } from 'sharp';
import { decoding, type ImageHeader, openImage, readHeader, requireFewPixels } from '../../files/index.js';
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
export async function render(path: string, spec: RenditionSpec): Promise<Buffer> {
  const header = await readHeader(path);
  const frames = spec.format === 'webp' || spec.format === 'gif' ? header.frames : 1;
  requireFewPixels({ ...header, frames });
  requireFewPixels({ ...largestResult(header, spec), frames }, 'The rendition');

  const isOpaque = spec.format === 'jpeg';
  const freeSide = spec.width || spec.height ? LONGEST_SIDE : MAX_SIDE;
  const image = (await openImage(path, { animated: frames > 1 })).resize({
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
