/** Or the method of a gateway that the shop has added. */
export type PaymentMethod = 'manual' | 'stripe';

export const REFUND_STATUSES = ['pending', 'succeeded', 'failed'] as const;
export type RefundStatus = (typeof REFUND_STATUSES)[number];

/** Money that came for an order. A wrong amount or currency is kept as it came, and can be refunded so. */
export interface Payment {
  readonly id: string;
  readonly method: PaymentMethod;
  readonly amount: number;
  readonly currency: string;
  /** Its id at the gateway. */
  readonly reference: string | null;
  readonly note: string | null;
  readonly createdAt: number;
}

export interface Refund {
  readonly id: string;
  readonly paymentId: string;
  readonly amount: number;
  readonly status: RefundStatus;
  readonly restock: boolean;
  readonly reference: string | null;
  readonly failure: string | null;
  readonly createdAt: number;
}

/** An order's rows of money, oldest first. */
export interface MoneyRows {
  readonly payments: readonly Payment[];
  readonly refunds: readonly Refund[];
}

export interface MoneySums {
  /** What came, in `paidCurrency`. */
  readonly paid: number;
  readonly paidCurrency: string | null;
  /** Only refunds that have succeeded count. */
  readonly refunded: number;
}

/** No sum is stored. An order that costs nothing is paid without a payment. */
export function moneySums({
  payments,
  refunds,
  total,
  currency,
}: MoneyRows & { total: number; currency: string }): MoneySums {
  return {
    paid: payments.reduce((sum, { amount }) => sum + amount, 0),
    paidCurrency: payments[0]?.currency ?? (total === 0 ? currency : null),
    refunded: sumOfRefunds(refunds, 'succeeded'),
  };
}

/** What is left of a payment once its refunds in these statuses are taken off. */
export function leftOf(
  { id, amount }: Payment,
  refunds: readonly Refund[],
  ...statuses: RefundStatus[]
): number {
  return (
    amount -
    sumOfRefunds(
      refunds.filter(({ paymentId }) => paymentId === id),
      ...statuses,
    )
  );
}

export function sumOfRefunds(refunds: readonly Refund[], ...statuses: RefundStatus[]): number {
  return refunds.reduce((sum, { status, amount }) => sum + (statuses.includes(status) ? amount : 0), 0);
}

export function paymentOf({ payments }: MoneyRows, id: string): Payment {
  const payment = payments.find((candidate) => candidate.id === id);
  if (!payment) throw new Error(`The order has no payment ${id}.`);
  return payment;
}
