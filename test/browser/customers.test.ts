import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { catalogOf } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { deskOf } from '../support/desk.js';
import { useShop } from '../support/shop.js';
import { BERLIN, MONTREAL } from '../support/terms.js';
import { finish } from './steps/settings.js';

describeInBrowser("the console's customers", () => {
  const shop = useShop({ SHOP_CURRENCY: 'JPY' });
  const browser = useBrowser(shop);
  const order = async (fields) =>
    deskOf(shop).book(await catalogOf(shop).product({ price: 1500, stock: 1 }), {}, fields);
  const newOrderOf = async (page) => {
    const href = await page.getByRole('main').getByRole('link', { name: 'New order' }).getAttribute('href');
    const { pathname, searchParams } = new URL(href, shop.url);
    return [pathname, Object.fromEntries(searchParams)];
  };

  test('staff find a guest by phone, and see their orders and each address once', async () => {
    const page = await browser.open('/admin/customers', { as: await shop.staff() });
    await shows(page.getByRole('main'), 'No customers yet');
    const guest = { name: '<img src=x onerror=alert(1)>', email: 'odd+1@example.com', phone: '+1 555 0142' };
    const first = await order({ ...guest, billing_address: BERLIN });
    const second = await order({ ...guest, billing_address: BERLIN });
    const other = await order({ name: 'Bob Sample' });

    await page.getByLabel('Name, email or phone').fill('555-0142');
    await shows(page.getByRole('row'), guest.email);
    expect(await page.getByRole('row').count()).toBe(2);
    await expectAccessible(page);
    await page.getByRole('link', { name: guest.email }).click();

    const orders = page.getByRole('region', { name: 'Orders' });
    await shows(orders, `#${first.number}`, `#${second.number}`, '¥1,500');
    expect(await orders.innerText()).not.toContain(`#${other.number}`);
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe(guest.name);
    await shows(page.getByRole('region', { name: 'Addresses' }), `Billing for #${second.number}`);
    expect(await page.getByText(BERLIN.street).count()).toBe(1);
    expect(await newOrderOf(page)).toEqual(['/admin/orders/new', guest]);
    await expectAccessible(page);
  });

  test('only an admin disables and deletes an account, whose orders stay', async () => {
    const ann = await shop.customer();
    const { id, email } = ann.user;
    await ok(
      ann.post('/api/models/user/me/addresses', {
        type: 'home',
        address: { name: 'Ann Sample', ...MONTREAL },
      }),
    );
    await order({ user_id: id, name: 'Ann Sample' });

    const desk = await browser.open(`/admin/customers/${id}`, { as: await shop.staff() });
    await shows(desk.getByRole('region', { name: 'Addresses' }), 'Saved · Home', MONTREAL.street);
    expect(await newOrderOf(desk)).toEqual(['/admin/orders/new', { name: 'Ann Sample', email, user_id: id }]);
    expect(await desk.getByRole('region', { name: 'Account' }).count()).toBe(0);

    const page = await browser.open(`/admin/customers/${id}`, {
      as: shop.admin,
      colorScheme: 'dark',
      ...PHONE,
    });
    await page.getByRole('button', { name: 'Disable account' }).click();
    await finish(page.getByRole('dialog'), 'Disable account');
    await shows(page.getByRole('main'), 'Disabled', 'Enable account');
    await refused(ann.get('/api/account'), 401, 'invalid_token');
    await expectAccessible(page);

    await page.getByRole('button', { name: 'Delete account' }).click();
    await finish(page.getByRole('dialog'), 'Delete account');
    await shows(page.getByRole('row'), email);
    const { data } = await ok(shop.admin.get(`/api/customers?q=${email}`));
    expect(data).toMatchObject([{ user_id: null, order_count: 1 }]);
  });
});
