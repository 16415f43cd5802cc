import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { Database, moneyText, Problem } from '../../platform/index.js';
import { OrderStore } from '../order-store.js';
import { OrderStock } from '../order-stock.js';
import { type Order, type Refund, REFUND_STATUSES } from '../order.js';
import type { RefundReport } from '../payments/gateway.js';
import { SLOW_CHECK_INTERVAL_MS } from '../payments/payment-timing.js';
import { saveRefund } from './refunds.queries.js';

type RefundRow = Omit<Refund, 'createdAt'>;

/**
 * Acts on what a gateway says of a refund. Reports come twice and in any order, so a refund only ever moves
 * forward: pending, succeeded, failed. A bank can bounce one that had succeeded.
 */
@Injectable()
export class RefundReports {
  constructor(
    private readonly db: Database,
    private readonly store: OrderStore,
    private readonly stock: OrderStock,
  ) {}

  apply(orderId: string, report: RefundReport): Promise<Order> {
    return this.store.change(orderId, async (order) => {
      const { refundId, reference, amount, status, failure } = report;
      // One that was made at the gateway is recorded too, or the same money could be promised twice.
      const known: RefundRow = order.refunds.find(
        (refund) => refund.id === refundId || (reference !== null && refund.reference === reference),
      ) ?? { id: randomUUID(), amount, status: 'pending', restock: false, reference, failure };
      if (REFUND_STATUSES.indexOf(status) < REFUND_STATUSES.indexOf(known.status)) return order;

      const refund = {
        ...known,
        reference: reference ?? known.reference,
        status,
        failure: known.failure ?? failure,
      };
      await this.db.query(saveRefund, orderId, JSON.stringify(refund), SLOW_CHECK_INTERVAL_MS);
      if (status === known.status) return this.store.get(orderId);
      return status === 'succeeded' ? this.succeed(order, refund) : this.fail(order, refund, known);
    });
  }

  private async succeed(order: Order, refund: RefundRow): Promise<Order> {
    const refunded = order.refunded + refund.amount;
    if (refunded > order.paid) {
      // News of an earlier refund's failure is still on its way. Refusing makes the gateway tell us again.
      throw new Problem('refund_exceeds_payment', `Order ${order.number} has less than that left to refund.`);
    }
    const step = { refunded, note: `Refunded ${money(order, refund)}.` };
    if (refunded < order.paid) return this.store.transition(order, 'refundPart', step);

    if (refund.restock || wantsRestock(order)) await this.stock.giveBack(order);
    return this.store.transition(order, 'refundRest', step);
  }

  private fail(order: Order, refund: RefundRow, before: RefundRow): Promise<Order> {
    const note = `The refund of ${money(order, refund)} failed: ${refund.failure ?? 'no reason was given'}`;
    if (before.status === 'pending') return this.store.transition(order, 'dropRefund', { note });
    const refunded = order.refunded - refund.amount;
    if (order.paymentStatus !== 'refunded' || !wantsRestock(order)) {
      return this.store.transition(order, refunded > 0 ? 'reversePart' : 'reverseAll', { refunded, note });
    }
    const step = { refunded, note: `${note}. The order's stock had been given back.` };
    return this.store.transition(order, refunded > 0 ? 'holdPart' : 'holdAll', step);
  }
}

/** The refund that asked for it may not be the last to succeed, nor the one that bounces. */
function wantsRestock({ refunds }: Order): boolean {
  return refunds.some(({ restock, status }) => restock && status === 'succeeded');
}

function money({ paidCurrency, currency }: Order, { amount }: RefundRow): string {
  return moneyText(amount, paidCurrency ?? currency);
}
