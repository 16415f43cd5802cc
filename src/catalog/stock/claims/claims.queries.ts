import { arrayOf, fromExcluded, statement } from '../../../platform/index.js';
import type { MovedClaim } from '../stock.events.js';
import { type Claim, CLAIM_COLUMNS } from './claim.js';
import { heldAt, lapsedAt, liveAt, unreleased } from './liveness.js';

export interface NewClaimRow {
  id: string;
  product_id: string;
  via_id: string | null;
  quantity: number;
  starts_at: Date;
  ends_at: Date | null;
  busy_until: Date | null;
  expires_at: Date | null;
  reference_type: string | null;
  reference_id: string | null;
  line_id: string | null;
  note: string | null;
  pinned: boolean;
}

/** Takes `NewClaimRow`s as JSON. */
export const insertClaims = statement<[rows: string, now: Date], Claim>(`
  INSERT INTO claims AS c
    (id, product_id, via_id, quantity, busy, ends_at, status, expires_at, reference_type, reference_id, line_id, note,
     pinned, created_at)
  SELECT id, product_id, via_id, quantity, tstzrange(starts_at, busy_until), ends_at,
    CASE WHEN expires_at IS NULL THEN 'confirmed' ELSE 'held' END, expires_at, reference_type, reference_id, line_id, note,
    pinned, $2
  FROM json_to_recordset($1) AS (id uuid, product_id uuid, via_id uuid, quantity int, starts_at timestamptz, ends_at timestamptz,
    busy_until timestamptz, expires_at timestamptz, reference_type text, reference_id text, line_id uuid, note text, pinned boolean)
  RETURNING ${CLAIM_COLUMNS}`);

const REWRITTEN = `product_id, quantity, busy, ends_at, status, pinned, checked_in_at, checked_out_at, booked_until,
  pinned_before, continues_id, is_continued, note`;

/** Takes `Claim`s as JSON. One that the table lacks is added. */
export const rewriteClaims = statement<[claims: string]>(`
  INSERT INTO claims (id, via_id, expires_at, reference_type, reference_id, line_id, created_at, ${REWRITTEN})
  SELECT id, "viaId", "expiresAt", reference->>'type', reference->>'id', "lineId", "createdAt",
    "productId", quantity, tstzrange("from", "busyUntil"), until, status, pinned, "checkedInAt", "checkedOutAt", "bookedUntil",
    "pinnedBefore", "continuesId", "isContinued", note
  FROM json_to_recordset($1) AS (id uuid, "viaId" uuid, "expiresAt" timestamptz, reference json, "lineId" uuid, note text,
    "createdAt" timestamptz, "productId" uuid, quantity int, "from" timestamptz, "busyUntil" timestamptz, until timestamptz,
    status text, pinned boolean, "checkedInAt" timestamptz, "checkedOutAt" timestamptz, "bookedUntil" timestamptz,
    "pinnedBefore" boolean, "continuesId" uuid, "isContinued" boolean)
  ON CONFLICT (id) DO UPDATE SET ${fromExcluded(REWRITTEN)}`);

export const moveClaims = statement<[seqs: number[], productIds: string[]], MovedClaim>(`
  UPDATE claims c SET product_id = move.product_id
  FROM unnest(${arrayOf('bigint', '$1')}, ${arrayOf('uuid', '$2')}) AS move (seq, product_id) JOIN claims old USING (seq)
  WHERE c.seq = move.seq RETURNING ${CLAIM_COLUMNS}, old.product_id AS "previousProductId"`);

export const shrinkClaims = statement<[ids: string[], quantities: number[]]>(`
  UPDATE claims c SET quantity = kept.quantity FROM unnest(${arrayOf('uuid', '$1')}, ${arrayOf('int', '$2')}) AS kept (id, quantity)
  WHERE c.id = kept.id AND kept.quantity < c.quantity`);

/** A hold that has already lapsed is recorded as what it is. */
export const endClaims = statement<[ids: string[], now: Date], Claim>(`
  UPDATE claims c SET status = CASE WHEN ${lapsedAt('c', '$2')} THEN 'expired' ELSE 'released' END
  WHERE id = ANY(${arrayOf('uuid', '$1')}) AND ${unreleased('c')} RETURNING ${CLAIM_COLUMNS}`);

/** A null expiry leaves the hold's own. A lapsed hold is never brought back. */
export const rehomeHolds = statement<
  [
    lineIds: string[],
    newLineIds: string[],
    types: string[],
    ids: string[],
    expiries: (Date | null)[],
    now: Date,
  ]
>(`
  UPDATE claims c SET line_id = home.new_line_id, reference_type = home.type, reference_id = home.id,
    expires_at = coalesce(home.expires_at, c.expires_at)
  FROM unnest(${arrayOf('uuid', '$1')}, ${arrayOf('uuid', '$2')}, ${arrayOf('text', '$3')}, ${arrayOf('text', '$4')}, ${arrayOf('timestamptz', '$5')})
    AS home (line_id, new_line_id, type, id, expires_at)
  WHERE c.line_id = home.line_id AND ${heldAt('c', '$6')}`);

export const extendHolds = statement<[ids: string[], expiries: Date[], now: Date]>(`
  UPDATE claims c SET expires_at = renewed.expires_at
  FROM unnest(${arrayOf('uuid', '$1')}, ${arrayOf('timestamptz', '$2')}) AS renewed (id, expires_at)
  WHERE c.id = renewed.id AND ${heldAt('c', '$3')}`);

export type SoldClaim = Claim & { inLedger: boolean };

export const confirmHolds = statement<[lineIds: string[], now: Date], SoldClaim>(`
  UPDATE claims c SET status = CASE WHEN ends_at IS NULL THEN 'fulfilled' ELSE 'confirmed' END, expires_at = NULL
  WHERE line_id = ANY(${arrayOf('uuid', '$1')}) AND ${heldAt('c', '$2')}
  RETURNING ${CLAIM_COLUMNS}, (SELECT manage_stock FROM products WHERE id = c.product_id) AS "inLedger"`);

/** A claim that keeps nothing is released, and still says how many it had. */
export const unfulfil = statement<[ids: string[], kept: number[]], SoldClaim & { returned: number }>(`
  UPDATE claims c SET status = CASE kept.quantity WHEN 0 THEN 'released' ELSE c.status END,
    quantity = coalesce(nullif(kept.quantity, 0), c.quantity)
  FROM unnest(${arrayOf('uuid', '$1')}, ${arrayOf('int', '$2')}) AS kept (id, quantity) JOIN claims old USING (id)
  WHERE c.id = kept.id AND c.status = 'fulfilled' AND kept.quantity < c.quantity
  RETURNING ${CLAIM_COLUMNS}, old.quantity - kept.quantity AS returned,
    EXISTS (SELECT FROM stock_entries WHERE claim_id = c.id) AS "inLedger"`);

export const claimsOfLines = statement<[lineIds: string[]], Claim>(`
  SELECT ${CLAIM_COLUMNS} FROM claims c
  WHERE line_id = ANY(${arrayOf('uuid', '$1')}) AND status IN ('held', 'confirmed', 'fulfilled', 'forfeited') ORDER BY seq`);

/** The claim, with the others of its stay that haven't been released, in their order. */
export const claimsOfStay = statement<[id: string], Claim>(`
  WITH stay AS (SELECT coalesce(continues_id, id) FROM claims WHERE id = $1)
  SELECT ${CLAIM_COLUMNS} FROM claims c
  WHERE (id = (TABLE stay) OR continues_id = (TABLE stay)) AND (id = $1 OR ${unreleased('c')}) ORDER BY lower(busy)`);

export const liveClaimsOn = statement<[productIds: string[], now: Date], Claim>(`
  SELECT ${CLAIM_COLUMNS} FROM claims c WHERE product_id = ANY(${arrayOf('uuid', '$1')}) AND ${liveAt('c', '$2')}
  ORDER BY lower(busy), seq`);

/** Those that are booked until some time to come, whatever has become of their guests. */
export const claimsAheadOn = statement<[productIds: string[], now: Date], Claim>(`
  SELECT ${CLAIM_COLUMNS} FROM claims c WHERE product_id = ANY(${arrayOf('uuid', '$1')}) AND ${unreleased('c')}
    AND coalesce(booked_until, ends_at) > $2`);

export const liveClaimsVia = statement<[productIds: string[], now: Date], Claim>(`
  SELECT ${CLAIM_COLUMNS} FROM claims c WHERE via_id = ANY(${arrayOf('uuid', '$1')}) AND ${liveAt('c', '$2')}
  ORDER BY lower(busy), seq`);

export const lapsedHolds = statement<[limit: number], { id: string; productId: string }>(`
  SELECT id, product_id AS "productId" FROM claims c WHERE ${lapsedAt('c', 'now()')}
  ORDER BY expires_at LIMIT $1`);

export const lapseHolds = statement<[ids: string[], now: Date], Claim>(`
  UPDATE claims c SET status = 'expired', expires_at = $2
  WHERE id = ANY(${arrayOf('uuid', '$1')}) AND status = 'held' RETURNING ${CLAIM_COLUMNS}`);

export const expireHolds = statement<[ids: string[]], Claim>(`
  UPDATE claims c SET status = 'expired'
  WHERE id = ANY(${arrayOf('uuid', '$1')}) AND ${lapsedAt('c', 'clock_timestamp()')} RETURNING ${CLAIM_COLUMNS}`);
