import { baseSlug, firstFreeSlug } from '../../platform/index.js';

/** A path names a type by its id or by its slug, so digits alone are never a slug. */
export function isId(key: string): boolean {
  return /^\d+$/.test(key);
}

/** `/api/link-types/choices` is a route of its own. */
export function isUsableSlug(slug: string): boolean {
  return !isId(slug) && slug !== 'choices';
}

export function slugForType(name: string, taken: ReadonlySet<string>): string {
  const slug = baseSlug(name, 'type');
  return firstFreeSlug(isUsableSlug(slug) ? slug : `type-${slug}`, taken);
}
