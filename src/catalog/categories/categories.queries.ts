import { statement } from '../../platform/index.js';

/** The categories with these ids or slugs, each with itself and all its descendants. */
export const subtrees = statement<
  [ids: string[], slugs: string[]],
  { id: string; slug: string; ids: string[] }
>(`
  SELECT root.id, root.slug, ARRAY(
    WITH RECURSIVE tree AS (SELECT root.id UNION SELECT c.id FROM categories c JOIN tree ON c.parent_id = tree.id)
    SELECT id FROM tree) AS ids
  FROM categories root WHERE root.id = ANY($1::uuid[]) OR root.slug = ANY($2::text[])`);

export const keepCategories = statement<[ids: string[]], { id: string }>(
  'SELECT id FROM categories WHERE id = ANY($1::uuid[]) ORDER BY id FOR KEY SHARE',
);

export const assignCategories = statement<[productId: string, categoryIds: string[]]>(`
  WITH dropped AS (DELETE FROM product_categories WHERE product_id = $1 AND category_id <> ALL($2::uuid[]))
  INSERT INTO product_categories (product_id, category_id, position)
  SELECT $1, * FROM unnest($2::uuid[]) WITH ORDINALITY
  ON CONFLICT (product_id, category_id) DO UPDATE SET position = excluded.position`);
