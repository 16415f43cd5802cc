import { addItem, checkOut, createCart, item, lines, readCart } from '../support/carts.js';
import {
  availability,
  changeProduct,
  claim,
  claimsOn,
  createGoods,
  createPool,
  createRoom,
  day,
  days,
} from '../support/stock.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const add = (cart, line) => ok(addItem(shop.guest, cart, line));
const change = (cart, fields, index = 0) =>
  shop.guest.patch(`/api/carts/${cart.id}/items/${cart.items[index].id}`, fields);
const setDates = (cart, fields) => shop.guest.patch(`/api/carts/${cart.id}`, fields);
const free = async (product, period) => (await availability(shop, product, period)).max_quantity;

describe('changing', () => {
  test('a line does not compete with its own claim', async () => {
    const room = await createRoom(shop);
    const cart = await createCart(shop.guest, item(room, days(1, 4)));

    const changed = await ok(change(cart, { until: day(6) }));

    expect(changed.items).toMatchObject([{ id: cart.items[0].id, units: 5, price: 100000, status: 'held' }]);
  });

  test('a change that does not fit leaves the old claim, and says how many would', async () => {
    const room = await createRoom(shop, { stock: 3 });
    const cart = await createCart(shop.guest, item(room, { quantity: 2, ...days(1, 4) }));
    await claim(shop, room, { quantity: 2, ...days(4, 6) });
    const before = await claimsOn(shop, room);

    expect(await refused(change(cart, days(2, 5)), 409, 'not_enough_stock')).toMatchObject({
      requested: 2,
      available: 1,
    });
    expect(await refused(change(cart, { quantity: 4 }), 409, 'not_enough_stock')).toMatchObject({
      requested: 4,
      available: 3,
    });

    expect(await readCart(shop.guest, cart)).toEqual(cart);
    expect(await claimsOn(shop, room)).toEqual(before);
  });

  test('only units already held keep their price', async () => {
    const room = await createRoom(shop, { stock: 5, price: 100 });
    const cart = await createCart(shop.guest, item(room, { quantity: 3, ...days(1, 2) }));
    await changeProduct(shop, room, { price: 150 });

    expect(lines(await ok(change(cart, { quantity: 2, ...days(1, 2) })))).toEqual([[2, 100]]);
    expect(lines(await ok(change(cart, { quantity: 4 })))).toEqual([
      [2, 100],
      [2, 150],
    ]);
    expect(lines(await ok(change(cart, days(2, 3))))).toEqual([
      [2, 150],
      [2, 150],
    ]);
  });

  test('removing releases at once', async () => {
    const [mug, cap] = [await createGoods(shop), await createGoods(shop)];
    const cart = await createCart(shop.guest, item(mug, { quantity: 4 }), item(cap));
    const path = `/api/carts/${cart.id}/items`;

    expect(lines(await ok(shop.guest.post(`${path}/remove`, item(mug, { quantity: 3 }))))).toEqual([
      [1, 1000],
      [1, 1000],
    ]);
    expect(await free(mug)).toBe(9);
    expect((await shop.guest.delete(`${path}/${cart.items[0].id}`)).status).toBe(200);
    expect(await free(mug)).toBe(10);
    await refused(shop.guest.delete(`${path}/${cart.items[0].id}`), 404, 'cart_item_not_found');
    await refused(shop.guest.post(`${path}/remove`, item(mug)), 404, 'cart_item_not_found');
    expect(await ok(shop.guest.delete(path))).toMatchObject({ items: [], total: 0, expires_at: null });
    expect(await free(cap)).toBe(10);
  });

  test('a cart that has been checked out cannot change', async () => {
    const mug = await createGoods(shop);
    const cart = await createCart(shop.guest, item(mug));
    await ok(checkOut(shop.guest, cart));

    await refused(addItem(shop.guest, cart, item(mug)), 409, 'cart_closed');
    expect(await readCart(shop.guest, cart)).toMatchObject({
      status: 'checked_out',
      items: [{ status: 'ordered' }],
    });
  });
});

describe('dates', () => {
  test('a booking with no dates is priced for one unit, limited by stock on hand, and holds nothing', async () => {
    const room = await createRoom(shop, { stock: 2 });
    await claim(shop, room, { quantity: 2 });

    const cart = await createCart(shop.guest, item(room, { quantity: 2 }));

    expect(cart).toMatchObject({
      expires_at: null,
      total: 40000,
      items: [{ status: 'needs_dates', units: 1, from: null }],
    });
    expect(await claimsOn(shop, room)).toHaveLength(1);
    await refused(addItem(shop.guest, cart, item(room)), 409, 'not_enough_stock');
    await refused(checkOut(shop.guest, cart), 422, 'dates_required');
  });

  test("the cart's dates go to every booking that has none of its own, each in its own zone", async () => {
    const [room, tokyo, mug] = [
      await createRoom(shop, { stock: 5 }),
      await createRoom(shop, { booking: { time_zone: 'Asia/Tokyo' } }),
      await createGoods(shop),
    ];
    const cart = await createCart(shop.guest, item(room), item(room, days(20, 21)), item(mug));
    const starts = ({ items }) => items.map(({ from }) => from?.slice(5, 13));

    expect(await ok(setDates(cart, days(2, 4)))).toMatchObject({
      from: '2131-01-02T00:00:00.000Z',
      total: 61000,
    });
    expect(starts(await add(cart, item(tokyo)))).toEqual(['01-02T00', '01-20T00', undefined, '01-01T15']);
    expect(starts(await ok(setDates(cart, days(3, 5))))).toEqual([
      '01-03T00',
      '01-20T00',
      undefined,
      '01-02T15',
    ]);
    expect(await free(tokyo, days(2, 3))).toBe(1);

    const cleared = await ok(setDates(cart, { from: null, until: null }));
    expect(cleared.items.map(({ status }) => status)).toEqual(['needs_dates', 'held', 'held', 'needs_dates']);
    expect(await free(tokyo, days(3, 5))).toBe(1);
  });

  test('dates that do not fit one line change none', async () => {
    const [room, suite] = [await createRoom(shop), await createRoom(shop)];
    await claim(shop, suite, days(5, 6));
    const cart = await ok(shop.guest.post('/api/carts', { ...days(1, 2), items: [item(room), item(suite)] }));

    await refused(setDates(cart, days(5, 6)), 409, 'not_enough_stock');
    await invalid(setDates(cart, days(6, 5)), 'until');

    expect(await readCart(shop.guest, cart)).toEqual(cart);
  });

  test("dating a pool's lines prices them for what is free then", async () => {
    const pool = await createPool(
      shop,
      {},
      [100, 200, 300].map((price) => ({ price })),
    );
    await claim(shop, pool.items[0], days(1, 2));
    const cart = await createCart(shop.guest, item(pool, { quantity: 2 }));

    expect(lines(cart)).toEqual([
      [1, 100],
      [1, 200],
    ]);
    expect(lines(await ok(setDates(cart, days(1, 3))))).toEqual([
      [1, 400],
      [1, 600],
    ]);
  });
});

test.each([
  ['follows the cart', [{}, days(1, 3)], [day(32), day(1)]],
  ['has its own dates', [days(1, 3), {}], [day(1), day(32)]],
])(
  "a line with the cart's dates as its own stays when the cart moves, if the first line %s",
  async (_, wishes, starts) => {
    const room = await createRoom(shop, { stock: 2 });
    const cart = await ok(shop.guest.post('/api/carts', days(1, 3)));
    for (const dates of wishes) await add(cart, item(room, dates));

    const moved = await ok(setDates(cart, days(32, 34)));

    expect(moved.items.map(({ quantity, from }) => [quantity, from.slice(0, 10)])).toEqual(
      starts.map((start) => [1, start]),
    );
  },
);
