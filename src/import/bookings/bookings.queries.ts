import { statement } from '../../platform/index.js';

export interface Bookable {
  readonly id: string;
  readonly sku: string | null;
  readonly slug: string | null;
  readonly name: string;
  readonly isByHour: boolean;
  /** For an item that can be had only through its pool. */
  readonly poolId: string | null;
}

export const bookables = statement<[], Bookable>(`
  SELECT p.id, p.sku, p.slug, coalesce(p.name, '') AS name, pool.id AS "poolId",
    coalesce(CASE WHEN pool.id IS NULL THEN p.booking_unit ELSE pool.booking_unit END, 'day') = 'hour' AS "isByHour"
  FROM products p LEFT JOIN LATERAL (
    SELECT products.id, booking_unit FROM product_relations relation JOIN products ON products.id = product_id
    WHERE related_id = p.id AND relation.type = 'single' AND p.state NOT IN ('active', 'unlisted')
    ORDER BY relation.seq LIMIT 1) pool ON true
  WHERE p.type IN ('booking', 'pool') ORDER BY p.seq`);

export interface ImportedBooking {
  readonly reference: string;
  readonly digest: string;
  readonly number: number;
  readonly name: string | null;
  readonly email: string | null;
}

export const importedBefore = statement<[references: string[]], ImportedBooking>(`
  SELECT reference, digest, orders.seq AS number, name, email FROM imported_bookings JOIN orders ON orders.id = order_id
  WHERE reference = ANY($1::text[])`);

export const noteImported = statement<[reference: string, orderId: string, digest: string]>(
  'INSERT INTO imported_bookings (reference, order_id, digest) VALUES ($1, $2, $3)',
);
