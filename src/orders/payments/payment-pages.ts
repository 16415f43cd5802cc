import { Injectable, Logger } from '@nestjs/common';
import { Clock, Problem } from '../../platform/index.js';
import { OrderStore } from '../order-store.js';
import { type Order, pageOf, pagesOf, type PaymentPage } from '../order.js';
import type { PaymentMethod } from '../order-money.js';
import { GatewayError } from './gateway.js';
import { Gateways } from './gateways.js';
import { PageReports } from './page-reports.js';

/** Talks to the gateway about an order's payment pages, between transactions. `PageReports` acts on the answers. */
@Injectable()
export class PaymentPages {
  private readonly logger = new Logger(PaymentPages.name);

  constructor(
    private readonly gateways: Gateways,
    private readonly reports: PageReports,
    private readonly store: OrderStore,
    private readonly clock: Clock,
  ) {}

  /** Has the page made. If that can't be done a pending order fails, and its cart is open for another try. */
  async open(order: Order, page: PaymentPage): Promise<Order> {
    try {
      const opened = await this.reports.apply(
        order.id,
        page.id,
        await this.gateways.onlineOf(page).open(order, page),
      );
      // It may have been withdrawn during the call.
      const isWanted =
        page.id === order.id
          ? opened.status === 'pending'
          : pageOf(opened, page.id)?.expiresAt === page.expiresAt;
      return isWanted ? opened : await this.check(opened, page.id);
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error;
      const problem = problemOf(error, page.id === order.id);
      const after = await this.reports.giveUp(order.id, page.id, problem.detail);
      // A twin of this request may have got the page after all.
      if (after.status === 'failed' || (page.id !== order.id && !pageOf(after, page.id)?.url)) throw problem;
      return after;
    }
  }

  /** Asks how the page stands, and closes it if nobody should pay on it any more. */
  async check(order: Order, pageId: string): Promise<Order> {
    const [{ id }, page] = [order, pageOf(order, pageId)];
    if (!page || page.state === 'closed') return order;
    if (!page.reference) return this.reports.giveUp(id, pageId, 'The payment page was never made.');

    const online = this.gateways.onlineOf(page);
    const mustClose = page.state === 'open' && (await this.isOver(order, page));
    try {
      return await this.reports.apply(
        id,
        pageId,
        await online[mustClose ? 'close' : 'inspect'](page.reference),
      );
    } catch (err) {
      if (!(err instanceof GatewayError)) throw err;
      this.logger.warn('A payment page could not be checked, and will be again', { err, order_id: id });
      return this.store.get(id);
    }
  }

  async checkAll(order: Order, pages = pagesOf(order)): Promise<Order> {
    let current = order;
    for (const { id } of pages) current = await this.check(current, id);
    return current;
  }

  /** For a locked order. The page is due at once, so that the schedule closes it if the caller's `check` never happens. */
  async withdraw(order: Order, page: PaymentPage): Promise<void> {
    const now = Number(await this.clock.now());
    await this.store.savePage(order.id, { ...page, checkAt: now, expiresAt: Math.min(now, page.expiresAt) });
  }

  /** What money that staff record is put down to. */
  offlineMethodOf({ paymentMethod }: Order): PaymentMethod {
    return this.gateways.of(paymentMethod).online ? 'manual' : paymentMethod;
  }

  private async isOver(order: Order, { id, expiresAt }: PaymentPage): Promise<boolean> {
    return (id === order.id && order.status !== 'pending') || expiresAt <= Number(await this.clock.now());
  }
}

/** Only a refusal is quoted. What else a gateway says may be about the shop's keys, and goes to the log. */
function problemOf(cause: GatewayError, isCheckout: boolean): Problem {
  if (cause.kind === 'refused') {
    const detail = `The payment provider refused the order: ${cause.message}`;
    return new Problem('payment_refused', detail).at(isCheckout ? 'payment_method' : 'amount');
  }
  const advice = isCheckout ? 'the cart can be checked out again' : 'it can be asked for again';
  const detail = `The payment page could not be made. Nothing was charged, and ${advice}.`;
  return new Problem('payment_unavailable', detail, {}, { cause });
}
