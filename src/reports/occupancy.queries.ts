import { bookedDuring } from '../catalog/index.js';
import { epochMs as ms, statement, unprepared } from '../platform/index.js';
import type { ChargedLine } from '../totals/index.js';

/** The products that have units to let, or those among the given ones, each with its pools. */
export const lettableItems = statement<[ids: string[] | null], { id: string; poolIds: string[] }>(`
  SELECT id, to_json(ARRAY(SELECT product_id FROM product_relations WHERE related_id = p.id AND type = 'single' ORDER BY seq)) AS "poolIds"
  FROM products p WHERE type = 'booking' AND manage_stock AND ($1::uuid[] IS NULL OR id = ANY($1))
    AND NOT EXISTS (SELECT FROM product_relations WHERE product_id = p.id AND type = 'bundle')`);

export interface SoldLine extends ChargedLine {
  readonly id: string;
  readonly from: number;
  readonly currency: string;
  readonly pricesIncludeTax: boolean;
  /** How many units it has booked each night, on any item. */
  readonly booked: number;
}

export interface StayRow {
  readonly itemId: string;
  readonly quantity: number;
  readonly from: number;
  readonly until: number | null;
  readonly bookedUntil: number | null;
  readonly isForfeited: boolean;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  readonly line: SoldLine | null;
}

export const staysOn = unprepared<[itemIds: string[], from: Date, until: Date], StayRow>(`
  SELECT c.product_id AS "itemId", c.quantity, ${ms('lower(c.busy)')} AS "from", ${ms('c.ends_at')} AS until,
    ${ms('c.booked_until')} AS "bookedUntil", c.status = 'forfeited' AS "isForfeited",
    c.continues_id IS NULL AS "isFirst", NOT c.is_continued AS "isLast",
    (SELECT to_json(line) FROM (
      SELECT i.id, i.product_id AS "productId", ${ms('i.starts_at')} AS "from", i.quantity, i.guests, i.units, i.price,
        i.unit_prices AS "unitPrices", i.totals, i.charges, o.currency, o.totals->'pricesIncludeTax' AS "pricesIncludeTax",
        (SELECT sum(quantity) FROM claims WHERE line_id = i.id AND status IN ('confirmed', 'forfeited') AND NOT is_continued) AS booked
      FROM order_items i JOIN orders o ON o.id = i.order_id WHERE i.id = c.line_id) AS line) AS line
  FROM claims c WHERE c.product_id = ANY($1::uuid[]) AND ${bookedDuring('c', 'tstzrange($2, $3)')}`);
