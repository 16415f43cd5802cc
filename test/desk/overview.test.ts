import { item } from '../support/carts.js';
import { ok, refused } from '../support/client.js';
import { deskOf, nights, NOON_ZONE, today } from '../support/desk.js';
import { useShop } from '../support/shop.js';
import {
  changeProduct,
  createBundle,
  createGoods,
  createPool,
  createRoom,
  day,
  days,
  NIGHTLY,
  query,
} from '../support/stock.js';
import { BERLIN, moneyOf, useTerms } from '../support/terms.js';

const shop = useShop({ SHOP_TIME_ZONE: NOON_ZONE });
const { admin } = shop;
const [desk, terms] = [deskOf(shop), useTerms(shop)];
const list = async (path, filter = {}) => (await ok(admin.get(path + query(filter)))).data;

describe("the shop's timeline", () => {
  const names = (timelines) =>
    timelines.map(({ product, rows }) => [product.name, rows.map(({ name }) => name)]);

  test('has each pool and each lone booking product once, and what is out of service only while it has guests', async () => {
    const pool = await createPool(shop, { name: 'Double', price: 100 }, [{ name: '101' }, { name: '102' }]);
    await createPool(shop, { name: 'Seats' }, [await createGoods(shop)]);
    await createRoom(shop, { name: 'Bike', booking: { unit: 'hour' } });
    await createBundle(shop, { type: 'booking', price: 1 }, [[pool.items[0], 1]]);
    await createRoom(shop, { name: 'Draft', state: 'draft' });
    const cabin = await createRoom(shop, { name: 'Cabin' });
    await desk.book(cabin, days(1, 2));
    await changeProduct(shop, cabin, { state: 'inactive' });

    expect(
      (await list('/api/bookables')).map(({ name, is_pool, items }) => [name, is_pool, items.length]),
    ).toEqual([
      ['Double', true, 2],
      ['Bike', false, 1],
      ['Cabin', false, 1],
    ]);
    expect(names(await list('/api/timeline', { ...days(1, 9), unit: 'day' }))).toEqual([
      ['Double', ['101', '102']],
      ['Cabin', ['Cabin']],
    ]);
    expect(names(await list('/api/timeline', { ...days(1, 9), product_id: cabin.id }))).toEqual([
      ['Cabin', ['Cabin']],
    ]);
  });

  test("reads the dates in each product's zone, which its bookings and its orders' lines name", async () => {
    const orders = [];
    for (const time_zone of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
      const pool = await createPool(
        shop,
        { name: time_zone, price: 100, booking: { ...NIGHTLY, time_zone } },
        [{}],
      );
      // A room that is booked by itself goes by its pool's clock.
      await changeProduct(shop, pool.items[0], { price: 100 });
      for (const [product, period] of [
        [pool, days(20, 21)],
        [pool.items[0], days(22, 23)],
        [pool, days(23, 24)],
      ])
        orders.push(await desk.book(product, period));
    }
    const found = (await list('/api/timeline', days(22, 22))).flatMap(({ rows }) =>
      rows.flatMap(({ bookings }) => bookings),
    );
    expect(found.map(({ order, booking }) => [order.id, booking.time_zone])).toEqual([
      [orders[1].id, 'Pacific/Kiritimati'],
      [orders[4].id, 'Pacific/Pago_Pago'],
    ]);
    const read = await ok(admin.get(`/api/orders/${orders[4].id}`));
    for (const { items } of [orders[4], read])
      expect(items[0].booking).toEqual({ unit: 'day', time_zone: 'Pacific/Pago_Pago' });
    expect((await desk.book(await createGoods(shop))).items[0].booking).toBeNull();
  });

  test('shows a guest who is overdue until now, and not beyond', async () => {
    const room = await createRoom(shop, { booking: NIGHTLY });
    const order = await desk.book(room, nights(0, 1));
    await desk.attend(order, 'check-in');
    await desk.age(order, 5);
    const statusesOn = async (date) =>
      (await list('/api/timeline', { from: date, until: date, product_id: room.id }))[0].rows[0].bookings.map(
        ({ status }) => status,
      );
    expect([await statusesOn(today()), await statusesOn(today(1))]).toEqual([['overdue'], []]);
    expect(await desk.bookings({ order_id: order.id })).toMatchObject([{ status: 'overdue' }]);
  });
});

test('balances due are those of goods, and of bookings that start before a date', async () => {
  const [room, mug] = [await createRoom(shop, { stock: 9 }), await createGoods(shop, { price: 100 })];
  const email = 'due@example.com';
  const [soon, later, paid, mistake, cancelled, fined] = await Promise.all(
    [days(1, 9), days(2, 3), ...Array(3).fill(days(1, 2)), days(5, 6)].map((period) =>
      desk.book(room, period, { email }),
    ),
  );
  const goods = await desk.book(mug, {}, { email });
  const act = ({ id }, action, body) => ok(admin.post(`/api/orders/${id}/${action}`, body));
  for (const order of [paid, mistake]) await act(order, 'pay');
  await act(mistake, 'refunds', { goodwill: false });
  await act(cancelled, 'cancel');
  await act(fined, 'cancel', { fee: 1 });

  const found = async (filter) =>
    new Set((await list('/api/orders', { email, ...filter })).map(({ id }) => id));
  const setOf = (...orders) => new Set(orders.map(({ id }) => id));
  expect(await found({ has_balance: true, starts_before: day(2) })).toEqual(
    setOf(soon, mistake, fined, goods),
  );
  expect(await found({ has_balance: true })).toEqual(setOf(soon, later, mistake, fined, goods));
  expect(await found({ has_balance: false })).toEqual(setOf(paid, cancelled));
});

test('an order is to ship until its last parcel has left', async () => {
  const [mug, email] = [await createGoods(shop), 'ship@example.com'];
  const order = await desk.book(mug, { quantity: 2 }, { email, shipping_address: BERLIN });
  await desk.book(mug, {}, { email });
  const waiting = async () => (await list('/api/orders', { email, to_ship: true })).map(({ id }) => id);
  for (let parcel = 0; parcel < 2; parcel++) {
    expect(await waiting()).toEqual([order.id]);
    await ok(
      admin.post(`/api/orders/${order.id}/shipments`, {
        items: [{ item_id: order.items[0].id, quantity: 1 }],
      }),
    );
  }
  expect(await waiting()).toEqual([]);
});

describe('a quote for an order by staff', () => {
  test('is what the order then costs, lists the ways to ship it, and keeps nothing', async () => {
    const [room, mug] = [await createRoom(shop), await createGoods(shop, { price: 1000, stock: 1 })];
    await terms.rate(10);
    await terms.percentOff(5, { code: 'FIVE' });
    const [post, courier] = [await terms.method(500), await terms.method(300, { name: 'Courier' })];
    const request = { items: [item(room, { ...days(1, 3), price: 30000 }), item(mug)], codes: ['FIVE'] };
    const before = await desk.allClaims();

    const first = await ok(admin.post('/api/orders/quote', request));
    expect(first.shipping_methods.map(({ id }) => id)).toEqual([courier.id, post.id]);
    expect([first.subtotal, first.discount_total, first.total]).toEqual([31000, 1550, 32395]);
    const whole = { ...request, shipping_method_id: post.id, shipping_address: BERLIN };
    const quote = await ok(admin.post('/api/orders/quote', whole));
    expect(await desk.allClaims()).toEqual(before);
    expect(moneyOf(quote)).toEqual(moneyOf(await ok(admin.post('/api/orders', whole))));
    await refused(admin.post('/api/orders/quote', whole), 409, 'not_enough_stock');
  });
});
