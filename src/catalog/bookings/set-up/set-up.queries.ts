import { statement } from '../../../platform/index.js';

/** Items are checked with their pool, whose price they may rely on, and variants with their master. */
export const productsToCheck = statement<[], { id: string }>(`
  SELECT id FROM products p WHERE type IN ('pool', 'variable') OR (type = 'variation' AND master_id IS NULL)
    OR (type = 'booking' AND NOT EXISTS (SELECT FROM product_relations WHERE related_id = p.id AND type = 'single'))
  ORDER BY seq`);

/** A row for each id, in their order. */
export const poolsAndVariantsOf = statement<
  [ids: readonly string[]],
  { id: string; poolIds: string[]; itemIds: string[]; variantIds: string[] }
>(`
  SELECT asked.id,
    to_json(ARRAY(SELECT product_id FROM product_relations WHERE related_id = asked.id AND type = 'single' ORDER BY seq)) AS "poolIds",
    to_json(ARRAY(SELECT related_id FROM product_relations WHERE product_id = asked.id AND type = 'single' ORDER BY seq)) AS "itemIds",
    to_json(ARRAY(SELECT id FROM products WHERE master_id = asked.id ORDER BY variant_order, seq)) AS "variantIds"
  FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (id, n) ORDER BY n`);
