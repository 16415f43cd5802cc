import { epochMs } from '../../../platform/index.js';
import type { NewClaimRow } from './claims.queries.js';
import { heldUntil, liveUntil } from './liveness.js';

/** What a cart needs to know of a held claim. */
export interface Hold {
  readonly id: string;
  readonly lineId: string | null;
  readonly productId: string;
  readonly quantity: number;
  readonly pinned: boolean;
  readonly since: number;
  readonly expiresAt: number;
  /** When it stops being live: when it lapses, or when its busy range ends, if that is sooner. */
  readonly liveUntil: number;
}

export function holdOf(row: NewClaimRow, now: number): Hold {
  const { id, line_id: lineId, product_id: productId, quantity } = row;
  const until = liveUntil({ status: 'held', expiresAt: row.expires_at, busyUntil: row.busy_until });
  return {
    id,
    lineId,
    productId,
    quantity,
    pinned: false,
    since: now,
    expiresAt: Number(row.expires_at),
    liveUntil: until,
  };
}

/**
 * SQL for a line's `Hold`s as a JSON array, so that a cart and its holds come from one snapshot. With the status
 * in the WHERE, a plan that was made while few were held would read through every hold for each line.
 */
export function holdsOfLine(lineId: string): string {
  return `(SELECT coalesce(json_agg(json_build_object(
      'id', id, 'lineId', line_id, 'productId', product_id, 'quantity', quantity, 'pinned', pinned,
      'since', ${epochMs('created_at')},
      'expiresAt', ${epochMs('expires_at')}, 'liveUntil', ${epochMs(heldUntil('claims'))}) ORDER BY seq)
      FILTER (WHERE status = 'held'), '[]')
    FROM claims WHERE line_id = ${lineId})`;
}
