import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { item } from '../support/carts.js';
import { ok } from '../support/client.js';
import { accountOf, deskOf } from '../support/desk.js';
import { useShop } from '../support/shop.js';
import { createGoods, createPool, day, days, NIGHTLY } from '../support/stock.js';
import { press, region } from './steps/controls.js';
import { chooseFromMore, chooseProduct, dialogOf, fillPhoneBooking, finish } from './steps/desk.js';

describeInBrowser('orders in the console', () => {
  const shop = useShop({
    SHOP_CURRENCY: 'KWD',
    SHOP_LOCALE: 'de-DE',
    SHOP_TIME_ZONE: 'Asia/Kuwait',
    SHOP_ADDRESS: '1 Sample Quay',
  });
  const browser = useBrowser(shop);
  const desk = deskOf(shop);
  const read = ({ id }) => ok(shop.admin.get(`/api/orders/${id}`));
  const open = async (path, options) =>
    browser.open(`/admin/orders${path}`, { as: await shop.staff(), ...options });
  let pool, mug;
  beforeAll(async () => {
    pool = await createPool(shop, { name: 'Double', price: 40500, booking: NIGHTLY }, Array(9).fill({}));
    mug = await createGoods(shop, { name: 'Mug', price: 2250, stock: 50 });
  });

  test('money is typed as the locale writes it, and a double click pays once', async () => {
    const order = await desk.book(pool, days(1, 3), { name: 'Sample Ann' });
    const page = await open(`/${order.id}`);
    await shows(page.getByRole('region', { name: 'Items' }), 'Still to pay81,000 KWD');
    await expectAccessible(page);
    await press(page, 'Take payment');
    for (const [typed, error] of [
      ['1,2345', 'must be an amount such as 1.250,000'],
      ['1.500', 'must be at most the 81,000 KWD'],
    ]) {
      await page.getByLabel('Amount').fill(typed);
      await press(page, 'Record payment');
      await shows(dialogOf(page), error);
    }
    await page.getByLabel('Amount').fill('20,5');
    await press(page, 'Cash');
    await page.getByRole('button', { name: 'Record payment' }).dblclick({ delay: 120 });

    await shows(page.getByRole('region', { name: 'Items' }), 'Still to pay60,500 KWD');
    expect((await read(order)).payments).toMatchObject([{ amount: 20500, note: 'Cash' }]);

    await press(page, 'Entered by mistake?');
    await finish(page, 'Take it back');
    await shows(page.getByRole('main'), 'Unpaid', 'Still to pay81,000 KWD', 'Taken back: entered by mistake');
    await shows(region(page, 'History'), '20,500 KWD received', 'Refunded 20,500 KWD.', '· by admin');
  });

  test('an earlier payment is taken back, and the bill shows only the money that came', async () => {
    const order = await desk.book(mug, { quantity: 4 });
    for (const amount of [3000, 2000]) await ok(shop.admin.post(`/api/orders/${order.id}/pay`, { amount }));
    const page = await open(`/${order.id}`);
    await press(page.getByRole('row', { name: '3,000' }), 'Entered by mistake?');
    await finish(page, 'Take it back');
    const { payments, refunds, balance } = await read(order);
    expect([refunds, balance]).toMatchObject([[{ payment_id: payments[0].id, amount: 3000 }], 7000]);

    await chooseFromMore(page, 'Print');
    await page.getByRole('button', { name: 'Print' }).waitFor();
    await shows(page.getByRole('main'), 'Paid2,000 KWD');
    expect(await page.getByRole('main').innerText()).not.toMatch(/3,000|Refund|mistake/);
  });

  test('a payment whose answer was lost is not recorded again', async () => {
    const order = await desk.book(mug, { quantity: 4 });
    const page = await open(`/${order.id}`, { refusals: [502] });
    await page.route('**/pay', async (route) => (await route.fetch(), route.fulfill({ status: 502 })), {
      times: 1,
    });
    await press(page, 'Take payment');
    await page.getByLabel('Amount').and(page.locator(':focus')).waitFor();
    await page.keyboard.type('1');
    await press(page, 'Record payment');
    await shows(dialogOf(page).getByRole('alert'), 'status 502');
    await finish(page, 'Record payment');
    expect((await read(order)).payments).toMatchObject([{ amount: 1000 }]);
  });

  test('a phone order outlives a bad field, a slip of the mouse and an expired login', async () => {
    const credentials = { email: 'admin@example.com', password: 'admin-password' };
    const { authToken: token } = await ok(shop.guest.post('/api/account/login', credentials));
    const page = await open('/new', { as: { token }, refusals: [401, 422] });
    const form = await fillPhoneBooking(page, { product: 'Double', ...days(10, 12), name: 'Sample Bo' });
    await form.getByLabel('Email').fill('bo@example.com');
    await shows(
      form.getByRole('status', { name: 'Price' }),
      '2 nights, 40,500 KWD on average',
      'Total81,000 KWD',
    );
    await form.getByLabel('Discount code').fill('NOPE');
    await press(page, 'Confirm order');
    await form.getByLabel('Discount code').and(page.locator('[aria-invalid=true]')).waitFor();
    await expectAccessible(page);

    await page.getByRole('link', { name: 'Timeline' }).click();
    await finish(page, 'Back');
    await form.getByLabel('Discount code').fill('');
    await shows(form.locator('[aria-label=Price][aria-busy=false]'), 'Total81,000 KWD');
    await ok(shop.as({ token }).post('/api/account/logout'));
    await press(page, 'Confirm order');
    await page.getByLabel('Password', { exact: true }).fill(credentials.password);
    await press(page, 'Log in');

    await shows(page.getByRole('heading', { level: 1 }), 'Order #');
    const { data } = await ok(shop.admin.get('/api/orders?email=bo@example.com'));
    expect(data).toMatchObject([
      { name: 'Sample Bo', total: 81000, items: [{ from: `${day(10)}T12:00:00.000Z` }] },
    ]);
  });

  test('an amendment shows its price first, and what it leaves over is refunded', async () => {
    const order = await desk.book(pool, days(20, 23));
    await ok(shop.admin.post(`/api/orders/${order.id}/pay`));
    const page = await open(`/${order.id}`);
    await press(page, 'Change items');
    await page.getByLabel('Departure').fill(day(22));
    await press(page, 'Add another item');
    await chooseProduct(dialogOf(page), 'Mug');
    await shows(
      page.getByRole('status', { name: 'New price' }),
      'New total83,250 KWD',
      'To refund38,250 KWD',
    );
    await expectAccessible(page);
    await finish(page, 'Save changes');

    await press(page, 'Refund');
    await finish(page, 'Refund 38,250\u00a0KWD');
    expect(accountOf(await read(order))).toEqual([83250, 0, 'partly_refunded']);
    await shows(page.getByRole('region', { name: 'History' }), 'Items changed', 'Refunded');
  });

  test('cancelling keeps a fee and refunds the rest, and an order that holds nothing can be deleted', async () => {
    const order = await desk.book(pool, days(30, 32));
    await ok(shop.admin.post(`/api/orders/${order.id}/pay`));
    const page = await open(`/${order.id}`, { ...PHONE, colorScheme: 'dark' });
    await chooseFromMore(page, 'Cancel order');
    await page.getByRole('textbox', { name: 'Cancellation fee' }).fill('10');
    await shows(dialogOf(page), 'Refund 71,000 KWD');
    await finish(page, 'Cancel the order');
    expect(await read(order)).toMatchObject({
      status: 'cancelled',
      cancellation_fee: 10000,
      refunded: 71000,
      balance: 0,
    });
    await expectAccessible(page);

    await chooseFromMore(page, 'Change the fee');
    await page.getByRole('textbox', { name: 'Cancellation fee' }).fill('0');
    await finish(page, 'Change the fee');
    await chooseFromMore(page, 'Delete order');
    await finish(page, 'Delete');
    expect((await shop.admin.get(`/api/orders/${order.id}`)).status).toBe(404);
  });

  test('the print view has the order and none of the staff note', async () => {
    const order = await desk.book(mug, { quantity: 2 }, { name: 'Sample Cy' });
    const page = await open(`/${order.id}`);
    await press(page, "Edit the customer's details");
    await page.getByLabel('Staff note').fill('Haggles');
    await finish(page, 'Save');
    await shows(page.getByRole('region', { name: 'Customer' }), 'Haggles');
    await chooseFromMore(page, 'Print');
    await page.getByRole('button', { name: 'Print' }).waitFor();
    await page.emulateMedia({ media: 'print' });
    const paper = await page.locator('body').innerText();
    expect(paper).toMatch(/1 Sample Quay.*Sample Cy.*Mug.*Total\s4,500\sKWD/s);
    expect(paper).not.toMatch(/Haggles|Timeline|Back to the order/);
  });

  test('filters live in the address, and Ctrl-K finds an order from anywhere', async () => {
    const order = await ok(desk.requestOrder([item(mug)], { name: 'Zoë Sample', phone: '+1 555 0142' }));
    const page = await open('');
    await page.getByRole('searchbox').fill('zoe');
    await page.waitForURL(/q=zoe/);
    await page.reload();
    await shows(page.getByRole('table'), 'Zoë Sample');
    expect(await page.getByRole('row').count()).toBe(2);

    await page.keyboard.press('Control+k');
    await page.getByRole('combobox', { name: 'Search' }).fill('mug');
    await page.getByRole('option', { name: 'Mug', exact: true }).waitFor();
    await page.getByRole('combobox', { name: 'Search' }).fill('5550142');
    await shows(page.locator('[data-combobox-selected]'), `#${order.number} Zoë Sample`);
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await shows(page.getByRole('heading', { level: 1 }), `Order #${order.number}`);
  });
});
