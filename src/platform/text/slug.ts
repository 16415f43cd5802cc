import { z } from 'zod';
import { isUuid } from '../validation/fields.js';

const MAX_SLUG_LENGTH = 200;
const WELL_FORMED = /^[\p{L}\p{N}][\p{L}\p{N}\p{M}_.-]*$/u;

/** A slug that someone chose. What wouldn't fit in a path is mended, so `Red Cap` is `red-cap`. */
export const Slug = z
  .string()
  .overwrite(slugKey)
  .max(MAX_SLUG_LENGTH)
  .overwrite((text) => (WELL_FORMED.test(text) ? text : slugOf(text)))
  .refine((slug) => slug !== '', 'must have a letter or a digit')
  .refine((slug) => !isUuid(slug), 'must not look like an id');

/** One spelling for slugs that look alike. */
export function slugKey(text: string): string {
  return text.trim().toLowerCase().normalize('NFC');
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

/**
 * Lower-case words joined by hyphens. Latin letters lose their accents; every other script stays as it is
 * written. A name with no letter or digit gives the empty string.
 */
export function slugOf(name: string): string {
  const words = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<=\p{Script=Latin})\p{M}+|['’]|\p{Variation_Selector}/gu, '')
    .replace(/[ßæœøđðłþı]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFC')
    .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu);
  return Array.from((words ?? []).join('-'))
    .slice(0, MAX_SLUG_LENGTH)
    .join('')
    .replace(/-$/, '');
}

/** The Latin letters that Unicode doesn't take apart into a plain letter and a mark. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ł: 'l',
  þ: 'th',
  ı: 'i',
};
