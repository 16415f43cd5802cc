import { createCart, item, NO_SCHEDULED_EXPIRY } from '../support/carts.js';
import { catalogOf } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { JANUARY, ordersOf, stateOf } from '../support/orders.js';
import { useStripeShop } from '../support/stripe.js';

const { shop, stripe, atStripe, deliver } = useStripeShop(NO_SCHEDULED_EXPIRY);
const [catalog, orders] = [catalogOf(shop), ordersOf(shop)];
const cap = (fields) => catalog.product({ name: 'Cap', price: 1500, stock: 5, ...fields });
const room = () => catalog.product({ name: 'Room', type: 'booking', price: 20000, stock: 1 });

async function lapsedOrder(...lines) {
  const order = await orders.place(lines);
  await orders.lapse(order);
  return order;
}

async function pay(order) {
  await deliver(atStripe.pay(order));
  return orders.read(order);
}

test('a payment after the hold lapsed claims afresh, at the old prices', async () => {
  const [goods, suite] = [await cap(), await room()];
  const order = await lapsedOrder(item(goods, { quantity: 2 }), item(suite, JANUARY));
  await catalog.change(goods, { price: 9900 });

  expect(await pay(order)).toMatchObject({ status: 'confirmed', payment_status: 'paid', total: 43000 });

  expect(await orders.levels(goods)).toEqual([3, 3, 2]);
  expect(await orders.freeIn(suite)).toBe(0);
});

test('if any of it has gone, the order takes nothing and waits for staff, who can confirm it later', async () => {
  const [goods, suite] = [await cap(), await room()];
  const order = await lapsedOrder(item(goods), item(suite, JANUARY));
  const rival = await createCart(shop.guest, item(suite, JANUARY));

  const held = await pay(order);

  expect(stateOf(held)).toEqual(['on_hold', 'paid']);
  expect(held.history.at(-1).note).toMatch(/hold had lapsed. Room has 0 free/);
  await refused(orders.request(order, 'confirm'), 409, 'not_enough_stock');
  expect(await orders.levels(goods)).toEqual([5, 5, 0]);

  await ok(shop.guest.delete(`/api/carts/${rival.id}/items`));
  expect(stateOf(await orders.act(order, 'confirm'))).toEqual(['confirmed', 'paid']);
  expect(await orders.levels(goods)).toEqual([4, 4, 1]);
  expect(await orders.freeIn(suite)).toBe(0);
});

test('late payments that race for one room never overbook it', async () => {
  const [suite, late] = [await room(), []];
  while (late.length < 5) late.push(await lapsedOrder(item(suite, JANUARY)));

  const after = await Promise.all(late.map(pay));

  expect(after.map(({ status }) => status).sort()).toEqual(['confirmed', ...Array(4).fill('on_hold')]);
});

test.each([
  ['deleted', (goods) => ok(shop.admin.delete(`/api/products/${goods.id}`)), 'Cap has been deleted'],
  ['taken off sale', (goods) => catalog.change(goods, { state: 'retired' }), 'Cap is no longer on sale'],
  ['made a booking', (goods) => catalog.change(goods, { type: 'booking' }), 'Cap is now booked by date'],
])('a product that was %s meanwhile puts the order on hold', async (_, change, reason) => {
  const goods = await cap();
  const order = await lapsedOrder(item(goods));
  await change(goods);

  expect((await pay(order)).history.at(-1)).toMatchObject({
    status: 'on_hold',
    note: expect.stringContaining(reason),
  });

  await refused(orders.request(order, 'confirm'), 409, 'product_unavailable');
});

test('a bundle is claimed as it was sold, not as it is now', async () => {
  const [socks, laces, polish] = [await cap(), await cap(), await cap()];
  const kit = await catalog.bundle([socks, laces], { price: 2500 });
  const order = await lapsedOrder(item(kit, { quantity: 2 }));
  await ok(
    shop.admin.put(`/api/products/${kit.id}/relations/bundle`, { product_ids: [socks.id, polish.id] }),
  );

  expect((await pay(order)).status).toBe('confirmed');

  expect(await Promise.all([socks, laces, polish].map(orders.levels))).toEqual([
    [3, 3, 2],
    [3, 3, 2],
    [5, 5, 0],
  ]);
});

test('a pool gives another item, and rearranges itself if it must', async () => {
  const [a, b] = [await room(), await room()];
  const pool = await catalog.pool([a, b], { reassign: true });
  const days = (from, until) => ({ from: `2131-01-0${from}`, until: `2131-01-0${until}` });
  const order = await lapsedOrder(item(pool, days(1, 7)));
  await catalog.claim(pool, days(1, 3));
  const [second] = await catalog.claim(pool, days(5, 7));
  await ok(shop.admin.patch(`/api/claims/${second.id}`, { product_id: b.id }));

  const paid = await pay(order);

  expect(paid.status).toBe('confirmed');
  expect(paid.items[0].meta.claimed_single_items).toHaveLength(1);
  expect(await orders.freeIn(pool, days(1, 3))).toBe(0);
  expect(await orders.freeIn(pool, days(3, 5))).toBe(1);
});

test('a debit that begins after the lapse holds afresh, or else fails the order', async () => {
  const suite = await room();
  const [first, second] = [await lapsedOrder(item(suite, JANUARY)), await lapsedOrder(item(suite, JANUARY))];

  await deliver(atStripe.beginDebit(first));
  await deliver(atStripe.beginDebit(second));

  expect([(await orders.read(first)).status, (await orders.read(second)).status]).toEqual([
    'pending',
    'failed',
  ]);
  expect(await orders.freeIn(suite)).toBe(0);
});

test('an order on hold is not confirmed while its money is on the way back', async () => {
  const order = await orders.buy(await cap());
  atStripe.pay(order);
  await orders.act(order, 'cancel');
  stripe.account.refundStatus = 'pending';

  await orders.act(order, 'refunds');

  await refused(orders.request(order, 'confirm'), 409, 'refund_pending');
});

test('after all this, the ledger and the claims add up', async () => {
  expect(await shop.cli(['stock:audit'])).toMatchObject({ code: 0 });
});

test("releasing a product's holds leaves an order that waits for its payment alone", async () => {
  const suite = await room();
  await orders.buy(suite, JANUARY);

  expect(await ok(shop.admin.post(`/api/products/${suite.id}/release-holds`))).toEqual({ released: 0 });
  expect(await orders.freeIn(suite)).toBe(0);
});

test('a payment after the hold lapsed needs no price of today', async () => {
  const pool = await catalog.pool([await catalog.product({ type: 'booking', stock: 1 })], { price: 9000 });
  const order = await lapsedOrder(item(pool, JANUARY));
  await catalog.change(pool, { price: null });

  expect(await pay(order)).toMatchObject({ status: 'confirmed', total: 18000 });
});
