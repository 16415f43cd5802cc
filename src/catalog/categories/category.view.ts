import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import type { Category } from './category.entity.js';

export const CategoryView = z
  .object({ id: Uuid, name: z.string(), slug: z.string(), parent_id: Uuid.nullable(), created_at: Timestamp })
  .meta({ id: 'Category' });
export type CategoryView = z.output<typeof CategoryView>;

export function categoryView({ id, name, slug, parentId, createdAt }: Category): CategoryView {
  return { id, name, slug, parent_id: parentId, created_at: iso(createdAt) };
}
