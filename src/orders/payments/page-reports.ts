import { Injectable, Logger } from '@nestjs/common';
import { CartCheckout } from '../../cart/index.js';
import { Clock, moneyText } from '../../platform/index.js';
import { OrderStore } from '../order-store.js';
import { OrderStock } from '../order-stock.js';
import type { Order, PaymentPage } from '../order.js';
import type { PageReport, PaymentReport } from './gateway.js';
import { Gateways } from './gateways.js';
import { CHECK_INTERVAL_MS, LAST_CHECK_MS, SLOW_CHECK_INTERVAL_MS } from './payment-timing.js';

/**
 * Acts on what a gateway says of a payment page. Reports come twice and in any order, so a page only ever
 * moves forward: wanted, open, processing, closed. Money counts whenever it is reported.
 */
@Injectable()
export class PageReports {
  private readonly logger = new Logger(PageReports.name);

  constructor(
    private readonly store: OrderStore,
    private readonly stock: OrderStock,
    private readonly carts: CartCheckout,
    private readonly gateways: Gateways,
    private readonly clock: Clock,
  ) {}

  apply(orderId: string, report: PageReport): Promise<Order> {
    return this.store.change(orderId, async (order) => {
      if (!order.page) return order;
      if (report.state === 'paid') return this.receive(order, order.page, report);
      const { reference } = report;
      if (order.page.state === 'closed' || (order.page.reference ?? reference) !== reference) return order;

      const page = { ...order.page, reference };
      switch (report.state) {
        case 'open':
          return page.state === 'wanted' ? this.attach(order, page, report.url) : order;
        case 'processing':
          return this.wait(order, page);
        case 'expired':
          return this.fail(order, closed(page), 'The payment page expired.');
        case 'failed':
          return this.fail(order, closed(page), 'The payment failed.');
        case 'unknown':
          return this.fail(
            order,
            closed(page),
            "The payment provider doesn't know the payment page any more.",
          );
      }
    });
  }

  /** Fails an order that still has no page. Should one turn up later, nobody was ever told its address. */
  giveUp(orderId: string, note: string): Promise<Order> {
    return this.store.change(orderId, async (order) =>
      order.page?.state === 'wanted' ? this.fail(order, { ...order.page, checkAt: null }, note) : order,
    );
  }

  private async attach(order: Order, page: PaymentPage, url: string | null): Promise<Order> {
    const checkAt = (await this.now()) + (order.status === 'pending' ? CHECK_INTERVAL_MS : 0);
    return this.save(order, { ...page, state: 'open', url, checkAt });
  }

  /** The customer has chosen a method that takes days. The hold is extended once, and then the order fails. */
  private async wait(order: Order, known: PaymentPage): Promise<Order> {
    const now = await this.now();
    const checkAt = now < order.createdAt + LAST_CHECK_MS ? now + SLOW_CHECK_INTERVAL_MS : null;
    const page: PaymentPage = { ...known, state: 'processing', checkAt };
    if (order.status !== 'pending') return this.save(order, page);
    if (known.state === 'processing') {
      return now < page.heldUntil
        ? this.save(order, page)
        : this.fail(order, page, 'The payment took too long.');
    }

    const heldUntil = now + this.gateways.onlineOf(order).delayMs;
    const refusal = await this.stock.attempt(() => this.stock.hold(order, new Date(heldUntil)));
    if (refusal) return this.fail(order, page, `The hold lapsed before the payment began. ${refusal.detail}`);
    await this.store.savePage(order.id, { ...page, heldUntil });
    return this.store.transition(order, 'delay');
  }

  private async fail(order: Order, page: PaymentPage, note: string): Promise<Order> {
    if (order.status !== 'pending') return this.save(order, page);
    await this.store.savePage(order.id, page);
    await this.carts.reopen(order.cartId);
    await this.stock.giveBack(order);
    return this.store.transition(order, 'fail', { note });
  }

  private async receive(order: Order, page: PaymentPage, payment: PaymentReport): Promise<Order> {
    const { reference, paymentReference, amount, currency } = payment;
    if (order.paymentStatus !== 'unpaid') {
      return page.reference === reference ? order : this.noteSecondPayment(order, payment);
    }
    await this.store.savePage(order.id, closed({ ...page, reference }));
    const method = order.paymentMethod;
    await this.store.addPayment(order.id, {
      method,
      amount,
      currency,
      reference: paymentReference,
      note: null,
    });
    const note = await this.sellOrObject(order, payment);
    if (note === null) return this.store.transition(order, 'receive');
    await this.stock.giveBack(order);
    return this.store.transition(order, 'hold', { note });
  }

  /** Sells the order's stock, or says why this payment can't confirm it. */
  private async sellOrObject(order: Order, { amount, currency }: PaymentReport): Promise<string | null> {
    if (amount !== order.total || currency !== order.currency) {
      const [came, due] = [moneyText(amount, currency), moneyText(order.total, order.currency)];
      return `The payment is for another amount: ${came} instead of ${due}.`;
    }
    if (order.status === 'failed') return 'The payment came after the order had failed.';
    if (order.status === 'cancelled') return 'The payment came after the order had been cancelled.';
    const refusal = await this.stock.attempt(() => this.stock.sell(order));
    return refusal && `The payment came after the hold had lapsed. ${refusal.detail}`;
  }

  /** Holdfast makes one page an order, so this one was made by hand, and is refunded by hand. */
  private async noteSecondPayment(
    order: Order,
    { reference, amount, currency }: PaymentReport,
  ): Promise<Order> {
    const note = `Another ${moneyText(amount, currency)} came through ${reference}. Refund it at the payment provider.`;
    if (order.history.some((entry) => entry.note === note)) return order;
    this.logger.error('An order was paid twice', { order_id: order.id, reference });
    return this.store.transition(order, 'receiveAgain', { note });
  }

  private async save(order: Order, page: PaymentPage): Promise<Order> {
    await this.store.savePage(order.id, page);
    return { ...order, page };
  }

  private async now(): Promise<number> {
    return Number(await this.clock.now());
  }
}

function closed(page: PaymentPage): PaymentPage {
  return { ...page, state: 'closed', checkAt: null };
}
