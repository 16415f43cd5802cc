import { Injectable } from '@nestjs/common';
import type { z } from 'zod';
import { type Actor, Checkpoint, Clock, Problem, Uuid, validate } from '../platform/index.js';
import { DiscountUses } from '../totals/index.js';
import { mayBePaid, type Order } from './order.js';
import { sumOfRefunds } from './order-money.js';
import { OrderStock } from './order-stock.js';
import { OrderStore } from './order-store.js';
import { afterTransition } from './order-transitions.js';
import { ActionDto } from './orders.dto.js';
import { PaymentPages } from './payments/payment-pages.js';

type Action = z.input<typeof ActionDto>;

/** What staff do to an order. The note and the actor go into its history. */
@Injectable()
export class OrderActionsService {
  constructor(
    private readonly store: OrderStore,
    private readonly stock: OrderStock,
    private readonly discounts: DiscountUses,
    private readonly pages: PaymentPages,
    private readonly clock: Clock,
    private readonly checkpoint: Checkpoint,
  ) {}

  /** Records that an invoice, or a bill on arrival, has been paid in full. */
  async pay(id: string, given: Action = {}, actor?: Actor): Promise<Order> {
    const step = { ...validate(ActionDto, given), actor };
    return this.store.change(id, async (order) => {
      afterTransition(order, 'pay');
      const { paymentMethod: method, total: amount, currency } = order;
      await this.store.addPayment(id, { method, amount, currency, reference: null, note: step.note || null });
      return this.store.transition(order, 'pay', step);
    });
  }

  /** Accepts an order that is on hold, at its old prices, if its stock can be claimed afresh. */
  async confirm(id: string, given: Action = {}, actor?: Actor): Promise<Order> {
    const step = { ...validate(ActionDto, given), actor };
    return this.store.change(id, async (order) => {
      afterTransition(order, 'confirm');
      if (sumOfRefunds(order.refunds, 'pending') > 0) {
        throw new Problem('refund_pending', `Order ${order.number} is being refunded. Wait for the outcome.`);
      }
      await this.stock.sell(order);
      await this.discounts.takeAgain(order);
      return this.store.transition(order, 'confirm', step);
    });
  }

  async complete(id: string, given: Action = {}, actor?: Actor): Promise<Order> {
    const step = { ...validate(ActionDto, given), actor };
    return this.store.change(id, (order) => this.store.transition(order, 'complete', step));
  }

  /** Asks the order's gateway how its payment page stands now, as the schedule would later. */
  async checkPayment(id: string): Promise<Order> {
    return this.pages.check(await this.store.get(validate(Uuid, id, 'id')));
  }

  /** Gives back the stock that hasn't been shipped, and closes the payment page. It never refunds. */
  async cancel(id: string, given: Action = {}, actor?: Actor): Promise<Order> {
    const step = { ...validate(ActionDto, given), actor };
    const cancelled = await this.store.change(id, async (order) => {
      if (this.checkpoint.earlier) return order;
      afterTransition(order, 'cancel');
      await this.checkpoint.save(id);
      await this.stock.giveBack(order);
      // Due at once, so that the schedule closes the page if the call below never happens.
      if (order.page && mayBePaid(order)) {
        await this.store.savePage(id, { ...order.page, checkAt: Number(await this.clock.now()) });
      }
      return this.store.transition(order, 'cancel', step);
    });
    return mayBePaid(cancelled) ? this.pages.check(cancelled) : cancelled;
  }
}
