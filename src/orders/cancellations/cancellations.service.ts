import { Injectable } from '@nestjs/common';
import { type Actor, Checkpoint, invalid, moneyText, Problem } from '../../platform/index.js';
import { mayBePaid, type Order, pagesOf } from '../order.js';
import { owedBack, type Payment } from '../order-money.js';
import { OrderStock } from '../order-stock.js';
import { OrderStore } from '../order-store.js';
import { afterTransition } from '../order-transitions.js';
import type { CancelDto } from '../orders.dto.js';
import { PaymentPages } from '../payments/payment-pages.js';
import { refundable, refundParts } from '../refunds/refund-plan.js';
import { RefundsService } from '../refunds/refunds.service.js';
import { CancellationTerms, onlinePayments } from './cancellation-terms.js';

interface Decision {
  readonly fee: number;
  /** The payments by which what is owed goes back. */
  readonly refundBy: readonly Payment[];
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

  asStaff(id: string, { fee, refund, note }: CancelDto, actor?: Actor): Promise<Order> {
    return this.cancel(id, { note, actor }, (order) => {
      afterTransition(order, 'cancel');
      if (fee !== undefined && fee > order.total)
        throw invalid('fee', `must be at most the order's total, ${order.total}`);
      return { fee: fee ?? order.cancellationFee, refundBy: refund ? order.payments : [] };
    });
  }

  /** For a caller who is known to own the order. */
  asOwner(id: string, { expected_fee: expected, note }: CancelDto, actor: Actor | null): Promise<Order> {
    return this.cancel(id, { note, actor }, async (order) => {
      if (order.lines.every(({ cancellation }) => cancellation)) afterTransition(order, 'cancel');
      const { fee } = (await this.terms.of(order)) ?? {};
      if (fee === undefined) throw onlyStaff();
      if (fee > 0 && fee !== expected) {
        const detail = `Cancelling now costs ${moneyText(fee, order.currency)}. To accept that, send ${fee} as expected_fee.`;
        throw new Problem('price_changed', detail, { fee });
      }
      return { fee, refundBy: onlinePayments(order) };
    });
  }

  private async cancel(
    id: string,
    step: { note?: string | null; actor?: Actor | null },
    decide: (order: Order) => Decision | Promise<Decision>,
  ): Promise<Order> {
    const { earlier } = this.checkpoint;
    const [cancelled, requestId] = await this.store.change(id, async (order): Promise<[Order, string]> => {
      if (earlier) return [order, earlier];
      const { fee, refundBy } = await decide(order);
      await this.stock.giveBack(order);
      for (const page of pagesOf(order).filter(
        (it) => mayBePaid(it) || (it.state === 'wanted' && it.id !== id),
      ))
        await this.pages.withdraw(order, page);
      const over = await this.store.transition(order, 'cancel', { ...step, fee });

      const parts = refundParts(over, refundBy, Math.min(owedBack(over), refundable(over, refundBy)));
      await this.checkpoint.save(parts[0]?.id ?? id);
      return parts[0]
        ? [await this.refunds.record(over, parts, { actor: step.actor }), parts[0].id]
        : [over, id];
    });
    const refunded = await this.refunds.sendAll(cancelled, requestId, earlier !== null);
    return this.pages.checkAll(refunded, pagesOf(refunded).filter(mayBePaid));
  }
}

export function onlyStaff(): Problem {
  return new Problem('forbidden', 'Only staff can cancel this order.');
}
