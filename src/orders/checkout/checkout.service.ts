import { Injectable } from '@nestjs/common';
import { CartCheckout, type CartRef } from '../../cart/index.js';
import { Database, Problem } from '../../platform/index.js';
import { OrderStore } from '../order-store.js';
import type { Order } from '../order.js';
import { PaymentPages } from '../payments/payment-pages.js';
import { CheckoutForm } from './checkout-form.js';
import type { CheckoutDto } from './checkout.dto.js';
import { OrderPlacement } from './order-placement.js';

export interface Checkout {
  readonly order: Order;
  /** False if the cart had already been checked out. */
  readonly isNew: boolean;
}

@Injectable()
export class CheckoutService {
  constructor(
    private readonly db: Database,
    private readonly carts: CartCheckout,
    private readonly form: CheckoutForm,
    private readonly placement: OrderPlacement,
    private readonly pages: PaymentPages,
    private readonly store: OrderStore,
  ) {}

  /** The order is committed, and the stock unlocked, before its gateway hears of it. */
  async checkOut(cart: CartRef, request: CheckoutDto): Promise<Checkout> {
    const outcome = await this.db.transaction(() => this.commit(cart, request));
    if ('priceChanged' in outcome) throw outcome.priceChanged;
    const { order, isNew } = outcome;
    // A repeat asks for the page too: the first request may have been cut short.
    if (order.status !== 'pending' || order.page?.state !== 'wanted') return outcome;
    return { order: await this.pages.open(order, order.page), isNew };
  }

  async latestOrder({ id, actor }: CartRef): Promise<Order> {
    await this.carts.read(id, actor);
    const order = await this.store.ofCart(id, 'latest');
    if (!order) throw new Problem('order_not_found', 'This cart has no order.');
    return order;
  }

  private async commit(ref: CartRef, request: CheckoutDto): Promise<Checkout | { priceChanged: Problem }> {
    const cart = await this.carts.lock(ref.id, ref.actor);
    const earlier = cart.status === 'checked_out' && (await this.store.ofCart(cart.id, 'standing'));
    if (earlier) return { order: earlier, isNew: false };

    const details = await this.form.read(request, cart, ref);
    const settled = await this.carts.settle(cart, ref, {
      details: details.brought,
      expectedTotal: request.expected_total ?? null,
    });
    if ('priceChanged' in settled) return settled;
    return { order: await this.placement.place(settled, details), isNew: true };
  }
}
