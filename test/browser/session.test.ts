import { describeInBrowser, expectAccessible, shows, useBrowser } from '../support/browser.js';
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
});
