import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import type { SettledCart } from '../../cart/index.js';
import { claimedItems, requireSellable, StockService } from '../../catalog/index.js';
import { moneyText, Problem } from '../../platform/index.js';
import { dueAtCheckout } from '../../totals/index.js';
import { lineDraft, newOrder } from '../new-order.js';
import { OrderStore } from '../order-store.js';
import { referenceOf } from '../order-stock.js';
import type { Order } from '../order.js';
import { Gateways } from '../payments/gateways.js';
import { wantedPage } from '../payments/wanted-page.js';
import type { CheckoutDetails } from './checkout-form.js';

/** Turns a settled cart into an order, which takes over its claims with no moment unheld. */
@Injectable()
export class OrderPlacement {
  constructor(
    private readonly store: OrderStore,
    private readonly stock: StockService,
    private readonly gateways: Gateways,
  ) {}

  async place(
    { snapshot, cart, terms }: SettledCart,
    { returnUrls, brought, ...details }: CheckoutDetails,
  ): Promise<Order> {
    const [id, method] = [randomUUID(), details.paymentMethod];
    const gateway = this.gateways.of(method);
    const amount = gateway.online ? dueAtCheckout(cart) : cart.totals.total;
    const objection = amount > 0 && gateway.objectionTo(amount, cart.currency, 'payment');
    if (objection) {
      const detail = `The ${amount < cart.totals.total ? 'deposit' : 'total'} of ${moneyText(amount, cart.currency)} ${objection}.`;
      throw new Problem('payment_refused', detail).at('payment_method');
    }
    const page =
      gateway.online && amount > 0
        ? wantedPage({ id, method, amount, ...returnUrls }, snapshot.now, gateway.online.pageMs)
        : null;

    const lines = cart.lines.map((line) => ({
      ...lineDraft(requireSellable(snapshot, line.productId), {
        ...line,
        id: randomUUID(),
        items: claimedItems(line.holds),
      }),
      totals: line.totals,
      cartLineId: line.id,
    }));
    const to = { reference: referenceOf({ id }), expiresAt: page && new Date(page.heldUntil) };
    this.stock.handOver(
      snapshot,
      lines.map((line) => ({ lineId: line.cartLineId, to: { ...to, lineId: line.id } })),
    );
    if (!page) await this.stock.sell(snapshot, lines);
    const origin = { id, cartId: cart.id, madeBy: details.userId, page };
    return this.store.add(newOrder(origin, { ...cart, lines, terms }, details));
  }
}
