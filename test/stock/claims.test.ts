import { checkOut, createCart, item, NO_SCHEDULED_EXPIRY } from '../support/carts.js';
import {
  availability,
  claim,
  claimsOn,
  createGoods,
  createPool,
  createProduct,
  createRoom,
  day,
  days,
  query,
  readProduct,
  requestClaim,
} from '../support/stock.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { eventually } from '../support/waiting.js';

const shop = useShop(NO_SCHEDULED_EXPIRY);
const job = { type: 'job', id: 17 };
const releaseAll = ({ id }, { type, id: referenceId }) =>
  shop.admin.delete(
    `/api/products/${id}/claims${query({ reference_type: type, reference_id: referenceId })}`,
  );
const age = ({ id }) =>
  shop.sql(`UPDATE claims SET expires_at = now() - interval '1 second' WHERE id = $1`, [id]);
const storedStatus = async ({ id }) =>
  (await shop.sql('SELECT status FROM claims WHERE id = $1', [id]))[0].status;

test('a claim by hand is confirmed, or held if it expires', async () => {
  const room = await createRoom(shop, { stock: 3 });

  const response = await requestClaim(shop, room, {
    quantity: 2,
    ...days(1, 3),
    reference: job,
    note: 'By phone',
  });

  expect(response.status).toBe(201);
  expect(response.body.data).toMatchObject([
    {
      product_id: room.id,
      quantity: 2,
      from: '2131-01-01T00:00:00.000Z',
      until: '2131-01-03T00:00:00.000Z',
      status: 'confirmed',
      expires_at: null,
      pinned: false,
      reference: { type: 'job', id: '17' },
      note: 'By phone',
    },
  ]);
  expect(await claim(shop, room, { ...days(1, 3), expires_at: day(0) })).toMatchObject([
    { status: 'held', expires_at: '2130-12-31T00:00:00.000Z' },
  ]);
  await invalid(requestClaim(shop, room, { expires_at: '2001-01-01' }), 'expires_at');
  await refused(
    (await shop.customer()).post(`/api/products/${room.id}/claims`, { quantity: 1 }),
    403,
    'forbidden',
  );
});

test('a claim on goods has no end, and a later loan of them counts already', async () => {
  const mug = await createGoods(shop, { stock: 5 });

  expect(await claim(shop, mug, { quantity: 2 })).toMatchObject([{ until: null }]);
  await claim(shop, mug, days(1, 3));
  await claim(shop, mug, days(3, 5));

  expect(await readProduct(shop, mug)).toMatchObject({ stock: 5, available: 2 });
  expect((await availability(shop, mug)).max_quantity).toBe(2);
});

test('on a pool it picks items, all or none, and they are released by their reference', async () => {
  const pool = await createPool(shop, { price: 1 }, [{}, {}, {}]);
  await claim(shop, pool, { ...days(1, 3), reference: { type: 'job', id: 'other' } });

  expect(
    await refused(requestClaim(shop, pool, { quantity: 3, ...days(1, 3) }), 409, 'not_enough_stock'),
  ).toMatchObject({ requested: 3, available: 2 });
  const claims = await claim(shop, pool, { quantity: 2, ...days(1, 3), reference: job });

  expect(claims.map(({ product_id }) => product_id)).toEqual([pool.items[1].id, pool.items[2].id]);
  expect(await ok(releaseAll(pool, job))).toEqual({ released: 2 });
  expect(await ok(releaseAll(pool, job))).toEqual({ released: 0 });
  expect((await availability(shop, pool, days(1, 3))).max_quantity).toBe(2);
});

test('a master has nothing to claim', async () => {
  await refused(
    requestClaim(shop, await createProduct(shop, { name: 'Shoe', type: 'variable' })),
    422,
    'no_own_stock',
  );
});

test('claims are found by product, reference, status and period', async () => {
  const pool = await createPool(shop, { price: 1 }, [{ stock: 5 }]);
  const reference = { type: 'event', id: 'fair' };
  const [[first], [second], [third]] = [
    await claim(shop, pool, days(1, 3)),
    await claim(shop, pool.items[0], { ...days(3, 5), reference }),
    await claim(shop, pool, days(5, 7)),
  ];
  expect((await shop.admin.delete(`/api/claims/${third.id}`)).status).toBe(204);
  const ids = async (filter) => (await claimsOn(shop, pool, filter)).map(({ id }) => id);

  expect(await ids()).toEqual([first.id, second.id, third.id]);
  expect(await ids({ reference_type: 'event', reference_id: 'fair' })).toEqual([second.id]);
  expect(await ids({ status: 'released,expired' })).toEqual([third.id]);
  expect(await ids(days(3, 5))).toEqual([second.id]);
});

test('a claim moves only to a free item of its own pool', async () => {
  const pool = await createPool(shop, { price: 1 }, [{}, {}, {}]);
  const [booked] = await claim(shop, pool, days(1, 3));
  const [direct] = await claim(shop, pool.items[1], days(2, 4));
  const move = ({ id }, target) =>
    shop.admin.patch(`/api/claims/${id}`, { product_id: target.id, pinned: true });

  await refused(move(booked, pool.items[1]), 409, 'not_enough_stock');
  await invalid(move(booked, await createRoom(shop)), 'product_id', 'not_in_pool');
  await invalid(move(direct, pool.items[2]), 'product_id', 'not_in_pool');
  expect(await ok(move(booked, pool.items[2]))).toEqual({
    ...booked,
    product_id: pool.items[2].id,
    pinned: true,
  });

  await ok(shop.admin.delete(`/api/claims/${booked.id}`));
  await refused(move(booked, pool.items[0]), 409, 'claim_not_live');
});

test("a cart's or an order's claim can be moved and pinned, but never made or released by hand", async () => {
  const pool = await createPool(shop, { price: 1 }, [{}, {}]);
  const cart = await createCart(shop.guest, item(pool, days(1, 3)));
  const [held] = await claimsOn(shop, pool);
  expect(held.reference).toEqual({ type: 'cart_item', id: cart.items[0].id });
  expect(JSON.stringify(held)).not.toContain(cart.id);

  await ok(shop.admin.patch(`/api/claims/${held.id}`, { product_id: pool.items[1].id, pinned: true }));
  await refused(shop.admin.delete(`/api/claims/${held.id}`), 409, 'claim_not_manual');
  await refused(releaseAll(pool, held.reference), 409, 'claim_not_manual');
  await invalid(requestClaim(shop, pool, { reference: held.reference }), 'reference.type');

  const order = await ok(checkOut(shop.guest, cart));
  expect(await claimsOn(shop, pool)).toMatchObject([
    { id: held.id, status: 'confirmed', pinned: true, reference: { type: 'order', id: order.id } },
  ]);
  await refused(shop.admin.delete(`/api/claims/${held.id}`), 409, 'claim_not_manual');
});

test('a lapsed hold counts for nothing before the command records it', async () => {
  const room = await createRoom(shop, { stock: 2 });
  const [[lapsed], [standing]] = [
    await claim(shop, room, { ...days(1, 3), expires_at: day(0) }),
    await claim(shop, room, { ...days(1, 3), expires_at: day(0) }),
  ];
  await age(lapsed);

  expect((await availability(shop, room, days(1, 3))).max_quantity).toBe(1);
  expect((await claimsOn(shop, room)).map(({ status }) => status)).toEqual(['expired', 'held']);
  expect(await storedStatus(lapsed)).toBe('held');

  expect((await shop.cli(['claims:release-expired', '--json'])).json).toEqual({ released: 1 });
  expect([await storedStatus(lapsed), await storedStatus(standing)]).toEqual(['expired', 'held']);
});

test('the scheduled job records lapses', async () => {
  const [held] = await claim(shop, await createRoom(shop), { ...days(1, 3), expires_at: day(0) });
  await age(held);

  await shop.anotherInstance({ CLAIM_EXPIRY_CRON: '* * * * * *' });

  await eventually(async () => expect(await storedStatus(held)).toBe('expired'));
});

test.each(['lowest', 'highest', 'average', 'fixed'])(
  'a claim by hand needs no price from a pool that takes the %s',
  async (pricing_strategy) => {
    const pool = await createPool(shop, { pricing_strategy, reassign: true }, [{}, { price: 5000 }, {}]);
    const [first, priced, last] = pool.items.map(({ id }) => id);

    const claims = await claim(shop, pool, { quantity: 3, ...days(1, 3) });

    expect(claims.map(({ product_id }) => product_id)).toEqual([priced, first, last]);
    expect(await refused(requestClaim(shop, pool, days(2, 3)), 409, 'not_enough_stock')).toMatchObject({
      available: 0,
    });
  },
);

test('stock:audit finds a confirmed booking that has lost a claim', async () => {
  const pool = await createPool(shop, { price: 9000 }, [{}, {}]);
  const order = await ok(
    checkOut(shop.guest, await createCart(shop.guest, item(pool, { quantity: 2, ...days(1, 3) }))),
  );
  await shop.sql(`UPDATE claims SET status = 'released' WHERE product_id = $1`, [pool.items[0].id]);

  const { code, json } = await shop.cli(['stock:audit', '--json']);

  await ok(shop.admin.post(`/api/orders/${order.id}/cancel`));
  expect([code, json.findings]).toEqual([
    1,
    [
      {
        code: 'booking_unclaimed',
        product_id: pool.id,
        order_id: order.id,
        message: `Order ${order.number} is confirmed, but its booking of Pool has 1 of its 2 claimed units.`,
      },
    ],
  ]);
});
