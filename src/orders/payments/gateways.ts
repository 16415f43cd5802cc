import { Injectable, type OnModuleInit } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { invalid, Problem } from '../../platform/index.js';
import type { Order } from '../order.js';
import type { PaymentMethod } from '../order-money.js';
import type { Gateway, OnlinePayment } from './gateway.js';
import { gatewayClassOf } from './payment-methods.js';
import { PaymentsSettings } from './payments.settings.js';

@Injectable()
export class Gateways implements OnModuleInit {
  /** The first is the default. Old orders keep their gateway when it is no longer on offer. */
  readonly offered: readonly [PaymentMethod, ...PaymentMethod[]];

  constructor(
    settings: PaymentsSettings,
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

  /** For an order that has a payment page. */
  onlineOf(order: Order): OnlinePayment {
    const { online } = this.of(order.paymentMethod);
    if (!online) throw new Error(`Order ${order.number} is not paid online.`);
    return online;
  }
}
