import { checkOut, createCart, item, lapse, readCart, requestCart } from '../support/carts.js';
import { invalid, ok, refused } from '../support/client.js';
import { deskOf, nights, NOON_ZONE, today } from '../support/desk.js';
import { csv } from '../support/import.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import {
  availability,
  changeProduct,
  claim,
  claimsOn,
  createPool,
  createRoom,
  day,
  days,
  expectCleanAudit,
  NIGHTLY,
  query,
  quote,
  readProduct,
} from '../support/stock.js';

const shop = useShop();
const { admin, guest } = shop;
const [orders, desk] = [ordersOf(shop), deskOf(shop)];
const periodOf = ({ from, until }) => [from, until].map((instant) => instant.slice(5, 16));
const close = ({ id }, period) => ok(admin.post(`/api/products/${id}/blackouts`, period));
const blackoutsOf = async ({ id }) =>
  (await ok(admin.get(`/api/products/${id}/blackouts`))).data.map(periodOf);

describe('check-in and check-out times', () => {
  test.each([
    [{ check_in: '15:00' }, 'booking.check_out'],
    [{ check_out: '11:00' }, 'booking.check_in'],
    [{ check_in: '10:00', check_out: '11:00' }, 'booking.check_out'],
    [{ ...NIGHTLY, unit: 'hour' }, 'booking.check_in'],
    [{ check_in: '25:00', check_out: '11:00' }, 'booking.check_in'],
  ])('are refused as %j', async (booking, field) => {
    await invalid(admin.post('/api/products', { name: 'Room', type: 'booking', booking }), field);
  });

  test("give a date its time in claims and blackouts too, also on a pool's room that has none", async () => {
    const pool = await createPool(shop, { price: 100, booking: NIGHTLY }, [{}]);
    const [room] = pool.items;
    await orders.buy(pool, days(1, 3));

    expect(periodOf(await close(room, days(3, 5)))).toEqual(['01-03T15:00', '01-05T11:00']);
    expect(periodOf((await claim(shop, room, days(5, 6)))[0])).toEqual(['01-05T15:00', '01-06T11:00']);
    expect(
      (await ok(guest.get(`/api/products/${pool.id}/available-periods${query(days(0, 8))}`))).data,
    ).toEqual([
      { from: day(0), until: day(0), min_available: 1 },
      { from: day(6), until: day(8), min_available: 1 },
    ]);
    const { json } = await shop.cli(['occupancy', pool.id, '--from', day(1), '--until', day(6), '--json']);
    expect(json.rows[0].days.map(({ claimed, closed }) => (closed ? 'x' : claimed)).join('')).toBe('11xx10');
  });

  test('leave room for a buffer between two guests', async () => {
    const room = await createRoom(shop, { booking: { ...NIGHTLY, buffer_minutes: 240 } });
    await orders.buy(room, days(1, 3));

    expect(await availability(shop, room, days(3, 4))).toMatchObject({
      available: true,
      calendar: { [day(3)]: 1 },
    });
  });

  test('bind a customer, and not staff, whose early arrival and late departure still cost only the nights', async () => {
    const room = await createRoom(shop, { price: 100, booking: NIGHTLY });
    const early = { from: `${day(1)}T10:00`, until: `${day(3)}T14:00` };

    await invalid(requestCart(guest, item(room, early)), 'items.0.from', 'booking_wrong_time');
    await invalid(
      requestCart(guest, item(room, { ...early, from: day(1) })),
      'items.0.until',
      'booking_wrong_time',
    );
    expect((await quote(shop, room, { from: `${day(1)}T15:00`, until: `${day(3)}T11:00Z` })).total).toBe(200);
    expect(await createCart(await shop.staff(), item(room, early))).toMatchObject({
      total: 200,
      items: [{ units: 2 }],
    });
    expect((await availability(shop, room, days(0, 3))).calendar).toEqual({
      [day(0)]: 0,
      [day(1)]: 0,
      [day(2)]: 0,
      [day(3)]: 1,
    });
  });

  // The clocks change in the first night of each but the last.
  test.each([
    ['Europe/Vienna', '2131-03-24', '2131-03-26', ['03-24T14:00', '03-26T09:00']],
    ['Europe/Vienna', '2131-10-27', '2131-10-29', ['10-27T13:00', '10-29T10:00']],
    ['Australia/Lord_Howe', '2131-10-06', '2131-10-08', ['10-06T04:30', '10-08T00:00']],
    ['Asia/Kathmandu', '2131-01-01', '2131-01-03', ['01-01T09:15', '01-03T05:15']],
  ])('keep to the clock in %s from %s', async (time_zone, from, until, period) => {
    const room = await createRoom(shop, { price: 100, booking: { ...NIGHTLY, time_zone } });
    const { items, total } = await orders.buy(room, { from, until });

    expect([periodOf(items[0]), total]).toEqual([period, 200]);
    expect(Object.values((await availability(shop, room, { from, until })).calendar)).toEqual([0, 0, 1]);
  });

  test('end the warning about seasonal rates', async () => {
    const room = await createRoom(shop);
    const warnings = async () =>
      (await ok(admin.get(`/api/products/${room.id}/validation`))).warnings.map(({ code }) => code);
    expect(await warnings()).toEqual([]);
    await ok(admin.post(`/api/products/${room.id}/rates`, { weekdays: ['sat'], unit_amount: 1 }));
    expect(await warnings()).toEqual(['rates_without_check_in']);
    await changeProduct(shop, room, { booking: NIGHTLY });
    expect(await warnings()).toEqual([]);
  });
});

describe('new times', () => {
  test('move the claims, blackouts, carts and orders that were made by date, and nothing else', async () => {
    const pool = await createPool(shop, { price: 100, booking: { buffer_minutes: 60 } }, [{}, {}]);
    const order = await orders.buy(pool, days(1, 3));
    const [held, lapsed] = [
      await createCart(guest, item(pool, days(5, 6))),
      await createCart(guest, item(pool, days(8, 9))),
    ];
    await lapse(shop, lapsed);
    await claim(shop, pool.items[1], days(11, 12));
    await claim(shop, pool, { from: `${day(14)}T08:00`, until: `${day(14)}T20:00` });
    await close(pool.items[0], days(20, 21));

    await changeProduct(shop, pool, { booking: NIGHTLY });

    const claims = await claimsOn(shop, pool, { status: 'held,confirmed' });
    expect(claims.map(periodOf)).toEqual([
      ['01-01T15:00', '01-03T11:00'],
      ['01-05T15:00', '01-06T11:00'],
      ['01-11T15:00', '01-12T11:00'],
      ['01-14T08:00', '01-14T20:00'],
    ]);
    expect(claims[0].busy_until).toBe('2131-01-03T12:00:00.000Z');
    expect(await blackoutsOf(pool.items[0])).toEqual([['01-20T15:00', '01-21T11:00']]);
    expect(await orders.read(order)).toMatchObject({
      total: 200,
      items: [{ from: claims[0].from, until: claims[0].until }],
    });
    expect(periodOf((await readCart(guest, held)).items[0])).toEqual(['01-05T15:00', '01-06T11:00']);
    expect(periodOf((await ok(checkOut(guest, lapsed))).items[0])).toEqual(['01-08T15:00', '01-09T11:00']);
    await expectCleanAudit(shop);

    await changeProduct(shop, pool, { booking: { check_in: null, check_out: null } });
    expect(periodOf((await orders.read(order)).items[0])).toEqual(['01-01T00:00', '01-03T00:00']);
  });

  test('move only the end of a stay that is under way, so that it still ends before the next begins', async () => {
    const room = await createRoom(shop, { booking: { ...NIGHTLY, time_zone: NOON_ZONE } });
    const [running] = [await desk.book(room, nights(-1, 1)), await desk.book(room, nights(1, 2))];

    await changeProduct(shop, room, { booking: { check_in: '10:00', check_out: '09:00' } });

    const [{ from, until }] = (await orders.read(running)).items;
    expect([from, Date.parse(running.items[0].until) - Date.parse(until)]).toEqual([
      running.items[0].from,
      2 * 3_600_000,
    ]);
    expect((await availability(shop, room, nights(1, 2))).calendar).toEqual({ [today(1)]: 0, [today(2)]: 1 });
    await expectCleanAudit(shop);
  });

  test('move what a no-show or a guest who has left would come back to', async () => {
    const room = await createRoom(shop, { stock: 2, booking: { time_zone: NOON_ZONE } });
    const [absent, gone] = [await desk.book(room, nights(3, 5)), await desk.book(room, nights(-1, 2))];
    await Promise.all([desk.attend(absent, 'no-show'), desk.attend(gone, 'check-out')]);

    await changeProduct(shop, room, { booking: NIGHTLY });

    await expectCleanAudit(shop);
    for (const order of [absent, gone]) {
      const [{ from, until }] = (await orders.read(order)).items;
      expect(await desk.attend(order, 'undo')).toMatchObject({ status: 'expected', from, until });
      expect(Date.parse(until) - Date.parse(order.items[0].until)).toBe(11 * 3_600_000);
    }
  });

  test.each([
    ['a claim', (room, period) => claim(shop, room, period)],
    ['a blackout', close],
  ])('are refused if a stay would then run into %s', async (_what, take) => {
    const room = await createRoom(shop);
    await orders.buy(room, days(1, 3));
    await take(room, { from: `${day(3)}T08:00`, until: `${day(3)}T10:00` });
    const before = await desk.allClaims();

    await refused(admin.patch(`/api/products/${room.id}`, { booking: NIGHTLY }), 409, 'stock_claimed');

    expect(await desk.allClaims()).toEqual(before);
    expect((await readProduct(shop, room)).booking.check_in).toBeNull();
  });

  test('can come from a spreadsheet, and go back into one with the other rules', async () => {
    const rules = {
      opening_hours: { mon: [['08:00', '24:00']] },
      horizon_days: 50_000,
      deposit_percent: 12.5,
    };
    const cancellation = [{ hours_before: 48, fee_percent: 50 }];
    const room = await createRoom(shop, {
      sku: 'ROOM-1',
      booking: { ...rules, slot_minutes: 15, cancellation },
    });
    await claim(shop, room, days(1, 3));
    const send = (file) => ok(admin.post('/api/products/import', file, { 'content-type': 'text/csv' }));

    await send(csv('sku,booking.check_in,booking.check_out', 'ROOM-1,3:00 PM,9:30:00'));

    expect((await claimsOn(shop, room)).map(periodOf)).toEqual([['01-01T15:00', '01-03T09:30']]);
    const { stdout } = await shop.cli(['products:export']);
    const { booking } = await readProduct(shop, room);
    await changeProduct(shop, room, { booking: null });
    expect(await send(stdout)).toMatchObject({ created: 0, updated: 1 });
    expect((await readProduct(shop, room)).booking).toEqual({ ...booking, ...rules, cancellation });
  });
});
