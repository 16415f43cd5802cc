import { z } from 'zod';
import { BooleanText, integerText, oneOf } from '../../platform/index.js';

export const MAX_SIDE = 4096;

const POSITIONS = ['cover', 'contain', 'max', 'fill', 'stretch'] as const;
export type Fit = (typeof POSITIONS)[number];

export type Format = 'webp' | 'avif' | 'jpeg' | 'png' | 'gif' | 'tiff';

/** A side that is null follows from the other. */
export interface Size {
  readonly width: number | null;
  readonly height: number | null;
}

/** Requests that ask for the same picture have equal specs. */
export interface RenditionSpec extends Size {
  readonly position: Fit;
  readonly quality: number;
  readonly format: Format;
}

const DEFAULT_QUALITY = 85;

const FORMAT_OF_TYPE: Record<string, Format> = {
  'image/avif': 'avif',
  'image/jpeg': 'jpeg',
  // Few browsers show these, and sharp can't write them.
  'image/heic': 'jpeg',
  'image/heif': 'jpeg',
  'image/png': 'png',
  'image/apng': 'png',
  'image/gif': 'gif',
  'image/tiff': 'tiff',
};

/** `300x200`, `300`, `800xauto` or `autox600`. */
function parseSize(text: string): Size | null {
  const [, first, second = first] = /^(\d+|auto)(?:[x×](\d+|auto))?$/.exec(text.trim().toLowerCase()) ?? [];
  const [width = null, height = null] = [first, second].map((side) =>
    side === 'auto' ? null : Number(side),
  );
  const sides = [width, height].filter((side) => side !== null);
  return sides.length > 0 && sides.every((side) => side >= 1 && side <= MAX_SIDE) ? { width, height } : null;
}

const SizeText = z.string().transform((text, context) => {
  const size = parseSize(text);
  if (!size)
    context.addIssue(`must be like 300x200, 300, 800xauto or autox600, with sides of 1 to ${MAX_SIDE}`);
  return size ?? z.NEVER;
});

export const RenditionQuery = z
  .object({
    size: SizeText,
    position: oneOf(POSITIONS),
    quality: integerText(1, 100),
    webp: BooleanText,
    format: oneOf(['webp', 'avif', 'jpeg', 'jpg', 'png']),
  })
  .partial();
export type RenditionQuery = z.output<typeof RenditionQuery>;

/** Null if the query asks for the original. */
export function specOf(query: RenditionQuery, sourceType: string, step: number): RenditionSpec | null {
  const { size, position = 'cover', quality, webp, format: named } = query;
  if (!size && !named && !quality && !webp) return null;
  const [width = null, height = null] = [size?.width, size?.height].map((side) =>
    side ? Math.min(Math.ceil(side / step) * step, MAX_SIDE) : null,
  );
  const unnamed = (webp === false ? FORMAT_OF_TYPE[sourceType] : undefined) ?? 'webp';
  const format = named === 'jpg' ? 'jpeg' : (named ?? unnamed);
  return {
    width,
    height,
    position: width && height ? position : 'max',
    quality: format === 'png' || format === 'gif' ? DEFAULT_QUALITY : (quality ?? DEFAULT_QUALITY),
    format,
  };
}

export function specName({ width, height, position, quality, format }: RenditionSpec): string {
  return `${width ?? 'auto'}x${height ?? 'auto'}-${position}-q${quality}.${format}`;
}
