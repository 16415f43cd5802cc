import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { ok } from '../support/client.js';
import { deskOf, inHours, nights, NOON_ZONE, today } from '../support/desk.js';
import { Shop, useShop } from '../support/shop.js';
import { createPool, createRoom, NIGHTLY } from '../support/stock.js';
import { press, region } from './steps/controls.js';
import { barOf, dialogOf, finish, rowOf } from './steps/desk.js';

const entryOf = (page, name, text) => region(page, name).getByRole('listitem').filter({ hasText: text });

describeInBrowser('Today', () => {
  const shop = useShop({ SHOP_TIME_ZONE: NOON_ZONE, SHOP_CURRENCY: 'JPY' });
  const browser = useBrowser(shop);
  const desk = deskOf(shop);
  const statusOf = async (order) => (await desk.bookingsOf(order))[0].status;
  let pool;
  beforeAll(async () => {
    pool = await createPool(shop, { name: 'Double', price: 12000, booking: NIGHTLY }, Array(9).fill({}));
  });

  test('an arrival, an overdue guest and a balance each take one button', async () => {
    const arrival = await desk.book(pool, nights(0, 2), { name: 'Sample Ann' });
    const overdue = await desk.book(pool, nights(0, 1), { name: 'Sample Bo' });
    await desk.attend(overdue, 'check-in');
    await desk.age(overdue, 2);
    await desk.book(pool, nights(1, 2), { name: 'Sample Cy' });
    const page = await browser.open('/admin', { as: await shop.staff() });
    await shows(entryOf(page, 'Balances due', 'Sample Ann'), '¥24,000 due');
    await shows(region(page, 'Departures'), 'Nobody leaves');
    await shows(region(page, 'New orders'), 'Sample Cy');
    for (const name of ['Arrivals', 'Balances due'])
      expect(await entryOf(page, name, 'Sample Cy').count()).toBe(0);
    await expectAccessible(page);

    await press(entryOf(page, 'Arrivals', 'Sample Ann'), 'Check in');
    await shows(region(page, 'Arrivals'), '1 of 1 done');
    await press(entryOf(page, 'Overdue', 'Sample Bo'), 'Check out');
    await region(page, 'Overdue').waitFor({ state: 'detached' });
    expect([await statusOf(arrival), await statusOf(overdue)]).toEqual(['checked_in', 'checked_out']);

    await press(entryOf(page, 'Balances due', 'Sample Ann'), 'Take payment');
    await finish(page, 'Record payment');
    expect(await ok(shop.admin.get(`/api/orders/${arrival.id}`))).toMatchObject({ paid: 24000, balance: 0 });

    await press(page, 'Next day');
    await shows(region(page, 'Arrivals'), 'Sample Cy');
    expect(new URL(page.url()).search).toBe(`?date=${today(1)}`);
  });

  test('a guest who is late to leave is named to whoever checks the next one in', async () => {
    const cabin = await createRoom(shop, { name: 'Cabin', booking: NIGHTLY });
    const late = await desk.book(cabin, nights(0, 1), { name: 'Sample Eve' });
    await desk.attend(late, 'check-in');
    const next = await desk.book(cabin, nights(1, 2), { name: 'Sample Flo' });
    for (const order of [late, next]) await desk.age(order, 1);
    const page = await browser.open('/admin', { as: await shop.staff(), refusals: [409] });
    await shows(entryOf(page, 'Overdue', 'Sample Eve'), /Overdue by [12]\shour/);
    await press(entryOf(page, 'Arrivals', 'Sample Flo'), 'Check in');
    await shows(page.getByRole('alert'), 'Sample Eve still has Cabin. Check them out first');
  });

  test('a guest who changes rooms on their first day is shown in the new room alone', async () => {
    const hut = await createPool(
      shop,
      { name: 'Hut', price: 9000, booking: { ...NIGHTLY, check_in: '11:00' } },
      ['A', 'B', 'C'].map((name) => ({ name: `Hut ${name}` })),
    );
    const [order] = [
      await desk.book(hut, nights(0, 2), { name: 'Sample Gil' }),
      await desk.book(hut, nights(1, 2)),
    ];
    const { id } = await desk.attend(order, 'check-in');
    const page = await browser.open(`/admin?booking=${id}`, { as: await shop.staff() });
    await press(page, 'Change dates or room');
    await shows(page.getByLabel('Room or unit'), 'Hut B (taken)');
    await page.getByLabel('Room or unit').selectOption('Hut C');
    await finish(page, 'Save change');
    await shows(entryOf(page, 'Arrivals', 'Sample Gil'), 'Hut C');

    await page.goto(`/admin/timeline?product=${hut.id}&from=${today()}`);
    await shows(rowOf(page, 'Hut C'), 'Sample Gil');
    expect(await barOf(page, 'Sample Gil').count()).toBe(1);
    expect(await rowOf(page, 'Hut').innerText()).toMatch(/^Hut\s+2 free\s+1 free/);
  });

  test('a rental by the hour is started and ended', async () => {
    const bike = await createRoom(shop, { name: 'Bike', booking: { unit: 'hour' } });
    const order = await desk.book(bike, { from: inHours(0.1), until: inHours(2.1) });
    const page = await browser.open(`/admin/orders/${order.id}`, { as: await shop.staff() });
    await press(page, 'Start rental');
    await press(page, 'End rental');
    await shows(region(page, 'Bookings'), 'Ended');
    await shows(region(page, 'History'), 'Rental started', 'Rental ended');
  });

  test('a double click checks a guest in, and not out again', async () => {
    const order = await desk.book(pool, nights(-1, 2), { name: 'Sample Di' });
    const [{ id }] = await desk.bookingsOf(order);
    const page = await browser.open(`/admin?booking=${id}`, {
      as: await shop.staff(),
      viewport: PHONE.viewport,
    });
    await dialogOf(page).getByRole('button', { name: 'Check in' }).click();
    // The second click of a slow double click, on what has taken the first one's place.
    await dialogOf(page).getByRole('button', { name: 'Check out' }).dispatchEvent('click', { detail: 2 });
    await expectAccessible(page);
    expect(await statusOf(order)).toBe('checked_in');

    await press(dialogOf(page), 'Undo check-in');
    await press(dialogOf(page), 'No-show');
    await finish(page, 'Mark as no-show');
    expect(await statusOf(order)).toBe('no_show');
  });
});

describeInBrowser("the demo's Today", () => {
  const shop = new Shop({}, ['--demo']);
  beforeAll(() => shop.open({ SHOP_TIME_ZONE: NOON_ZONE }));
  afterAll(() => shop.close());
  const browser = useBrowser(shop);

  test('an order on hold is confirmed, and a conflict leads to the room that is wanted twice', async () => {
    const page = await browser.open('/admin', { as: await shop.staff(), colorScheme: 'dark' });
    await shows(region(page, 'Orders on hold'), 'The payment came after');
    await expectAccessible(page);
    await press(region(page, 'Orders on hold'), 'Confirm order');
    await region(page, 'Orders on hold').waitFor({ state: 'detached' });
    expect((await ok(shop.admin.get('/api/orders?status=on_hold'))).data).toEqual([]);

    await region(page, 'Calendar conflicts').getByRole('link', { name: 'Make room' }).click();
    await shows(barOf(rowOf(page, 'Room 204'), 'Sample channel'), 'From a channel');
    await shows(page.getByRole('main'), 'has sold Room 204 for', 'In the way: ');
    expect(await rowOf(page, 'Room 101').count()).toBe(0);
    await expectAccessible(page);
  });
});
