import { z } from 'zod';
import { iso, ModelRefView, Timestamp, Uuid } from '../../../platform/index.js';
import { type Claim, CLAIM_STATUSES } from './claim.js';

export const ClaimView = z
  .object({
    id: Uuid,
    product_id: Uuid,
    via_product_id: Uuid.nullable().describe('The pool or bundle that it was made through'),
    quantity: z.int(),
    from: Timestamp,
    until: Timestamp.nullable().describe('The end of the booking'),
    busy_until: Timestamp.nullable().describe('The end of the booking and its buffer'),
    status: z.enum(CLAIM_STATUSES),
    expires_at: Timestamp.nullable().describe('The end of the hold'),
    pinned: z.boolean(),
    reference: ModelRefView.nullable(),
    note: z.string().nullable(),
    created_at: Timestamp,
  })
  .meta({ id: 'Claim' });
export type ClaimView = z.output<typeof ClaimView>;

export function claimView(claim: Claim): ClaimView {
  return {
    id: claim.id,
    product_id: claim.productId,
    via_product_id: claim.viaId,
    quantity: claim.quantity,
    from: iso(claim.from),
    until: iso(claim.until),
    busy_until: iso(claim.busyUntil),
    status: claim.status,
    expires_at: iso(claim.expiresAt),
    pinned: claim.pinned,
    reference: claim.reference,
    note: claim.note,
    created_at: iso(claim.createdAt),
  };
}

export const ClaimsView = z.object({ data: z.array(ClaimView) });
export type ClaimsView = z.output<typeof ClaimsView>;

export const ReleasedView = z.object({ released: z.int() });
export type ReleasedView = z.output<typeof ReleasedView>;
