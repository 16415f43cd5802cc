import { BY_HAND, calendarsOf, eventsIn, exported, useChannel } from '../support/calendars.js';
import { createCart, item } from '../support/carts.js';
import { event } from '../support/channel.js';
import { ok, refused } from '../support/client.js';
import { deskOf, NOON_ZONE, nights, today } from '../support/desk.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import { claim, createPool, createRoom, day, days, NIGHTLY } from '../support/stock.js';

const shop = useShop(BY_HAND);
const { join, create } = useChannel(shop);
const [desk, orders] = [deskOf(shop), ordersOf(shop)];

const room = (booking, on = shop) =>
  createRoom(on, { booking: { ...NIGHTLY, time_zone: 'Europe/Vienna', ...booking } });
const dates = (...pairs) => pairs.map((pair) => pair.map(day));

test("lists the nights on which nothing is free by date, without carts' holds or anything of a guest", async () => {
  const product = await room();
  await desk.book(product, days(1, 3), { name: 'Secret', email: 'secret@example.com' });
  await claim(shop, product, { ...days(3, 4), note: 'Secret' });
  await ok(shop.admin.post(`/api/products/${product.id}/blackouts`, { ...days(6, 8), note: 'Secret' }));
  await createCart(shop.guest, item(product, days(10, 12)));
  await orders.act(await desk.book(product, days(14, 15)), 'cancel');
  const calendar = await create(product);

  const { body, headers } = await shop.guest.get(calendar.export_url);
  expect(await exported(calendar)).toEqual(dates([1, 4], [6, 8]));
  expect(headers['content-type']).toBe('text/calendar; charset=utf-8');
  expect(body).toContain('DTSTART;VALUE=DATE:21310101\r\nDTEND;VALUE=DATE:21310104\r\n');
  expect(body).not.toMatch(/secret/i);
});

test.each([
  ['whole days far east', { time_zone: 'Pacific/Kiritimati' }],
  ['whole days far west', { time_zone: 'Pacific/Pago_Pago' }],
  ['nights with a buffer that ends before the next arrival', { ...NIGHTLY, buffer_minutes: 240 }],
])('gives the booked dates for %s', async (_name, booking) => {
  const product = await createRoom(shop, { booking });
  await desk.book(product, days(1, 3));
  expect(await exported(await create(product))).toEqual(dates([1, 3]));
});

test('gives instants for what is let by the hour, with the buffer', async () => {
  const product = await createRoom(shop, {
    booking: { unit: 'hour', time_zone: 'Europe/Vienna', buffer_minutes: 30 },
  });
  await desk.book(product, { from: `${day(1)}T10:00`, until: `${day(1)}T12:00` });
  expect(await exported(await create(product))).toEqual([[`${day(1)}T09:00:00Z`, `${day(1)}T11:30:00Z`]]);
});

test('closes a pool only when it is full, and a claim with no end for years', async () => {
  const pool = await createPool(shop, { price: 100, booking: NIGHTLY }, [{}, { price: 100 }]);
  await desk.book(pool, days(1, 5));
  await desk.book(pool.items[1], days(3, 7));
  expect(await exported(await create(pool))).toEqual(dates([3, 5]));

  await claim(shop, pool.items[0], { from: day(10) });
  expect(await exported(await create(pool.items[0]))).toEqual([...dates([1, 5]), [day(10), '2135-01-01']]);
});

test('keeps the start of a run whose first stay is over, and drops what is all past', async () => {
  const product = await room({ time_zone: NOON_ZONE });
  await desk.age(await desk.book(product, nights(1, 2)), 10);
  await desk.age(await desk.book(product, nights(1, 3)), 4);
  await desk.book(product, nights(-1, 2));
  expect(await exported(await create(product))).toEqual([[today(-3), today(2)]]);
});

test("leaves out the channel's own stays, and has those of the others", async () => {
  const product = await room();
  const [airbnb, vrbo] = [await join(product), await join(product, { name: 'Vrbo' })];
  await airbnb.follow(event(day(1), day(3)));
  await vrbo.follow(event(day(5), day(6)));
  expect([await exported(airbnb), await exported(vrbo)]).toEqual([dates([5, 6]), dates([1, 3])]);
});

test('has stable UIDs and an ETag, and an address that can be replaced', async () => {
  const product = await room();
  const order = await desk.book(product, days(5, 7));
  const calendar = await create(product);
  const first = await shop.guest.get(calendar.export_url);
  const ifChanged = { 'if-none-match': first.headers.etag };
  expect(await shop.guest.get(calendar.export_url, ifChanged)).toMatchObject({ status: 304, body: '' });

  await desk.change(order, { until: day(8) });
  await desk.book(product, days(1, 2));
  const second = await shop.guest.get(calendar.export_url, ifChanged);
  expect(eventsIn(second.body).map(({ uid }) => uid)).toEqual([
    expect.any(String),
    eventsIn(first.body)[0].uid,
  ]);

  const replaced = await ok(shop.admin.post(`/api/calendars/${calendar.id}/replace-export-url`));
  await refused(shop.guest.get(calendar.export_url), 404, 'calendar_not_found');
  expect((await shop.guest.get(replaced.export_url)).body).toBe(second.body);
  expect(shop.log).not.toContain(replaced.export_url.split('/').at(-2));
});

describe("two shops that import each other's feeds", () => {
  const other = useShop(BY_HAND);

  test('settle after one round with no echo, and a cancellation in one frees the room in the other', async () => {
    const sides = [];
    for (const each of [shop, other]) {
      const [calendars, product] = [calendarsOf(each), await room({}, each)];
      sides.push({ ...calendars, product, calendar: await calendars.create(product), desk: deskOf(each) });
    }
    const [a, b] = sides;
    await a.change(a.calendar, { import_url: b.calendar.export_url });
    await b.change(b.calendar, { import_url: a.calendar.export_url });
    const round = async () =>
      [await a.sync(a.calendar), await b.sync(b.calendar)].map(({ added, removed, conflicts }) =>
        [added, removed, conflicts].join(),
      );
    const free = () => Promise.all(sides.map((side) => side.freeNights(side.product, 8)));

    const cancelled = await a.desk.book(a.product, days(1, 3));
    await b.desk.book(b.product, days(3, 5));
    await a.desk.book(a.product, days(5, 7));
    expect([await round(), await round()]).toEqual([
      ['1,0,0', '2,0,0'],
      ['0,0,0', '0,0,0'],
    ]);
    expect(await free()).toEqual(['00000011', '00000011']);

    await orders.act(cancelled, 'cancel');
    expect([await round(), await round()]).toEqual([
      ['0,0,0', '0,1,0'],
      ['0,0,0', '0,0,0'],
    ]);
    expect(await free()).toEqual(['11000011', '11000011']);
  });
});
