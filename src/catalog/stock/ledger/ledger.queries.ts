import { arrayOf, statement } from '../../../platform/index.js';
import type { ProductType } from '../../rules/product-kinds.js';
import { peakClaimed } from '../claims/liveness.js';
import type { EntryType, StockEntry } from './stock-entry.js';

const ENTRY_COLUMNS = `
  id, seq, product_id AS "productId", type, change, balance, note, created_at AS "createdAt",
  CASE WHEN reference_type IS NULL THEN to_json(reference_id)
    ELSE json_build_object('type', reference_type, 'id', reference_id) END AS reference`;

export const lockProducts = statement<[ids: string[]]>(
  `SELECT FROM products WHERE id = ANY(${arrayOf('uuid', '$1')}) ORDER BY id FOR NO KEY UPDATE`,
);

export interface StockLevel {
  id: string;
  name: string;
  type: ProductType;
  isBundle: boolean;
  stock: number;
  /** The peak of live claims from now on. It is 0 for unmanaged stock, which they don't draw on. */
  claimed: number;
  now: Date;
}

export const readLevels = statement<[ids: string[]], StockLevel>(`
  WITH clock AS MATERIALIZED (SELECT clock_timestamp() AS now)
  SELECT p.id, coalesce(p.name, p.sku, p.id::text) AS name, p.type, p.stock, clock.now,
    EXISTS (SELECT FROM product_relations WHERE product_id = p.id AND type = 'bundle') AS "isBundle",
    CASE WHEN p.manage_stock THEN ${peakClaimed('p', 'clock.now')} ELSE 0 END AS claimed
  FROM clock, products p WHERE p.id = ANY(${arrayOf('uuid', '$1')})`);

type Texts = (string | null)[];

/** The only statement that changes units on hand, and it writes the ledger in the same breath. */
export const appendEntries = statement<
  [
    productIds: string[],
    types: EntryType[],
    changes: number[],
    notes: Texts,
    refTypes: Texts,
    refIds: Texts,
    claimIds: Texts,
  ],
  StockEntry
>(`
  WITH given AS (
    SELECT * FROM unnest(${arrayOf('uuid', '$1')}, ${arrayOf('text', '$2')}, ${arrayOf('bigint', '$3')}, ${arrayOf('text', '$4')}, ${arrayOf('text', '$5')}, ${arrayOf('text', '$6')}, ${arrayOf('uuid', '$7')})
      WITH ORDINALITY AS g (product_id, type, change, note, reference_type, reference_id, claim_id, n)),
  levels AS (
    UPDATE products p SET stock = p.stock + total.change
    FROM (SELECT product_id, sum(change) AS change FROM given GROUP BY 1) AS total
    WHERE p.id = total.product_id RETURNING p.id, p.stock - total.change AS before)
  INSERT INTO stock_entries (product_id, type, change, balance, note, reference_type, reference_id, claim_id)
  SELECT product_id, type, change, before + sum(change) OVER (PARTITION BY product_id ORDER BY n),
    note, reference_type, reference_id, claim_id
  FROM given JOIN levels ON levels.id = product_id ORDER BY n
  RETURNING ${ENTRY_COLUMNS}`);

/** Negative quantities take sales back. In the list, a variant's sales count for its master. */
export const countSales = statement<[productIds: string[], quantities: number[]]>(`
  WITH counted AS (
    UPDATE products p SET units_sold = greatest(0, p.units_sold + sold.quantity),
      last_sale_at = CASE WHEN sold.quantity > 0 THEN now() ELSE p.last_sale_at END
    FROM (SELECT id, sum(quantity) AS quantity
          FROM unnest(${arrayOf('uuid', '$1')}, ${arrayOf('bigint', '$2')}) AS s (id, quantity) GROUP BY 1) AS sold
    WHERE p.id = sold.id
    RETURNING coalesce(p.master_id, p.id) AS id, sold.quantity)
  UPDATE listed_sales SET units_sold = greatest(0, units_sold + total.quantity)
  FROM (SELECT id, sum(quantity) AS quantity FROM counted GROUP BY id ORDER BY id) AS total WHERE product_id = total.id`);

export const listEntries = statement<[productId: string, before: number | null, limit: number], StockEntry>(`
  SELECT ${ENTRY_COLUMNS} FROM stock_entries
  WHERE product_id = $1 AND seq < coalesce($2, 9223372036854775807) ORDER BY seq DESC LIMIT $3`);

export const countEntries = statement<[productId: string], { total: number }>(
  'SELECT count(*) AS total FROM stock_entries WHERE product_id = $1',
);
