import { Injectable } from '@nestjs/common';
import type Stripe from 'stripe';
import { Database, isUuid, Problem } from '../../platform/index.js';
import { GatewayError, type PageReport } from '../payments/gateway.js';
import { PageReports } from '../payments/page-reports.js';
import { pageByReference, paymentByReference, type PaymentRef } from '../payments/payments.queries.js';
import { RefundReports } from '../refunds/refund-reports.js';
import { StripeCheckout } from './stripe-checkout.js';
import { StripeClient } from './stripe-client.js';
import { idOf, pageReport, refundReport } from './stripe-reports.js';

/** Passes Stripe's events on as reports. An account may serve other programs too, whose events are ignored. */
@Injectable()
export class StripeEvents {
  constructor(
    private readonly db: Database,
    private readonly client: StripeClient,
    private readonly checkout: StripeCheckout,
    private readonly pages: PageReports,
    private readonly refunds: RefundReports,
  ) {}

  async receive(body: Buffer, signature: string): Promise<void> {
    const event = await this.client.verify(body, signature);
    switch (event.type) {
      case 'checkout.session.completed':
      case 'checkout.session.async_payment_succeeded':
        return this.onSession(event.data.object, pageReport({ ...event.data.object, status: 'complete' }));
      case 'checkout.session.async_payment_failed':
        return this.onSession(event.data.object, { state: 'failed', reference: event.data.object.id });
      case 'checkout.session.expired':
        return this.onSession(event.data.object, { state: 'expired', reference: event.data.object.id });
      case 'refund.created':
      case 'refund.updated':
      case 'refund.failed':
      case 'charge.refund.updated':
        return this.onRefund(event.data.object);
      default:
    }
  }

  /** Only the shop's key can set `metadata`. A customer can set `client_reference_id`, on a payment link. */
  private async onSession({ id, metadata }: Stripe.Checkout.Session, report: PageReport): Promise<void> {
    const named = metadata?.page_id ?? metadata?.order_id ?? '';
    const page = await this.db.first(pageByReference, id, isUuid(named) ? named : null);
    if (page) await this.pages.apply(page.orderId, page.id, report);
  }

  private async onRefund(refund: Stripe.Refund): Promise<void> {
    const intent = idOf(refund.payment_intent);
    if (!intent) return;
    const payment = (await this.db.first(paymentByReference, intent)) ?? (await this.catchUpOn(intent));
    if (payment) await this.refunds.apply(payment, refundReport(refund));
  }

  /** News of a refund can overtake that of its payment, which must then be recorded first. */
  private async catchUpOn(intent: string): Promise<PaymentRef | undefined> {
    try {
      const session = await this.checkout.sessionOf(intent);
      if (session) await this.onSession(session, pageReport(session));
    } catch (cause) {
      if (!(cause instanceof GatewayError)) throw cause;
      const detail = "The refund's payment could not be looked up. Send the event again.";
      throw new Problem('payment_unavailable', detail, {}, { cause });
    }
    return this.db.first(paymentByReference, intent);
  }
}
