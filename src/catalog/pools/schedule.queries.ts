import { arrayOf, epochMs as ms, statement } from '../../platform/index.js';
import { countsAt, liveAt } from '../stock/claims/liveness.js';
import { BUSY, CLOSED, type LoadRow, numberTable, outOfPeriodOn } from '../stock/snapshots/loads.queries.js';

export interface ScheduleRow extends LoadRow {
  /** Through this pool, not started, not pinned, and wholly inside the window. */
  movable: [seq: number, from: number, until: number | null, busyUntil: number | null][];
}

const ITEMS = arrayOf('uuid', '$1');
const WINDOW = 'tstzrange($4, $5)';
const NEAR = `claims c WHERE c.product_id = item.id AND c.busy && ${WINDOW} AND ${liveAt('c', '$3')}`;
const MAY_MOVE = `(c.via_id = $2 AND NOT c.pinned AND lower(c.busy) > $3 AND c.busy <@ ${WINDOW})`;

/** A row for each of a pool's items, in their order. `claims` are those that must stay. */
export const readSchedules = statement<
  [itemIds: string[], poolId: string, now: Date, from: Date, until: Date | null],
  ScheduleRow
>(`
  SELECT ${numberTable(BUSY, `${NEAR} AND ${MAY_MOVE} IS NOT TRUE`)} AS claims,
    ${numberTable(['c.seq', ms('lower(c.busy)'), ms('c.ends_at'), ms('upper(c.busy)')], `${NEAR} AND ${MAY_MOVE}`)} AS movable,
    ${numberTable(CLOSED, 'blackouts b WHERE b.product_id = item.id AND b.ends_at > $4')} AS closures,
    ${outOfPeriodOn('item.id', '$3')} AS "outOfPeriod"
  FROM unnest(${ITEMS}) WITH ORDINALITY AS item (id, n) ORDER BY item.n`);

const IS_LATER = `lower(c.busy) > $4 AND ${countsAt('c', '$3')}`;

/** Those of a pool's items on which a blackout, or a claim that the pool may not move, starts after an instant. */
export const itemsWithFixedClaims = statement<
  [itemIds: string[], poolId: string, now: Date, after: Date],
  { id: string }
>(`
  SELECT product_id AS id FROM blackouts WHERE product_id = ANY(${ITEMS}) AND ends_at > $4 AND starts_at > $4
  UNION ALL
  SELECT item.id FROM unnest(${ITEMS}) AS item (id), LATERAL (
    SELECT FROM claims c WHERE c.product_id = item.id AND (c.pinned OR c.via_id IS NULL) AND ${IS_LATER} LIMIT 1) AS claimed
  UNION ALL
  SELECT other.related_id FROM product_relations other, LATERAL (
    SELECT FROM claims c WHERE c.product_id = other.related_id AND c.via_id = other.product_id
      AND c.busy && tstzrange($4, NULL) AND ${IS_LATER} LIMIT 1) AS claimed
  WHERE other.related_id = ANY(${ITEMS}) AND other.product_id <> $2 AND other.type IN ('single', 'bundle')`);
