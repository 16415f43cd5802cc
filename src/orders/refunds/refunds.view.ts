import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import { amountIn } from '../../totals/index.js';
import { type Refund, REFUND_STATUSES } from '../order-money.js';

const fields = {
  id: Uuid,
  amount: z.int(),
  status: z.enum(REFUND_STATUSES),
  restock: z.boolean(),
  failure: z.string().nullable(),
  created_at: Timestamp,
};

export const RefundView = z.object({ ...fields, payment_id: Uuid }).meta({ id: 'Refund' });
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

export const WholeRefundView = z
  .object({
    ...fields,
    parts: z.array(RefundView).describe("One for each payment, as the order's refunds list them"),
  })
  .meta({ id: 'WholeRefund' });
export type WholeRefundView = z.output<typeof WholeRefundView>;

/** It is pending while any part is. */
export function wholeRefundView(parts: readonly [Refund, ...Refund[]]): WholeRefundView {
  const { payment_id, ...first } = refundView(parts[0]);
  const status = parts.some((part) => part.status === 'pending') ? 'pending' : first.status;
  return { ...first, amount: amountIn(parts), status, parts: parts.map(refundView) };
}
