import { Injectable, type OnModuleInit } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { invalid, Problem } from '../../platform/index.js';
import type { Order, PaymentPage } from '../order.js';
import type { PaymentMethod } from '../order-money.js';
import type { Gateway, OnlinePayment } from './gateway.js';
import { gatewayClassOf } from './payment-methods.js';
import { PaymentsSettings } from './payments.settings.js';

@Injectable()
export class Gateways implements OnModuleInit {
  /** The first is the default. Old orders keep their gateway when it is no longer on offer. */
  readonly offered: readonly [PaymentMethod, ...PaymentMethod[]];

  constructor(
    private readonly settings: PaymentsSettings,
    private readonly providers: ModuleRef,
  ) {
    const [first = settings.STRIPE_SECRET_KEY ? 'stripe' : 'manual', ...others] = new Set(
      settings.PAYMENT_METHODS,
    );
    this.offered = [first, ...others];
  }

  /** A gateway that no module provides stops the start, and not a customer's checkout. */
  onModuleInit(): void {
    for (const method of this.offered) this.of(method);
  }

  choose(method: PaymentMethod = this.offered[0]): PaymentMethod {
    if (this.offered.includes(method)) return method;
    throw invalid('payment_method', `must be one of ${this.offered.join(', ')}`);
  }

  of(paymentMethod: PaymentMethod): Gateway {
    const gateway = gatewayClassOf(paymentMethod);
    if (gateway) return this.providers.get(gateway, { strict: false });
    const detail = `The gateway for ${paymentMethod} is gone. Put its module back into HOLDFAST_MODULES.`;
    throw new Problem('payment_unavailable', detail);
  }

  onlineOf({ method }: Pick<PaymentPage, 'method'>): OnlinePayment {
    const { online } = this.of(method);
    if (!online) throw new Error(`The method ${method} has no payment pages.`);
    return online;
  }

  /** The order's own if that is paid online, or else the first that is. Stripe serves once it is set up, even if checkout doesn't offer it. */
  methodForLink({ paymentMethod }: Order): PaymentMethod {
    const method = this.of(paymentMethod).online ? paymentMethod : this.firstOnline();
    if (method) return method;
    throw new Problem(
      'payment_refused',
      'This shop takes no payments online. To make payment links, set up Stripe.',
    );
  }

  firstOnline(): PaymentMethod | undefined {
    const methods = [...this.offered, ...(this.settings.STRIPE_SECRET_KEY ? ['stripe' as const] : [])];
    return methods.find((method) => this.of(method).online);
  }
}
