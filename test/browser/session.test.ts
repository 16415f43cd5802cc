import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';

describeInBrowser('logging in to the console', () => {
  const shop = useShop({ SHOP_NAME: 'Sample Inn' });
  const browser = useBrowser(shop);

  async function logIn(page, email, password) {
    await page.getByLabel('Email').fill(email);
    await page.getByLabel('Password', { exact: true }).fill(password);
    await page.getByRole('button', { name: 'Log in' }).click();
  }

  test('a shared link opens its screen after the login, and a wrong password says so', async () => {
    const page = await browser.open('/admin/orders?status=on_hold', { refusals: [401] });
    await logIn(page, 'admin@example.com', 'not-the-password');
    await shows(page.getByRole('alert'), 'password');
    await expectAccessible(page);

    await logIn(page, 'admin@example.com', 'admin-password');
    await shows(page.getByRole('main'), 'No order matches');
    expect(await page.getByLabel('Status').inputValue()).toBe('on_hold');
    expect(await page.title()).toBe('Orders · Sample Inn');
    await expectAccessible(page);
  });

  test("a customer is turned away, and an admin's logout ends the token", async () => {
    const customer = { email: 'sample@example.com', password: 'a-long-password' };
    await ok(shop.guest.post('/api/account/register', customer));
    const page = await browser.open('/admin');
    await logIn(page, customer.email, customer.password);
    await shows(page.getByRole('alert'), "The console is for the shop's staff");

    await logIn(page, 'admin@example.com', 'admin-password');
    await page.getByRole('button', { name: 'admin@example.com' }).click();
    const token = await page.evaluate('localStorage.getItem("holdfast.console.token")');
    await page.getByRole('menuitem', { name: 'Log out' }).click();
    await page.getByRole('button', { name: 'Log in' }).waitFor();
    expect((await shop.as({ token }).get('/api/account')).status).toBe(401);
  });

  test('staff see only the screens that they may use, also on a phone', async () => {
    const page = await browser.open('/admin/reports', { as: await shop.staff(), ...PHONE });
    await shows(page.getByRole('main'), 'This screen is for admins');
    await page.getByRole('button', { name: 'Menu' }).click();
    const menu = page.getByRole('dialog', { name: 'Menu' });
    await menu.waitFor();
    expect(await menu.getByRole('link').allInnerTexts()).toEqual([
      'Today',
      'Timeline',
      'Orders',
      'Products',
      'Customers',
      'Settings',
      'Guest pages',
    ]);
    await expectAccessible(page);
  });
});
