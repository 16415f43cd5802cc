import type { ResizeOptions, Sharp } from 'sharp';
import { decode, type ImageFile, MAX_PIXELS } from '../../files/index.js';
import { MAX_SIDE, type Fit, type RenditionSpec } from './rendition-spec.js';

/** The longest side that WebP can hold. */
const LONGEST_SIDE = 16_383;
/** Beyond this, an AVIF is encoded for speed and memory. */
const MAX_THOROUGH_PIXELS = 4e6;

const FITS: Record<Fit, ResizeOptions> = {
  cover: { fit: 'cover' },
  contain: { fit: 'inside' },
  max: { fit: 'inside', withoutEnlargement: true },
  fill: { fit: 'contain' },
  stretch: { fit: 'fill' },
};

/** Upright, in sRGB and without metadata, which is what sharp writes unless it is told to keep any. */
export function render(image: ImageFile, spec: RenditionSpec): Promise<Buffer> {
  const background = { r: 255, g: 255, b: 255, alpha: spec.format === 'jpeg' ? 1 : 0 };
  const resizing = { ...boundsOf(spec), ...FITS[spec.position], background };
  return decode(image, { animated: framesOf(image, spec) > 1 }, (picture) =>
    encode(picture.resize(resizing), spec, pixelsOf(image, spec)),
  );
}

/** The pixels to encode, weighted by what each costs beside one of a WebP. */
export function encodingCost(image: ImageFile, spec: RenditionSpec): number {
  const weight = spec.format === 'avif' || spec.format === 'gif' ? 4 : 1;
  return pixelsOf(image, spec) * framesOf(image, spec) * weight;
}

function boundsOf({ width, height }: RenditionSpec): { width: number; height: number } {
  const freeSide = width || height ? LONGEST_SIDE : MAX_SIDE;
  return { width: width ?? freeSide, height: height ?? freeSide };
}

/** Of one frame of the result. */
function pixelsOf(image: ImageFile, spec: RenditionSpec): number {
  const { width, height } = boundsOf(spec);
  const { fit, withoutEnlargement } = FITS[spec.position];
  if (fit !== 'inside') return width * height;
  const scale = Math.min(width / image.width, height / image.height, withoutEnlargement ? 1 : Infinity);
  return image.width * image.height * scale ** 2;
}

/** An animation with too many pixels, before or after, gives its first frame. */
function framesOf(image: ImageFile, spec: RenditionSpec): number {
  const pixels = Math.max(image.width * image.height, pixelsOf(image, spec)) * image.frames;
  return (spec.format === 'webp' || spec.format === 'gif') && pixels <= MAX_PIXELS ? image.frames : 1;
}

function encode(image: Sharp, { format, quality }: RenditionSpec, pixels: number): Sharp {
  switch (format) {
    case 'jpeg':
      return image.flatten({ background: 'white' }).jpeg({ quality });
    case 'webp':
      return image.webp({ quality });
    case 'avif':
      // The default effort takes many seconds, while a request waits.
      return pixels > MAX_THOROUGH_PIXELS
        ? image.avif({ quality, effort: 0, chromaSubsampling: '4:2:0' })
        : image.avif({ quality, effort: 2 });
    case 'tiff':
      // Its default compression is JPEG, which has no transparency.
      return image.tiff({ compression: 'deflate' });
    default:
      return image.toFormat(format);
  }
}
