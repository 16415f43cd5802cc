import { Injectable, Logger } from '@nestjs/common';
import { type Actor, Checkpoint, Database, invalid, moneyText, Problem } from '../../platform/index.js';
import { amountIn } from '../../totals/index.js';
import type { Order } from '../order.js';
import { paymentOf, type Refund } from '../order-money.js';
import { OrderStore } from '../order-store.js';
import { afterTransition } from '../order-transitions.js';
import type { RefundDto } from '../orders.dto.js';
import { GatewayError } from '../payments/gateway.js';
import { Gateways } from '../payments/gateways.js';
import { CUT_SHORT_MS } from '../payments/payment-timing.js';
import { refundable, refundParts, type RefundRow } from './refund-plan.js';
import { RefundReports } from './refund-reports.js';
import { saveRefund } from './refunds.queries.js';

/** A refund is committed as pending before its gateway is called, so no crash can hide money that has left. */
@Injectable()
export class RefundsService {
  private readonly logger = new Logger(RefundsService.name);

  constructor(
    private readonly db: Database,
    private readonly store: OrderStore,
    private readonly gateways: Gateways,
    private readonly reports: RefundReports,
    private readonly checkpoint: Checkpoint,
  ) {}

  /** Gives a part for each payment that the money goes back by. */
  async create(orderId: string, request: RefundDto, actor: Actor): Promise<[Refund, ...Refund[]]> {
    const { earlier } = this.checkpoint;
    const [order, requestId] = earlier
      ? [await this.store.get(orderId), earlier]
      : await this.begin(orderId, request, actor);
    const sent = await this.sendAll(order, requestId, earlier !== null);
    const [first, ...others] = sent.refunds.filter((refund) => refund.requestId === requestId);
    if (!first) throw new Error(`Order ${order.number} has no refund ${requestId}.`);
    requireAccepted(sent, [first, ...others]);
    return [first, ...others];
  }

  /** For a locked order. Once that has committed, `sendAll` must follow; if it doesn't, the schedule sends them. */
  async record(
    order: Order,
    parts: readonly RefundRow[],
    step: { note?: string | null; actor?: Actor | null },
  ): Promise<Order> {
    for (const part of parts) await this.db.query(saveRefund, order.id, JSON.stringify(part), CUT_SHORT_MS);
    return this.store.transition(order, 'refund', step);
  }

  async sendAll(order: Order, requestId: string, isRepeat: boolean): Promise<Order> {
    let current = order;
    for (const refund of order.refunds) {
      if (refund.requestId === requestId && refund.status === 'pending')
        current = await this.send(current, refund, isRepeat);
    }
    return current;
  }

  /** Finds out what became of a pending refund, and sends it if it never arrived. */
  async resume(orderId: string, id: string): Promise<void> {
    const order = await this.store.get(orderId);
    const refund = order.refunds.find((candidate) => candidate.id === id);
    if (refund?.status === 'pending') await this.send(order, refund, true);
  }

  private begin(orderId: string, request: RefundDto, actor: Actor): Promise<[Order, requestId: string]> {
    return this.store.change(orderId, async (order) => {
      const parts = this.plan(order, request);
      await this.checkpoint.save(parts[0].id);
      return [await this.record(order, parts, { note: request.note, actor }), parts[0].id];
    });
  }

  private plan(order: Order, request: RefundDto): [RefundRow, ...RefundRow[]] {
    afterTransition(order, 'refund');
    const payments = order.payments.filter(({ id }) => id === (request.payment_id ?? id));
    if (request.payment_id && payments.length === 0)
      throw invalid('payment_id', "must be one of the order's payments");
    const left = refundable(order, payments);
    const { amount = left, restock } = request;
    const currency = order.paidCurrency ?? order.currency;
    const [first, ...others] = refundParts(order, payments, amount, request);
    if (!first || amount > left) {
      const detail = `Of the ${moneyText(amountIn(payments), currency)} paid, ${moneyText(left, currency)} is left to refund.`;
      throw new Problem('refund_exceeds_payment', detail, { refundable: left });
    }
    const all = refundable(order, order.payments);
    if (restock && amount < all) {
      throw invalid('restock', `goes only with the refund that completes the total, which would be ${all}`);
    }
    for (const part of [first, ...others]) {
      const objection = this.gateways
        .of(paymentOf(order, part.paymentId).method)
        .objectionTo(part.amount, currency, 'refund');
      if (objection) throw invalid('amount', objection);
    }
    return [first, ...others];
  }

  private async send(order: Order, refund: Refund, isRepeat: boolean): Promise<Order> {
    const payment = paymentOf(order, refund.paymentId);
    const ref = { id: payment.id, orderId: order.id };
    try {
      const report = await this.gateways.of(payment.method).refund({ order, payment, refund, isRepeat });
      return await this.reports.apply(ref, report);
    } catch (err) {
      if (!(err instanceof GatewayError)) throw err;
      if (err.kind !== 'unavailable') {
        return this.reports.apply(ref, {
          ...refund,
          refundId: refund.id,
          status: 'failed',
          failure: err.message,
        });
      }
      this.logger.warn('A refund got no answer, and stays pending', { err, order_id: order.id });
      return order;
    }
  }
}

/** Where only some of it failed, asking for the whole again would refund the rest twice. So that is spelled out. */
function requireAccepted({ paidCurrency, currency }: Order, parts: readonly Refund[]): void {
  const failed = parts.filter(({ status }) => status === 'failed');
  if (!failed[0]) return;
  const accepted = amountIn(parts) - amountIn(failed);
  const sum = (amount: number): string => moneyText(amount, paidCurrency ?? currency);
  const what =
    accepted > 0
      ? `${sum(accepted)} has gone back, and the refund of the other ${sum(amountIn(failed))}`
      : 'The refund';
  throw new Problem('refund_refused', `${what} failed: ${failed[0].failure ?? ''}`, {
    refund_id: failed[0].id,
    accepted,
  });
}
