import { addItem, createCart, item, requestCart } from '../support/carts.js';
import {
  availability,
  changeProduct,
  claim,
  claimsOn,
  createRoom,
  day,
  days,
  query,
  quote,
  readProduct,
} from '../support/stock.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const book = (room, fields) => requestCart(shop.guest, item(room, fields));
const inMinutes = (minutes) => new Date(Date.now() + minutes * 60_000).toISOString();

describe('availability', () => {
  test('two of five rooms for two nights cost 80000, and are free again on the day of departure', async () => {
    const room = await createRoom(shop, { stock: 5 });

    const cart = await ok(book(room, { quantity: 2, ...days(1, 3) }));

    expect(cart).toMatchObject({
      total: 80000,
      items: [{ units: 2, price: 40000, from: '2131-01-01T00:00:00.000Z' }],
    });
    expect(await availability(shop, room, days(0, 3))).toEqual({
      available: true,
      max_quantity: 3,
      reason: null,
      calendar: { '2130-12-31': 5, '2131-01-01': 3, '2131-01-02': 3, '2131-01-03': 5 },
    });
  });

  test('free units follow the peak of the claims, not their sum', async () => {
    const room = await createRoom(shop, { stock: 5 });
    for (const period of [days(8, 12), days(10, 14), days(13, 17)]) await claim(shop, room, period);

    expect((await availability(shop, room, days(8, 17))).max_quantity).toBe(3);
    await ok(book(room, { quantity: 3, ...days(8, 17) }));
  });

  test('one guest may arrive the day another leaves', async () => {
    const room = await createRoom(shop);
    await ok(book(room, days(3, 5)));

    await ok(book(room, days(1, 3)));
    await ok(book(room, days(5, 6)));
    await refused(book(room, days(4, 5)), 409, 'not_enough_stock');
  });

  test('a shortage says how many would fit', async () => {
    const room = await createRoom(shop, { name: 'Deluxe Suite', stock: 3 });

    expect(await refused(book(room, { quantity: 4, ...days(1, 3) }), 409, 'not_enough_stock')).toMatchObject({
      detail: 'Deluxe Suite has 3 free from 2131-01-01 until 2131-01-03; 4 were asked for.',
      requested: 4,
      available: 3,
    });
    expect(await quote(shop, room, { quantity: 4, ...days(1, 3) })).toMatchObject({
      available: false,
      lines: [],
      total: null,
    });
  });

  test('free periods are the longest runs of dates, both ends included', async () => {
    const room = await createRoom(shop, { stock: 2 });
    await claim(shop, room, { quantity: 2, ...days(3, 5) });
    await claim(shop, room, days(7, 8));
    const periods = async (fields) =>
      (await ok(shop.guest.get(`/api/products/${room.id}/available-periods${query(fields)}`))).data;

    expect(await periods(days(1, 10))).toEqual([
      { ...days(1, 2), min_available: 2 },
      { ...days(5, 10), min_available: 1 },
    ]);
    expect(await periods({ ...days(1, 10), quantity: 2, min_days: 3 })).toEqual([
      { ...days(8, 10), min_available: 2 },
    ]);
    expect(await periods(days(7, 7))).toEqual([{ ...days(7, 7), min_available: 1 }]);
  });

  test('unmanaged stock is unlimited, and still makes a claim', async () => {
    const tour = await changeProduct(shop, await createRoom(shop), { manage_stock: false });

    await ok(book(tour, { quantity: 500, ...days(1, 2) }));

    expect(await availability(shop, tour, days(1, 2))).toMatchObject({
      max_quantity: null,
      calendar: { [day(1)]: null },
    });
    expect(await claimsOn(shop, tour)).toMatchObject([{ quantity: 500, status: 'held' }]);
  });

  test('a product shows what is free at this moment', async () => {
    const room = await createRoom(shop, { stock: 3 });
    await claim(shop, room, days(1, 3));
    await claim(shop, room, { until: inMinutes(60) });

    expect((await readProduct(shop, room)).available).toBe(2);
  });
});

describe('time', () => {
  test('dates and local times are read in the zone of the product', async () => {
    const room = await createRoom(shop, { stock: 9, booking: { time_zone: 'Asia/Tokyo' } });
    const periodOf = async (fields) =>
      (({ from, until, units }) => [from, until, units])((await ok(book(room, fields))).items[0]);

    expect(await periodOf(days(2, 3))).toEqual(['2131-01-01T15:00:00.000Z', '2131-01-02T15:00:00.000Z', 1]);
    expect(await periodOf({ from: '2131-01-01T15:00', until: '2131-01-03 11:00' })).toEqual([
      '2131-01-01T06:00:00.000Z',
      '2131-01-03T02:00:00.000Z',
      2,
    ]);
    expect(await periodOf({ from: '2131-01-01T12:00:00+01:00', until: '2131-01-02T11:00:01Z' })).toEqual([
      '2131-01-01T11:00:00.000Z',
      '2131-01-02T11:00:01.000Z',
      2,
    ]);
  });

  test('a night of 23 or 25 hours is one, and a skipped time is refused', async () => {
    const room = await createRoom(shop, { booking: { time_zone: 'Europe/Vienna' } });

    expect(await quote(shop, room, { from: '2131-03-25', until: '2131-03-26' })).toMatchObject({
      units: 1,
      total: 20000,
    });
    expect(await quote(shop, room, { from: '2131-10-28', until: '2131-10-29' })).toMatchObject({
      units: 1,
      total: 20000,
    });
    await invalid(book(room, { from: '2131-03-25T02:30', until: '2131-03-26' }), 'items.0.from');
  });

  test('a started hour counts whole', async () => {
    const bike = await createRoom(shop, { price: 400, booking: { unit: 'hour' } });

    const cart = await ok(book(bike, { from: '2131-01-01T09:30', until: '2131-01-01T11:31' }));

    expect(cart.items[0]).toMatchObject({ units: 3, price: 1200 });
    expect((await availability(shop, bike, days(1, 2))).calendar).toEqual({ [day(1)]: 0, [day(2)]: 1 });
  });

  test('an offset whose plus sign was not escaped is understood', async () => {
    const room = await createRoom(shop);

    const { units } = await ok(
      shop.guest.get(`/api/products/${room.id}/quote?from=2131-01-01T12:00+02:00&until=2131-01-02T10:00Z`),
    );

    expect(units).toBe(1);
  });

  test('a buffer keeps a unit busy before and after other bookings, unbilled', async () => {
    const bike = await createRoom(shop, { price: 400, booking: { unit: 'hour', buffer_minutes: 30 } });
    const hours = (from, until) => book(bike, { from: `2131-01-01T${from}`, until: `2131-01-01T${until}` });
    expect((await ok(hours('10:00', '12:00'))).total).toBe(800);

    await refused(hours('12:29', '13:00'), 409, 'not_enough_stock');
    await refused(hours('09:00', '09:31'), 409, 'not_enough_stock');
    await ok(hours('12:30', '13:00'));
    await ok(hours('09:00', '09:30'));
  });

  test('on bookings by date any buffer closes the next day', async () => {
    const room = await createRoom(shop, { booking: { buffer_minutes: 1 } });
    await ok(book(room, days(1, 3)));

    expect((await availability(shop, room, days(3, 4))).calendar).toEqual({ [day(3)]: 0, [day(4)]: 1 });
  });

  test('stays keep to their minimum and maximum, and availability says so too', async () => {
    const room = await createRoom(shop, { booking: { min_units: 2, max_units: 4 } });

    await invalid(book(room, days(1, 2)), 'items.0.until', 'booking_too_short');
    await invalid(book(room, days(1, 6)), 'items.0.until', 'booking_too_long');
    expect(await availability(shop, room, days(1, 6))).toMatchObject({
      available: false,
      max_quantity: 0,
      reason: { code: 'booking_too_long' },
      calendar: { [day(1)]: 1 },
    });
    await ok(book(room, days(1, 5)));
  });

  test('a customer cannot start in the past, but an admin can', async () => {
    const room = await createRoom(shop);
    const bike = await createRoom(shop, { booking: { unit: 'hour' } });
    const sinceYesterday = { from: inMinutes(-25 * 60), until: inMinutes(600) };

    await invalid(book(room, sinceYesterday), 'items.0.from', 'booking_in_past');
    await invalid(
      book(bike, { from: inMinutes(-5), until: inMinutes(60) }),
      'items.0.from',
      'booking_in_past',
    );
    await ok(requestCart(shop.admin, item(room, sinceYesterday)));
  });

  test('a room can be booked from earlier today', async () => {
    // In this zone it is now about noon, so today is the same day for the whole test.
    const offset = new Date().getUTCHours() - 12;
    const timeZone = `Etc/GMT${offset < 0 ? '' : '+'}${offset}`;
    const room = await createRoom(shop, { booking: { time_zone: timeZone } });

    await ok(book(room, { from: new Date().toLocaleDateString('sv', { timeZone }), until: inMinutes(600) }));

    expect((await readProduct(shop, room)).available).toBe(0);
  });

  test('a lead time turns away bookings at short notice', async () => {
    const bike = await createRoom(shop, { booking: { unit: 'hour', lead_minutes: 120 } });

    await invalid(
      book(bike, { from: inMinutes(100), until: inMinutes(200) }),
      'items.0.from',
      'booking_too_soon',
    );
    await ok(book(bike, { from: inMinutes(130), until: inMinutes(200) }));
  });

  test.each([
    [{ from: '2131-02-30', until: '2131-03-02' }, 'from'],
    [{ from: day(1), until: 'tomorrow' }, 'until'],
    [{ from: '2131-01-01T24:30', until: day(3) }, 'from'],
    [{ from: '0000-01-01', until: day(3) }, 'from'],
    [days(3, 3), 'until'],
    [days(3, 1), 'until'],
    [{ from: day(1) }, 'until'],
    [{ from: '2131-01-01', until: '2134-01-02' }, 'until'],
    [{ ...days(1, 2), quantity: 0 }, 'quantity'],
    [{ ...days(1, 2), quantity: 1.5 }, 'quantity'],
    [{ ...days(1, 2), quantity: 10001 }, 'quantity'],
  ])('%j is refused for its %s, and claims nothing', async (fields, field) => {
    const room = await createRoom(shop);

    await invalid(addItem(shop.guest, await createCart(shop.guest), item(room, fields)), field);
    await invalid(shop.guest.get(`/api/products/${room.id}/availability${query(fields)}`), field);
    await invalid(shop.guest.get(`/api/products/${room.id}/quote${query(fields)}`), field);
    expect(await claimsOn(shop, room)).toEqual([]);
  });
});
