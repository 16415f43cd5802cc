import { amountIn } from '../totals/index.js';
import type { OrderStatus, PaymentStatus } from './order-transitions.js';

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
  /** The page that it was made on. */
  readonly pageId: string | null;
  readonly createdAt: number;
}

export interface Refund {
  readonly id: string;
  /** A refund that spans several payments has a row for each. They share the id of the first. */
  readonly requestId: string;
  readonly paymentId: string;
  readonly amount: number;
  /** How much of it is goodwill, rather than money that the customer was owed. */
  readonly credited: number;
  readonly status: RefundStatus;
  readonly restock: boolean;
  /** @internal Staff asked for no mail about it. */
  readonly isSilent: boolean;
  readonly reference: string | null;
  readonly failure: string | null;
  readonly createdAt: number;
}

/** An order's rows of money, oldest first. */
export interface MoneyRows {
  readonly payments: readonly Payment[];
  readonly refunds: readonly Refund[];
}

/** All that an order's sums follow from. */
export interface Account extends MoneyRows {
  readonly status: OrderStatus;
  readonly currency: string;
  readonly total: number;
  readonly cancellationFee: number;
}

export interface MoneySums {
  /** What came, in `paidCurrency`. */
  readonly paid: number;
  readonly paidCurrency: string | null;
  /** Only refunds that have succeeded count. */
  readonly refunded: number;
  /** What refunds have taken off the price as goodwill. */
  readonly credited: number;
  /** What the customer still owes, or if negative, is owed. */
  readonly balance: number;
}

/** No sum is stored. An order that costs nothing is paid without a payment. */
export function moneySums(account: Account, counted: readonly RefundStatus[] = ['succeeded']): MoneySums {
  const { payments, total, currency } = account;
  const refunds = account.refunds.filter(({ status }) => counted.includes(status));
  const owed = owesOnlyFee(account) ? account.cancellationFee : total;
  const [paid, refunded] = [amountIn(payments), amountIn(refunds)];
  const paidCurrency = payments[0]?.currency ?? (total === 0 ? currency : null);
  // Money in another currency can't be set against a price.
  if (paidCurrency !== null && paidCurrency !== currency)
    return { paid, paidCurrency, refunded, credited: 0, balance: 0 };
  // An order that has given back all its money and its stock owes nothing, even if it had paid only a part.
  const isReturned = refunded === paid && refunds.some(({ restock }) => restock);
  const goodwill = isReturned ? Infinity : refunds.reduce((sum, refund) => sum + refund.credited, 0);
  // Goodwill comes off a price. Off a cancellation fee it comes only as far as it would otherwise have to be paid again.
  const credited = Math.min(goodwill, owesOnlyFee(account) ? Math.max(0, owed - paid + refunded) : owed);
  return { paid, paidCurrency, refunded, credited, balance: owed - credited - paid + refunded };
}

/** A cancelled order whose refund has bounced is on hold, and still owes only its fee. */
function owesOnlyFee({ status, cancellationFee }: Account): boolean {
  return status === 'cancelled' || status === 'failed' || cancellationFee > 0;
}

/** What the customer is owed beyond the refunds that are under way. */
export function owedBack(account: Account): number {
  return Math.max(0, -moneySums(account, ['pending', 'succeeded']).balance);
}

/** An order on hold reads as paid whatever came, since staff have yet to decide what it owes. */
export function paymentStatusOf(account: Account): PaymentStatus {
  const { paid, refunded, balance } = moneySums(account);
  if (account.payments.length === 0) return account.total === 0 ? 'paid' : 'unpaid';
  if (refunded > 0 && refunded === paid) return 'refunded';
  if (balance > 0 && account.status !== 'on_hold') return 'partly_paid';
  return refunded > 0 ? 'partly_refunded' : 'paid';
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
  return amountIn(refunds.filter(({ status }) => statuses.includes(status)));
}

export function paymentOf({ payments }: MoneyRows, id: string): Payment {
  const payment = payments.find((candidate) => candidate.id === id);
  if (!payment) throw new Error(`The order has no payment ${id}.`);
  return payment;
}
