import { Injectable, Logger } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { type Actor, Checkpoint, Database, invalid, moneyText, Problem } from '../../platform/index.js';
import type { Order } from '../order.js';
import { leftOf, type Payment, paymentOf, type Refund } from '../order-money.js';
import { OrderStore } from '../order-store.js';
import { afterTransition } from '../order-transitions.js';
import type { RefundDto } from '../orders.dto.js';
import { GatewayError } from '../payments/gateway.js';
import { Gateways } from '../payments/gateways.js';
import { CUT_SHORT_MS } from '../payments/payment-timing.js';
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

  async create(orderId: string, request: RefundDto, actor: Actor): Promise<Refund> {
    const { earlier } = this.checkpoint;
    const refund = await (earlier ? this.resume(orderId, earlier) : this.begin(orderId, request, actor));
    if (refund.status !== 'failed') return refund;
    throw new Problem('refund_refused', `The refund failed: ${refund.failure ?? ''}`, {
      refund_id: refund.id,
    });
  }

  /** Finds out what became of a pending refund, and sends it if it never arrived. */
  async resume(orderId: string, id: string): Promise<Refund> {
    const order = await this.store.get(orderId);
    const refund = refundOf(order, id);
    return refund.status === 'pending' ? refundOf(await this.send(order, refund, true), id) : refund;
  }

  private async begin(orderId: string, request: RefundDto, actor: Actor): Promise<Refund> {
    const id = randomUUID();
    const order = await this.store.change(orderId, async (locked) => {
      await this.checkpoint.save(id);
      const row = {
        id,
        ...this.plan(locked, request),
        status: 'pending',
        restock: request.restock ?? false,
      };
      await this.db.query(saveRefund, orderId, JSON.stringify(row), CUT_SHORT_MS);
      return this.store.transition(locked, 'refund', { note: request.note, actor });
    });
    return refundOf(await this.send(order, refundOf(order, id), false), id);
  }

  /** The money goes back by the newest payment that has any left. */
  private plan(order: Order, request: RefundDto): Pick<Refund, 'paymentId' | 'amount'> {
    afterTransition(order, 'refund');
    const refundable = (it: Payment): number => leftOf(it, order.refunds, 'pending', 'succeeded');
    const payment = order.payments.findLast((it) => refundable(it) > 0);
    const left = payment ? refundable(payment) : 0;
    const { amount = left } = request;
    const currency = order.paidCurrency ?? order.currency;
    if (!payment || amount > left) {
      const detail = `Of the ${moneyText(order.paid, currency)} paid, ${moneyText(left, currency)} is left to refund.`;
      throw new Problem('refund_exceeds_payment', detail, { refundable: left });
    }
    if (request.restock && amount < left) {
      throw invalid('restock', `goes only with the refund that completes the total, which would be ${left}`);
    }
    const objection = this.gateways.of(payment.method).objectionTo(amount, currency, 'refund');
    if (objection) throw invalid('amount', objection);
    return { paymentId: payment.id, amount };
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

function refundOf({ refunds, number }: Order, id: string): Refund {
  const refund = refunds.find((candidate) => candidate.id === id);
  if (!refund) throw new Error(`Order ${number} has no refund ${id}.`);
  return refund;
}
