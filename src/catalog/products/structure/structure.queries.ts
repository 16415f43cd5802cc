import { statement } from '../../../platform/index.js';
import type { Relation } from './relation-rules.js';
import type { Sibling } from './variant-rules.js';

export const variantsOf = statement<[masterId: string], Sibling & { variantOrder: number }>(
  'SELECT id, name, sku, properties, variant_order AS "variantOrder" FROM products WHERE master_id = $1 ORDER BY seq',
);

export const ownProperties = statement<[id: string], Pick<Sibling, 'properties'>>(
  'SELECT properties FROM products WHERE id = $1',
);

function member(id: string): string {
  return `(SELECT json_build_object('id', id, 'name', name, 'sku', sku, 'type', type) FROM products WHERE id = ${id})`;
}

/** The variation, bundle and single relations that have one of these products at either end. */
export const structureAround = statement<[ids: string[]], Relation>(`
  SELECT type, ${member('relation.product_id')} AS owner, ${member('relation.related_id')} AS target FROM (
    SELECT type, product_id, related_id FROM product_relations WHERE type IN ('bundle', 'single')
    UNION ALL
    SELECT 'variation', master_id, id FROM products WHERE master_id IS NOT NULL
  ) relation WHERE product_id = ANY($1::uuid[]) OR related_id = ANY($1::uuid[])`);

export const bundlesWith = statement<[componentIds: string[]], { id: string }>(
  `SELECT DISTINCT product_id AS id FROM product_relations WHERE type = 'bundle' AND related_id = ANY($1::uuid[])`,
);

/** Each stays as visible as it was. */
export const takeOffSale = statement<[bundleIds: string[]]>(`
  UPDATE products SET state = CASE state WHEN 'active' THEN 'unavailable' ELSE 'retired' END, updated_at = clock_timestamp()
  WHERE id = ANY($1::uuid[]) AND state IN ('active', 'unlisted')`);
