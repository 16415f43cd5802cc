import { item } from '../support/carts.js';
import { invalid, ok, refused } from '../support/client.js';
import { deskOf, nights, NOON_ZONE, roomsOf, today } from '../support/desk.js';
import { eventsIn, ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import {
  createBundle,
  createGoods,
  createPool,
  createRoom,
  day,
  days,
  expectCleanAudit,
  NIGHTLY,
} from '../support/stock.js';
import { useReceivers } from '../support/webhook-receiver.js';

const shop = useShop({ SHOP_TIME_ZONE: NOON_ZONE, OUTBOUND_ALLOW_HOSTS: '127.0.0.1' });
const { admin } = shop;
const [orders, desk, receiverOf] = [ordersOf(shop), deskOf(shop), useReceivers(shop)];
const twoRooms = (fields) => createPool(shop, { price: 100, booking: NIGHTLY, ...fields }, [{}, {}]);
const roomsNow = async (order) => roomsOf(await orders.read(order));

async function refusedWhole(order, request, status, code) {
  const before = [await desk.allClaims(), await orders.read(order)];
  const problem = await refused(request(), status, code);
  expect([await desk.allClaims(), await orders.read(order)]).toEqual(before);
  return problem;
}

describe('an extended guest', () => {
  test('keeps their room and their booking, and the pool moves the next guest', async () => {
    const pool = await twoRooms({ reassign: true });
    const [first, second] = pool.items.map(({ id }) => id);
    const [order, next] = [await orders.buy(pool, days(1, 3)), await orders.buy(pool, days(3, 5))];
    const [{ id }] = await desk.bookingsOf(order);

    expect([roomsOf(await desk.change(order, { until: day(4) })), await roomsNow(next)]).toEqual([
      [first],
      [second],
    ]);
    expect(await desk.bookingsOf(order)).toMatchObject([{ id, pinned: false }]);
  });

  test("changes rooms if the pool can't move the next guest, unless they are pinned or have arrived", async () => {
    const pool = await twoRooms();
    const [first, second] = pool.items.map(({ id }) => id);
    const order = await desk.book(pool, days(1, 3));
    const pinned = await desk.book(pool, { single_item_id: first, ...days(11, 13) });
    const begun = await desk.book(pool, nights(-1, 1));
    for (const period of [days(3, 5), days(13, 15), nights(1, 3)]) await desk.book(pool, period);

    expect(roomsOf(await desk.change(order, { until: day(4) }))).toEqual([second]);
    await refusedWhole(pinned, () => desk.requestChange(pinned, { until: day(14) }), 409, 'not_enough_stock');
    await refusedWhole(begun, () => desk.requestChange(begun, { until: today(2) }), 409, 'not_enough_stock');
    expect(roomsOf(await desk.change(pinned, { until: day(14), single_item_id: second }))).toEqual([second]);
  });

  test("can't stay into a blackout of the room or of its pool", async () => {
    const pool = await createPool(shop, { price: 100, booking: NIGHTLY }, [{}]);
    const order = await desk.book(pool, days(3, 5));
    await ok(admin.post(`/api/products/${pool.id}/blackouts`, days(5, 6)));
    await ok(admin.post(`/api/products/${pool.items[0].id}/blackouts`, days(2, 3)));

    for (const change of [{ until: day(6) }, { from: day(2) }])
      await refusedWhole(order, () => desk.requestChange(order, change), 409, 'not_enough_stock');
  });
});

test('a stay that has begun keeps its start and its room, and can end in the past', async () => {
  const [pool, other] = [await twoRooms(), await createRoom(shop)];
  const order = await desk.book(pool, { from: `${today(-3)}T10:00`, until: today(2) });

  for (const change of [{ from: today(-2) }, { product_id: other.id }, { single_item_id: pool.items[1].id }])
    await refusedWhole(order, () => desk.requestChange(order, change), 409, 'stay_begun');
  expect((await desk.change(order, { from: today(-3), until: today(-1) })).total).toBe(200);
});

test('lines compete neither with their own claims nor with what the others give up', async () => {
  const room = await createRoom(shop);
  const order = await ok(desk.requestOrder([item(room, days(1, 3)), item(room, days(3, 6))]));
  const [a, b] = order.items.map(({ id }) => id);

  const swapped = await desk.amend(order, [
    { item_id: a, ...days(4, 6) },
    { item_id: b, ...days(2, 4) },
    item(room, days(1, 2)),
  ]);

  expect(swapped.items.map(({ units }) => units)).toEqual([2, 2, 1]);
  await expectCleanAudit(shop);
});

test("if one change doesn't fit, none is made", async () => {
  const [pool, mug, suite] = [
    await twoRooms({ reassign: true }),
    await createGoods(shop),
    await createRoom(shop),
  ];
  const order = await ok(desk.requestOrder([item(pool, days(1, 3)), item(mug, { quantity: 4 })]));
  await orders.buy(pool, days(3, 5));
  const changes = [
    { item_id: order.items[0].id, until: day(5) },
    { item_id: order.items[1].id, quantity: 1 },
  ];

  await refusedWhole(
    order,
    () => desk.requestAmendment(order, [...changes, item(suite, { quantity: 2, ...days(1, 2) })]),
    409,
    'not_enough_stock',
  );
  const problem = await refusedWhole(
    order,
    () => desk.requestAmendment(order, changes, { expected_total: 1 }),
    409,
    'price_changed',
  );
  expect([problem.total, await orders.levels(mug)]).toEqual([1400, [6, 6, 4]]);
});

test('a dry run shows the result and keeps nothing, and the real one is told of', async () => {
  const [pool, mug, receiver] = [
    await twoRooms(),
    await createGoods(shop),
    await receiverOf('order.amended'),
  ];
  const order = await desk.book(pool, days(1, 3));
  const changes = [{ item_id: order.items[0].id, quantity: 2 }, item(mug)];
  const before = await desk.allClaims();

  const preview = await ok(
    admin.post(
      `/api/orders/${order.id}/amendments`,
      { changes, dry_run: true },
      { 'idempotency-key': order.id },
    ),
  );

  expect([await desk.allClaims(), await orders.read(order), await orders.levels(mug)]).toEqual([
    before,
    order,
    [10, 10, 0],
  ]);
  const amended = await desk.amend(order, changes, { expected_total: preview.total, note: 'By phone' });
  expect([amended.total, roomsOf(amended).length, amended.history.at(-1)]).toMatchObject([
    1400,
    2,
    { event: 'amended', note: 'By phone' },
  ]);
  expect(await receiver.deliveries()).toMatchObject([{ payload: { data: { total: 1400 } } }]);
});

test("another product takes the line's place, with its own times", async () => {
  const [room, suite] = [
    await createRoom(shop, { booking: NIGHTLY }),
    await createRoom(shop, { name: 'Suite', price: 500, booking: { check_in: '16:00', check_out: '12:00' } }),
  ];
  const order = await desk.book(room, { guests: 2, ...days(1, 3) });

  const [line] = (await desk.change(order, { product_id: suite.id })).items;

  expect(line).toMatchObject({ id: order.items[0].id, name: 'Suite', guests: 2, price: 1000 });
  expect(Date.parse(line.from) - Date.parse(order.items[0].from)).toBe(3_600_000);
  expect([await orders.freeIn(room), await orders.freeIn(suite)]).toEqual([1, 0]);
});

test('a package moves its room, and gives back its goods with its units', async () => {
  const [room, wine] = [await createRoom(shop, { stock: 2 }), await createGoods(shop)];
  const weekend = await createBundle(shop, { type: 'booking' }, [
    [room, 1],
    [wine, 2],
  ]);
  const order = await desk.book(weekend, { quantity: 2, ...days(1, 3) });

  await desk.change(order, { quantity: 1, ...days(2, 5) });

  expect([
    await orders.freeIn(room, days(1, 2)),
    await orders.freeIn(room, days(4, 5)),
    await orders.levels(wine),
  ]).toEqual([2, 1, [8, 8, 2]]);
  await expectCleanAudit(shop);
});

test('goods that have been shipped stay gone, when they are removed and when the order is cancelled', async () => {
  const mug = await createGoods(shop);
  const order = await desk.book(mug, { quantity: 5 });
  await orders.act(order, 'shipments', { items: [{ item_id: order.items[0].id, quantity: 3 }] });

  expect((await desk.change(order, { quantity: 1 })).total).toBe(1000);
  expect(await orders.levels(mug)).toEqual([7, 7, 3]);
  expect((await desk.change(order, { quantity: 2 })).items).toMatchObject([
    { quantity: 1 },
    { quantity: 1, shipped_quantity: 0 },
  ]);
  await orders.act(order, 'cancel');
  expect(await orders.levels(mug)).toEqual([7, 7, 3]);
});

test('further goods leave the ledger, and all come back with a cancellation', async () => {
  const mug = await createGoods(shop);
  const order = await desk.book(mug, { quantity: 2 });

  expect((await desk.change(order, { quantity: 6 })).items).toMatchObject([{ quantity: 6 }]);
  expect(await orders.levels(mug)).toEqual([4, 4, 6]);
  await desk.change(order, { quantity: 3 });
  expect(await orders.levels(mug)).toEqual([7, 7, 3]);
  await orders.act(order, 'cancel');
  expect(await orders.levels(mug)).toEqual([10, 10, 0]);
});

test('changes that make no sense name their field', async () => {
  const mug = await createGoods(shop);
  const order = await ok(desk.requestOrder([item(await createRoom(shop), days(1, 3)), item(mug)]));
  const [stay, goods] = order.items.map(({ id }) => ({ item_id: id }));

  for (const [changes, field] of [
    [[{ item_id: mug.id }], 'changes.0.item_id'],
    [[stay, stay], 'changes.1.item_id'],
    [[{ quantity: 1 }], 'changes.0.product_id'],
    [[item(mug, { quantity: 0 })], 'changes.0.quantity'],
    [[{ ...stay, until: day(1) }], 'changes.0.until'],
    [[{ ...goods, until: day(1) }], 'changes.0.until'],
    [[stay, goods].map((line) => ({ ...line, quantity: 0 })), 'changes'],
  ])
    await invalid(desk.requestAmendment(order, changes), field);
  expect(eventsIn(await orders.read(order))).toEqual(['created']);
});

test.each([[['cancel']], [['complete']], [['pay', 'refunds']]])(
  "after %j an order can't be amended",
  async (actions) => {
    const order = await desk.book(await createGoods(shop));
    for (const action of actions)
      await orders.act(order, action, action === 'refunds' ? { restock: true } : {});

    await refused(desk.requestChange(order, { quantity: 2 }), 409, 'order_move_not_allowed');
  },
);
