/** Stripe's objects in the words of `gateway.ts`. */
import type Stripe from 'stripe';
import type { PageReport, RefundReport } from '../payments/gateway.js';
import { fromStripe } from './stripe-amounts.js';

export function pageReport(session: Stripe.Checkout.Session): PageReport {
  const { id: reference, status, payment_status: paymentStatus, payment_intent: intent } = session;
  if (paymentStatus === 'paid') {
    const currency = (session.currency ?? '').toUpperCase();
    const amount = fromStripe(session.amount_total ?? 0, currency);
    return { state: 'paid', reference, paymentReference: idOf(intent), amount, currency };
  }
  if (status === 'expired') return { state: 'expired', reference };
  if (status !== 'complete') return { state: 'open', reference, url: session.url };
  // A completed session stays "unpaid" for good when its debit bounces. Only its payment intent tells.
  const hasFailed =
    typeof intent === 'object' && ['requires_payment_method', 'canceled'].includes(intent?.status ?? '');
  return { state: hasFailed ? 'failed' : 'processing', reference };
}

export function refundReport(refund: Stripe.Refund): RefundReport {
  const hasFailed = refund.status === 'failed' || refund.status === 'canceled';
  return {
    refundId: refund.metadata?.refund_id ?? null,
    reference: refund.id,
    amount: fromStripe(refund.amount, refund.currency.toUpperCase()),
    status: hasFailed ? 'failed' : refund.status === 'succeeded' ? 'succeeded' : 'pending',
    failure: hasFailed ? (refund.failure_reason ?? refund.status) : null,
  };
}

/** Stripe gives a related object as its id, or whole if it was expanded. */
export function idOf(related: string | { id: string } | null): string | null {
  return typeof related === 'string' ? related : (related?.id ?? null);
}
