import { Injectable } from '@nestjs/common';
import type Stripe from 'stripe';
import { type Gateway, GatewayError, type RefundReport, type RefundRequest } from '../payments/gateway.js';
import { PaymentGateway } from '../payments/payment-methods.js';
import { stripeObjection, toStripe } from './stripe-amounts.js';
import { StripeCheckout } from './stripe-checkout.js';
import { StripeClient } from './stripe-client.js';
import { refundReport } from './stripe-reports.js';

@Injectable()
@PaymentGateway('stripe')
export class StripeGateway implements Gateway {
  readonly objectionTo = stripeObjection;

  constructor(
    private readonly client: StripeClient,
    readonly online: StripeCheckout,
  ) {}

  async refund({
    order,
    payment,
    refund: { id, amount, reference },
    isRepeat,
  }: RefundRequest): Promise<RefundReport> {
    const intent = payment.reference;
    if (!intent) throw new GatewayError('refused', 'Stripe named no payment for this order.');
    const parameters = {
      payment_intent: intent,
      amount: toStripe(amount, payment.currency),
      metadata: { order_id: order.id, refund_id: id },
    };
    const refund =
      (isRepeat ? await this.earlierRefund(intent, id, reference) : undefined) ??
      (await this.client.call(({ refunds }) =>
        refunds.create(parameters, { idempotencyKey: `refund-${id}` }),
      ));
    return { ...refundReport(refund), refundId: id };
  }

  /** Stripe forgets an idempotency key after a day, so the key alone can't keep a repeat from paying twice. */
  private async earlierRefund(
    intent: string,
    id: string,
    reference: string | null,
  ): Promise<Stripe.Refund | undefined> {
    try {
      const all = await this.client.call(({ refunds }) =>
        refunds.list({ payment_intent: intent, limit: 100 }).autoPagingToArray({ limit: 10_000 }),
      );
      // One that was made in Stripe's dashboard has no metadata of ours.
      return all.find((refund) => refund.id === reference || refund.metadata?.refund_id === id);
    } catch (cause) {
      if (!(cause instanceof GatewayError) || cause.kind === 'missing') throw cause;
      // A refusal to look says nothing of whether the refund was made.
      throw new GatewayError('unavailable', cause.message, { cause });
    }
  }
}
