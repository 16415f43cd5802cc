import { Injectable, Logger } from '@nestjs/common';
import { Clock, Problem } from '../../platform/index.js';
import { OrderStore } from '../order-store.js';
import type { Order, PaymentPage } from '../order.js';
import { GatewayError } from './gateway.js';
import { Gateways } from './gateways.js';
import { PageReports } from './page-reports.js';

/** Talks to the gateway about an order's payment page, between transactions. `PageReports` acts on the answers. */
@Injectable()
export class PaymentPages {
  private readonly logger = new Logger(PaymentPages.name);

  constructor(
    private readonly gateways: Gateways,
    private readonly reports: PageReports,
    private readonly store: OrderStore,
    private readonly clock: Clock,
  ) {}

  /** Has the page made. If that can't be done the order fails, and its cart is open for another try. */
  async open(order: Order, page: PaymentPage): Promise<Order> {
    try {
      const opened = await this.reports.apply(
        order.id,
        await this.gateways.onlineOf(order).open(order, page),
      );
      // It may have been cancelled during the call.
      return opened.status === 'pending' ? opened : await this.check(opened);
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error;
      const problem = problemOf(error);
      const after = await this.reports.giveUp(order.id, problem.detail);
      // A twin of this request may have got the page after all.
      if (after.status === 'failed') throw problem;
      return after;
    }
  }

  /** Asks how the page stands, and closes it if nobody should pay on it any more. */
  async check(order: Order): Promise<Order> {
    const { id, page, status } = order;
    if (!page || page.state === 'closed') return order;
    if (!page.reference) return this.reports.giveUp(id, 'The payment page was never made.');

    const online = this.gateways.onlineOf(order);
    const isOver = status !== 'pending' || page.expiresAt <= Number(await this.clock.now());
    try {
      const report = await (page.state === 'open' && isOver
        ? online.close(page.reference)
        : online.inspect(page.reference));
      return await this.reports.apply(id, report);
    } catch (err) {
      if (!(err instanceof GatewayError)) throw err;
      this.logger.warn('A payment page could not be checked, and will be again', { err, order_id: id });
      return this.store.get(id);
    }
  }
}

/** Only a refusal is quoted. What else a gateway says may be about the shop's keys, and goes to the log. */
function problemOf(cause: GatewayError): Problem {
  if (cause.kind === 'refused') {
    const detail = `The payment provider refused the order: ${cause.message}`;
    return new Problem('payment_refused', detail).at('payment_method');
  }
  const detail =
    'The payment page could not be made. Nothing was charged, and the cart can be checked out again.';
  return new Problem('payment_unavailable', detail, {}, { cause });
}
