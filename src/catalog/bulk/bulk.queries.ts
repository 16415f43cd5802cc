import { unprepared } from '../../platform/index.js';
import { eachField } from './product-fields.js';

const GIVEN = `json_to_recordset($1) AS given (${eachField((_, field, type) => `${field} ${type}`)})`;
const COLUMNS = eachField((column) => column);
const VALUES = eachField((_, field) => `given.${field}`);

export const insertProducts = unprepared<[products: string]>(
  `INSERT INTO products (${COLUMNS}) SELECT ${VALUES} FROM ${GIVEN}`,
);

export const updateProducts = unprepared<[products: string]>(`
  UPDATE products p SET (${COLUMNS}, updated_at) = (${VALUES}, clock_timestamp())
  FROM ${GIVEN} WHERE p.id = given.id`);

/** For variants that are about to get other properties. Two of them may be swapping theirs. */
export const clearProperties = unprepared<[ids: string[]]>(
  `UPDATE products SET properties = '{}' WHERE id = ANY($1::uuid[])`,
);

export const touchProducts = unprepared<[ids: string[]]>(
  'UPDATE products SET updated_at = clock_timestamp() WHERE id = ANY($1::uuid[])',
);

export const dropPrices = unprepared<[currency: string, productIds: string[]]>(
  'DELETE FROM product_prices WHERE currency = $1 AND product_id = ANY($2::uuid[])',
);

export const savePrices = unprepared<[currency: string, prices: string]>(`
  INSERT INTO product_prices (currency, product_id, unit_amount, original_amount, sale_unit_amount, sale_from, sale_until)
  SELECT $1, * FROM json_to_recordset($2) AS given (id uuid, "unitAmount" bigint, "originalAmount" bigint,
    "saleUnitAmount" bigint, "saleFrom" timestamptz, "saleUntil" timestamptz)
  ON CONFLICT (product_id, currency) DO UPDATE SET unit_amount = excluded.unit_amount,
    original_amount = excluded.original_amount, sale_unit_amount = excluded.sale_unit_amount,
    sale_from = excluded.sale_from, sale_until = excluded.sale_until`);

export const dropCategories = unprepared<[productIds: string[]]>(
  'DELETE FROM product_categories WHERE product_id = ANY($1::uuid[])',
);

export const saveCategories = unprepared<[assignments: string]>(`
  INSERT INTO product_categories (product_id, category_id, position)
  SELECT * FROM json_to_recordset($1) AS given (id uuid, "categoryId" uuid, position int)`);

export const setRelations = unprepared<[type: string, ownerIds: string[], relations: string]>(`
  WITH wanted AS (SELECT * FROM json_to_recordset($3) AS given (id uuid, "targetId" uuid, "order" int)),
  dropped AS (
    DELETE FROM product_relations WHERE type = $1 AND product_id = ANY($2::uuid[])
      AND (product_id, related_id) NOT IN (SELECT id, "targetId" FROM wanted))
  INSERT INTO product_relations (product_id, type, related_id, sort_order, quantity) SELECT id, $1, "targetId", "order", 1 FROM wanted
  ON CONFLICT (product_id, type, related_id) DO UPDATE SET sort_order = excluded.sort_order`);

/** For products that became variants. `refresh_listings` would look only at their new master. */
export const unlist = unprepared<[ids: string[]]>(`
  WITH prices AS (DELETE FROM listed_prices WHERE product_id = ANY($1::uuid[])),
       sales AS (DELETE FROM listed_sales WHERE product_id = ANY($1::uuid[]))
  DELETE FROM product_listings WHERE product_id = ANY($1::uuid[])`);

export const analyze = {
  products: unprepared<[]>('ANALYZE products'),
  details: unprepared<[]>('ANALYZE product_prices, product_categories, product_relations'),
  listings: unprepared<[]>(
    'ANALYZE product_listings, listed_prices, listed_sales, search_vocabulary, search_stems, stock_entries, categories',
  ),
};
