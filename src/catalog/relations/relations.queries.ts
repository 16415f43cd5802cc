import { statement } from '../../platform/index.js';
import { stateOf } from '../products/products.queries.js';
import type { StoredRelationType, RelationType } from '../products/structure/relation-rules.js';
import type { ProductState, ProductType } from '../rules/product-kinds.js';

export interface RelationRow {
  productId: string;
  type: RelationType;
  relatedId: string;
  sortOrder: number;
  quantity: number;
  seq: number;
  /** Of the related product. */
  productType: ProductType;
  state: ProductState;
  own_state: ProductState | null;
}

/** The products' relations of these types, in their order. */
export const relationsOf = statement<[productIds: string[], types: RelationType[]], RelationRow>(`
  SELECT r.product_id AS "productId", r.type, r.related_id AS "relatedId", r.sort_order AS "sortOrder",
         r.quantity, r.seq, p.type AS "productType", ${stateOf('p')} AS state, p.state AS own_state
  FROM (
    SELECT product_id, type, related_id, sort_order, quantity, seq FROM product_relations
    UNION ALL
    SELECT related_id, 'pool', product_id, sort_order, quantity, seq FROM product_relations WHERE type = 'single'
    UNION ALL
    SELECT master_id, 'variation', id, variant_order, 1, seq FROM products
  ) r JOIN products p ON p.id = r.related_id
  WHERE r.product_id = ANY($1::uuid[]) AND r.type = ANY($2::text[])
  ORDER BY r.sort_order, r.seq`);

type Ends = [type: StoredRelationType, ownerIds: string[], targetIds: string[]];

/** A null leaves an existing relation as it is, and puts a new one last, with a quantity of 1. */
export const saveRelations = statement<
  [...Ends, sortOrders: (number | null)[], quantities: (number | null)[]]
>(`
  INSERT INTO product_relations (product_id, type, related_id, sort_order, quantity)
  SELECT given.owner_id, $1, given.target_id,
    coalesce(given.sort_order, stored.sort_order,
      (SELECT coalesce(max(sort_order), -1) FROM product_relations WHERE product_id = given.owner_id AND type = $1)
        + count(*) FILTER (WHERE stored.seq IS NULL) OVER (PARTITION BY given.owner_id ORDER BY n)),
    coalesce(given.quantity, stored.quantity, 1)
  FROM unnest($2::uuid[], $3::uuid[], $4::int[], $5::int[]) WITH ORDINALITY AS given (owner_id, target_id, sort_order, quantity, n)
  LEFT JOIN product_relations stored ON (stored.product_id, stored.type, stored.related_id) = (owner_id, $1, target_id)
  ORDER BY n
  ON CONFLICT (product_id, type, related_id) DO UPDATE SET sort_order = excluded.sort_order, quantity = excluded.quantity`);

export const dropRelations = statement<Ends>(`
  DELETE FROM product_relations
  WHERE type = $1 AND (product_id, related_id) IN (SELECT * FROM unnest($2::uuid[], $3::uuid[]))`);

export const overfullOwner = statement<
  [type: StoredRelationType, ownerIds: string[], limit: number],
  { id: string }
>(`
  SELECT product_id AS id FROM product_relations WHERE type = $1 AND product_id = ANY($2::uuid[])
  GROUP BY product_id HAVING count(*) > $3`);

export const saveVariants = statement<[masterId: string, ids: string[], sortOrders: (number | null)[]]>(`
  UPDATE products p SET master_id = $1, updated_at = clock_timestamp(), variant_order = coalesce(
    given.sort_order,
    CASE WHEN p.master_id = $1 THEN p.variant_order END,
    (SELECT coalesce(max(variant_order), -1) FROM products WHERE master_id = $1) + n)
  FROM unnest($2::uuid[], $3::int[]) WITH ORDINALITY AS given (id, sort_order, n) WHERE p.id = given.id`);

export const dropVariants = statement<[ids: string[]]>(
  'UPDATE products SET master_id = NULL, updated_at = clock_timestamp() WHERE id = ANY($1::uuid[])',
);
