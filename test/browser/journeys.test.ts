// A shop's first days, with the pages alone. The API is only asked what came of it.
import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { ok } from '../support/client.js';
import { NOON_ZONE, today } from '../support/desk.js';
import { useShop } from '../support/shop.js';
import { expectCleanAudit } from '../support/stock.js';
import { BERLIN } from '../support/terms.js';
import { press } from './steps/controls.js';
import * as desk from './steps/desk.js';
import * as guest from './steps/guest.js';
import * as products from './steps/products.js';
import * as settings from './steps/settings.js';

describeInBrowser('from an empty shop', () => {
  const shop = useShop({
    SHOP_NAME: 'Sample Inn',
    SHOP_TIME_ZONE: NOON_ZONE,
    FILES_ROUTE_PREFIX: 'api/media',
  });
  const browser = useBrowser(shop);
  const latestOrder = async () => (await ok(shop.admin.get('/api/orders?limit=1'))).data[0];

  test('an admin sets up a pool of rooms with a photo, a season, a tax and a code', async () => {
    const page = await browser.open('/admin', { as: shop.admin });
    const steps = page.getByRole('region', { name: 'Welcome to Sample Inn' });
    await shows(steps, 'Add what you offer');
    await expectAccessible(page);

    await products.makePool(page, { name: 'Double', price: '100', rooms: '101-102', guests: 2 });
    await products.addPhoto(page);
    await products.addSeason(page, { first: today(31), last: today(40), price: '150' });
    await products.addCancellationStep(page, { hours: 168, percent: 20 });
    await settings.addTax(page, { name: 'VAT', percent: 10 });
    await settings.addCode(page, { code: 'HELLO', percent: 10 });

    await page.getByRole('link', { name: 'Today' }).click();
    await steps.getByRole('img', { name: 'Done' }).nth(2).waitFor();
    const pool = await ok(shop.guest.get('/api/products/double'));
    expect(pool).toMatchObject({ type: 'pool', price: 10000, available: 2, images: [{ width: 320 }] });
  });

  test('a guest books it on a phone with the code, and later cancels by their link', async () => {
    const page = await browser.open('/book', PHONE);
    await page.getByRole('main').locator('img').waitFor();
    const stay = { from: today(30), until: today(32), guests: 2, code: 'HELLO' };
    const { manage_url } = await guest.bookStay(page, { slug: 'double' }, stay);
    expect(await latestOrder()).toMatchObject({
      subtotal: 25000,
      discount_total: 2500,
      tax_total: 2250,
      total: 24750,
    });

    await guest.cancelOrder(await browser.open(manage_url, PHONE), '$49.50');
    expect(await latestOrder()).toMatchObject({ status: 'cancelled', cancellation_fee: 4950 });
  });

  test('staff take a phone booking, extend it by dragging as far as it fits, take the money, and check it in and out', async () => {
    const page = await browser.open('/admin', { as: await shop.staff(), refusals: [409] });
    await page.getByRole('link', { name: 'New order' }).click();
    await desk.fillPhoneBooking(page, {
      product: 'Double',
      from: today(),
      until: today(2),
      name: 'Sample Ann',
    });
    await shows(page.getByRole('status', { name: 'Price' }), 'Total$220.00');
    await press(page, 'Confirm order');
    await shows(page.getByRole('region', { name: 'Bookings' }), '101');

    await page.getByRole('link', { name: 'Timeline' }).click();
    for (const room of ['Room 101', 'Room 102']) {
      const { x, y } = await desk.cellOf(page, room, today(4));
      await page.mouse.click(x, y);
      await page.getByLabel("Guest's name").fill(`Sample in ${room}`);
      await desk.finish(page, 'Book');
      await desk.barOf(page, `Sample in ${room}`).waitFor();
    }
    await desk.dragEnd(page, 'Sample Ann', 'Room 101', today(2));
    await shows(desk.dialogOf(page), 'Change+$110.00');
    await desk.finish(page, 'Save change');
    await desk.dragEnd(page, 'Sample Ann', 'Room 101', today(5));
    await shows(desk.dialogOf(page).getByRole('alert'), 'Room 101 is taken by Sample in Room 101');
    await desk.finish(page, 'Back');

    await desk.barOf(page, 'Sample Ann').click();
    await press(page, 'Take payment');
    await desk.finish(page, 'Record payment');
    await press(page, 'Check in');
    await press(page, 'Check out');
    await shows(desk.dialogOf(page), 'Checked out');
    const { data } = await ok(shop.admin.get('/api/orders?q=ann'));
    expect(data).toMatchObject([{ total: 33000, paid: 33000, items: [{ units: 3 }] }]);
    expect(data[0].history.map(({ event }) => event)).toEqual([
      'created',
      'amended',
      'paid',
      'checked_in',
      'checked_out',
    ]);
  });

  test('someone buys a shoe in a size, and it is shipped to them', async () => {
    const admin = await browser.open('/admin', { as: shop.admin });
    await products.makeShoe(admin, { name: 'Trail shoe', price: '80', sizes: [40, 41], stock: 2 });
    await settings.addShippingMethod(admin, { name: 'Parcel', price: '5' });

    const page = await browser.open('/book');
    const purchase = { options: ['41'], address: BERLIN, delivery: 'Parcel' };
    const { id } = await guest.buyVariant(page, { slug: 'trail-shoe' }, purchase);
    await admin.goto(`/admin/orders/${id}`);
    await press(admin, 'Ship');
    await shows(desk.dialogOf(admin), 'Beispielweg 1', '41');
    await admin.getByLabel('Tracking number').fill('SAMPLE-1');
    await desk.finish(admin, 'Mark as shipped');

    await page.reload();
    await shows(page.getByRole('main'), 'SAMPLE-1');
    expect(await latestOrder()).toMatchObject({
      shipping_total: 500,
      items: [{ sku: 'TRAIL-SHOE-41', shipped_quantity: 1 }],
    });
    await expectCleanAudit(shop);
  });
});
