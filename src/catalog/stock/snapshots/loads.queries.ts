import { arrayOf, epochMs as ms, statement } from '../../../platform/index.js';
import type { Load } from '../../rules/free-units.js';
import { dateAt } from '../../rules/stay.js';
import { inHouse, liveAt } from '../claims/liveness.js';

export interface LoadRow {
  claims: [from: number, until: number | null, quantity: number][];
  closures: [from: number, until: number][];
  outOfPeriod: LoadRow['claims'] | null;
}

/** Rows of numbers as JSON. Going through an array costs half of what `json_build_array` does. */
export function numberTable(columns: string[], rest: string): string {
  return `to_json(ARRAY(SELECT ARRAY[${columns.join(', ')}] FROM ${rest}))`;
}

export const BUSY = [ms('lower(c.busy)'), ms('upper(c.busy)'), 'c.quantity'];
export const CLOSED = [ms('b.starts_at'), ms('b.ends_at')];

/** The units of guests who have checked in early, until their start, and of those who are overdue, with no end. */
export function outOfPeriodOn(productId: string, now: string): string {
  const isEarly = `lower(c.busy) > ${now} AND c.continues_id IS NULL`;
  return numberTable(
    [
      ms(`CASE WHEN ${isEarly} THEN ${now} ELSE upper(c.busy) END`),
      ms(`CASE WHEN ${isEarly} THEN lower(c.busy) END`),
      'c.quantity',
    ],
    `claims c WHERE c.product_id = ${productId} AND ${inHouse('c')} AND (${isEarly} OR c.ends_at <= ${now} AND NOT c.is_continued)`,
  );
}

const IN_WINDOW = `claims c WHERE c.product_id = w.id AND c.busy && w.range AND ${liveAt('c', '$4')}`;

/**
 * A row for each product and window, in their order. In a window with no end, the claims that have begun and
 * end together are added up, so a thousand holds on goods come back as one.
 */
export const readLoads = statement<
  [ids: string[], from: number[], until: (number | null)[], now: Date],
  LoadRow
>(`
  SELECT
    CASE WHEN upper_inf(w.range)
      THEN ${numberTable(
        [ms('greatest(lower(c.busy), lower(w.range))'), ms('upper(c.busy)'), 'sum(c.quantity)'],
        `${IN_WINDOW} GROUP BY greatest(lower(c.busy), lower(w.range)), upper(c.busy)`,
      )}
      ELSE ${numberTable(BUSY, IN_WINDOW)} END AS claims,
    ${numberTable(
      CLOSED,
      `blackouts b WHERE b.product_id = w.id AND b.ends_at > lower(w.range) AND tstzrange(b.starts_at, b.ends_at) && w.range`,
    )} AS closures,
    CASE WHEN NOT upper_inf(w.range) AND lower(w.range) < $4 + interval '2 days' THEN ${outOfPeriodOn('w.id', '$4')} END AS "outOfPeriod"
  FROM (
    SELECT id, tstzrange(to_timestamp(starts / 1000), to_timestamp(ends / 1000)) AS range
    FROM unnest(${arrayOf('uuid', '$1')}, ${arrayOf('float8', '$2')}, ${arrayOf('float8', '$3')}) WITH ORDINALITY AS asked (id, starts, ends, n)
    ORDER BY n) AS w`);

/** Nobody knows when an overdue unit will be back, so it counts as taken for the rest of the day. */
export function takenIn(row: LoadRow | undefined, now: number, timeZone: string): Omit<Load, 'stock'> {
  const claims = (row?.claims ?? []).map(([from, until, quantity]) => ({
    from,
    until: until ?? Infinity,
    quantity,
  }));
  for (const [from, start, quantity] of row?.outOfPeriod ?? []) {
    const until = start ?? dateAt(now, timeZone).add({ days: 1 }).toZonedDateTime(timeZone).epochMilliseconds;
    if (from < until) claims.push({ from, until, quantity });
  }
  return { claims, closures: (row?.closures ?? []).map(([from, until]) => ({ from, until })) };
}

/**
 * SQL for the units that a product with stock of its own has free: now for a booking, and from now on for
 * goods. It is null for unmanaged stock.
 */
export function freeNow(product: string): string {
  // Claims with no end simply add up, which costs far less than calling the function.
  return `CASE
    WHEN NOT ${product}.manage_stock THEN NULL
    WHEN ${product}.type = 'booking' THEN greatest(0, ${product}.stock - taken_at(${product}.id, now()))
    ELSE greatest(0, ${product}.stock - (
      SELECT CASE WHEN count(c.ends_at) = 0 THEN coalesce(sum(c.quantity), 0) ELSE peak_claimed(${product}.id, now()) END
      FROM claims c WHERE c.product_id = ${product}.id AND ${liveAt('c', 'now()')})) END`;
}
