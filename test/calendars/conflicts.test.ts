import { BY_HAND, useChannel } from '../support/calendars.js';
import { checkOut, createCart, item, requestCart } from '../support/carts.js';
import { event } from '../support/channel.js';
import { ok, refused } from '../support/client.js';
import { deskOf, roomsOf } from '../support/desk.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import {
  claim,
  claimsOn,
  createBundle,
  createGoods,
  createPool,
  createRoom,
  day,
  days,
  expectCleanAudit,
  NIGHTLY,
  readProduct,
} from '../support/stock.js';
import { atOnce, eventually } from '../support/waiting.js';
import { useReceivers } from '../support/webhook-receiver.js';

const shop = useShop(BY_HAND);
const { join, create, sync, conflicts, bookings, stays, freeNights } = useChannel(shop);
const [desk, orders, receiverOf] = [deskOf(shop), ordersOf(shop), useReceivers(shop)];

const room = (booking) => createRoom(shop, { booking: { ...NIGHTLY, ...booking } });
const poolOf = (count, fields) =>
  createPool(
    shop,
    { price: 100, booking: NIGHTLY, reassign: true, ...fields },
    Array(count).fill({ price: 100 }),
  );
const stay = (from, until) => event(day(from), day(until));
const hold = (product, from, until) => createCart(shop.guest, item(product, days(from, until)));
const heldLines = async (product) =>
  (await claimsOn(shop, product, { status: 'held' })).map(({ reference }) => reference.id);
const roomOf = async (order) => roomsOf(await orders.read(order))[0];

/** Books through the pool, and puts the guest into that room without pinning them. */
async function bookInto(pool, index, from, until) {
  const order = await desk.book(pool, days(from, until));
  const [{ id }] = await desk.bookingsOf(order);
  await ok(shop.admin.patch(`/api/claims/${id}`, { product_id: pool.items[index].id }));
  return order;
}

describe("an event and carts' holds", () => {
  test('the event wins, and the whole line lapses', async () => {
    const [product, wine] = [await room(), await createGoods(shop)];
    const weekend = await createBundle(shop, { type: 'booking', booking: NIGHTLY }, [
      [product, 1],
      [wine, 2],
    ]);
    const cart = await hold(weekend, 2, 4);

    expect(await (await join(product)).follow(stay(1, 3))).toMatchObject({ added: 1, conflicts: 0 });
    expect((await readProduct(shop, wine)).available).toBe(10);
    await refused(checkOut(shop.guest, cart), 409, 'not_enough_stock');
  });

  test('only those that are needed are lost', async () => {
    const pool = await poolOf(3, { reassign: false });
    const [kept, , elsewhere, useless] = [
      await hold(pool.items[0], 1, 5),
      await hold(pool.items[1], 1, 5),
      await hold(pool.items[1], 6, 7),
      await hold(pool.items[2], 1, 2),
    ].map((cart) => cart.items[0].id);
    await claim(shop, pool.items[2], days(3, 4));

    expect(await (await join(pool)).follow(stay(1, 5))).toMatchObject({ conflicts: 0 });
    expect(await heldLines(pool)).toEqual([kept, elsewhere, useless]);
  });
});

describe('a pool', () => {
  test('rearranges for an event, before any cart loses its hold', async () => {
    const pool = await poolOf(2);
    await hold(pool, 1, 3);
    await bookInto(pool, 1, 4, 6);

    expect(await (await join(pool)).follow(stay(1, 6))).toMatchObject({ conflicts: 0 });
    expect(await heldLines(pool)).toHaveLength(1);
    expect(await freeNights(pool, 6)).toBe('001002');
  });

  test('moves no guest onto or off a room that has a calendar', async () => {
    const pool = await poolOf(2);
    await bookInto(pool, 0, 1, 3);
    await bookInto(pool, 1, 4, 6);
    const calendar = await create(pool.items[1]);
    const before = await desk.allClaims();

    await refused(requestCart(shop.guest, item(pool, days(1, 6))), 409, 'not_enough_stock');
    await refused(
      desk.requestOrder([item(pool, { ...days(4, 6), single_item_id: pool.items[1].id })]),
      409,
      'not_enough_stock',
    );
    expect(await desk.allClaims()).toEqual(before);

    await ok(shop.admin.delete(`/api/calendars/${calendar.id}`));
    await hold(pool, 1, 6);
  });

  test("moves its guest out of that room only for the calendar's own event", async () => {
    const pool = await poolOf(2);
    const order = await bookInto(pool, 0, 3, 5);
    const calendar = await join(pool.items[0]);

    await calendar.follow(stay(1, 3));
    expect(await roomOf(order)).toBe(pool.items[0].id);
    expect(await calendar.follow(stay(1, 4))).toMatchObject({ conflicts: 0 });
    expect(await roomOf(order)).toBe(pool.items[1].id);
  });
});

describe("an event that doesn't fit", () => {
  test('closes its free nights, is listed and told once, and clears when there is room', async () => {
    const [product, receiver] = [await room(), await receiverOf('calendar.conflict')];
    const order = await desk.book(product, days(3, 5));
    await hold(product, 6, 7);
    const calendar = await join(product);

    expect(await calendar.follow(stay(2, 8))).toMatchObject({ added: 1, conflicts: 1, error: null });
    expect(await stays(product)).toEqual([
      [day(2), day(3)],
      [day(3), day(5)],
      [day(5), day(8)],
    ]);
    const [conflict] = await conflicts(calendar);
    expect(conflict).toMatchObject({
      calendar_name: 'Airbnb',
      product_id: product.id,
      from: `${day(2)}T15:00:00.000Z`,
      until: `${day(8)}T11:00:00.000Z`,
    });
    expect(await receiver.received(1)).toMatchObject([{ type: 'calendar.conflict', data: conflict }]);

    const before = await desk.allClaims();
    expect(await sync(calendar)).toMatchObject({ added: 0, conflicts: 1 });
    expect(await desk.allClaims()).toEqual(before);
    await calendar.follow(stay(3, 9));
    await desk.change(order, { until: day(4) });
    expect(await sync(calendar)).toMatchObject({ conflicts: 1 });
    expect(await freeNights(product, 9)).toBe('110000001');

    await orders.act(order, 'cancel');
    expect(await sync(calendar)).toMatchObject({ added: 0, conflicts: 0 });
    expect(await stays(product)).toEqual([[day(3), day(9)]]);
    expect(await receiver.deliveries()).toHaveLength(1);
  });

  test('clears when it goes, and gives back the nights that it closed', async () => {
    const product = await room();
    await ok(shop.admin.post(`/api/products/${product.id}/blackouts`, days(2, 3)));
    const calendar = await join(product);
    expect(await calendar.follow(stay(1, 4), stay(9, 10))).toMatchObject({ conflicts: 1 });

    expect(await calendar.follow(stay(9, 10))).toMatchObject({ removed: 1, conflicts: 0 });
    expect(await freeNights(product, 4)).toBe('1011');
  });

  test('takes the nights that a cancellation frees, with no sync or schedule', async () => {
    const product = await room();
    const order = await desk.book(product, days(2, 3));
    const calendar = await join(product);
    await calendar.follow(stay(1, 4));

    await orders.act(order, 'cancel');
    await eventually(async () => expect(await stays(product)).toEqual([[day(1), day(4)]]));
    expect(await conflicts(calendar)).toEqual([]);
  });

  test('clears by schedule when there is more stock, even while its channel is away', async () => {
    const product = await room();
    await desk.book(product, days(1, 3));
    const calendar = await join(product);
    await calendar.follow(stay(1, 3));
    calendar.feed.answer('');
    const instance = await shop.anotherInstance({ CALENDAR_CONFLICT_CRON: '* * * * * *' });

    await ok(shop.admin.post(`/api/products/${product.id}/stock`, { type: 'increase', quantity: 1 }));
    await eventually(async () => expect(await conflicts(calendar)).toEqual([]));
    expect(await bookings(product)).toMatchObject([{ source: 'order' }, { source: 'calendar' }]);
    await instance.stop();
  });

  test("takes a room for each night where a pool has none for all, and leaves the buffer before another's stay", async () => {
    const pool = await poolOf(2, { reassign: false });
    await claim(shop, pool.items[0], days(1, 3));
    await claim(shop, pool.items[1], days(4, 6));
    expect(await (await join(pool)).follow(stay(1, 6))).toMatchObject({ conflicts: 1 });
    expect(await freeNights(pool, 6)).toBe('001002');

    const product = await room({ buffer_minutes: 600 });
    await desk.book(product, days(4, 5));
    await (await join(product)).follow(stay(1, 9));
    expect(await stays(product)).toEqual([
      [day(1), day(3)],
      [day(4), day(5)],
      [day(6), day(9)],
    ]);
  });
});

test('of events and checkouts that race for the same rooms, none is overbooked and no event is lost', async () => {
  const other = await shop.anotherInstance();
  for (let round = 0; round < 4; round++) {
    const pool = await poolOf(3);
    const calendars = await atOnce(2, () => join(pool));
    const carts = await atOnce(3, (index) => hold(pool, 1, 3 + index));
    for (const { feed } of calendars) feed.list(stay(2, 4));

    const [checkouts] = await Promise.all([
      Promise.all(carts.map((cart, index) => checkOut((index % 2 ? shop : other).guest, cart))),
      Promise.all(
        calendars.map(({ id }, index) =>
          ok((index % 2 ? shop : other).admin.post(`/api/calendars/${id}/sync`)),
        ),
      ),
    ]);

    const sold = checkouts.filter(({ status }) => status === 201).length;
    const unplaced = (await Promise.all(calendars.map(conflicts))).flat().length;
    expect(checkouts.filter(({ status }) => status !== 201 && status !== 409)).toEqual([]);
    expect(sold + calendars.length - unplaced).toBe(3);
  }
  await expectCleanAudit(shop);
});
