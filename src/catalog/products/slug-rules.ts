import { z } from 'zod';
import { isUuid, slugOf } from '../../platform/index.js';

const WELL_FORMED = /^[\p{L}\p{N}][\p{L}\p{N}\p{M}_.-]*$/u;

/** One spelling for slugs that look alike. */
export function slugKey(text: string): string {
  return text.trim().normalize('NFC').toLowerCase();
}

/** A slug that someone chose. What wouldn't fit in a path is mended, so `Red Cap` is `red-cap`. */
export const Slug = z
  .string()
  .max(200)
  .overwrite((text) => (WELL_FORMED.test(slugKey(text)) ? slugKey(text) : slugOf(text)))
  .refine((slug) => slug !== '', 'must have a letter or a digit')
  .refine((slug) => !isUuid(slug), 'must not look like an id');

/** A path's or a filter's way to name one row. */
export const IdOrSlug = z.string().min(1).max(255).overwrite(slugKey);

export function byIdOrSlug(key: string): { id: string } | { slug: string } {
  return isUuid(key) ? { id: key } : { slug: key };
}

/** The slug that a name would have if it were free. `fallback` serves a name with no letter or digit. */
export function baseSlug(name: string, fallback: string): string {
  const slug = slugOf(name);
  return isUuid(slug) ? `${fallback}-${slug}` : slug || fallback;
}

/** `red-cap`, or else `red-cap-2`, `red-cap-3` and so on. */
export function firstFreeSlug(base: string, taken: ReadonlySet<string>): string {
  let slug = base;
  for (let number = 2; taken.has(slug); number++) slug = `${base}-${number}`;
  return slug;
}
