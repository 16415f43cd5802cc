import { isSold, type Order, orderView } from '../../orders/index.js';
import { iso } from '../../platform/index.js';
import type { Facts, Mail, OwnOrder, Template } from '../mails.js';

/** Which mails a change to an order is worth. Nothing here touches the database. */

type News = readonly [Template, Omit<Facts, 'order'>?];

export function ownOrder(order: Order): OwnOrder {
  return { ...orderView(order), access_token: order.accessToken };
}

/** `before` is null for a new order. */
export function mailsAbout(before: Order | null, order: Order): Mail[] {
  const news = [...statusNews(before, order), ...(before ? laterNews(before, order) : [])];
  const view = news.length > 0 ? ownOrder(order) : undefined;
  return news.map(([template, facts]) => ({ template, facts: { ...facts, order: view } }));
}

/** Nobody hears of an order that waits for its payment, since many are never paid. */
function* statusNews(before: Order | null, order: Order): Iterable<News> {
  const was = before?.status ?? 'pending';
  if (order.status === was) return;
  if (order.status === 'on_hold') yield ['staff-order-on-hold'];
  if (order.status === 'cancelled') yield ['order-cancelled'];
  if (!isSold(order) || isSold({ status: was })) return;
  yield ['order-confirmed'];
  if (was === 'pending') yield ['staff-new-order'];
}

function* laterNews(before: Order, order: Order): Iterable<News> {
  if (order.history.slice(before.history.length).some(({ event }) => event === 'amended')) {
    const isBooked = ({ id }: { id: string }): boolean =>
      order.lines.some((line) => line.id === id && line.from !== null);
    yield [
      'order-amended',
      { removed_items: orderView(before).items.filter((item) => item.from && !isBooked(item)) },
    ];
  }
  if (order.shipments.length > before.shipments.length) {
    const isNew = ({ id }: { id: string }): boolean => !before.shipments.some((old) => old.id === id);
    yield ['order-shipped', { shipment: orderView(order).shipments.find(isNew) }];
  }
  for (const { id, state, url, amount, expiresAt } of order.links) {
    if (state === 'open' && url && !before.links.some((old) => old.id === id && old.url))
      yield ['payment-link', { link: { url, amount }, expires_at: iso(expiresAt) }];
  }
  for (const requestId of new Set(order.refunds.map((refund) => refund.requestId))) {
    const amount = settledAmount(order, requestId);
    if (amount && settledAmount(before, requestId) === null)
      yield ['order-refunded', { refund: { amount, currency: order.paidCurrency ?? order.currency } }];
  }
}

/** A refund that spans several payments is one mail, when its last part is through. Until then it is null. */
function settledAmount({ refunds }: Order, requestId: string): number | null {
  const parts = refunds.filter((refund) => refund.requestId === requestId);
  if (parts.length === 0 || parts.some(({ status }) => status === 'pending')) return null;
  return parts.reduce(
    (sum, { status, isSilent, amount }) => sum + (status === 'succeeded' && !isSilent ? amount : 0),
    0,
  );
}
