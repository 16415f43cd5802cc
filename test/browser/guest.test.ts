import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { checkOut, createCart, item, lapse } from '../support/carts.js';
import { catalogOf } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';
import {
  createBundle,
  createGoods,
  createPool,
  createRoom,
  day,
  days,
  NIGHTLY,
  query,
} from '../support/stock.js';
import { BERLIN, useTerms } from '../support/terms.js';
import { eventually } from '../support/waiting.js';
import { button, region } from './steps/controls.js';
import {
  addToCart,
  bookStay,
  buyVariant,
  cancelOrder,
  chooseGoods,
  chooseStay,
  dayIn,
  enterCode,
  fillAddress,
  fillCheckout,
  placeOrder,
  setCount,
  showsAmounts,
} from './steps/guest.js';

/** Without the test's scrolling to it. */
const comesIntoSight = (locator) =>
  eventually(async () =>
    expect((await locator.boundingBox()).y).toBeLessThan(locator.page().viewportSize().height),
  );

const DARK = { colorScheme: 'dark' };

describeInBrowser('the guest pages', () => {
  const shop = useShop({
    SHOP_NAME: 'Sample Inn',
    SHOP_PHONE: '+1 (555) 010-0100',
    SHOP_TIME_ZONE: 'America/Los_Angeles',
  });
  const [browser, terms, catalog] = [useBrowser(shop), useTerms(shop), catalogOf(shop)];
  const room = (name, booking, fields) =>
    createRoom(shop, { name, booking: { ...NIGHTLY, ...booking }, ...fields });
  const read = ({ id }) => ok(shop.admin.get(`/api/orders/${id}`));
  const take = async (product, dates) =>
    ok(checkOut(shop.guest, await createCart(shop.guest, item(product, dates))));
  const cartIn = async (page) => ({ id: await page.evaluate(`localStorage['holdfast.guest.cart']`) });

  test('an empty shop says so, in under 300 KB of script, and without mail it promises none', async () => {
    const page = await browser.open('/book');
    await shows(page.getByRole('main'), 'nothing to book or buy here yet');
    expect(await page.getByRole('link', { name: '+1 (555) 010-0100' }).getAttribute('href')).toBe(
      'tel:+15550100100',
    );
    await expectAccessible(page);
    const loaded = await page.evaluate(`performance.getEntriesByType('resource').map(({ name }) => name)`);
    const scripts = await Promise.all(
      loaded.filter((url) => url.endsWith('.js')).map((url) => shop.guest.get(url)),
    );
    expect(scripts.length).toBeGreaterThan(0);
    expect(scripts.reduce((sum, { bytes }) => sum + gzipSync(bytes).length, 0)).toBeLessThan(300_000);

    for (const path of ['/book/orders', '/book/reset-password']) {
      await page.goto(path);
      await shows(page.getByRole('main'), 'We send no email');
      expect(await page.getByRole('textbox').count()).toBe(0);
    }
  });

  test('the list narrows to dates and guests, and carries them to the product', async () => {
    await room('Attic', { max_guests: 2 });
    await take(await room('Barn', { max_guests: 4 }), days(2, 4));
    await room('Cabin', { max_guests: 4 }, { price: 15000 });
    const page = await browser.open(`/book?from=${day(1)}`, DARK);
    await button(page, /^From Mon, Jan 1/).click();
    await expectAccessible(page);
    await dayIn(page, day(3)).click();
    await setCount(page, 'Guests', 5);
    await shows(region(page, 'Free for your dates'), 'Nothing is free for that');
    await setCount(page, 'Guests', 3);
    await shows(region(page, 'Free for your dates'), '$300.00 in all for 2 nights');
    expect(await page.getByRole('heading', { level: 3 }).allInnerTexts()).toEqual(['Cabin']);
    await expectAccessible(page);

    await page.getByRole('link', { name: 'Cabin' }).click();
    await shows(region(page, 'Price'), 'Mon, Jan 1', 'Wed, Jan 3', 'Total$300.00');
    expect(await page.getByRole('textbox', { name: 'Guests' }).inputValue()).toBe('3');
    await expectAccessible(page);
  });

  test("the calendar offers only the stays that a season's rules allow", async () => {
    const lodge = await room('Lodge');
    const week = {
      from: day(6),
      until: day(20),
      min_units: 7,
      arrival_weekdays: ['sat'],
      departure_weekdays: ['sat', 'sun'],
    };
    await ok(shop.admin.post(`/api/products/${lodge.id}/restrictions`, week));
    const page = await browser.open(`/book/lodge?from=${day(1)}&until=${day(2)}`);
    const areOpen = (...numbers) =>
      Promise.all(numbers.map((number) => dayIn(page, day(number)).isEnabled()));
    await dayIn(page, day(7)).and(page.locator(':disabled')).waitFor();
    expect(await areOpen(5, 6, 12, 13, 20)).toEqual([true, true, false, true, true]);

    await dayIn(page, day(6)).click();
    await shows(region(page, 'Choose your dates'), 'a stay is at least 7 nights, and ends on Sat or Sun.');
    expect(await areOpen(7, 13, 14, 15)).toEqual([false, true, true, false]);
    await dayIn(page, day(14)).click();
    await shows(region(page, 'Price'), 'Total$1,600.00');
  });

  test('a code that is typed and not used stops the order, and the order is found again without mail', async () => {
    const policy = [{ hours_before: 24, fee_percent: 0 }];
    const page = await browser.open('/book', PHONE);
    await chooseStay(page, await room('Shed', { cancellation: policy }), days(1, 2));
    await button(page, 'Have a code?').click();
    await page.getByRole('textbox', { name: 'Code' }).fill('LATER');
    await fillCheckout(page, {});
    await shows(region(page, 'Summary'), 'Cancelling: Free until 24 hours before.');
    await button(page, /^Order for/).click();
    await shows(page.getByRole('alert'), "Your code doesn't count yet");

    await page.getByRole('textbox', { name: 'Code' }).clear();
    const order = await read(await placeOrder(page));
    await page.getByRole('link', { name: 'Find my order' }).click();
    await page.getByRole('link', { name: `Open order ${order.number}` }).click();
    await shows(page.getByRole('heading', { level: 1 }), `Order ${order.number}`);
  });

  test('a guest books a room on a phone with a code, and later cancels by their link, seeing the fee first', async () => {
    const booking = { ...NIGHTLY, max_guests: 2, cancellation: [{ hours_before: 48, fee_percent: 25 }] };
    const pool = await createPool(shop, { name: 'Double room', price: 10000, booking }, [
      { state: 'retired' },
    ]);
    await terms.fee(pool, { name: 'City tax', amount: 250, per_unit: true, per_guest: true });
    await terms.rate(10, { name: 'VAT' });
    await terms.percentOff(10, { code: 'LAKE' });
    const page = await browser.open(`/book/double-room?from=${day(10)}`, { ...PHONE, refusals: [422] });
    await dayIn(page, day(13)).click();
    await comesIntoSight(button(page, /^Book 3/));
    await button(page, 'Guests: one more').click();
    await showsAmounts(region(page, 'Price'), {
      '3 nights, $100.00 on average': '$300.00',
      'City tax': '$15.00',
      'VAT (10%)': '$31.50',
      Total: '$346.50',
    });
    await shows(
      region(page, 'Good to know'),
      'Check in from 3:00 PM',
      '25% of the price until 48 hours before',
    );
    await expectAccessible(page);
    await addToCart(page);

    await enterCode(page, 'LAKE');
    await showsAmounts(region(page, 'Summary'), { '10% off (LAKE)': '-$30.00', Total: '$313.50' });
    await expectAccessible(page);
    await fillCheckout(page, { email: 'not an address' });
    await button(page, 'Order for $313.50').click();
    await page.locator('[type=email][aria-invalid=true]').waitFor();
    await expectAccessible(page);
    await page.getByLabel('Email').fill('ann@example.com');
    const order = await read(await placeOrder(page));
    expect(order).toMatchObject({
      status: 'confirmed',
      total: 31350,
      name: 'Sample Guest',
      email: 'ann@example.com',
    });
    expect(order.items).toMatchObject([{ guests: 2, from: `${day(10)}T23:00:00.000Z`, units: 3 }]);

    const later = await browser.open(order.manage_url, { ...PHONE, ...DARK });
    await shows(
      later.getByRole('main'),
      `Order ${order.number}`,
      /Wed, Jan 10\s–\sSat, Jan 13, 2131/,
      'Left to pay$313.50',
    );
    await expectAccessible(later);
    const [file] = await Promise.all([
      later.waitForEvent('download'),
      button(later, 'Add to my calendar').click(),
    ]);
    expect(await readFile(await file.path(), 'utf8')).toContain('DTSTART:21310110T230000Z');
    await cancelOrder(later, '$78.38');
    expect(await read(order)).toMatchObject({ status: 'cancelled', cancellation_fee: 7838 });
  });

  test("a guest may arrive on another's departure day, and leave on another's arrival day", async () => {
    const loft = await room('Loft', { min_units: 2 });
    for (const dates of [days(3, 6), days(9, 12)]) await take(loft, dates);
    const page = await browser.open(`/book/loft?from=${day(1)}&until=${day(2)}`);
    const openOf = (...numbers) => Promise.all(numbers.map((number) => dayIn(page, day(number)).isEnabled()));
    await shows(region(page, 'Price'), 'at least 2');
    expect(await openOf(3, 5, 6, 9)).toEqual([false, false, true, false]);

    await dayIn(page, day(6)).click();
    await dayIn(page, day(9)).click();
    await addToCart(page);
    await button(page, 'Change the dates').click();
    for (const number of [7, 9]) await dayIn(page, day(number)).click();
    await expectAccessible(page);
    await button(page.getByRole('dialog'), 'Change the dates').click();
    await showsAmounts(region(page, 'Summary'), { Total: '$400.00' });
    await fillCheckout(page);
    const { items } = await read(await placeOrder(page));
    expect(items).toMatchObject([{ from: `${day(7)}T23:00:00.000Z`, until: `${day(9)}T19:00:00.000Z` }]);
  });

  test("a slot by the hour is offered and booked in its product's zone", async () => {
    const booking = { unit: 'hour', time_zone: 'Asia/Tokyo', opening_hours: { mon: [['09:00', '13:00']] } };
    const bike = await createRoom(shop, { name: 'Bike', price: 400, booking });
    await take(bike, { from: `${day(8)}T09:00`, until: `${day(8)}T10:00` });
    const page = await browser.open(`/book/bike?from=${day(1)}`, PHONE);
    expect(await dayIn(page, day(2)).isEnabled()).toBe(false);
    await dayIn(page, day(8)).click();
    await button(page, 'Hours: one more').click();
    await shows(page.getByRole('group'), /Jan 810:00\sAM11:00\sAM$/);
    await page.getByRole('radio', { name: /11:00/ }).click();
    await shows(region(page, 'Price'), /Until Jan 8, 1:00\sPM/, 'Total$8.00');
    await shows(region(page, 'Good to know'), /Mon: 9:00\sAM – 1:00\sPM/, 'Tue – Sun: closed');
    await expectAccessible(page);
    await addToCart(page);
    await fillCheckout(page);
    const { items } = await read(await placeOrder(page));
    expect(items).toMatchObject([{ from: `${day(8)}T02:00:00.000Z`, units: 2, total: 800 }]);
    await shows(page.getByRole('main'), /11:00\sAM\s–\s1:00\sPM/);
  });

  test('someone buys a shoe in a size, has it shipped, and sees its parcel', async () => {
    await catalog.property('Shoe size', 'integer');
    const shoe = await catalog.master({ name: 'Trail shoe', price: 8000 });
    await catalog.variant(shoe, { stock: 0, properties: { 'shoe-size': 40 } });
    await catalog.variant(shoe, { sku: 'SHOE-41', stock: 2, price: 9000, properties: { 'shoe-size': 41 } });
    await terms.method(590, { name: 'Parcel', countries: ['DE'] });
    const page = await browser.open('/book/trail-shoe?option.shoe-size=40');
    await shows(region(page, 'Price'), 'This is sold out');
    await expectAccessible(page);

    const order = await buyVariant(page, shoe, { options: ['41'], address: BERLIN, delivery: 'Parcel' });
    expect(await read(order)).toMatchObject({
      total: 9590,
      shipping_total: 590,
      shipping_address: { ...BERLIN, name: 'Sample Guest' },
      items: [{ sku: 'SHOE-41' }],
    });
    await ok(
      shop.admin.post(`/api/orders/${order.id}/shipments`, { carrier: 'Post', tracking_number: 'SAMPLE-1' }),
    );
    await page.reload();
    await shows(page.getByRole('main'), 'Shoe size: 41', 'Post · SAMPLE-1', 'Beispielweg 1');
    expect(await button(page, 'Cancel this order').count()).toBe(0);
  });

  test('checkout says where nothing is delivered, and charges no total that the guest has not seen', async () => {
    const jug = await createGoods(shop, { name: 'Jug' });
    await terms.method(500, { name: 'Parcel', countries: ['DE'] });
    const page = await browser.open('/book', { ...DARK, refusals: [409] });
    await chooseGoods(page, jug);
    await setCount(page, 'Quantity', 2);
    await showsAmounts(region(page, 'Summary'), { Total: '$20.00' });
    await fillCheckout(page, { address: { ...BERLIN, country_code: 'FR' } });
    await shows(region(page, 'Delivery'), "We can't deliver this cart to that address");
    await expectAccessible(page);
    await fillAddress(page, BERLIN);
    await page.getByRole('radio', { name: 'Parcel' }).click();
    await button(page, 'Order for $25.00').waitFor();

    await terms.fee(jug, { name: 'Packing', amount: 100 });
    await button(page, 'Order for $25.00').dblclick();
    await shows(page.getByRole('alert'), 'The amount has changed');
    await button(page, 'Order for $27.00').waitFor();
    expect(await read(await placeOrder(page))).toMatchObject({ total: 2700, name: 'Sample Guest' });
  });

  test("the hold is counted by the server's clock, and a lapsed one can be had again if it is still free", async () => {
    const [hut, tent] = [await room('Hut'), await room('Tent')];
    const page = await browser.open('/book', { refusals: [409] });
    await page.clock.setSystemTime(Date.now() + 3 * 86_400_000);
    for (const product of [hut, tent]) await chooseStay(page, product, days(1, 3));
    await shows(page.getByRole('timer'), /^(30|2\d):\d\d$/);

    await lapse(shop, await cartIn(page));
    await take(hut, days(1, 3));
    await page.reload();
    await shows(page.getByRole('main'), 'The time is up');
    await expectAccessible(page);
    await button(page, 'Hold it again').click();
    await shows(page.getByRole('alert'), "Hut: That isn't available");
    await button(page, 'Remove Hut').click();
    await page.getByRole('timer').waitFor();
    const { items } = await ok(shop.guest.get(`/api/carts/${(await cartIn(page)).id}`));
    expect(items).toMatchObject([{ name: 'Tent', status: 'held' }]);
  });

  test('every type of product has its page, also one named like a page of ours', async () => {
    const cart = await createGoods(shop, { name: 'Cart' });
    const link = await catalog.product({
      name: 'Guide',
      type: 'external',
      external_url: 'https://example.com/guide',
    });
    const kit = await createBundle(shop, { name: 'Kit', price: 1500, state: 'unlisted' }, [[cart, 2]]);
    const tickets = await createPool(shop, { name: 'Tickets' }, [await createGoods(shop, { price: 700 })]);
    await catalog.relate(await catalog.product({ name: 'Gifts', type: 'grouped' }), 'related', [
      cart,
      link,
      kit,
      tickets,
    ]);
    const page = await browser.open('/book/gifts', { refusals: [404] });
    const visit = async (name, ...texts) => {
      await region(page, 'In this collection').getByRole('link', { name }).click();
      await shows(page.getByRole('main'), ...texts);
      await page.goBack();
    };
    await visit('Cart', 'Total$10.00');
    await visit('Guide', 'Buy from the seller');
    await visit('Kit', '2 × Cart', '$5.00 less', 'Total$15.00');
    await visit('Tickets', 'Total$7.00', 'Add to cart');
    await page.goto('/book/no-such-thing');
    await shows(page.getByRole('main'), "We couldn't find that");
  });

  test('a long shelf is shown a page at a time', async () => {
    for (let number = 1; number <= 25; number++) await createGoods(shop, { name: `Postcard ${number}` });
    const page = await browser.open('/book', PHONE);
    await button(region(page, 'From our shop'), 'Show more').click();
    await page.getByRole('link', { name: 'Postcard 25' }).waitFor();
    await expectAccessible(page);
  });

  test("markup in a name is only text, and the console's token is never sent", async () => {
    const name = '<img src=x onerror=alert(1)>';
    const odd = await room(name, {}, { excerpt: name, description: name });
    const page = await browser.open('/book', { as: shop.admin });
    const tokens = [];
    page.on('request', (request) => tokens.push(request.headers().authorization));
    const order = await read(await bookStay(page, odd, { ...days(1, 2), name }));
    await shows(region(page, 'Your details'), name);
    await page.getByRole('link', { name }).click();
    await shows(page.getByRole('heading', { level: 1 }), name);
    expect(await page.locator('img').count()).toBe(0);
    expect([order.name, order.user_id, tokens.filter(Boolean)]).toEqual([name, null, []]);
  });
});

describeInBrowser('the guest pages of a shop in another currency and language', () => {
  const shop = useShop({ SHOP_CURRENCY: 'KWD', SHOP_LOCALE: 'de-DE' });
  const browser = useBrowser(shop);

  test('amounts have three decimals, and the calendar is German and begins on Monday', async () => {
    await createRoom(shop, { price: 12345, booking: NIGHTLY });
    const page = await browser.open(`/book/room${query({ from: day(1) })}`);
    await button(page, 'Mittwoch, 3. Januar 2131').click();
    await showsAmounts(region(page, 'Price'), { Total: '24,690 KWD' });
    await shows(region(page, 'Choose your dates'), 'Januar 2131', 'MoDiMiDoFrSaSo');
  });
});
