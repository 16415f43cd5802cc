import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import { amountIn } from '../../totals/index.js';
import { type Refund, REFUND_STATUSES } from '../order-money.js';

export const RefundView = z
  .object({
    id: Uuid,
    payment_id: Uuid,
    amount: z.int(),
    status: z.enum(REFUND_STATUSES),
    restock: z.boolean(),
    failure: z.string().nullable(),
    created_at: Timestamp,
  })
  .meta({ id: 'Refund' });
export type RefundView = z.output<typeof RefundView>;

export function refundView({
  id,
  paymentId,
  amount,
  status,
  restock,
  failure,
  createdAt,
}: Refund): RefundView {
  return { id, payment_id: paymentId, amount, status, restock, failure, created_at: iso(createdAt) };
}

export const WholeRefundView = RefundView.extend({
  parts: z
    .array(RefundView)
    .optional()
    .describe("If it spans several payments: one for each, as the order's refunds list them"),
}).meta({ id: 'WholeRefund' });
export type WholeRefundView = z.output<typeof WholeRefundView>;

/** It has the ids of its first part, and is pending while any part is. */
export function wholeRefundView(parts: readonly [Refund, ...Refund[]]): WholeRefundView {
  const first = refundView(parts[0]);
  if (parts.length === 1) return first;
  const status = parts.some((part) => part.status === 'pending') ? 'pending' : first.status;
  return { ...first, amount: amountIn(parts), status, parts: parts.map(refundView) };
}
