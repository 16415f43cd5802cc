// The errands that change a booking, and pay for it in parts.
import { randomUUID } from 'node:crypto';
import { tell } from './paying.js';
import { buy, cancel, restock, stay } from './shopping.js';

const SOLD_OUT = { refusals: ['not_enough_stock'] };
const DAY_MS = 86_400_000;

/** It takes a deposit, and can be cancelled for a fee. */
export async function furnishSuite(api) {
  const booking = { deposit_percent: 30, cancellation: [{ hours_before: 0, fee_percent: 10 }] };
  return {
    suite: await api.post('/api/products', {
      name: 'Suite',
      type: 'booking',
      price: 9000,
      stock: 1,
      booking,
    }),
  };
}

async function amend({ api, journal }, order, changes) {
  const amended = await api.post(`/api/orders/${order.id}/amendments`, { changes }, SOLD_OUT);
  if (!amended) return order;
  journal.orders.set(order.id, amended);
  journal.count('amendments');
  return amended;
}

async function bookByPhone({ api, journal }, items) {
  const order = await api.post('/api/orders', { items }, SOLD_OUT);
  if (order) journal.orders.set(order.id, order);
  return order;
}

/** A guest extends into the nights that two others want at that moment. */
async function extendInARush(run, dice) {
  const { pool, mug, freshWeek } = run.shelves;
  const start = freshWeek();
  await restock(run, 2);
  const order = await bookByPhone(run, [stay(pool, start, start + 2)]);
  if (!order) return;
  const [{ id }] = order.items;
  const changes = [
    { item_id: id, until: stay(pool, start, start + 5).until },
    { product_id: mug.id, quantity: 2 },
  ];
  const rivals = [1, 2].map(() => buy(run, [stay(pool, start + 3, start + 6)]));
  const [amended] = await Promise.all([amend(run, order, changes), ...rivals]);
  const shorter = await amend(
    run,
    amended,
    amended.items.slice(1).map((line) => ({ item_id: line.id, quantity: 1 })),
  );
  if (dice.oneIn(3)) await cancel(run, shorter);
}

/** Two stays are brought along from elsewhere, while two guests want the same nights. A repeated import adds nothing. */
async function moveIn(run) {
  const { api, journal, shelves } = run;
  const [start, name] = [shelves.freshWeek(), randomUUID()];
  const wanted = stay(shelves.pool, start, start + 2);
  const rows = [1, 2].map(
    (number) => `${name}/${number},${shelves.pool.id},${wanted.from},${wanted.until},${name}\n`,
  );
  const file = Buffer.from(`reference,product,from,until,name\n${rows.join('')}`);
  const importing = api.post('/api/bookings/import', file, { refusals: ['import_refused'] });
  const [report] = await Promise.all([importing, buy(run, [wanted]), buy(run, [wanted])]);
  const { data: orders } = await api.get(`/api/orders?q=${name}`);
  journal.expect(
    orders.length === (report ? 2 : 0),
    `The import of ${name} has left ${orders.length} orders.`,
  );
  for (const order of orders) journal.orders.set(order.id, order);
  journal.count('imports of bookings');
}

/** A guest of their own room comes, leaves early, and comes back after all. */
async function comeAndGo(run) {
  const { api, journal } = run;
  const room = await api.post('/api/products', {
    name: randomUUID(),
    type: 'booking',
    price: 1000,
    stock: 1,
  });
  const [from, until] = [-1, 2].map((days) => new Date(Date.now() + days * DAY_MS).toISOString());
  await bookByPhone(run, [{ product_id: room.id, from, until }]);
  const [{ id }] = (await api.get(`/api/bookings?product_id=${room.id}`)).data;
  for (const action of ['no-show', 'undo', 'check-in', 'check-out', 'undo'])
    await api.post(`/api/bookings/${id}/${action}`, {});
  const booking = await api.get(`/api/bookings/${id}`);
  journal.expect(
    booking.status === 'checked_in' && booking.until === until,
    `The booking ${id} is ${booking.status} until ${booking.until}.`,
  );
  journal.count('check-ins');
}

/** The guest pays a deposit and then the rest, and cancels. The refund spans both payments. */
async function payInParts(run, dice) {
  const { api, site, journal, shelves } = run;
  const start = shelves.freshWeek();
  const order = await buy(run, [stay(shelves.suite, start, start + 2)], { method: 'stripe' });
  if (!order) return;
  const { account } = site.stripe;
  const payAt = (url) =>
    tell(run, dice, 'checkout.session.completed', account.completeSession(url.split('/').at(-1)));
  await payAt(order.payment_url);
  const path = `/api/orders/${order.id}`;
  await payAt((await api.post(`${path}/payment-links`, {})).url);

  const asHolder = {
    guest: true,
    headers: { 'order-token': order.access_token },
    refusals: ['order_move_not_allowed'],
  };
  const { fee } = await api.get(`${path}/cancellation`, asHolder);
  await api.post(`${path}/cancel`, { expected_fee: fee }, asHolder);
  const { paid, refunds } = await api.get(path);
  const back = refunds.reduce((sum, { amount }) => sum + amount, 0);
  journal.expect(
    back === paid - fee,
    `The order ${order.id} has ${paid} paid and a fee of ${fee}, and refunds ${back}.`,
  );
  for (const { id, amount } of refunds)
    journal.refunds.set(id, { orderId: order.id, amount, hasBounced: false });
  journal.orders.set(order.id, { ...order, status: 'cancelled', payment_status: 'partly_refunded' });
  journal.count('deposits');
}

export const DESK = [extendInARush, moveIn, comeAndGo, payInParts];
