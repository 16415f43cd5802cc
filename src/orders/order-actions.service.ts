import { Injectable } from '@nestjs/common';
import { Clock, Problem } from '../platform/index.js';
import { OrderBook, type Step } from './order-book.js';
import { afterMove } from './order-moves.js';
import { OrderStock } from './order-stock.js';
import { mayBePaid, type Order, sumOfRefunds } from './order.js';
import { PaymentPages } from './payments/payment-pages.js';

/** Who does it, and why. Both go into the order's history. */
export type Signature = Pick<Step, 'actor' | 'note'>;

/** What staff do to an order. */
@Injectable()
export class OrderActionsService {
  constructor(
    private readonly book: OrderBook,
    private readonly stock: OrderStock,
    private readonly pages: PaymentPages,
    private readonly clock: Clock,
  ) {}

  /** Records that an invoice, or a bill on arrival, has been paid in full. */
  pay(id: string, signature: Signature = {}): Promise<Order> {
    return this.book.change(id, (order) =>
      this.book.move(order, 'pay', { ...signature, paid: order.total, paidCurrency: order.currency }),
    );
  }

  /** Accepts an order that is on hold, at its old prices, if its stock can be claimed afresh. */
  confirm(id: string, signature: Signature = {}): Promise<Order> {
    return this.book.change(id, async (order) => {
      afterMove(order, 'confirm');
      if (sumOfRefunds(order.refunds, 'pending') > 0) {
        throw new Problem('refund_pending', `Order ${order.number} is being refunded. Wait for the outcome.`);
      }
      await this.stock.sell(order);
      return this.book.move(order, 'confirm', signature);
    });
  }

  complete(id: string, signature: Signature = {}): Promise<Order> {
    return this.book.change(id, (order) => this.book.move(order, 'complete', signature));
  }

  /** Gives the stock back and closes the payment page. It never refunds. */
  async cancel(id: string, signature: Signature = {}): Promise<Order> {
    const cancelled = await this.book.change(id, async (order) => {
      afterMove(order, 'cancel');
      await this.stock.giveBack(order);
      // Due at once, so that the schedule closes the page if the call below never happens.
      if (order.page && mayBePaid(order)) {
        await this.book.savePage(id, { ...order.page, checkAt: Number(await this.clock.now()) });
      }
      return this.book.move(order, 'cancel', signature);
    });
    return mayBePaid(cancelled) ? this.pages.check(cancelled) : cancelled;
  }
}
