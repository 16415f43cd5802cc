import type { Order, PaymentPage } from '../order.js';
import type { Payment, Refund, RefundStatus } from '../order-money.js';

/** A way to pay. Its calls may be repeated, and are never made inside a transaction. */
export interface Gateway {
  /** Null if customers pay outside Holdfast, and their orders are confirmed without waiting. */
  readonly online: OnlinePayment | null;
  /** Why it can't move this amount, worded to follow it, or null if it can. */
  objectionTo(amount: number, currency: string, direction: 'payment' | 'refund'): string | null;
  /** Makes the refund, once however often it is asked, and tells how it stands. */
  refund(request: RefundRequest): Promise<RefundReport>;
}

export interface RefundRequest {
  readonly order: Order;
  /** What the money goes back by. */
  readonly payment: Payment;
  readonly refund: Refund;
  /** An earlier call may have made it already. */
  readonly isRepeat: boolean;
}

export interface OnlinePayment {
  /** How long a page can be paid on. */
  readonly pageMs: number;
  /** The same for a payment link, which holds no stock. It is `pageMs` unless given. */
  readonly linkMs?: number;
  /** How long stock waits for a payment that has been promised, such as a bank debit. */
  readonly delayMs: number;
  /** The page must collect `page.amount`, which may be a deposit or a balance. */
  open(order: Order, page: PaymentPage): Promise<PageReport>;
  inspect(reference: string): Promise<PageReport>;
  /** If the customer was quicker, the report says so. */
  close(reference: string): Promise<PageReport>;
}

/** What a gateway says of a payment page, in an answer or in an event. */
export type PageReport = { readonly reference: string } & (
  | { readonly state: 'open'; readonly url: string | null }
  | { readonly state: 'processing' | 'expired' | 'failed' | 'unknown' }
  | PaymentReport
);

export interface PaymentReport {
  readonly state: 'paid';
  readonly reference: string;
  readonly paymentReference: string | null;
  readonly amount: number;
  readonly currency: string;
}

export interface RefundReport {
  /** Null for a refund that wasn't made through Holdfast. */
  readonly refundId: string | null;
  readonly reference: string | null;
  readonly amount: number;
  readonly status: RefundStatus;
  readonly failure: string | null;
}

/**
 * After `unavailable` nobody knows what was done, until the gateway is asked again. After the others nothing was: it
 * `refused` the request, `denied` the shop's key, or found what the request names `missing`.
 */
export class GatewayError extends Error {
  override readonly name = 'GatewayError';

  constructor(
    readonly kind: 'refused' | 'denied' | 'missing' | 'unavailable',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
