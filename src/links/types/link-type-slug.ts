import { slugOf } from '../../platform/index.js';

/** A path names a type by its id or by its slug, so digits alone are never a slug. */
export function isId(key: string): boolean {
  return /^\d+$/.test(key);
}

/** `/api/link-types/choices` is a route of its own. */
export function isUsableSlug(slug: string): boolean {
  return !isId(slug) && slug !== 'choices';
}

/** The slug that a name gives, counted up past those that are taken. */
export function freeSlug(name: string, taken: ReadonlySet<string>): string {
  const plain = slugOf(name);
  const stem = plain && isUsableSlug(plain) ? plain : slugOf(`type ${plain}`);
  let slug = stem;
  for (let count = 2; taken.has(slug); count++) slug = `${stem}-${count}`;
  return slug;
}
