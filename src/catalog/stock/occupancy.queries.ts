import { statement } from '../../platform/index.js';
import { liveAt } from './claim.js';
import { epochMs as ms } from './hold.js';

export interface OccupancyRow {
  claims: [from: number, until: number | null, quantity: number][] | null;
  closures: [from: number, until: number][] | null;
}

/**
 * A row for each product and window, in their order. Claims that cover the same part of a window are added
 * up, so a thousand holds on goods come back as one.
 */
export const readOccupancy = statement<
  [ids: string[], from: Date[], until: (Date | null)[], now: Date],
  OccupancyRow
>(`
  SELECT
    (SELECT json_agg(json_build_array(${ms('starts')}, ${ms('ends')}, quantity)) FROM (
      SELECT greatest(lower(c.busy), w.starts) AS starts, upper(c.busy) AS ends, sum(c.quantity) AS quantity
      FROM claims c WHERE c.product_id = w.id AND c.busy && tstzrange(w.starts, w.ends) AND ${liveAt('c', '$4')}
      GROUP BY 1, 2) AS near) AS claims,
    (SELECT json_agg(json_build_array(${ms('b.starts_at')}, ${ms('b.ends_at')})) FROM blackouts b
      WHERE b.product_id = w.id AND b.ends_at > w.starts AND b.starts_at < coalesce(w.ends, 'infinity')) AS closures
  FROM unnest($1::uuid[], $2::timestamptz[], $3::timestamptz[]) WITH ORDINALITY AS w (id, starts, ends, n)
  ORDER BY w.n`);

export interface ScheduleRow extends OccupancyRow {
  /** Through this pool, not started and not pinned. */
  movable: [seq: number, from: number, until: number | null, busyUntil: number | null][] | null;
}

/** All that lies ahead for a pool's items, a row for each, in their order. `claims` are those that must stay. */
export const readSchedule = statement<[itemIds: string[], poolId: string, now: Date], ScheduleRow>(`
  SELECT ahead.claims, ahead.movable,
    (SELECT json_agg(json_build_array(${ms('b.starts_at')}, ${ms('b.ends_at')})) FROM blackouts b
      WHERE b.product_id = item.id AND b.ends_at > $3) AS closures
  FROM unnest($1::uuid[]) WITH ORDINALITY AS item (id, n), LATERAL (
    SELECT
      json_agg(json_build_array(${ms('lower(busy)')}, ${ms('upper(busy)')}, quantity))
        FILTER (WHERE may_move IS NOT TRUE) AS claims,
      json_agg(json_build_array(seq, ${ms('lower(busy)')}, ${ms('ends_at')}, ${ms('upper(busy)')}))
        FILTER (WHERE may_move) AS movable
    FROM (SELECT c.*, c.via_id = $2 AND c.quantity = 1 AND NOT c.pinned AND lower(c.busy) > $3 AS may_move
      FROM claims c WHERE c.product_id = item.id AND ${liveAt('c', '$3')}) AS live) AS ahead
  ORDER BY item.n`);

/**
 * SQL for the units that a product with stock of its own has free: now for a booking, and from now on for
 * goods. It is null for unmanaged stock.
 */
export function freeNow(product: string): string {
  return `CASE
    WHEN NOT ${product}.manage_stock THEN NULL
    WHEN ${product}.type <> 'booking' THEN greatest(0, ${product}.stock - peak_claimed(${product}.id, now()))
    WHEN EXISTS (SELECT FROM blackouts WHERE product_id = ${product}.id AND ends_at > now() AND starts_at <= now()) THEN 0
    ELSE greatest(0, ${product}.stock - (SELECT coalesce(sum(quantity), 0) FROM claims
      WHERE product_id = ${product}.id AND busy @> now() AND ${liveAt('claims', 'now()')}))
  END`;
}
