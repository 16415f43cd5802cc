import {
  addItem,
  checkOut,
  createCart,
  item,
  lapse,
  NO_SCHEDULED_EXPIRY,
  readCart,
  requestCart,
} from '../support/carts.js';
import { holdProduct, lockWaiters } from '../support/locks.js';
import {
  availability,
  claimsOn,
  createBundle,
  createGoods,
  createPool,
  createRoom,
  days,
  expectCleanAudit,
  expectNoDeadlocks,
  readProduct,
} from '../support/stock.js';
import { ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop(NO_SCHEDULED_EXPIRY);
let instances;
const on = (number) => instances[number % 2];

beforeAll(async () => {
  instances = [shop, await shop.anotherInstance()];
});

/** Runs `whileWaiting` when `request` is stuck behind the lock on a product, and then lets it through. */
async function behindLock(product, request, whileWaiting) {
  const blocker = await holdProduct(shop, product);
  const response = request();
  await lockWaiters(shop, 1);
  await whileWaiting(blocker);
  await blocker.query('COMMIT');
  await blocker.end();
  return response;
}

test('of 50 carts that ask at once for a room with 5 units, exactly 5 get it', async () => {
  const room = await createRoom(shop, { stock: 5 });
  const carts = await atOnce(50, () => createCart(shop.guest));

  const responses = await atOnce(50, (n) => addItem(on(n).guest, carts[n], item(room, days(1, 3))));

  expect(statusCounts(responses)).toEqual({ 201: 5, 409: 45 });
  for (const { body } of responses.filter(({ status }) => status === 409)) {
    expect(body).toMatchObject({ code: 'not_enough_stock', requested: 1, available: 0 });
  }
  expect(await claimsOn(shop, room)).toHaveLength(5);
});

test('changes to one cart that arrive together all count', async () => {
  const [mug, cap] = [await createGoods(shop, { stock: 50 }), await createGoods(shop, { stock: 50 })];
  const cart = await createCart(shop.guest);

  await atOnce(20, (n) => ok(addItem(on(n).guest, cart, item(n < 12 ? mug : cap))));

  expect((await readCart(shop.guest, cart)).items.map(({ quantity }) => quantity).sort()).toEqual([12, 8]);
  expect((await readProduct(shop, mug)).available).toBe(38);
});

test('bundles that share components, listed in opposite orders, never oversell', async () => {
  const [a, b, c] = await atOnce(3, () => createGoods(shop, { stock: 12 }));
  const bundles = [
    await createBundle(shop, {}, [
      [a, 1],
      [b, 2],
      [c, 1],
    ]),
    await createBundle(shop, {}, [
      [c, 1],
      [b, 2],
      [a, 1],
    ]),
  ];

  const responses = await atOnce(30, async (n) => {
    const cart = await requestCart(on(n).guest, item(bundles[(n >> 1) % 2]));
    return cart.status === 201 ? checkOut(on(n).guest, cart.body) : cart;
  });

  expect(statusCounts(responses)).toEqual({ 201: 6, 409: 24 });
  expect((await atOnce(3, (n) => readProduct(shop, [a, b, c][n]))).map(({ stock }) => stock)).toEqual([
    6, 0, 6,
  ]);
});

test('carts, direct bookings, manual claims and two pools that share items never overbook', async () => {
  const rooms = await atOnce(5, () => createRoom(shop));
  const pools = [
    await createPool(shop, { reassign: true }, rooms.slice(0, 4)),
    await createPool(shop, { reassign: true }, rooms.slice(1).reverse()),
  ];
  const periodOf = (n) => days(1 + ((n * 7) % 11), 2 + ((n * 7) % 11) + (n % 4));
  const ways = [
    (n) => requestCart(on(n).guest, item(pools[0], periodOf(n))),
    (n) => requestCart(on(n).guest, item(pools[1], periodOf(n))),
    (n) => requestCart(on(n).guest, item(rooms[n % 4], periodOf(n))),
    (n) => on(n).admin.post(`/api/products/${pools[n % 2].id}/claims`, { quantity: 1, ...periodOf(n) }),
    (n) => requestCart(on(n).guest, item(pools[(n + 1) % 2], periodOf(n))),
  ];

  const responses = await atOnce(90, (n) => ways[n % ways.length](n));

  const counts = statusCounts(responses);
  expect(Object.keys(counts)).toEqual(['201', '409']);
  const claims = await atOnce(5, (n) => claimsOn(shop, rooms[n]));
  expect(claims.flat()).toHaveLength(counts[201]);
  for (const list of claims) {
    const sorted = list.toSorted((x, y) => x.from.localeCompare(y.from));
    expect(sorted.slice(1).filter((next, index) => next.from < sorted[index].until)).toEqual([]);
  }
});

test('a blackout and a booking that race are never both accepted', async () => {
  for (let round = 0; round < 10; round++) {
    const room = await createRoom(shop);

    const responses = await Promise.all([
      on(0).admin.post(`/api/products/${room.id}/blackouts`, days(1, 5)),
      requestCart(on(1).guest, item(room, days(2, 3))),
    ]);

    expect(statusCounts(responses)).toEqual({ 201: 1, 409: 1 });
  }
});

test('carts whose holds have lapsed race for the last unit at checkout, and one wins', async () => {
  const mug = await createGoods(shop, { stock: 1 });
  const carts = [];
  for (let count = 0; count < 8; count++) {
    carts.push(await createCart(shop.guest, item(mug)));
    await lapse(shop, carts.at(-1));
  }

  expect(statusCounts(await atOnce(8, (n) => checkOut(on(n).guest, carts[n])))).toEqual({ 201: 1, 409: 7 });
});

test('a hold that lapses while its checkout waits for the lock is not confirmed over someone else', async () => {
  const room = await createRoom(shop);
  const cart = await createCart(shop.guest, item(room, days(1, 3)));

  const response = behindLock(
    room,
    () => checkOut(shop.guest, cart),
    async (blocker) => {
      await blocker.query('UPDATE claims SET expires_at = clock_timestamp() WHERE product_id = $1', [
        room.id,
      ]);
      await blocker.query(
        `INSERT INTO claims (product_id, quantity, busy, ends_at, status) SELECT product_id, 1, busy, ends_at, 'confirmed' FROM claims WHERE product_id = $1`,
        [room.id],
      );
      await blocker.query('SELECT pg_sleep(0.002)');
    },
  );

  await refused(response, 409, 'not_enough_stock');
});

test('a component that is added while a cart waits for the lock is claimed too', async () => {
  const [mug, cap] = [await createGoods(shop), await createGoods(shop, { stock: 1 })];
  const bundle = await createBundle(shop, {}, [[mug, 1]]);

  await ok(
    behindLock(
      bundle,
      () => requestCart(shop.guest, item(bundle)),
      (blocker) =>
        blocker.query(
          `INSERT INTO product_relations (product_id, type, related_id) VALUES ($1, 'bundle', $2)`,
          [bundle.id, cap.id],
        ),
    ),
  );

  expect((await availability(shop, cap)).max_quantity).toBe(0);
});

test('after all these races the audit is clean, and nothing has deadlocked', async () => {
  await expectCleanAudit(shop);
  await expectNoDeadlocks(shop);
});
