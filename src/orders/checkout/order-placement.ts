import { Injectable } from '@nestjs/common';
import type { SettledCart } from '../../cart/index.js';
import { StockService } from '../../catalog/index.js';
import { moneyText, Problem } from '../../platform/index.js';
import { OrderStore } from '../order-store.js';
import { referenceOf } from '../order-stock.js';
import type { Order } from '../order.js';
import { Gateways } from '../payments/gateways.js';
import type { CheckoutDetails } from './checkout-form.js';
import { newOrder } from './new-order.js';

/** Turns a settled cart into an order, which takes over its claims with no moment unheld. */
@Injectable()
export class OrderPlacement {
  constructor(
    private readonly store: OrderStore,
    private readonly stock: StockService,
    private readonly gateways: Gateways,
  ) {}

  async place(settled: SettledCart, details: CheckoutDetails): Promise<Order> {
    const { snapshot, cart } = settled;
    const { total } = cart.totals;
    const gateway = this.gateways.of(details.paymentMethod);
    const objection = total > 0 && gateway.objectionTo(total, cart.currency, 'payment');
    if (objection) {
      const detail = `The total of ${moneyText(total, cart.currency)} ${objection}.`;
      throw new Problem('payment_refused', detail).at('payment_method');
    }

    const order = newOrder(settled, details, gateway.online);
    const to = { reference: referenceOf(order), expiresAt: order.page && new Date(order.page.heldUntil) };
    await this.stock.handOver(
      snapshot,
      order.lines.map(({ id, cartLineId }) => ({ lineId: cartLineId, to: { ...to, lineId: id } })),
    );
    if (order.status === 'confirmed') await this.stock.sell(snapshot, order.lines);
    return this.store.add(order);
  }
}
