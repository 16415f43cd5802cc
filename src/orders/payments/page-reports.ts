import { Injectable, Logger } from '@nestjs/common';
import { CartCheckout } from '../../cart/index.js';
import { Clock, EventBus, moneyText } from '../../platform/index.js';
import { OrderNews } from '../order.events.js';
import { OrderStore } from '../order-store.js';
import { OrderStock } from '../order-stock.js';
import { isRestocked, type Order, pageOf, type PaymentPage } from '../order.js';
import type { PageReport, PaymentReport } from './gateway.js';
import { Gateways } from './gateways.js';
import { CHECK_INTERVAL_MS, LAST_CHECK_MS, SLOW_CHECK_INTERVAL_MS } from './payment-timing.js';

/**
 * Acts on what a gateway says of a payment page. Reports come twice and in any order, so a page only ever
 * moves forward: wanted, open, processing, closed. Money counts whenever it is reported. Only a pending order
 * depends on its page, so a payment link that comes to nothing changes nothing else.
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
    private readonly events: EventBus,
  ) {}

  apply(orderId: string, pageId: string, report: PageReport): Promise<Order> {
    return this.store.change(orderId, async (order) => {
      const known = pageOf(order, pageId);
      if (!known) return order;
      if (report.state === 'paid') return this.receive(order, known, report);
      const { reference } = report;
      if (known.state === 'closed' || (known.reference ?? reference) !== reference) return order;

      const page = { ...known, reference };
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

  /** Gives up a page that still hasn't been made. Should it turn up later, nobody was ever told its address. */
  giveUp(orderId: string, pageId: string, note: string): Promise<Order> {
    return this.store.change(orderId, async (order) => {
      const page = pageOf(order, pageId);
      if (page?.state !== 'wanted') return order;
      return this.fail(order, pageId === orderId ? { ...page, checkAt: null } : closed(page), note);
    });
  }

  private async attach(order: Order, page: PaymentPage, url: string | null): Promise<Order> {
    const checkAt =
      (await this.now()) + (order.status === 'pending' || page.id !== order.id ? CHECK_INTERVAL_MS : 0);
    const opened = await this.save(order, { ...page, state: 'open', url, checkAt });
    await this.events.emit(new OrderNews(order, opened, page.isSilent));
    return opened;
  }

  /** The customer has chosen a method that takes days. The hold is extended once, and then the order fails. */
  private async wait(order: Order, known: PaymentPage): Promise<Order> {
    const now = await this.now();
    const checkAt = now < known.expiresAt + LAST_CHECK_MS ? now + SLOW_CHECK_INTERVAL_MS : null;
    const page: PaymentPage = { ...known, state: 'processing', checkAt };
    if (order.status !== 'pending') return this.save(order, page);
    if (known.state === 'processing') {
      return now < page.heldUntil
        ? this.save(order, page)
        : this.fail(order, page, 'The payment took too long.');
    }

    const heldUntil = now + this.gateways.onlineOf(page).delayMs;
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
    if (order.payments.some(({ pageId }) => pageId === page.id)) {
      return page.reference === reference ? order : this.noteSecondPayment(order, payment);
    }
    // An order's payments are all in one currency.
    if (currency !== order.currency && (page.id !== order.id || order.payments.length > 0))
      return this.noteSecondPayment(order, payment);

    await this.store.savePage(order.id, closed({ ...page, reference }));
    const { id: pageId, method } = page;
    await this.store.addPayment(order.id, {
      method,
      amount,
      currency,
      reference: paymentReference,
      note: null,
      pageId,
    });
    const note = await this.sellOrObject(order, page, payment);
    if (note === null) return this.store.transition(order, 'receive');
    await this.stock.giveBack(order);
    return this.store.transition(order, 'hold', { note });
  }

  /** Sells the stock of an order that waited for this payment. It gives the reason if the order can't take it. */
  private async sellOrObject(
    order: Order,
    page: PaymentPage,
    { amount, currency }: PaymentReport,
  ): Promise<string | null> {
    if (order.status === 'confirmed' && isRestocked(order))
      return "The payment came after the order's stock had been given back.";
    if (page.id !== order.id || !['pending', 'failed', 'cancelled'].includes(order.status)) return null;
    if (amount !== page.amount || currency !== order.currency) {
      const [came, due] = [moneyText(amount, currency), moneyText(page.amount, order.currency)];
      return `The payment is for another amount: ${came} instead of ${due}.`;
    }
    if (order.status === 'failed') return 'The payment came after the order had failed.';
    if (order.status === 'cancelled') return 'The payment came after the order had been cancelled.';
    const refusal = await this.stock.attempt(() => this.stock.sell(order));
    return refusal && `The payment came after the hold had lapsed. ${refusal.detail}`;
  }

  /** A page is paid only once, so this one was made by hand, and is refunded by hand. */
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
    return this.store.get(order.id);
  }

  private async now(): Promise<number> {
    return Number(await this.clock.now());
  }
}

function closed(page: PaymentPage): PaymentPage {
  return { ...page, state: 'closed', checkAt: null };
}
