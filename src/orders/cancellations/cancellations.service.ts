import { Injectable } from '@nestjs/common';
import { type Actor, Checkpoint, invalid, moneyText, Problem } from '../../platform/index.js';
import { mayBePaid, type Order, pagesOf } from '../order.js';
import { owedBack, type Payment } from '../order-money.js';
import { OrderStock } from '../order-stock.js';
import { OrderStore } from '../order-store.js';
import { afterTransition, moveNotAllowed } from '../order-transitions.js';
import type { CancelDto } from '../orders.dto.js';
import { PaymentPages } from '../payments/payment-pages.js';
import { refundable, refundParts } from '../refunds/refund-plan.js';
import { RefundsService } from '../refunds/refunds.service.js';
import { CancellationTerms, onlinePayments } from './cancellation-terms.js';

interface Cancellation {
  readonly note?: string | null;
  readonly actor?: Actor | null;
  readonly notify?: boolean;
  /** Throws if the order can't be cancelled. */
  readonly feeOf: (order: Order) => number | Promise<number>;
  /** The payments by which what is owed goes back. */
  readonly refundBy: (order: Order) => readonly Payment[];
}

/** An order is cancelled, and its refund recorded, in one transaction. So the money goes back exactly once. */
@Injectable()
export class CancellationsService {
  constructor(
    private readonly store: OrderStore,
    private readonly stock: OrderStock,
    private readonly terms: CancellationTerms,
    private readonly pages: PaymentPages,
    private readonly refunds: RefundsService,
    private readonly checkpoint: Checkpoint,
  ) {}

  /** Another `fee` for an order that is cancelled already replaces the one it had. */
  asStaff(id: string, { fee, refund, note, notify }: CancelDto, actor?: Actor): Promise<Order> {
    const feeOf = (order: Order): number => {
      if (order.status !== 'cancelled' || (fee ?? order.cancellationFee) === order.cancellationFee)
        afterTransition(order, 'cancel');
      if (fee !== undefined && fee > order.total)
        throw invalid('fee', `must be at most the order's total, ${order.total}`);
      return fee ?? order.cancellationFee;
    };
    return this.cancel(id, {
      note,
      actor,
      notify,
      feeOf,
      refundBy: ({ payments }) => (refund ? payments : []),
    });
  }

  /** For a caller who is known to own the order. */
  asOwner(id: string, { expected_fee: expected, note }: CancelDto, actor: Actor | null): Promise<Order> {
    const feeOf = async (order: Order): Promise<number> => {
      if (order.status === 'cancelled' && order.lines.every(({ cancellation }) => cancellation))
        throw moveNotAllowed(order, 'The order has been cancelled already.');
      const terms = await this.terms.of(order);
      if (typeof terms === 'string') throw onlyStaff(terms);
      const { fee } = terms;
      if (fee === 0 || fee === expected) return fee;
      const detail = `Cancelling now costs ${moneyText(fee, order.currency)}. To accept that, send ${fee} as expected_fee.`;
      throw new Problem('price_changed', detail, { fee });
    };
    return this.cancel(id, { note, actor, feeOf, refundBy: onlinePayments });
  }

  private async cancel(id: string, cancellation: Cancellation): Promise<Order> {
    const { earlier } = this.checkpoint;
    const [cancelled, requestId] = await this.store.change(id, async (order): Promise<[Order, string]> => {
      if (earlier) return [order, earlier];
      const recorded = await this.recordRefund(await this.end(order, cancellation), cancellation);
      await this.checkpoint.save(recorded[1]);
      return recorded;
    });
    const refunded = await this.refunds.sendAll(cancelled, requestId, earlier !== null);
    const closed = await this.pages.checkAll(refunded, pagesOf(refunded).filter(mayBePaid));
    if (closed.paid === refunded.paid) return closed;
    // A link had been paid a moment before.
    const late = await this.store.change(id, (order) => this.recordRefund(order, cancellation));
    return this.refunds.sendAll(...late, false);
  }

  private async end(order: Order, { note, actor, notify, feeOf }: Cancellation): Promise<Order> {
    const step = { note, actor, notify, fee: await feeOf(order) };
    for (const page of pagesOf(order)) {
      if (mayBePaid(page) || (page.state === 'wanted' && page.id !== order.id))
        await this.pages.withdraw(order, page);
    }
    if (order.status === 'cancelled') return this.store.transition(order, 'changeFee', step);
    await this.stock.giveBack(order);
    return this.store.transition(order, 'cancel', step);
  }

  /** Gives the refund's id, or the order's if there is nothing to refund. */
  private async recordRefund(
    order: Order,
    { actor, notify, refundBy }: Cancellation,
  ): Promise<[Order, string]> {
    const payments = order.status === 'cancelled' ? refundBy(order) : [];
    const amount = Math.min(owedBack(order), refundable(order, payments));
    const parts = refundParts(order, payments, amount, { notify });
    return parts[0] ? [await this.refunds.record(order, parts, { actor }), parts[0].id] : [order, order.id];
  }
}

export function onlyStaff(reason = ''): Problem {
  return new Problem('forbidden', `Only staff can cancel this order. ${reason}`.trim());
}
