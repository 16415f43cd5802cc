import { Injectable } from '@nestjs/common';
import { invalid } from '../../platform/index.js';
import type { Order, PaymentMethod } from '../order.js';
import type { Gateway, OnlinePayment } from './gateway.js';
import { ManualGateway } from './manual.gateway.js';
import { PaymentsSettings } from './payments.settings.js';
import { StripeGateway } from './stripe/stripe.gateway.js';

@Injectable()
export class Gateways {
  /** The first is the default. Old orders keep their gateway when it is no longer on offer. */
  readonly offered: readonly [PaymentMethod, ...PaymentMethod[]];
  private readonly byMethod: Record<PaymentMethod, Gateway>;

  constructor(settings: PaymentsSettings, manual: ManualGateway, stripe: StripeGateway) {
    const [first = settings.STRIPE_SECRET_KEY ? 'stripe' : 'manual', ...others] = new Set(
      settings.PAYMENT_METHODS,
    );
    this.offered = [first, ...others];
    this.byMethod = { manual, stripe };
  }

  choose(method: PaymentMethod = this.offered[0]): PaymentMethod {
    if (this.offered.includes(method)) return method;
    throw invalid('payment_method', `must be one of ${this.offered.join(', ')}`);
  }

  of({ paymentMethod }: Pick<Order, 'paymentMethod'>): Gateway {
    return this.byMethod[paymentMethod];
  }

  /** For an order that has a payment page. */
  onlineOf(order: Order): OnlinePayment {
    const { online } = this.of(order);
    if (!online) throw new Error(`Order ${order.number} is not paid online.`);
    return online;
  }
}
