import type { ModelRef } from '../../../platform/index.js';

export const CLAIM_STATUSES = ['held', 'confirmed', 'fulfilled', 'forfeited', 'released', 'expired'] as const;
export type ClaimStatus = (typeof CLAIM_STATUSES)[number];

export interface Claim {
  readonly id: string;
  readonly seq: number;
  readonly productId: string;
  /** The pool or bundle that it was made through. */
  readonly viaId: string | null;
  readonly quantity: number;
  readonly from: Date;
  /** The end of the booking. A claim on goods has none. */
  readonly until: Date | null;
  readonly busyUntil: Date | null;
  readonly status: ClaimStatus;
  /** The end of the hold. */
  readonly expiresAt: Date | null;
  readonly pinned: boolean;
  readonly reference: ModelRef | null;
  /** The line of a cart or an order, or the stay from a calendar, that it serves. Null for a claim by hand. */
  readonly lineId: string | null;
  readonly note: string | null;
  readonly createdAt: Date;
  readonly checkedInAt: Date | null;
  readonly checkedOutAt: Date | null;
  /** What `until` was before a check-out or a no-show. */
  readonly bookedUntil: Date | null;
  /** What `pinned` was before the check-in. */
  readonly pinnedBefore: boolean;
  /** A stay that changes items is several claims. Each later one names the first. */
  readonly continuesId: string | null;
  readonly isContinued: boolean;
}

/** The columns of a `Claim`, from the table as `c`. */
export const CLAIM_COLUMNS = `
  c.id, c.seq, c.product_id AS "productId", c.via_id AS "viaId", c.quantity, lower(c.busy) AS "from",
  c.ends_at AS until, upper(c.busy) AS "busyUntil", c.status, c.expires_at AS "expiresAt", c.pinned,
  CASE WHEN c.reference_id IS NOT NULL THEN json_build_object('type', c.reference_type, 'id', c.reference_id) END
    AS reference,
  c.line_id AS "lineId", c.note, c.created_at AS "createdAt", c.checked_in_at AS "checkedInAt",
  c.checked_out_at AS "checkedOutAt", c.booked_until AS "bookedUntil", c.pinned_before AS "pinnedBefore",
  c.continues_id AS "continuesId", c.is_continued AS "isContinued"`;

/** The item of each unit that these claims hold through a pool. A stay that changes items counts with its last. */
export function claimedItems(
  claims: readonly (Pick<Claim, 'productId' | 'quantity'> & Partial<Pick<Claim, 'isContinued'>>)[],
): string[] {
  return claims.flatMap(({ productId, quantity, isContinued }) =>
    isContinued ? [] : Array<string>(quantity).fill(productId),
  );
}
