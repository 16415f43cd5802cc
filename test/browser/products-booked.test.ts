import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { BY_HAND, useChannel } from '../support/calendars.js';
import { event } from '../support/channel.js';
import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { createPool, createRoom, day, days, NIGHTLY, quote, readProduct } from '../support/stock.js';
import { button, field, fill } from './steps/controls.js';
import { addPhoto, addSeason, makePool, save, submitDialog } from './steps/products.js';

describeInBrowser('what is booked, in the console of a shop that sells in dinars', () => {
  const shop = useShop({ ...BY_HAND, SHOP_CURRENCY: 'KWD', SHOP_TIME_ZONE: 'Asia/Kuwait' });
  const browser = useBrowser(shop);
  const { channel, stays } = useChannel(shop);
  const edit = ({ id }, tab, options = {}) =>
    browser.open(`/admin/products/${id}/${tab}`, { as: shop.admin, ...options });
  const listOf = async ({ id }, route) => (await ok(shop.admin.get(`/api/products/${id}/${route}`))).data;

  test('an admin takes an empty shop to a pool of rooms with a photo and a season', async () => {
    const page = await browser.open('/admin/products', { as: shop.admin });
    await shows(page.getByRole('main'), 'No products yet');
    const pool = {
      id: await makePool(page, { name: 'Double room', price: '45.5', rooms: '101-103', guests: 2 }),
    };
    await addPhoto(page);
    await addSeason(page, { first: day(2), last: day(3), price: '60.125' });

    expect(await readProduct(shop, pool)).toMatchObject({
      price: 45500,
      reassign: true,
      booking: { ...NIGHTLY, max_guests: 2 },
      images: [{ as: 'gallery' }],
    });
    expect(await ok(shop.admin.get(`/api/products/${pool.id}/validation`))).toEqual({
      valid: true,
      errors: [],
      warnings: [],
    });
    expect(await quote(shop, pool, { ...days(1, 5), quantity: 3 })).toMatchObject({
      available: true,
      total: 3 * 2 * (45500 + 60125),
    });
    expect(await page.getByRole('link', { name: 'Timeline' }).last().getAttribute('href')).toBe(
      `/admin/timeline?product=${pool.id}`,
    );
    expect(await page.getByRole('link', { name: 'Guest page', exact: true }).getAttribute('href')).toMatch(
      /\/book\/double-room$/,
    );
  });

  test("the calendar shows each night's price, and a date starts a weekday rate", async () => {
    const pool = await createPool(shop, { price: 45500, booking: NIGHTLY }, [{}]);
    await ok(shop.admin.post(`/api/products/${pool.id}/rates`, { ...days(2, 4), unit_amount: 60125 }));
    const page = await edit(pool, 'rates?month=2131-01');
    const date = (number) => page.getByRole('button', { name: `January ${number}, 2131` });
    await shows(date(3), 'KWD 60.125');
    await shows(date(4), 'KWD 45.500');
    await date(5).click();
    await expectAccessible(page);
    await submitDialog(page, 'Save', { 'Price per night': '50', 'Last date': '', Sat: true });
    await shows(date(13), 'KWD 50.000');
    await shows(date(5), 'KWD 45.500');
    await expectAccessible(page);
  });

  test("a pool's findings lead to its rooms, which are added by a list, all or none", async () => {
    const pool = await createPool(shop, { name: 'Cabins', price: 1000 }, []);
    const page = await edit(pool, 'prices', { ...PHONE, colorScheme: 'dark' });
    await shows(page.getByRole('alert'), 'Cabins has no rooms or units yet');
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Go to rooms' }).click();
    await button(page, 'Add rooms').click();
    await fill(page, { 'Room numbers': '1-2, 9-5' });
    await button(page, 'Add').click();
    await shows(page.getByRole('dialog'), "“9-5” isn't a range.");
    await submitDialog(page, 'Add', { 'Room numbers': '1-2, 9, A1-A2', 'Word before a number': 'Cabin' });
    await button(page, 'Remove Cabin 2').click();
    await submitDialog(page, 'Remove', { 'Also delete it for good': true });

    const names = (await listOf(pool, 'relations')).map(({ product }) => product.name);
    expect(names).toEqual(['Cabin 1', 'Cabin 9', 'Cabin A1', 'Cabin A2']);
    expect(await page.getByRole('alert').count()).toBe(0);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Cabin 9' }).click();
    await shows(page.getByRole('main'), 'In Cabins');
  });

  test("a sale runs by the shop's clock, and a price in yen has no decimals", async () => {
    const room = await createRoom(shop);
    const page = await edit(room, 'prices');
    await fill(page, { 'Sale price': '15.250', 'Sale starts': `${day(1)}T09:00` });
    await save(page);
    await button(page, 'Add currency').click();
    await fill(page.getByRole('dialog'), { Currency: { choose: 'JPY' }, 'Price per night': '9800.5' });
    await button(page.getByRole('dialog'), 'Save').click();
    await shows(page.getByRole('dialog'), 'This must be an amount such as 1,250');
    await submitDialog(page, 'Save', { 'Price per night': '9,800' });
    await button(page, 'Edit the price in JPY').click();
    await submitDialog(page, 'Save', { 'Sale price': '9000' });

    await shows(page.getByRole('table'), '¥9,800', '¥9,000');
    expect(await listOf(room, 'prices')).toMatchObject([
      { currency: 'JPY', unit_amount: 9800, sale_unit_amount: 9000 },
      { currency: 'KWD', unit_amount: 20000, sale_unit_amount: 15250, sale_from: `${day(1)}T06:00:00.000Z` },
    ]);
  });

  test('booking rules, opening hours, terms and a restriction are saved as typed', async () => {
    const boat = await createRoom(shop, { booking: NIGHTLY });
    const page = await edit(boat, 'rules', { refusals: [422] });
    const group = (name) => page.getByRole('group', { name, exact: true });
    await fill(page, {
      Booked: { choose: 'By the hour' },
      'Shortest booking': 3,
      'Longest booking': 2,
      Deposit: '12.5',
    });
    await fill(page, {
      'Bookings start every': 30,
      'Bookings start and end only within opening hours': true,
    });
    await button(group('Sun'), 'Remove these hours').click();
    await button(group('Sat'), 'Add hours').click();
    await field(group('Sat'), 'Opens').last().fill('19:00');
    await field(group('Sat'), 'Closes').last().fill('00:00');
    await button(page, 'Add a step').click();
    await fill(group('Step 1'), { 'Until, before arrival': 48, Fee: 25 });
    await button(page, 'Save').click();
    await shows(page.getByRole('region', { name: 'Limits' }), "This can't be less than the shortest booking");
    await expectAccessible(page);
    await fill(page, { 'Longest booking': 8 });
    await save(page);

    expect((await readProduct(shop, boat)).booking).toMatchObject({
      unit: 'hour',
      check_in: null,
      min_units: 3,
      max_units: 8,
      slot_minutes: 30,
      deposit_percent: 12.5,
      cancellation: [{ hours_before: 48, fee_percent: 25 }],
      opening_hours: {
        mon: [['09:00', '17:00']],
        sat: [
          ['09:00', '17:00'],
          ['19:00', '24:00'],
        ],
        sun: [],
      },
    });

    await button(page, 'Add restriction').click();
    await fill(group('Arrive only on'), { Sat: true });
    await submitDialog(page, 'Save', { 'First date': day(1), 'Last date': day(31), 'Shortest booking': 4 });
    await shows(page.getByRole('table'), 'At least 4 hours · Arrive on Sat');
    expect(await listOf(boat, 'restrictions')).toMatchObject([
      { ...days(1, 32), min_units: 4, arrival_weekdays: [6] },
    ]);
    await page.setViewportSize(PHONE.viewport);
    await expectAccessible(page);
  });

  test('a fee is added, changed and removed', async () => {
    const room = await createRoom(shop);
    const page = await edit(room, 'fees');
    const total = async () => (await quote(shop, room, { ...days(1, 3), guests: 3 })).total;
    await button(page, 'Add fee').click();
    await fill(page, { Name: 'Extra bed', Amount: '1.5', 'For each night': true, 'For each guest': true });
    await expectAccessible(page);
    await submitDialog(page, 'Save', { 'Free for the first': 2 });
    await shows(page.getByRole('table'), 'Per night, per guest after the first 2', 'KWD 1.500');
    expect(await total()).toBe(43000);

    await button(page, 'Edit Extra bed').click();
    await submitDialog(page, 'Save', { 'For each guest': false, 'For each night': false });
    expect(await total()).toBe(41500);
    await button(page, 'Remove Extra bed').click();
    await submitDialog(page, 'Remove');
    expect(await total()).toBe(40000);
  });

  test("a channel's stays come in, its link goes out, and a failed sync says so", async () => {
    const room = await createRoom(shop, { booking: NIGHTLY });
    const feed = channel.feed();
    feed.list(event(day(1), day(3)));
    const page = await edit(room, 'channels');
    await button(page, 'Add channel').click();
    await submitDialog(page, 'Save', { Name: 'Sample channel', "The channel's calendar link": feed.url });
    const card = page.getByRole('region', { name: 'Sample channel' });
    await shows(card, 'Last synced');
    expect(await stays(room)).toEqual([[day(1), day(3)]]);

    const link = field(card, 'Your link, to paste into Sample channel');
    const leaked = await link.inputValue();
    await button(card, 'Replace link').click();
    await submitDialog(page, 'Replace');
    expect([(await fetch(leaked)).status, (await fetch(await link.inputValue())).status]).toEqual([404, 200]);

    feed.answer('<html>Down for repairs</html>');
    await button(card, 'Sync now').click();
    await shows(card.getByRole('alert'), 'The last sync failed');
    await expectAccessible(page);
  });
});
