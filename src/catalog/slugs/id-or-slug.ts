import { z } from 'zod';
import { isUuid, slugKey } from '../../platform/index.js';

/** A path's or a filter's way to name one row. */
export const IdOrSlug = z.string().min(1).max(255).overwrite(slugKey);

export function byIdOrSlug(key: string): { id: string } | { slug: string } {
  return isUuid(key) ? { id: key } : { slug: key };
}
