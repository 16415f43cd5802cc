import { randomUUID } from 'node:crypto';
import { type Account, leftOf, owedBack, type Payment, type Refund } from '../order-money.js';

export type RefundRow = Omit<Refund, 'createdAt'>;

/** Pending refunds count, so that no money is promised twice. */
export function refundable({ refunds }: Account, payments: readonly Payment[]): number {
  return payments.reduce(
    (sum, payment) => sum + Math.max(0, leftOf(payment, refunds, 'pending', 'succeeded')),
    0,
  );
}

/** It first settles what the customer is owed, and the rest is goodwill. */
export function pendingRefund(account: Account, paymentId: string, amount: number): RefundRow {
  const [id, credited] = [randomUUID(), Math.max(0, amount - owedBack(account))];
  return {
    id,
    requestId: id,
    paymentId,
    amount,
    credited,
    status: 'pending',
    restock: false,
    isSilent: false,
    reference: null,
    failure: null,
  };
}

/** An amount goes back by these payments, newest first, and never exceeds one. They must have that much left. */
export function refundParts(
  account: Account,
  payments: readonly Payment[],
  amount: number,
  { restock = false, goodwill = true, notify = true } = {},
): RefundRow[] {
  const parts: RefundRow[] = [];
  let left = amount;
  for (const payment of payments.toReversed()) {
    const share = Math.min(left, refundable(account, [payment]));
    if (share === 0) continue;
    const refunds = [...account.refunds, ...parts.map((part) => ({ ...part, createdAt: 0 }))];
    const part = pendingRefund({ ...account, refunds }, payment.id, share);
    parts.push({
      ...part,
      requestId: parts[0]?.id ?? part.id,
      restock,
      isSilent: !notify,
      credited: goodwill ? part.credited : 0,
    });
    left -= share;
  }
  return parts;
}
