import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { can } from '../../accounts/index.js';
import { type Actor, Clock, moneyText, Problem } from '../../platform/index.js';
import { type Order, pageOf, type PaymentPage } from '../order.js';
import { OrderAccess } from '../order-access.js';
import { noSuchOrder, OrderStore } from '../order-store.js';
import { afterTransition } from '../order-transitions.js';
import { amountToPay } from './amount-to-pay.js';
import { Gateways } from './gateways.js';
import type { PaymentLinkDto } from './payment-links.dto.js';
import { PaymentPages } from './payment-pages.js';
import { ReturnUrls } from './return-urls.js';
import { wantedPage } from './wanted-page.js';

/** One round closes the link before, and the next makes this one. More are needed only if others ask at the same time. */
const MAX_ROUNDS = 4;

/** Makes payment pages for an order's balance. Only one is open at a time, so that nobody pays twice by mistake. */
@Injectable()
export class PaymentLinksService {
  constructor(
    private readonly store: OrderStore,
    private readonly access: OrderAccess,
    private readonly gateways: Gateways,
    private readonly pages: PaymentPages,
    private readonly returnUrls: ReturnUrls,
    private readonly clock: Clock,
  ) {}

  async create(
    orderId: string,
    request: PaymentLinkDto,
    actor: Actor | null,
  ): Promise<PaymentPage & { url: string }> {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const { order, link } = await this.store.change(orderId, (locked) =>
        this.prepare(locked, request, actor),
      );
      const isOurs = link.state === 'wanted';
      const page = pageOf(
        await (isOurs ? this.pages.open(order, link) : this.pages.check(order, link.id)),
        link.id,
      );
      if (page?.state !== 'open') continue;
      if (isOurs && page.url) return { ...page, url: page.url };
      throw new Problem('payment_unavailable', 'The link before this one could not be closed. Try again.');
    }
    throw underWay('Other payment links are being made for this order. Try again.');
  }

  /** Gives the link to be made, or else the one that has to be closed first. */
  private async prepare(
    order: Order,
    request: PaymentLinkDto,
    actor: Actor | null,
  ): Promise<{ order: Order; link: PaymentPage }> {
    if (!this.access.mayRead(order, actor)) throw noSuchOrder(order.id);
    afterTransition(order, 'link');
    const isSilent = request.notify === false && can(actor, 'orders.manage');
    const wanted = { ...(await this.wantedLink(order, request)), isSilent };
    const standing = order.links.find(({ state }) => state !== 'closed');
    if (!standing) {
      await this.store.savePage(order.id, wanted);
      const note = `For ${moneyText(wanted.amount, order.currency)}.`;
      return { order: await this.store.transition(order, 'link', { note, actor }), link: wanted };
    }
    const sum = moneyText(standing.amount, order.currency);
    if (standing.state === 'processing')
      throw underWay(`A payment of ${sum} is on its way from the customer's bank.`);
    if (standing.state === 'wanted' && standing.amount !== wanted.amount)
      throw underWay(`A payment link for ${sum} is being made. Try again.`);
    if (standing.state === 'open') await this.pages.withdraw(order, standing);
    return { order: await this.store.get(order.id), link: standing };
  }

  private async wantedLink(order: Order, request: PaymentLinkDto): Promise<PaymentPage> {
    const [amount, method] = [amountToPay(order, request.amount), this.gateways.methodForLink(order)];
    const objection = this.gateways.of(method).objectionTo(amount, order.currency, 'payment');
    if (objection)
      throw new Problem(
        'payment_refused',
        `The amount of ${moneyText(amount, order.currency)} ${objection}.`,
      ).at('amount');
    const urls = this.returnUrls.read(request, { value: order.accessToken, name: "the order's token" });
    const { pageMs, linkMs = pageMs } = this.gateways.onlineOf({ method });
    return wantedPage({ id: randomUUID(), method, amount, ...urls }, Number(await this.clock.now()), linkMs);
  }
}

function underWay(detail: string): Problem {
  return new Problem('payment_under_way', detail);
}
