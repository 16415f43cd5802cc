import { Injectable } from '@nestjs/common';
import type { Cart, SettledCart } from '../../cart/index.js';
import { StockService } from '../../catalog/index.js';
import { moneyText, Problem } from '../../platform/index.js';
import { OrderBook } from '../order-book.js';
import { referenceOf } from '../order-stock.js';
import type { Order } from '../order.js';
import { Gateways } from '../payments/gateways.js';
import type { Particulars } from './checkout-form.js';
import { newOrder } from './new-order.js';

/** Turns a settled cart into an order, which takes over its claims with no moment unheld. */
@Injectable()
export class OrderPlacement {
  constructor(
    private readonly book: OrderBook,
    private readonly stock: StockService,
    private readonly gateways: Gateways,
  ) {}

  async place(cart: Cart, settled: SettledCart, particulars: Particulars): Promise<Order> {
    const { shelf, total } = settled;
    const gateway = this.gateways.of(particulars);
    const objection = total > 0 && gateway.objectionTo(total, cart.currency, 'payment');
    if (objection) {
      const detail = `The total of ${moneyText(total, cart.currency)} ${objection}.`;
      throw new Problem('payment_refused', detail).at('payment_method');
    }

    const order = newOrder(cart, settled, particulars, gateway.online);
    const to = { reference: referenceOf(order), expiresAt: order.page && new Date(order.page.heldUntil) };
    await this.stock.handOver(
      shelf,
      order.lines.map(({ id, cartLineId }) => ({ lineId: cartLineId, to: { ...to, lineId: id } })),
    );
    if (order.status === 'confirmed') await this.stock.sell(shelf, order.lines);
    return this.book.add(order);
  }
}
