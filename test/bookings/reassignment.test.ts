import { checkOut, createCart, item, readCart, requestCart } from '../support/carts.js';
import {
  availability,
  claim,
  claimsOn,
  createPool,
  day,
  days,
  expectCleanAudit,
  quote,
} from '../support/stock.js';
import { ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const change = (booked, fields) => ok(shop.admin.patch(`/api/claims/${booked.id}`, fields));
const itemOf = async (booked) => (await ok(shop.admin.get(`/api/claims/${booked.id}`))).product_id;
const wholeWeek = (pool) => requestCart(shop.guest, item(pool, days(1, 7)));

/** A has days 1 to 3 and B has 5 to 7: a unit is free every night, but no item throughout. */
async function poolWithGaps(fields, items = [{}, {}]) {
  const pool = await createPool(shop, { price: 1000, reassign: true, ...fields }, items);
  const [[early], [late]] = [await claim(shop, pool, days(1, 3)), await claim(shop, pool, days(5, 7))];
  await change(late, { product_id: pool.items[1].id });
  return { pool, early, late };
}

test('both claims end up on one item, with their dates unchanged', async () => {
  const { pool, early, late } = await poolWithGaps();
  expect(await availability(shop, pool, days(1, 7))).toMatchObject({ available: true, max_quantity: 1 });
  expect(await quote(shop, pool, days(1, 7))).toMatchObject({ available: true, total: 6000 });
  expect([await itemOf(early), await itemOf(late)]).toEqual(pool.items.map(({ id }) => id));

  const [newItem] = (await ok(wholeWeek(pool))).items[0].meta.claimed_single_items;

  const { id: otherItem } = pool.items.find(({ id }) => id !== newItem);
  expect((await claimsOn(shop, pool)).slice(0, 2)).toEqual(
    [early, late].map((booked) => ({ ...booked, product_id: otherItem })),
  );
});

test('with reassign off it is refused', async () => {
  await refused(wholeWeek((await poolWithGaps({ reassign: false })).pool), 409, 'not_enough_stock');
});

test('a pinned claim stays, and with both pinned it is refused', async () => {
  const [one, both] = [await poolWithGaps(), await poolWithGaps()];
  for (const booked of [one.late, both.early, both.late]) await change(booked, { pinned: true });

  await ok(wholeWeek(one.pool));
  expect([await itemOf(one.early), await itemOf(one.late)]).toEqual([
    one.pool.items[1].id,
    one.pool.items[1].id,
  ]);
  expect((await availability(shop, both.pool, days(1, 7))).max_quantity).toBe(0);
  await refused(wholeWeek(both.pool), 409, 'not_enough_stock');
});

test('claims move only between items that cost the same for their own period', async () => {
  await refused(wholeWeek((await poolWithGaps({}, [{}, { price: 1001 }])).pool), 409, 'not_enough_stock');

  const { pool, early, late } = await poolWithGaps();
  await ok(shop.admin.post(`/api/products/${pool.items[1].id}/rates`, { ...days(5, 6), unit_amount: 5000 }));
  expect((await ok(wholeWeek(pool))).total).toBe(6000);
  expect([await itemOf(early), await itemOf(late)]).toEqual([pool.items[1].id, pool.items[1].id]);
});

test('claims made directly or through another pool stay where they are', async () => {
  const pool = await createPool(shop, { price: 1000, reassign: true }, [{}, {}]);
  await claim(shop, await createPool(shop, { price: 1000, reassign: true }, pool.items), days(1, 3));
  await claim(shop, pool.items[1], days(5, 7));

  await refused(wholeWeek(pool), 409, 'not_enough_stock');
});

test('a stay that has begun is not moved', async () => {
  const inDays = (count) => new Date(Date.now() + count * 86_400_000).toISOString();
  const pool = await createPool(shop, { price: 1000, reassign: true }, [{}, {}]);
  await claim(shop, pool, { from: inDays(-1), until: inDays(3) });
  await claim(shop, pool.items[1], { from: inDays(5), until: inDays(7) });

  await refused(
    requestCart(shop.guest, item(pool, { from: inDays(1), until: inDays(7) })),
    409,
    'not_enough_stock',
  );
});

test('nothing moves while an item is free as it is, even a dearer one', async () => {
  const { pool } = await poolWithGaps({}, [{}, {}, { price: 9000 }]);
  const before = await claimsOn(shop, pool);

  expect((await ok(wholeWeek(pool))).total).toBe(54000);

  expect((await claimsOn(shop, pool)).slice(0, 2)).toEqual(before);
});

test('a request that does not fit even so moves nothing, and counts what moving would give', async () => {
  const { pool } = await poolWithGaps();
  const before = await claimsOn(shop, pool);

  const problem = await refused(
    requestCart(shop.guest, item(pool, { quantity: 2, ...days(1, 7) })),
    409,
    'not_enough_stock',
  );

  expect(problem).toMatchObject({ requested: 2, available: 1 });
  expect(await claimsOn(shop, pool)).toEqual(before);
});

test('carts and orders show the new item, at the old price', async () => {
  const pool = await createPool(shop, { price: 1000, reassign: true }, [{}, {}]);
  const [a, b] = pool.items;
  const [held, ordered] = [
    await createCart(shop.guest, item(pool, days(1, 3))),
    await createCart(shop.guest, item(pool, days(3, 4))),
  ];
  await ok(checkOut(shop.guest, ordered));
  await claim(shop, b, days(5, 7));

  expect((await ok(wholeWeek(pool))).items[0].meta.claimed_single_items).toEqual([a.id]);

  expect(await readCart(shop.guest, held)).toMatchObject({
    total: 2000,
    items: [{ meta: { claimed_single_items: [b.id] } }],
  });
  expect(await ok(shop.guest.get(`/api/carts/${ordered.id}/order`))).toMatchObject({
    total: 1000,
    items: [{ meta: { claimed_single_items: [b.id] } }],
  });
});

/** 100 rooms, of which every other one is taken on each of 60 nights. None is free throughout, and 50 could be. */
async function checkeredPool() {
  const pool = await createPool(shop, { price: 1000, reassign: true }, Array(100).fill({}));
  await shop.sql(
    `INSERT INTO claims (product_id, via_id, quantity, busy, ends_at, status)
       SELECT id, $1, 1, tstzrange(ends - interval '24 hours', ends), ends, 'confirmed'
       FROM unnest($2::uuid[]) WITH ORDINALITY AS item (id, n), generate_series(1, 60) AS night,
         LATERAL (SELECT $3::timestamptz + night * interval '24 hours' AS ends) AS stay
       WHERE (n + night) % 2 = 0 ORDER BY night, n`,
    [pool.id, pool.items.map(({ id }) => id), `${day(1)}T00:00Z`],
  );
  return pool;
}

test('a large pool keeps its room when a few items have something fixed ahead, and a cart gets all that was promised', async () => {
  const pool = await checkeredPool();
  const [first, second, third, fourth] = pool.items;
  const most = async () => (await availability(shop, pool, days(1, 61))).max_quantity;
  expect(await most()).toBe(50);

  const pinned = await change((await claimsOn(shop, first)).at(-1), { pinned: true });
  expect(await most()).toBeGreaterThanOrEqual(49);
  await claim(shop, second, days(70, 71));
  await ok(shop.admin.post(`/api/products/${third.id}/blackouts`, days(70, 71)));
  await claim(shop, await createPool(shop, { price: 1000 }, [fourth]), days(70, 71));
  expect(await most()).toBe(50);

  const ask = (quantity) => requestCart(shop.guest, item(pool, { quantity, ...days(1, 61) }));
  expect(await refused(ask(51), 409, 'not_enough_stock')).toMatchObject({ available: 50 });
  const quoted = await quote(shop, pool, { quantity: 50, ...days(1, 61) });
  expect(await ok(ask(50))).toMatchObject({ items: quoted.lines, total: 50 * 60 * 1000 });
  expect(await itemOf(pinned)).toBe(first.id);
  await expectCleanAudit(shop);
});

test('a quote lists its lines as the cart does, when the cheaper unit is had by moving claims', async () => {
  const { pool } = await poolWithGaps({}, [{}, {}, { price: 9000 }]);
  const asked = { quantity: 2, ...days(1, 7) };
  const lines = [{ price: 6000 }, { price: 54000 }];

  expect((await quote(shop, pool, asked)).lines).toMatchObject(lines);
  expect((await createCart(shop.guest, item(pool, asked))).items).toMatchObject(lines);
});
