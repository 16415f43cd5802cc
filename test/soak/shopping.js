// The errands that compete for stock.
import { randomUUID } from 'node:crypto';

const SOLD_OUT = ['not_enough_stock', 'price_changed'];
const AS_GUEST = { guest: true, refusals: SOLD_OUT };
/** Checking out and cancelling must be safe to repeat as they are, with no key. */
const UNKEYED = { keyed: false };
const EVENTS = ['order.created', 'order.cancelled', 'claim.reassigned', 'file.created', 'file.deleted'];

const day = (number) => new Date(Date.UTC(2131, 0, number)).toISOString().slice(0, 10);
export const stay = ({ id }, from, until) => ({ product_id: id, from: day(from), until: day(until) });

export async function stockShelves(api, site) {
  const product = (fields) => api.post('/api/products', { price: 1000, requires_shipping: false, ...fields });
  const room = (name) => product({ name, type: 'booking', stock: 1 });
  const rooms = [await room('Room 1'), await room('Room 2')];
  const pool = await product({ name: 'Any room', type: 'pool', reassign: true });
  const items = rooms.map(({ id }, index) => ({ product_id: id, sort_order: index }));
  await api.post(`/api/products/${pool.id}/relations`, { type: 'single', items });
  await api.post('/api/webhooks', { url: site.receiverUrl, events: EVENTS });
  let week = 0;
  return {
    rooms,
    pool,
    mug: await product({ name: 'Mug', stock: 5 }),
    /** The first of seven days that nobody has asked for yet. */
    freshWeek: () => 7 * week++,
  };
}

/** Gives the order, or null if the stock is gone. */
export async function buy(run, [first, ...others], options) {
  const { api, journal } = run;
  const cart = await api.post('/api/carts', { items: [first] }, AS_GUEST);
  if (!cart) {
    journal.count('sold out');
    return null;
  }
  for (const line of others) await api.post(`/api/carts/${cart.id}/items`, line, AS_GUEST);
  return checkOut(run, cart, options);
}

export async function checkOut(
  { api, journal },
  cart,
  { doubleClick = false, method = 'manual', headers } = {},
) {
  const send = () =>
    api.post(
      `/api/carts/${cart.id}/checkout`,
      { email: 'guest@example.com', payment_method: method },
      { ...AS_GUEST, ...UNKEYED, headers },
    );
  const answers = await Promise.all(doubleClick ? [send(), send()] : [send()]);
  const [order = null, twin = order] = answers.filter(Boolean);
  if (!order) return null;
  journal.expect(twin.id === order.id, `One cart made the orders ${order.id} and ${twin.id}.`);
  journal.orders.set(order.id, order);
  journal.count('orders');
  return order;
}

async function pay({ api, journal }, { id }) {
  journal.orders.set(id, await api.post(`/api/orders/${id}/pay`, {}));
  journal.count('payments');
}

export async function cancel({ api, journal }, order) {
  // A repeat is refused if the first try went through.
  await api.post(`/api/orders/${order.id}/cancel`, {}, { ...UNKEYED, refusals: ['order_move_not_allowed'] });
  journal.orders.set(order.id, { ...order, status: 'cancelled' });
  journal.count('cancellations');
}

export async function restock({ api, journal, shelves }, quantity) {
  await api.post(`/api/products/${shelves.mug.id}/stock`, { type: 'increase', quantity });
  journal.restockedMugs += quantity;
}

async function buyAndPay(run, dice) {
  await restock(run, 2);
  const mugs = { product_id: run.shelves.mug.id, quantity: dice.int(1, 2) };
  const order = await buy(run, [mugs, mugs], { doubleClick: dice.oneIn(2) });
  if (order) await pay(run, order);
}

/** Staff are paid in cash, and give some of it back. */
async function payAndGiveBack(run, dice) {
  const { api, journal, shelves } = run;
  const start = shelves.freshWeek();
  const order = await buy(run, [stay(shelves.pool, start, start + 2)]);
  if (!order) return;
  await pay(run, order);
  const amount = dice.int(1, 200);
  await api.post(`/api/orders/${order.id}/refunds`, { amount });
  const after = await api.get(`/api/orders/${order.id}`);
  journal.expect(
    after.paid === order.total && after.refunded === amount,
    `The order ${order.id} shows ${after.paid} paid and ${after.refunded} refunded.`,
  );
  journal.orders.set(order.id, after);
  journal.count('refunds in cash');
}

async function buyAndCancel(run, dice) {
  const { mug, pool, freshWeek } = run.shelves;
  const start = freshWeek();
  const order = await buy(run, [stay(pool, start, start + dice.int(1, 6)), { product_id: mug.id }]);
  if (order) await cancel(run, order);
}

async function abandonCart({ api, shelves }, dice) {
  const cart = await api.post('/api/carts', { items: [{ product_id: shelves.mug.id }] }, AS_GUEST);
  if (cart && dice.oneIn(2)) await api.delete(`/api/carts/${cart.id}/items`, AS_GUEST);
}

/** A guest changes a line's quantity and another's dates, logs in, and checks the merged cart out. */
async function changeOfMind(run) {
  const { api, journal, shelves } = run;
  const login = { email: `${randomUUID()}@example.com`, password: randomUUID() };
  await api.post('/api/users', login);
  const { authToken } = await api.post('/api/account/login', login, { guest: true });
  await restock(run, 2);
  const start = shelves.freshWeek();
  const items = [{ product_id: shelves.mug.id }, stay(shelves.pool, start, start + 2)];
  const cart = await api.post('/api/carts', { items }, AS_GUEST);
  if (!cart) return;
  const [path, [mugs, room]] = [`/api/carts/${cart.id}`, cart.items];
  const { from, until } = stay(shelves.pool, start + 1, start + 4);
  await api.patch(`${path}/items/${mugs.id}`, { quantity: 2 }, AS_GUEST);
  await api.patch(`${path}/items/${room.id}`, { from, until }, AS_GUEST);

  const headers = { authorization: `Bearer ${authToken}` };
  const merged = await api.post(`${path}/merge`, {}, { headers });
  await checkOut(run, merged, { headers });
  journal.count('merged carts');
}

/** Five guests want two rooms for the same night, by name and through the pool. */
async function rushForRooms(run, dice) {
  const { rooms, pool, freshWeek } = run.shelves;
  const start = freshWeek();
  const wishes = [...rooms, ...rooms, pool].map((product) =>
    stay(product, start + dice.int(0, 2), start + dice.int(3, 6)),
  );
  await Promise.all(wishes.map((line) => buy(run, [line])));
}

/** Staff move one of two short stays to the other room. A long stay then fits only if the pool moves one again. */
async function squeezeIn(run) {
  const { api, journal, shelves } = run;
  const start = shelves.freshWeek();
  await buy(run, [stay(shelves.pool, start, start + 2)]);
  const late = await buy(run, [stay(shelves.pool, start + 4, start + 6)]);
  if (!late) return;
  const claims = await api.get(`/api/claims?reference_type=order&reference_id=${late.id}&status=confirmed`);
  const move = { product_id: shelves.rooms[1].id };
  // A cart whose answer was lost may still hold that room.
  if (await api.patch(`/api/claims/${claims.data[0].id}`, move, { refusals: SOLD_OUT })) {
    journal.count('reassignments');
  }
  await buy(run, [stay(shelves.pool, start, start + 6)]);
}

export const SHOPPING = [
  buyAndPay,
  payAndGiveBack,
  buyAndCancel,
  abandonCart,
  changeOfMind,
  rushForRooms,
  squeezeIn,
];
