import { createCart, item, requestCart } from '../support/carts.js';
import { everyPage } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { deskOf, inHours, nights, NOON_ZONE, roomsOf, today } from '../support/desk.js';
import { eventsIn, ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import {
  availability,
  claim,
  createGoods,
  createPool,
  createRoom,
  day,
  days,
  expectCleanAudit,
  NIGHTLY,
  query,
  readProduct,
} from '../support/stock.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop({ SHOP_TIME_ZONE: NOON_ZONE });
const { admin, guest } = shop;
const [orders, desk] = [ordersOf(shop), deskOf(shop)];
const rooms = (count, fields) =>
  createPool(shop, { price: 100, booking: NIGHTLY, ...fields }, Array(count).fill({}));
const freeBy = async (product, period) => Object.values((await availability(shop, product, period)).calendar);

/** Checked in, and due out at 11:00 this morning. */
async function overdueIn(pool) {
  const order = await desk.book(pool, nights(0, 1));
  await desk.attend(order, 'check-in');
  await desk.age(order, 1);
  return order;
}

describe('the list of bookings', () => {
  test('has those of orders and those by hand, and no hold, sale or cancelled one', async () => {
    const pool = await rooms(4);
    const order = await desk.book(pool, { guests: 2, ...days(1, 3) }, { name: 'Zoë Sample' });
    const [manual] = await claim(shop, pool.items[3], { note: 'Owner', ...days(2, 4) });
    await createCart(guest, item(pool, days(1, 3)));
    await orders.act(await desk.book(pool, days(1, 3)), 'cancel');
    const mug = await createGoods(shop);
    await Promise.all([orders.buy(mug), claim(shop, mug, days(1, 2))]);

    expect(await desk.bookings({ product_id: pool.id })).toMatchObject([
      {
        status: 'expected',
        from: order.items[0].from,
        quantity: 1,
        guests: 2,
        product: { id: pool.id, name: 'Pool' },
        single_item: { id: pool.items[0].id, name: 'Item 1' },
        name: 'Zoë Sample',
        order: { id: order.id, number: order.number, balance: 200 },
        source: 'order',
      },
      {
        id: manual.id,
        product: { name: 'Item 4' },
        single_item: null,
        name: 'Owner',
        order: null,
        source: 'manual',
      },
    ]);
    expect(await desk.bookings({ product_id: mug.id })).toEqual([]);
    for (const [q, name] of [
      ['ZOE', 'Zoë Sample'],
      ['owner', 'Owner'],
    ])
      for (const filter of [{ q }, { q, staying: day(2) }])
        expect(await desk.bookings(filter)).toMatchObject([{ name }]);
    expect(await everyPage(admin, `/api/bookings?product_id=${pool.id}&limit=1`)).toHaveLength(2);
  });

  test.each([
    ['with times', { ...NIGHTLY, time_zone: 'Pacific/Chatham' }],
    ['without', { time_zone: 'Pacific/Marquesas' }],
  ])("goes by each product's own dates, %s", async (_times, booking) => {
    const room = await createRoom(shop, { stock: 3, booking });
    for (const [name, period] of Object.entries({ leaves: days(1, 3), stays: days(2, 4), comes: days(3, 5) }))
      await desk.book(room, period, { name });
    const names = async (filter) =>
      (await desk.bookings({ product_id: room.id, [filter]: day(3) })).map(({ name }) => name);

    expect([await names('arriving'), await names('departing'), await names('staying')]).toEqual([
      ['comes'],
      ['leaves'],
      ['stays', 'comes'],
    ]);
  });
});

describe('a guest', () => {
  test('is checked in, which pins the room, and out, which frees the rest of a completed order at no change of price', async () => {
    const [pool, staff] = [await rooms(1), await shop.staff()];
    const order = await orders.act(await desk.book(pool, nights(-1, 3)), 'complete');
    const [{ id }] = await desk.bookingsOf(order);

    expect(await ok(staff.post(`/api/bookings/${id}/check-in`))).toMatchObject({
      id,
      status: 'checked_in',
      pinned: true,
    });
    await refused(admin.patch(`/api/claims/${id}`, { pinned: false }), 409, 'booking_move_not_allowed');
    const left = await desk.attend(order, 'check-out');

    expect(left).toMatchObject({
      status: 'checked_out',
      until: left.checked_out_at,
      booked_until: order.items[0].until,
    });
    expect(await freeBy(pool, nights(0, 2))).toEqual([1, 1, 1]);
    expect(await desk.bookings({ product_id: pool.id, departing: today() })).toEqual([left]);
    expect(await orders.read(order)).toMatchObject({
      total: 400,
      items: order.items,
      history: [{}, {}, { event: 'checked_in', user_id: staff.user.id }, { event: 'checked_out' }],
    });
    await expectCleanAudit(shop);
  });

  test('who leaves early is followed by the buffer, and can be charged less but not more', async () => {
    const bike = await createRoom(shop, { price: 100, booking: { unit: 'hour', buffer_minutes: 30 } });
    const from = inHours(-1);
    const order = await desk.book(bike, { from, until: inHours(3.5) });
    await desk.attend(order, 'check-out');

    expect([
      await orders.freeIn(bike, { from: inHours(0.25), until: inHours(1) }),
      await orders.freeIn(bike, { from: inHours(0.6), until: inHours(1) }),
    ]).toEqual([0, 1]);
    await desk.book(bike, { from: inHours(0.6), until: inHours(3) });
    await refused(desk.requestChange(order, { until: inHours(5) }), 409, 'booking_move_not_allowed');
    expect((await desk.change(order, { until: inHours(0.9) })).total).toBe(200);
    await expectCleanAudit(shop);
  });

  test("who doesn't come frees the whole stay, and can be given new dates", async () => {
    const pool = await rooms(1);
    const order = await desk.book(pool, nights(-1, 2));

    expect((await desk.attend(order, 'no-show')).status).toBe('no_show');

    expect(await freeBy(pool, nights(0, 1))).toEqual([1, 1]);
    expect(await desk.bookings({ product_id: pool.id, status: 'no_show' })).toHaveLength(1);
    await expectCleanAudit(shop);
    await desk.change(order, nights(5, 8));
    expect(await desk.bookingsOf(order)).toMatchObject([{ status: 'expected' }]);
    expect(await freeBy(pool, nights(5, 8))).toEqual([0, 0, 0, 1]);
  });

  test.each([
    [nights(0, 2), ['check-in'], 'expected'],
    [nights(0, 2), ['no-show'], 'expected'],
    [nights(0, 2), ['check-in', 'check-out'], 'checked_in'],
    [nights(-1, 2), ['check-in', 'check-out'], 'checked_in'],
    [nights(-1, 2), ['check-out'], 'expected'],
  ])('booked %j is as before once the last of %j is undone', async (period, actions, status) => {
    const order = await desk.book(await rooms(1), period);
    const before = await desk.attend(order, ...actions.slice(0, -1));

    expect(await desk.attend(order, actions.at(-1), 'undo')).toEqual({ ...before, status });
  });

  test("can't come back to a room that has been let again, nor after a cancellation", async () => {
    const pool = await rooms(1);
    const order = await desk.book(pool, nights(-1, 3));
    const booking = await desk.attend(order, 'no-show');
    await desk.book(pool, nights(1, 2));

    await refused(desk.requestAction(booking, 'undo'), 409, 'not_enough_stock');
    await orders.act(order, 'cancel');
    await refused(desk.requestAction(booking, 'undo'), 404, 'booking_not_found');
  });

  test.each([
    [nights(3, 5), [], 'check-in'],
    [nights(3, 5), [], 'check-out'],
    [nights(0, 2), [], 'undo'],
    [nights(0, 2), ['check-in'], 'check-in'],
    [nights(0, 2), ['check-in'], 'no-show'],
    [nights(0, 2), ['no-show'], 'check-out'],
  ])('booked %j, after %j, is refused a %s', async (period, actions, action) => {
    const booking = await desk.attend(await desk.book(await rooms(1), period), ...actions);

    await refused(desk.requestAction(booking, action), 409, 'booking_move_not_allowed');
  });

  test('who is checked in is the last to lose a room when the order shrinks', async () => {
    const order = await desk.book(await rooms(2), { quantity: 2, ...nights(0, 2) });
    const second = await ok(desk.requestAction((await desk.bookingsOf(order))[1], 'check-in'));

    expect(roomsOf(await desk.change(order, { quantity: 1 }))).toEqual([second.single_item.id]);
    await refused(
      desk.requestAmendment(order, [
        { item_id: order.items[0].id, quantity: 0 },
        item(await createGoods(shop)),
      ]),
      409,
      'stay_begun',
    );
  });
});

describe('an overdue room', () => {
  test("isn't offered for today, until its guest is checked out or extended", async () => {
    const pool = await rooms(1);
    const order = await overdueIn(pool);

    expect(await desk.bookings({ product_id: pool.id, status: 'overdue' })).toHaveLength(1);
    expect([await freeBy(pool, nights(0, 1)), (await readProduct(shop, pool.items[0])).available]).toEqual([
      [0, 1],
      0,
    ]);
    await refused(requestCart(guest, item(pool, nights(0, 2))), 409, 'not_enough_stock');
    expect(await orders.freeIn(pool, nights(1, 2))).toBe(1);

    await desk.change(order, { until: today(1) });
    expect((await desk.attend(order)).status).toBe('checked_in');
    await desk.attend(order, 'check-out');
    expect(await orders.freeIn(pool, nights(0, 1))).toBe(1);
  });

  test('takes no check-in, and no guest whom the pool moves', async () => {
    const pool = await rooms(2, { reassign: true });
    const late = await desk.book(pool, nights(0, 1));
    await desk.attend(late, 'check-in');
    const next = await desk.book(pool, nights(1, 2));
    await Promise.all([desk.age(late, 1), desk.age(next, 1)]);
    const booking = await desk.attend(next);

    await refused(desk.requestAction(booking, 'check-in'), 409, 'unit_occupied');
    await ok(admin.patch(`/api/claims/${booking.id}`, { product_id: pool.items[1].id }));
    await refused(
      desk.requestOrder([item(pool, { single_item_id: pool.items[1].id, ...nights(0, 1) })]),
      409,
      'not_enough_stock',
    );
    expect((await desk.attend(next, 'check-in')).status).toBe('checked_in');
  });

  test('is none in a shop that never checks in', async () => {
    const pool = await rooms(1);
    const order = await desk.book(pool, nights(0, 1));
    await desk.age(order, 1);

    expect([(await desk.attend(order)).status, await orders.freeIn(pool, nights(0, 1))]).toEqual([
      'expected',
      1,
    ]);
  });
});

test('of two guests who are checked in to one bike at once, one gets it', async () => {
  const bike = await createRoom(shop, { booking: { unit: 'hour' } });
  const bookings = [];
  for (const hour of [1, 3, 5, 7])
    bookings.push(
      await desk.attend(await desk.book(bike, { from: inHours(hour), until: inHours(hour + 1) })),
    );

  expect(statusCounts(await atOnce(4, (index) => desk.requestAction(bookings[index], 'check-in')))).toEqual({
    200: 1,
    409: 3,
  });
});

test('a unit whose guest has checked in early is taken from then on', async () => {
  const bike = await createRoom(shop, { booking: { unit: 'hour' } });
  const order = await desk.book(bike, { from: inHours(8), until: inHours(10) });
  const freeNowAndAfter = () =>
    Promise.all(
      [1, 11].map((hour) => orders.freeIn(bike, { from: inHours(hour), until: inHours(hour + 1) })),
    );

  await desk.attend(order, 'check-in');

  expect([await freeNowAndAfter(), (await readProduct(shop, bike)).available]).toEqual([[0, 1], 0]);
  await desk.attend(order, 'undo');
  expect(await freeNowAndAfter()).toEqual([1, 1]);
});

test("a guest who is checked in can't be moved in with one who hasn't left yet", async () => {
  const pool = await rooms(2, { booking: { check_in: '18:00', check_out: '16:00' } });
  await desk.attend(await desk.book(pool, nights(-1, 0)), 'check-in');
  const arrived = await desk.attend(
    await desk.book(pool, { single_item_id: pool.items[1].id, ...nights(0, 2) }),
    'check-in',
  );

  await refused(
    admin.patch(`/api/claims/${arrived.id}`, { product_id: pool.items[0].id }),
    409,
    'unit_occupied',
  );
});

test('a late return can be charged after its check-out', async () => {
  const bike = await createRoom(shop, { price: 100, booking: { unit: 'hour' } });
  const order = await desk.book(bike, { from: inHours(20.5), until: inHours(21.4) });
  await desk.attend(order, 'check-in');
  await desk.age(order, 1);
  const { checked_out_at } = await desk.attend(order, 'check-out');

  expect((await desk.change(order, { until: checked_out_at })).total).toBe(400);
  expect(await orders.freeIn(bike, { from: inHours(0.1), until: inHours(1) })).toBe(1);
});

describe('a move to another room from a date on', () => {
  async function movedOn(date, period, before = () => undefined) {
    const pool = await rooms(2);
    const order = await desk.book(pool, period);
    await before(order);
    const { id } = await desk.attend(order);
    const rest = await ok(admin.patch(`/api/claims/${id}`, { product_id: pool.items[1].id, from: date }));
    return { pool, order, id, rest };
  }

  test('leaves the earlier nights where they were, and is neither an arrival nor a departure', async () => {
    const { pool, order, rest } = await movedOn(day(3), days(1, 5));

    expect([await freeBy(pool.items[0], days(1, 5)), await freeBy(pool.items[1], days(1, 5))]).toEqual([
      [0, 0, 1, 1, 1],
      [1, 1, 0, 0, 1],
    ]);
    expect(rest).toMatchObject({ product_id: pool.items[1].id, until: order.items[0].until });
    for (const filter of ['arriving', 'departing'])
      expect(await desk.bookings({ product_id: pool.id, [filter]: day(3) })).toEqual([]);
    expect(await orders.read(order)).toMatchObject({
      total: 400,
      history: [{}, { event: 'moved', note: expect.stringContaining('Item 2') }],
    });
    await expectCleanAudit(shop);
  });

  test('is one stay to an amendment', async () => {
    const { pool, order } = await movedOn(day(3), days(1, 5));

    expect(roomsOf(await desk.change(order, { until: day(6) }))).toEqual([pool.items[1].id]);
    expect(await freeBy(pool, days(1, 6))).toEqual([1, 1, 1, 1, 1, 2]);
    await desk.change(order, { from: day(4) });
    expect([
      await freeBy(pool, days(1, 4)),
      (await desk.bookings({ product_id: pool.id, arriving: day(4) })).length,
    ]).toEqual([[2, 2, 2, 1], 1]);
    await expectCleanAudit(shop);
  });

  test('takes a guest who is checked in along, and frees the old room for tonight', async () => {
    const { pool, order, rest } = await movedOn(today(), nights(-2, 2), (booked) =>
      desk.attend(booked, 'check-in'),
    );

    expect((await desk.bookingsOf(order)).map(({ status }) => status)).toEqual(['checked_out', 'checked_in']);
    expect((await desk.attend(await desk.book(pool, nights(0, 1)), 'check-in')).single_item.id).toBe(
      pool.items[0].id,
    );
    await ok(desk.requestAction(rest, 'check-out'));
    expect(await freeBy(pool.items[1], nights(0, 1))).toEqual([1, 1]);
    expect(eventsIn(await orders.read(order))).toEqual(['created', 'checked_in', 'moved', 'checked_out']);
  });

  test('moves all of it from its first date, and nothing if it is refused', async () => {
    const { pool, id, rest } = await movedOn(day(1), days(1, 5));
    expect(rest.id).toBe(id);
    await claim(shop, pool.items[0], days(4, 5));
    const [before, move] = [
      await desk.allClaims(),
      (body) => admin.patch(`/api/claims/${id}`, { product_id: pool.items[0].id, ...body }),
    ];

    await refused(move({ from: day(3) }), 409, 'not_enough_stock');
    await invalid(move({ from: day(5) }), 'from');
    await invalid(move({ from: day(3), product_id: undefined }), 'product_id');
    expect(await desk.allClaims()).toEqual(before);
  });
});

test('the timeline and the chart have each room with its bookings, holds and blackouts, past ones too', async () => {
  const pool = await rooms(2);
  const past = await desk.book(pool, nights(0, 2), { name: 'Past' });
  await desk.age(past, 5);
  await createCart(guest, item(pool, nights(1, 2)));
  await ok(admin.post(`/api/products/${pool.items[1].id}/blackouts`, { note: 'Paint', ...nights(-4, -2) }));
  await ok(admin.post(`/api/products/${pool.id}/blackouts`, nights(3, 4)));
  await desk.book(pool, nights(4, 5));

  const { data } = await ok(admin.get(`/api/products/${pool.id}/timeline${query(nights(-6, 3))}`));

  expect(data).toMatchObject([
    {
      id: pool.items[0].id,
      stock: 1,
      bookings: [{ name: 'Past', order: { balance: 200 } }],
      holds: [{ quantity: 1 }],
      blackouts: [{ product_id: pool.id }],
    },
    { name: 'Item 2', bookings: [], holds: [], blackouts: [{ product_id: pool.id }, { note: 'Paint' }] },
  ]);
  const { json } = await shop.cli(['occupancy', pool.id, '--from', today(-6), '--until', today(1), '--json']);
  expect(json.rows[0].days.map(({ claimed }) => claimed).join('')).toBe('01100001');
});
