import { Injectable } from '@nestjs/common';
import type Stripe from 'stripe';
import { DAY, HOUR, MINUTE } from '../../platform/index.js';
import type { Order, PaymentPage } from '../order.js';
import { GatewayError, type OnlinePayment, type PageReport } from '../payments/gateway.js';
import { PaymentsSettings } from '../payments/payments.settings.js';
import { StripeClient } from './stripe-client.js';
import { pageReport } from './stripe-reports.js';
import { sessionParameters } from './stripe-session.js';

/** Stripe wants 30 minutes left by its own clock when the request arrives, which may be a repeat. */
const SLACK_MINUTES = 5;

/** Stripe's hosted payment pages. */
@Injectable()
export class StripeCheckout implements OnlinePayment {
  readonly pageMs: number;
  /** Stripe allows 24 hours. */
  readonly linkMs = 23 * HOUR;
  readonly delayMs: number;

  constructor(
    private readonly client: StripeClient,
    settings: PaymentsSettings,
  ) {
    this.pageMs = (settings.STRIPE_SESSION_MINUTES + SLACK_MINUTES) * MINUTE;
    this.delayMs = settings.STRIPE_DELAYED_PAYMENT_DAYS * DAY;
  }

  async open(order: Order, page: PaymentPage): Promise<PageReport> {
    const [parameters, idempotencyKey] = [sessionParameters(order, page), `order-${page.id}`];
    return pageReport(
      await this.client.call(({ checkout }) => checkout.sessions.create(parameters, { idempotencyKey })),
    );
  }

  async inspect(reference: string): Promise<PageReport> {
    const expand = ['payment_intent'];
    try {
      return pageReport(
        await this.client.call(({ checkout }) => checkout.sessions.retrieve(reference, { expand })),
      );
    } catch (error) {
      // The key is now another account's, or has gone from test mode to live.
      if (error instanceof GatewayError && error.kind === 'missing') return { state: 'unknown', reference };
      throw error;
    }
  }

  /** The page on which a payment was made, if it was made on one. */
  async sessionOf(paymentIntent: string): Promise<Stripe.Checkout.Session | undefined> {
    const { data } = await this.client.call(({ checkout }) =>
      checkout.sessions.list({ payment_intent: paymentIntent }),
    );
    return data[0];
  }

  async close(reference: string): Promise<PageReport> {
    try {
      return pageReport(await this.client.call(({ checkout }) => checkout.sessions.expire(reference)));
    } catch (error) {
      // Only an open session can be expired.
      if (error instanceof GatewayError && error.kind !== 'unavailable') return this.inspect(reference);
      throw error;
    }
  }
}
