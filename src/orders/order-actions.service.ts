import { Injectable } from '@nestjs/common';
import type { z } from 'zod';
import { type Actor, Problem, Uuid, validate } from '../platform/index.js';
import { DiscountUses } from '../totals/index.js';
import { CancellationsService } from './cancellations/cancellations.service.js';
import type { Order } from './order.js';
import { sumOfRefunds } from './order-money.js';
import { OrderStock } from './order-stock.js';
import { OrderStore } from './order-store.js';
import { afterTransition } from './order-transitions.js';
import { ActionDto, PayDto, StaffCancelDto } from './orders.dto.js';
import { amountToPay } from './payments/amount-to-pay.js';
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
    private readonly cancellations: CancellationsService,
  ) {}

  /** Records money that came outside Holdfast, as for an invoice or at the desk: the whole balance, or an `amount` of it. */
  async pay(id: string, given: z.input<typeof PayDto> = {}, actor?: Actor): Promise<Order> {
    const { amount, note, notify } = validate(PayDto, given);
    return this.store.change(id, async (order) => {
      afterTransition(order, 'pay');
      await this.store.addPayment(id, {
        method: this.pages.offlineMethodOf(order),
        amount: amountToPay(order, amount),
        currency: order.currency,
        reference: null,
        note: note || null,
        pageId: null,
      });
      return this.store.transition(order, 'pay', { note, actor, notify });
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

  /** Asks the order's gateway how its payment pages stand now, as the schedule would later. */
  async checkPayment(id: string): Promise<Order> {
    return this.pages.checkAll(await this.store.get(validate(Uuid, id, 'id')));
  }

  /** Gives back the stock that hasn't been shipped, and closes the payment pages. It refunds only if told to. */
  async cancel(id: string, given: z.input<typeof StaffCancelDto> = {}, actor?: Actor): Promise<Order> {
    return this.cancellations.asStaff(id, validate(StaffCancelDto, given), actor);
  }
}
