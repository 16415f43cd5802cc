import { createCart, item, requestCart } from '../support/carts.js';
import { invalid, ok, refused } from '../support/client.js';
import { nights, NOON_ZONE } from '../support/desk.js';
import { useShop } from '../support/shop.js';
import {
  availability,
  claim,
  createGoods,
  createPool,
  createRoom,
  day,
  days,
  NIGHTLY,
  query,
  quote,
} from '../support/stock.js';
import { useTerms } from '../support/terms.js';

const shop = useShop();
const { admin, guest } = shop;
const terms = useTerms(shop);

const hours = (from, until, last = 1) => ({ from: `${day(1)}T${from}`, until: `${day(last)}T${until}` });
const slotsOf = async ({ id }, fields) =>
  (await ok(guest.get(`/api/products/${id}/slots${query({ date: day(1), ...fields })}`))).data;
const startsOf = async (...request) => (await slotsOf(...request)).map(({ from }) => from.slice(11, 16));
const bike = (booking, fields) =>
  createRoom(shop, { price: 400, booking: { unit: 'hour', ...booking }, ...fields });

/** Asks everything that must agree, and gives the refusal's code or null. Staff are never refused. */
async function verdictOn(product, request) {
  const { from, until, guests = 1 } = request;
  const listed = (
    await ok(guest.get(`/api/products${query({ from, until, guests, limit: 100 })}`))
  ).data.some(({ id }) => id === product.id);
  const reasons = [
    (await availability(shop, product, request)).reason,
    (await quote(shop, product, request)).reason,
  ];
  const { body } = await requestCart(guest, item(product, request));
  const code = body.code ?? null;

  expect(reasons.map((reason) => reason?.code ?? null)).toEqual([code, code]);
  expect(listed).toBe(code === null);
  if (code) await createCart(await shop.staff(), item(product, request));
  return code;
}

describe('opening hours and slots', () => {
  const opening_hours = {
    mon: [
      ['09:00', '12:00'],
      ['13:10', '24:00'],
    ],
    tue: [['09:00', '12:00']],
  };

  test.each([
    [hours('09:00', '12:00'), null],
    [hours('12:00', '13:10'), null],
    [hours('13:40', '09:00', 2), null],
    [hours('23:10', '00:00', 2), null],
    [hours('08:30', '10:00'), 'booking_outside_hours'],
    [hours('11:30', '12:01'), 'booking_outside_hours'],
    [hours('09:00', '10:00', 3), 'booking_outside_hours'],
    [hours('09:15', '10:00'), 'booking_off_grid'],
    [hours('14:00', '15:00'), 'booking_off_grid'],
  ])('answer %j with %s', async (period, code) => {
    expect(await verdictOn(await bike({ opening_hours, slot_minutes: 30 }), period)).toBe(code);
  });

  test.each([
    [{ mon: [['12:00', '09:00']] }, 'booking.opening_hours.mon'],
    [
      {
        mon: [
          ['09:00', '12:00'],
          ['11:00', '13:00'],
        ],
      },
      'booking.opening_hours.mon',
    ],
    [{ mon: [['9', '12:00']] }, 'booking.opening_hours.mon.0.0'],
    [{}, 'booking.opening_hours'],
  ])('are refused as %j', async (given, field) => {
    await invalid(
      admin.post('/api/products', { name: 'Bike', type: 'booking', booking: { opening_hours: given } }),
      field,
    );
  });

  test('list what a cart would take, for the shortest stay unless told otherwise, with its total', async () => {
    await terms.rate(10);
    const court = await bike(
      { opening_hours: { mon: [['09:00', '14:00']] }, min_units: 2, buffer_minutes: 30 },
      { stock: 2 },
    );
    await claim(shop, court, hours('12:00', '13:00'));

    expect((await slotsOf(court)).map(({ available, total }) => [available, total])).toEqual([
      [2, 880],
      [1, 880],
      [1, 880],
      [1, 880],
    ]);
    expect(await slotsOf(court, { quantity: 2 })).toMatchObject([
      { from: '2131-01-01T09:00:00.000Z', total: 1760 },
    ]);
    expect(await startsOf(court, { units: 4 })).toEqual(['09:00', '10:00']);
    expect(await startsOf(court, { date: day(2) })).toEqual([]);
  });

  test('give a room its one start, count what a pool can rearrange, and refuse goods', async () => {
    const pool = await createPool(shop, { price: 100, reassign: true, booking: NIGHTLY }, [{}, {}]);
    const [[first], [second]] = [await claim(shop, pool, days(1, 2)), await claim(shop, pool, days(2, 3))];
    await ok(
      admin.patch(`/api/claims/${second.id}`, {
        product_id: pool.items.find(({ id }) => id !== first.product_id).id,
      }),
    );

    expect(await slotsOf(pool, { units: 2 })).toEqual([
      { from: '2131-01-01T15:00:00.000Z', until: '2131-01-03T11:00:00.000Z', available: 1, total: 200 },
    ]);
    await refused(
      guest.get(`/api/products/${(await createGoods(shop)).id}/slots?date=${day(1)}`),
      422,
      'not_bookable',
    );
  });

  test.each([
    ['Europe/Vienna', '2131-03-25', ['00:00', '01:00']],
    ['Europe/Vienna', '2131-10-28', ['23:00', '00:00', '01:00', '02:00']],
    ['Asia/Kathmandu', '2131-01-07', ['19:15', '20:15', '21:15']],
    ['Australia/Lord_Howe', '2131-10-07', ['14:30', '16:00']],
  ])('go by the wall clock in %s on %s, open from 01:00 to 04:00', async (time_zone, date, starts) => {
    const boat = await bike({ time_zone, opening_hours: { sun: [['01:00', '04:00']] }, slot_minutes: 60 });
    const slots = await slotsOf(boat, { date });

    expect(slots.map(({ from }) => from.slice(11, 16))).toEqual(starts);
    const cart = await createCart(guest, ...slots.map(({ from, until }) => item(boat, { from, until })));
    expect(cart.total).toBe(400 * starts.length);
  });
});

test('a horizon counts the days to the arrival', async () => {
  const room = await createRoom(shop, { stock: 5, booking: { horizon_days: 30, time_zone: NOON_ZONE } });

  expect([await verdictOn(room, nights(30, 40)), await verdictOn(room, nights(31, 32))]).toEqual([
    null,
    'booking_too_far',
  ]);
});

test('staff may put more guests into a room than it is for, but never book more rooms than there are', async () => {
  const room = await createRoom(shop, { booking: { max_guests: 2 } });

  expect(await verdictOn(room, { ...days(1, 2), guests: 3 })).toBe('too_many_guests');
  await refused(requestCart(await shop.staff(), item(room, days(1, 2))), 409, 'not_enough_stock');
});

describe('restrictions', () => {
  const week = { ...days(6, 20), min_units: 7, arrival_weekdays: ['sat'], departure_weekdays: [6] };

  test.each([
    [days(6, 13), null],
    [days(13, 27), null],
    [days(5, 7), null],
    [days(20, 21), null],
    [days(7, 13), 'booking_wrong_weekday'],
    [days(6, 14), 'booking_wrong_weekday'],
  ])('go by the date of arrival, and answer %j with %s', async (period, code) => {
    const cottage = await createRoom(shop, { booking: NIGHTLY });
    await ok(admin.post(`/api/products/${cottage.id}/restrictions`, week));

    expect(await verdictOn(cottage, period)).toBe(code);
  });

  test('are listed, changed and deleted, and give slots their length', async () => {
    const cottage = await createRoom(shop, { price: 100, booking: NIGHTLY });
    const path = `/api/products/${cottage.id}/restrictions`;
    await invalid(admin.post(path, days(1, 9)), 'min_units');
    const { id } = await ok(admin.post(path, week));
    await invalid(admin.patch(`${path}/${id}`, { until: day(6) }), 'until');

    const changed = await ok(
      admin.patch(`${path}/${id}`, {
        from: null,
        min_units: 3,
        arrival_weekdays: null,
        departure_weekdays: null,
      }),
    );

    expect(changed).toEqual({
      id,
      product_id: cottage.id,
      from: null,
      until: day(20),
      min_units: 3,
      arrival_weekdays: null,
      departure_weekdays: null,
    });
    expect((await ok(guest.get(path))).data).toEqual([changed]);
    expect(await slotsOf(cottage)).toMatchObject([{ total: 300 }]);
    expect(await verdictOn(cottage, days(1, 3))).toBe('booking_too_short');
    await ok(admin.delete(`${path}/${id}`));
    await refused(admin.patch(`${path}/${id}`, {}), 404, 'restriction_not_found');
    expect(await verdictOn(cottage, days(4, 5))).toBeNull();
  });
});

test('a rate is changed in the fields that are given, and only through its own product', async () => {
  const [room, other] = [await createRoom(shop, { price: 100 }), await createRoom(shop)];
  const rate = await ok(
    admin.post(`/api/products/${room.id}/rates`, {
      ...days(1, 3),
      weekdays: [1],
      unit_amount: 500,
      priority: 2,
    }),
  );

  const changed = await ok(
    admin.patch(`/api/products/${room.id}/rates/${rate.id}`, { unit_amount: 700, weekdays: null }),
  );

  expect(changed).toEqual({ ...rate, unit_amount: 700, weekdays: null });
  expect((await quote(shop, room, days(1, 4))).total).toBe(1500);
  await refused(admin.patch(`/api/products/${other.id}/rates/${rate.id}`, {}), 404, 'rate_not_found');
});
