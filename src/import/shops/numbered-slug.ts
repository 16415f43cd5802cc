import { baseSlug } from '../../platform/index.js';

/** Of products with one name, the later ones have their numbers in their slugs, which stay as others come and go. */
export function numberedSlug(base: string, number: string | number, taken: Set<unknown>): string {
  let slug = base;
  while (taken.has(slug)) slug = `${slug}-${baseSlug(String(number), 'x')}`;
  taken.add(slug);
  return slug;
}
