import { linkAddress } from '../support/addresses.js';
import { item } from '../support/carts.js';
import { invalid, ok, refused } from '../support/client.js';
import { deskOf, holding, roomsOf } from '../support/desk.js';
import { eventsIn, ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import { createGoods, createPool, createRoom, days, query } from '../support/stock.js';
import { BERLIN, enterCode, moneyOf, useTerms } from '../support/terms.js';

const shop = useShop({ SHOP_TIME_ZONE: 'Asia/Kathmandu' });
const { admin, guest } = shop;
const [orders, desk, terms] = [ordersOf(shop), deskOf(shop), useTerms(shop)];

describe('an order by staff', () => {
  test("is confirmed, unpaid and nobody's, and its history says who made it", async () => {
    const [staff, room] = [await shop.staff(), await createRoom(shop)];
    const body = {
      items: [item(room, days(1, 3))],
      name: 'Ann Sample',
      phone: '+43 1 555',
      staff_note: 'Late',
    };

    const { status, body: order } = await staff.post('/api/orders', body);

    expect(status).toBe(201);
    expect(order).toMatchObject({
      status: 'confirmed',
      payment_status: 'unpaid',
      user_id: null,
      email: '',
      balance: 40000,
      name: 'Ann Sample',
      staff_note: 'Late',
      history: [{ event: 'created', user_id: staff.user.id }],
    });
    expect(await orders.read(order)).toEqual(order);
    expect(await orders.freeIn(room)).toBe(0);
  });

  test("costs what a cart would, and takes its customer's email, saved address and limit on a code", async () => {
    const [customer, mug, room] = [
      await shop.customer(),
      await createGoods(shop),
      await createRoom(shop, { stock: 2 }),
    ];
    await Promise.all([
      terms.rate(19),
      terms.fee(room, { per_guest: true }),
      terms.percentOff(10, { code: 'TEN', max_uses_per_customer: 1 }),
    ]);
    const items = [item(mug, { quantity: 2 }), item(room, { guests: 2, ...days(1, 3) })];
    const link = await linkAddress(customer, { type: 'user', id: customer.user.id }, { address: BERLIN });
    const details = {
      user_id: customer.user.id,
      codes: ['ten'],
      shipping_method_id: (await terms.method(490)).id,
      shipping_address: { link_id: link.id },
    };

    const order = await ok(desk.requestOrder(items, details));

    const cart = await ok(guest.post('/api/carts', { items }));
    await ok(enterCode(guest, cart, 'TEN'));
    const same = await ok(
      guest.patch(`/api/carts/${cart.id}`, {
        shipping_address: BERLIN,
        shipping_method_id: details.shipping_method_id,
      }),
    );
    expect(moneyOf(order)).toEqual(moneyOf(same));
    expect(await ok(customer.get(`/api/orders/${order.id}`))).toMatchObject({
      email: customer.user.email,
      shipping_address: { city: 'Berlin' },
    });
    await invalid(desk.requestOrder([items[0]], details), 'codes.0', 'discount_used_up');
  });

  test('takes an agreed price, even for what has none, as one line', async () => {
    const [pool, unpriced] = [
      await createPool(shop, {}, [{ price: 100 }, { price: 300 }]),
      await createRoom(shop, { price: null }),
    ];

    const order = await ok(
      desk.requestOrder([
        item(pool, { quantity: 2, price: 250, ...days(1, 3) }),
        item(unpriced, { price: 70, ...days(1, 2) }),
      ]),
    );

    expect(order.items).toMatchObject([
      { quantity: 2, price: 250, regular_price: 400 },
      { price: 70, regular_price: 70 },
    ]);
    expect([order.total, roomsOf(order).length]).toEqual([570, 2]);
  });

  test("gets the pool's item that it names, pinned, and moves another guest for it if the pool may", async () => {
    const pool = await createPool(shop, { price: 100, reassign: true }, [{}, {}]);
    const [first, second] = pool.items.map(({ id }) => id);
    const other = await orders.buy(pool, days(2, 4));

    const order = await desk.book(pool, { single_item_id: first, ...days(1, 3) });

    expect([roomsOf(order), roomsOf(await orders.read(other))]).toEqual([[first], [second]]);
    expect(await orders.claimsOf(order)).toMatchObject([{ pinned: true }]);
    await refused(
      desk.requestOrder([item(pool, { single_item_id: first, ...days(1, 2) })]),
      409,
      'not_enough_stock',
    );
  });

  test('is refused whole, with the field at fault', async () => {
    const [mug, room, pool] = [
      await createGoods(shop),
      await createRoom(shop),
      await createPool(shop, { price: 1 }, [{}]),
    ];
    const withMug = (line, fields) => desk.requestOrder([item(mug), line], fields);

    await invalid(withMug(item(room)), 'items.1.from', 'dates_required');
    await invalid(
      withMug(item(pool, { single_item_id: room.id, ...days(1, 2) })),
      'items.1.single_item_id',
      'not_in_pool',
    );
    await invalid(withMug(item(mug), { codes: ['NONE'] }), 'codes.0', 'unknown_discount_code');
    await invalid(withMug(item(mug), { user_id: mug.id }), 'user_id');
    await refused(withMug(item(room, { quantity: 2, ...days(1, 2) })), 409, 'not_enough_stock');
    expect(await refused(withMug(item(mug), { expected_total: 1 }), 409, 'price_changed')).toMatchObject({
      total: 2000,
    });
    expect(await orders.levels(mug)).toEqual([10, 10, 0]);
  });
});

describe("an order's details", () => {
  test('are corrected by staff, and the customer sees no trace of the staff note', async () => {
    const order = await orders.buy(
      await createGoods(shop),
      {},
      { name: 'An', phone: '1', billing_address: BERLIN },
    );
    const [path, staff] = [`/api/orders/${order.id}`, await shop.staff()];

    const changed = await ok(
      staff.patch(path, {
        name: 'Ann',
        email: null,
        billing_address: { street: 'Weg 2' },
        staff_note: 'Owes us',
      }),
    );

    expect(changed).toMatchObject({
      name: 'Ann',
      phone: '1',
      email: '',
      staff_note: 'Owes us',
      billing_address: { ...BERLIN, street: 'Weg 2' },
    });
    expect(changed.history.slice(1)).toMatchObject([
      { event: 'edited', note: 'Changed the name, email and billing address.', user_id: staff.user.id },
      { event: 'staff_noted', note: null },
    ]);
    for (const seen of [
      await ok(guest.get(path, holding(order))),
      await ok(guest.get(`/api/carts/${order.cart.id}/order`)),
    ]) {
      expect(JSON.stringify(seen)).not.toMatch(/staff_note|Owes us/);
      expect(eventsIn(seen)).toEqual(['created', 'edited']);
    }
    await invalid(
      staff.patch(path, { billing_address: { country_code: 'AT' } }),
      'billing_address.country_code',
    );
  });

  test('find it, in any case and without accents', async () => {
    const mug = await createGoods(shop);
    const zoe = await orders.buy(
      mug,
      {},
      { name: 'Zoë Müller-Sample', phone: '+43 (664) 123-4567', email: 'zm@example.org' },
    );
    const other = await orders.buy(mug, {}, { billing_address: { name: 'Søren 100% Sample' } });
    const found = async (q, client = admin) =>
      (await ok(client.get(`/api/orders${query({ q })}`))).data.map(({ id }) => id);

    for (const q of ['MULLER', 'sample zoe', 'zm@example', '664 1234', zoe.number, `#${zoe.number}`])
      expect([q, await found(q)]).toEqual([q, [zoe.id]]);
    for (const q of ['soren', '%']) expect(await found(q)).toEqual([other.id]);
    expect([await found('zoe soren'), await found('zoe', await shop.customer())]).toEqual([[], []]);
  });

  test("include when it was made, by the shop's days", async () => {
    const order = await orders.buy(await createGoods(shop));
    await shop.sql(`UPDATE orders SET created_at = '2020-01-01T18:20Z' WHERE id = $1`, [order.id]);
    const countIn = async (created_from, created_until) =>
      (await ok(admin.get(`/api/orders${query({ created_from, created_until })}`))).data.length;

    expect([await countIn('2020-01-01', '2020-01-02'), await countIn('2020-01-02', '2020-01-03')]).toEqual([
      0, 1,
    ]);
  });
});

test('staff see the customers and nobody else, and the last admin cannot become one of them', async () => {
  const [staff, customer, self] = [
    await shop.staff(),
    await shop.customer(),
    await ok(admin.get('/api/account')),
  ];

  expect(new Set((await ok(staff.get('/api/users?limit=100'))).data.map(({ role }) => role))).toEqual(
    new Set(['customer']),
  );
  expect((await ok(staff.get(`/api/users/${customer.user.id}`))).email).toBe(customer.user.email);
  await refused(staff.get(`/api/users/${self.id}`), 404, 'user_not_found');
  await refused(admin.patch(`/api/users/${self.id}`, { role: 'staff' }), 409, 'last_admin');
  expect((await shop.cli(['users:create', 'desk@example.com', '--role', 'staff', '--json'])).json.role).toBe(
    'staff',
  );
});
