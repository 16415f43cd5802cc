import { Injectable } from '@nestjs/common';
import { Database, moneyText, Problem } from '../../platform/index.js';
import { isRestocked, type Order, wantsRestock } from '../order.js';
import { leftOf, paymentOf, REFUND_STATUSES } from '../order-money.js';
import { OrderStock } from '../order-stock.js';
import { OrderStore } from '../order-store.js';
import type { RefundReport } from '../payments/gateway.js';
import { SLOW_CHECK_INTERVAL_MS } from '../payments/payment-timing.js';
import type { PaymentRef } from '../payments/payments.queries.js';
import { pendingRefund, type RefundRow } from './refund-plan.js';
import { saveRefund } from './refunds.queries.js';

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

  apply({ id: paymentId, orderId }: PaymentRef, report: RefundReport): Promise<Order> {
    return this.store.change(orderId, async (order) => {
      const { refundId, reference, amount, status, failure } = report;
      // One that was made at the gateway is recorded too, or the same money could be promised twice.
      const known: RefundRow =
        order.refunds.find(
          (refund) => refund.id === refundId || (reference !== null && refund.reference === reference),
        ) ?? pendingRefund(order, paymentId, amount);
      if (REFUND_STATUSES.indexOf(status) < REFUND_STATUSES.indexOf(known.status)) return order;

      const refund = {
        ...known,
        reference: reference ?? known.reference,
        status,
        failure: known.failure ?? failure,
      };
      if (status === 'succeeded' && known.status === 'pending') requireCovered(order, refund);
      await this.db.query(saveRefund, orderId, JSON.stringify(refund), SLOW_CHECK_INTERVAL_MS);
      if (status === known.status) return this.store.get(orderId);
      return status === 'succeeded' ? this.succeed(order, refund) : this.fail(order, refund, known);
    });
  }

  private async succeed(order: Order, refund: RefundRow): Promise<Order> {
    const step = { note: `Refunded ${money(order, refund)}.`, notify: !refund.isSilent };
    if (order.refunded + refund.amount < order.paid) return this.store.transition(order, 'refundPart', step);

    if (refund.restock || wantsRestock(order)) await this.stock.giveBack(order, { shippedToo: true });
    return this.store.transition(order, 'refundRest', step);
  }

  private fail(order: Order, refund: RefundRow, before: RefundRow): Promise<Order> {
    const note = `The refund of ${money(order, refund)} failed: ${refund.failure ?? 'no reason was given'}`;
    if (before.status === 'pending') return this.store.transition(order, 'dropRefund', { note });
    if (!isRestocked(order)) {
      return this.store.transition(order, 'reverse', { note });
    }
    const step = { note: `${note}. The order's stock had been given back.` };
    return this.store.transition(order, 'unstock', step);
  }
}

/** News of an earlier refund's failure may still be on its way. Refusing makes the gateway tell us again. */
function requireCovered(order: Order, { paymentId, amount }: RefundRow): void {
  if (amount <= leftOf(paymentOf(order, paymentId), order.refunds, 'succeeded')) return;
  throw new Problem('refund_exceeds_payment', `Order ${order.number} has less than that left to refund.`);
}

function money(order: Order, { paymentId, amount }: RefundRow): string {
  return moneyText(amount, paymentOf(order, paymentId).currency);
}
