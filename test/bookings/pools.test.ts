import { checkOut, createCart, item, itemsIn, requestCart } from '../support/carts.js';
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
  query,
  readProduct,
} from '../support/stock.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const priced = (...prices) => prices.map((price) => ({ price }));
const details = (pool, fields) => ok(shop.guest.get(`/api/products/${pool.id}/pool-details${query(fields)}`));

describe('items', () => {
  test('an item has the same stock in every pool and on its own', async () => {
    const room = await createRoom(shop, { stock: 2 });
    const [first, second] = [await createPool(shop, {}, [room]), await createPool(shop, {}, [room])];

    await createCart(shop.guest, item(first, days(1, 3)));
    await createCart(shop.guest, item(room, days(2, 4)));

    expect(Object.values((await availability(shop, second, days(1, 4))).calendar)).toEqual([1, 0, 1, 2]);
  });

  test('a pool can have a unit free every night and none throughout', async () => {
    const pool = await createPool(shop, { price: 100 }, [{}, {}]);
    await claim(shop, pool.items[0], days(1, 2));
    await claim(shop, pool.items[1], days(2, 3));

    expect(await availability(shop, pool, days(1, 3))).toMatchObject({
      available: false,
      max_quantity: 0,
      calendar: { [day(1)]: 1, [day(2)]: 1 },
    });
  });

  test('hidden and unpriced items are skipped, and retired ones can be had through the pool alone', async () => {
    const pool = await createPool(shop, {}, [
      { price: 1, state: 'draft' },
      { price: 2, state: 'inactive' },
      {},
      { price: 3, state: 'retired' },
      { price: 4, state: 'unavailable' },
    ]);

    expect(await availability(shop, pool, days(1, 2))).toMatchObject({
      max_quantity: 2,
      calendar: { [day(1)]: 2 },
    });
    expect((await details(pool)).single_items.map(({ name, available }) => [name, available])).toEqual([
      ['Item 3', 0],
      ['Item 4', 1],
      ['Item 5', 1],
    ]);
    await refused(requestCart(shop.guest, item(pool.items[3], days(1, 2))), 409, 'product_unavailable');
    expect((await createCart(shop.guest, item(pool, { quantity: 2, ...days(1, 2) }))).total).toBe(7);
  });

  test("items follow their pool's settings", async () => {
    const pool = await createPool(
      shop,
      { price: 100, booking: { unit: 'hour', time_zone: 'Asia/Tokyo', buffer_minutes: 15 } },
      [{ booking: { min_units: 7 } }],
    );

    const cart = await createCart(
      shop.guest,
      item(pool, { from: '2131-01-01T10:00', until: '2131-01-01T12:00' }),
    );

    expect(cart.total).toBe(200);
    expect(await claimsOn(shop, pool)).toMatchObject([
      { from: '2131-01-01T01:00:00.000Z', busy_until: '2131-01-01T03:15:00.000Z' },
    ]);
  });

  test('seats need no dates, and are sold for good', async () => {
    const seats = [
      await createGoods(shop, { price: 30, stock: 1 }),
      await createGoods(shop, { price: 50, stock: 5 }),
    ];
    const pool = await createPool(shop, {}, seats);

    const cart = await createCart(shop.guest, item(pool, { quantity: 3 }));
    expect(itemsIn(cart)).toEqual([seats[0].id, seats[1].id, seats[1].id]);
    expect((await ok(checkOut(shop.guest, cart))).total).toBe(130);

    expect(await readProduct(shop, seats[1])).toMatchObject({ stock: 3, units_sold: 2 });
    expect(await readProduct(shop, pool)).toMatchObject({ available: 3, units_sold: 3 });
  });

  test("a pool's blackout closes the pool but not its items, and an item's closes just that item", async () => {
    const pool = await createPool(shop, {}, priced(100, 200));
    await ok(shop.admin.post(`/api/products/${pool.id}/blackouts`, days(1, 2)));
    await ok(shop.admin.post(`/api/products/${pool.items[0].id}/blackouts`, days(2, 3)));

    expect(Object.values((await availability(shop, pool, days(1, 3))).calendar)).toEqual([0, 1, 2]);
    await refused(requestCart(shop.guest, item(pool, days(1, 2))), 409, 'not_enough_stock');
    await createCart(shop.guest, item(pool.items[0], days(1, 2)));
    expect((await createCart(shop.guest, item(pool, days(2, 3)))).total).toBe(200);
    await refused(shop.admin.post(`/api/products/${pool.id}/blackouts`, days(2, 3)), 409, 'stock_claimed');
  });

  test('an item with live claims from the pool cannot leave it', async () => {
    const pool = await createPool(shop, {}, priced(100, 200));
    await claim(shop, pool, days(1, 2));
    await claim(shop, pool.items[1], days(1, 2));
    const leave = ({ id }) => shop.admin.delete(`/api/products/${pool.id}/relations/single/${id}`);

    await refused(leave(pool.items[0]), 409, 'stock_claimed');
    await refused(shop.admin.delete(`/api/products/${pool.id}`), 409, 'stock_claimed');
    await ok(leave(pool.items[1]));
  });

  test('an empty pool has nothing free, and one with no price says so', async () => {
    await refused(
      requestCart(shop.guest, item(await createPool(shop, { price: 5 }, []), days(1, 2))),
      409,
      'not_enough_stock',
    );
    await refused(
      requestCart(shop.guest, item(await createPool(shop, {}, [{}]), days(1, 2))),
      422,
      'no_price',
    );
    await invalid(
      shop.guest.get(`/api/products/${(await createRoom(shop)).id}/pool-details`),
      'id',
      'not_a_pool',
    );
  });
});

describe('validation', () => {
  const findings = async ({ id }) => {
    const { valid, errors, warnings } = await ok(shop.admin.get(`/api/products/${id}/validation`));
    return [valid, errors.map(({ code }) => code), warnings.map(({ code }) => code)];
  };

  test('a booking product needs managed stock and a price', async () => {
    expect(await findings(await createRoom(shop))).toEqual([true, [], []]);
    expect(await findings(await createRoom(shop, { stock: 0, price: null }))).toEqual([
      false,
      ['no_stock', 'no_price'],
      [],
    ]);
    expect(
      await findings(await changeProduct(shop, await createRoom(shop), { manage_stock: false })),
    ).toEqual([false, ['stock_not_managed'], []]);
  });

  test('a pool needs items of one type, with managed stock and a price somewhere', async () => {
    const seat = await createGoods(shop, { stock: undefined });

    expect(await findings(await createPool(shop, {}, []))).toEqual([false, ['no_items'], []]);
    expect(await findings(await createPool(shop, { price: 1 }, [{ stock: 0 }]))).toEqual([
      true,
      [],
      ['item_no_stock'],
    ]);
    expect(await findings(await createPool(shop, {}, [{}, seat]))).toEqual([
      false,
      ['mixed_item_types', 'item_no_price', 'item_stock_not_managed'],
      [],
    ]);
  });

  test('pools:validate fails on an error, and passes on a warning', async () => {
    const [empty, fine] = [
      await createPool(shop, { name: 'Empty' }, []),
      await createPool(shop, { price: 1 }, [{ stock: 0 }]),
    ];

    expect(await shop.cli(['pools:validate', empty.slug])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Empty has no items.'),
    });
    expect(await shop.cli(['pools:validate', fine.id, '--json'])).toMatchObject({
      code: 0,
      json: { valid: true, warnings: [{ code: 'item_no_stock' }] },
    });
    expect((await shop.cli(['pools:validate', '--json'])).json.products.map(({ id }) => id)).toEqual(
      expect.arrayContaining([empty.id, fine.id]),
    );
  });
});

test('occupancy draws a row an item and a column a day', async () => {
  const pool = await createPool(shop, { name: 'Lofts', price: 1 }, [
    { name: 'Loft A' },
    { name: 'Loft B', stock: 3 },
  ]);
  await claim(shop, pool, { quantity: 3, ...days(2, 4) });
  await ok(shop.admin.post(`/api/products/${pool.items[0].id}/blackouts`, days(5, 6)));

  const { stdout } = await shop.cli(['occupancy', 'lofts', '--from', day(1), '--until', day(5)]);

  expect(stdout.split('\n').slice(0, 6)).toEqual([
    'Lofts, 2131-01-01 to 2131-01-05',
    '',
    '            Mo Tu We Th Fr',
    '2131-01     01 02 03 04 05',
    'Loft A (1)   .  #  #  .  x',
    'Loft B (3)   .  2  2  .  .',
  ]);
});

test('the product list finds what can be booked on given dates', async () => {
  const [full, free] = [
    await createPool(shop, { name: 'Yurt one', price: 1 }, [{}]),
    await createPool(shop, { name: 'Yurt two', price: 1 }, [{}, {}]),
  ];
  await claim(shop, full, days(1, 3));
  const found = async (fields) =>
    (await ok(shop.guest.get(`/api/products${query({ q: 'yurt', sort: 'name', ...fields })}`))).data.map(
      ({ id }) => id,
    );

  expect(await found(days(2, 4))).toEqual([free.id]);
  expect(await found(days(3, 4))).toEqual([full.id, free.id]);
  expect(await found({ ...days(3, 4), quantity: 2 })).toEqual([free.id]);
});
