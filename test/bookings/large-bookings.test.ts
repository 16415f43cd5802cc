import { randomUUID } from 'node:crypto';
import { createCart, item, itemsIn, requestCart } from '../support/carts.js';
import { ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import {
  claim,
  claimsOn,
  createPool,
  createProduct,
  day,
  days,
  expectCleanAudit,
  quote,
} from '../support/stock.js';

const shop = useShop();
const SEASON = days(1, 201);

/** 80 rooms that are each taken every other night, so that 40 can be had throughout, and none without moves. */
async function chequeredPool() {
  const pool = await createProduct(shop, { name: 'Rooms', type: 'pool', price: 1000, reassign: true });
  await ok(
    shop.admin.post(`/api/products/${pool.id}/items`, {
      names: Array.from({ length: 80 }, (_, n) => `Room ${n}`),
    }),
  );
  await shop.sql(
    `INSERT INTO claims (product_id, via_id, quantity, busy, ends_at, status)
     SELECT related_id, $1, 1, tstzrange(starts, starts + '24 hours'), starts + '24 hours', 'confirmed'
     FROM (SELECT related_id, row_number() OVER (ORDER BY related_id)::int AS n FROM product_relations WHERE product_id = $1) rooms,
       generate_series(n % 2, 199, 2) night, LATERAL (SELECT $2::timestamptz + make_interval(hours => 24 * night)) AS s (starts)`,
    [pool.id, `${day(1)}T00:00Z`],
  );
  return pool;
}

/** How many transactions have written the stays as they stand. */
async function writersOf(pool) {
  const writers = `SELECT DISTINCT xmin::text FROM claims WHERE via_id = $1 AND status = 'confirmed'`;
  return (await shop.sql(writers, [pool.id])).length;
}

test('room is made in several transactions, at the quoted price, and once for a request that is repeated', async () => {
  const pool = await chequeredPool();
  const { total } = await quote(shop, pool, { ...SEASON, quantity: 40 });
  const headers = { 'idempotency-key': randomUUID() };
  const request = () =>
    ok(shop.admin.post('/api/carts', { items: [item(pool, { ...SEASON, quantity: 40 })] }, headers));

  const [cart, repeated] = await Promise.all([request(), request()]);

  expect([new Set(itemsIn(cart)).size, cart.total, repeated.id]).toEqual([40, total, cart.id]);
  // The one that filled the pool, and one for each slice.
  expect(await writersOf(pool)).toBeGreaterThan(2);
  await expectCleanAudit(shop);
});

test('others book meanwhile, and nobody is turned away', async () => {
  const pool = await chequeredPool();
  let isWaiting = true;
  const large = createCart(shop.guest, item(pool, { ...SEASON, quantity: 30 })).finally(
    () => (isWaiting = false),
  );
  for (let night = 1; isWaiting && night < 199; night++)
    await createCart(shop.guest, item(pool, days(night, night + 2)));

  expect(new Set(itemsIn(await large)).size).toBe(30);
  await expectCleanAudit(shop);
});

test('neither a request for too many nor a quote of staff moves anybody', async () => {
  const pool = await chequeredPool();
  const order = { items: [item(pool, { ...SEASON, quantity: 10 })] };

  const problem = await refused(
    requestCart(shop.guest, item(pool, { ...SEASON, quantity: 41 })),
    409,
    'not_enough_stock',
  );
  const { total } = await ok(shop.admin.post('/api/orders/quote', order));

  expect([problem.available, total, await writersOf(pool)]).toEqual([40, 10 * 200 * 1000, 1]);
});

describe('a named item of many units', () => {
  const order = (pool, quantity) =>
    shop.admin.post('/api/orders', {
      items: [item(pool, { ...days(1, 3), single_item_id: pool.items[0].id, quantity })],
    });

  test('refuses more than it has, or than the pool has left, without a search', async () => {
    const pool = await createPool(shop, { price: 1000, reassign: true }, [{ stock: 1000 }, { stock: 5 }]);
    await claim(shop, pool, { ...days(1, 3), quantity: 10 });

    for (const quantity of [10_000, 996]) await refused(order(pool, quantity), 409, 'not_enough_stock');
  });

  test('is cleared of as many others as it takes', async () => {
    const pool = await createPool(shop, { price: 1000, reassign: true }, [{ stock: 40 }, { stock: 40 }]);
    await claim(shop, pool, { ...days(1, 3), quantity: 30 });

    await ok(order(pool, 35));

    const held = await Promise.all(pool.items.map((it) => claimsOn(shop, it)));
    expect(held.map(({ length }) => length)).toEqual([40, 25]);
    await expectCleanAudit(shop);
  });
});
