// The shop's state after the run, against what its clients were told.
import { isDeepStrictEqual } from 'node:util';
import { channelsAreFollowed, nightsOf } from './channels.js';
import { until } from './patience.js';
import { sha256 } from './uploading.js';

const DAY_MS = 24 * 60 * 60 * 1000;

/** All but a line's room, which the pool may change. */
const termsOf = ({ number, status, payment_status, total, items }) => ({
  ...{ number, status, payment_status, total },
  items: items.map(({ meta, ...line }) => line),
});

const sumOf = (entries) => entries.reduce((sum, { amount }) => sum + amount, 0);

/** Three books must agree: what staff were told, what the orders say, and what Stripe has moved. */
async function moneyAddsUp({ site, api, journal }) {
  await until('no refund is pending', async () => {
    const pending = await site.sql(
      `UPDATE refunds SET check_at = now() WHERE status = 'pending' RETURNING id`,
    );
    return pending.length === 0;
  });
  const { sessions, refunds } = site.stripe.account;
  const orders = (await api.list('/api/orders')).filter(({ payment_method }) => payment_method === 'stripe');
  const lineOf = (id, amount, isBack) => `${id} ${amount} ${isBack ? 'back' : 'bounced'}`;
  for (const { id, total, paid, refunded, refunds: inOrder } of orders) {
    const isOurs = ({ metadata }) => metadata.order_id === id;
    const taken = sessions.filter(isOurs).filter(({ payment_status }) => payment_status === 'paid');
    const came = sumOf(taken.map(({ amount_total }) => ({ amount: amount_total })));
    journal.expect(
      paid === came && [0, total].includes(paid),
      `The order ${id} of ${total} shows ${paid} paid, and Stripe ${came}.`,
    );

    const told = [...journal.refunds].filter(([, { orderId }]) => orderId === id);
    const books = [
      told.map(([refundId, { amount, hasBounced }]) => lineOf(refundId, amount, !hasBounced)),
      inOrder.map((refund) => lineOf(refund.id, refund.amount, refund.status === 'succeeded')),
      refunds
        .filter(isOurs)
        .map(({ metadata, amount, status }) => lineOf(metadata.refund_id, amount, status === 'succeeded')),
    ].map((lines) => lines.sort().join(', '));
    journal.expect(new Set(books).size === 1, `The refunds of the order ${id} differ: ${books.join(' | ')}.`);
    const back = sumOf(told.map(([, refund]) => refund).filter(({ hasBounced }) => !hasBounced));
    journal.expect(
      refunded === back,
      `The order ${id} shows ${refunded} refunded, and staff were told of ${back}.`,
    );
  }
}

async function ordersAreAsAcknowledged({ api, journal }) {
  const stored = new Map((await api.list('/api/orders')).map((order) => [order.id, termsOf(order)]));
  for (const [id, order] of journal.orders) {
    journal.expect(
      isDeepStrictEqual(stored.get(id), termsOf(order)),
      `The order ${id} is ${stored.has(id) ? 'not as it was acknowledged' : 'lost'}.`,
    );
    stored.delete(id);
  }
  // Every checkout was repeated until it was answered. One that Stripe gave no page has left a failed order.
  for (const [id, { status }] of stored)
    journal.expect(status === 'failed', `Nobody was told of the order ${id}.`);
}

/** Every refund of a whole order in this run restocks. */
const hasStock = ({ status, payment_status }) => status === 'confirmed' && payment_status !== 'refunded';

/** Counted from the orders and the channels' bookings alone, and so not by the code that keeps the stock. */
async function nothingIsOversold({ api, journal, shelves: { mug, vase } }) {
  const orders = (await api.list('/api/orders')).filter(hasStock);
  const nights = new Set();
  const take = (room, period) => {
    for (const night of nightsOf(period).map((date) => `${room} on ${date}`)) {
      journal.expect(!nights.has(night), `Two guests have the room ${night}.`);
      nights.add(night);
    }
  };
  for (const booking of await api.list('/api/bookings'))
    if (booking.source === 'calendar') take((booking.single_item ?? booking.product).id, booking);
  let mugsLeft = mug.stock + journal.restockedMugs;
  for (const line of orders.flatMap(({ items }) => items)) {
    if (line.product_id === vase.id) continue;
    if (line.product_id === mug.id) {
      mugsLeft -= line.quantity;
      continue;
    }
    const [room = line.product_id] = line.meta.claimed_single_items;
    take(room, line);
  }
  const { stock } = await api.get(`/api/products/${mug.id}`);
  journal.expect(stock === mugsLeft, `${stock} mugs are in stock, but the orders leave ${mugsLeft}.`);
}

/** What has been shipped stays gone, also if its order is cancelled. */
async function parcelsAddUp({ api, journal, shelves: { vase } }) {
  let left = vase.stock;
  for (const order of await api.list('/api/orders')) {
    for (const line of order.items.filter(({ product_id }) => product_id === vase.id)) {
      left -= hasStock(order) ? line.quantity : line.shipped_quantity;
    }
  }
  const { stock } = await api.get(`/api/products/${vase.id}`);
  journal.expect(
    stock === left,
    `${stock} vases are in stock, but the orders and their parcels leave ${left}.`,
  );
}

async function usesAddUp({ api, journal }) {
  const orders = (await api.list('/api/orders')).filter(hasStock);
  for (const { id, code, uses, max_uses } of await api.list('/api/discounts')) {
    const { length } = orders.filter(({ discounts }) => discounts.some((it) => it.id === id));
    journal.expect(
      uses === length && uses <= max_uses,
      `The code ${code} shows ${uses} of ${max_uses} uses, and ${length} orders have it.`,
    );
  }
}

async function reportsAddUp({ api, journal }) {
  const orders = await api.list('/api/orders');
  const [from, until] = [-2, 2].map((days) => new Date(Date.now() + days * DAY_MS).toISOString());
  const { data } = await api.get(`/api/reports/sales?from=${from}&until=${until}`);
  const columns = {
    total: (order) => (order.status === 'confirmed' ? order.total : order.cancellation_fee),
    paid: ({ paid }) => paid,
    refunded: ({ refunded }) => refunded,
  };
  for (const [column, amountOf] of Object.entries(columns)) {
    const reported = sumOf(data.map((row) => ({ amount: row[column] })));
    const ordered = sumOf(orders.map((order) => ({ amount: amountOf(order) })));
    journal.expect(
      reported === ordered,
      `The report has ${reported} as ${column}, and the orders ${ordered}.`,
    );
  }
}

async function filesAreAsAcknowledged({ api, journal }) {
  for (const [id, { checksum, isDeleted }] of journal.files) {
    const bytes = await api.get(`/api/files/${id}`, { refusals: ['file_not_found'] });
    if (isDeleted) journal.expect(!bytes, `The deleted file ${id} is still served.`);
    else journal.expect(bytes && sha256(bytes) === checksum, `The file ${id} is lost or changed.`);
  }
}

async function auditsAreClean({ site, journal }) {
  const [{ findings }, { faults }] = await Promise.all([
    site.cli('stock:audit', '--json'),
    site.cli('files:verify', '--json'),
  ]);
  for (const { message } of findings) journal.findings.push(`stock:audit: ${message}`);
  for (const { fault, id } of faults) journal.findings.push(`files:verify: ${id} is ${fault}.`);
}

async function everyEventIsDelivered({ site, journal }) {
  const due = [
    ...[...journal.orders.values()].flatMap(({ id, status }) =>
      ['created', ...(status === 'cancelled' ? [status] : [])].map((event) => `order.${event} ${id}`),
    ),
    ...[...journal.files].flatMap(([id, { isDeleted }]) =>
      ['created', ...(isDeleted ? ['deleted'] : [])].map((event) => `file.${event} ${id}`),
    ),
  ];
  await until('every webhook has arrived', () => due.every((event) => site.delivered.has(event)));
}

/** A mail may come twice, under one Message-ID. */
async function everyOrderIsMailed({ site, api, journal }) {
  const orders = (await api.list('/api/orders')).filter(({ email }) => email);
  const wasSold = ({ history }) => history.some(({ status }) => status === 'confirmed');
  const mailsOf = ({ number }) =>
    site.smtp.mails.filter(({ subject }) => subject === `Order ${number} at Holdfast is confirmed`);
  await until('every confirmation has arrived', () =>
    orders.filter(wasSold).every((order) => mailsOf(order).length > 0),
  );
  for (const order of orders) {
    const { size } = new Set(mailsOf(order).map(({ messageId }) => messageId));
    journal.expect(size === Number(wasSold(order)), `The order ${order.id} has had ${size} confirmations.`);
  }
}

export const LOSS_CHECKS = [
  channelsAreFollowed,
  moneyAddsUp,
  auditsAreClean,
  ordersAreAsAcknowledged,
  nothingIsOversold,
  parcelsAddUp,
  usesAddUp,
  reportsAddUp,
  filesAreAsAcknowledged,
  everyEventIsDelivered,
  everyOrderIsMailed,
];
