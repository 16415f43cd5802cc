import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { catalogOf } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { field, fill } from './steps/controls.js';
import { errorOf, finish, openRecord, startRecord } from './steps/settings.js';

describeInBrowser("the console's settings", () => {
  const shop = useShop();
  const browser = useBrowser(shop);
  const catalog = catalogOf(shop);
  const all = async (path) => (await ok(shop.admin.get(`/api/${path}`))).data;

  test("categories form a tree, and a deleted one's children move up", async () => {
    await catalog.category({ name: 'Shop' });
    await catalog.category({ name: 'Rooms' });
    const page = await browser.open('/admin/settings/categories?edit=new', { as: shop.admin });
    const dialog = page.getByRole('dialog');
    await fill(dialog, { Name: 'Suites' });
    await field(dialog, 'Inside').selectOption('Rooms');
    await finish(dialog, 'Add category');
    expect(await page.getByRole('row').getByRole('link').allInnerTexts()).toEqual([
      'Rooms',
      'Suites',
      'Shop',
    ]);
    await expectAccessible(page);

    await openRecord(page, 'Rooms');
    await shows(dialog, 'Edit category');
    expect(await dialog.locator('option').allTextContents()).toEqual(['No other category', 'Shop']);
    await dialog.getByRole('button', { name: 'Delete' }).click();
    await shows(dialog, 'move up a level');
    await finish(dialog, 'Delete');
    expect((await all('categories?root=true')).map(({ slug }) => slug).sort()).toEqual(['shop', 'suites']);
  });

  test('a property that is in use stays, and a link type is made and turned off', async () => {
    const page = await browser.open('/admin/settings/properties?edit=new', {
      as: shop.admin,
      refusals: [409],
    });
    const dialog = page.getByRole('dialog');
    await fill(dialog, { Name: 'Shoe size' });
    await field(dialog, 'Holds').selectOption('A whole number');
    await finish(dialog, 'Add property');
    await catalog.product({ name: 'Boot', properties: { 'shoe-size': 37 } });
    await openRecord(page, 'Shoe size');
    await dialog.getByRole('button', { name: 'Delete' }).click();
    await shows(dialog, 'Delete this property?');
    await dialog.getByRole('button', { name: 'Delete' }).click();
    await shows(dialog.getByRole('alert'), 'Boot');
    await expectAccessible(page);

    await startRecord(page, 'link-types', 'link type');
    await fill(dialog, { Name: 'Goes with' });
    await finish(dialog, 'Add link type');
    await openRecord(page, 'Goes with');
    await field(dialog, 'Active').uncheck();
    await finish(dialog, 'Save');
    await shows(page.getByRole('row'), 'Off');
    expect(await all('link-types')).toMatchObject([{ slug: 'goes-with', is_active: false }]);
    await expectAccessible(page);
  });

  test('a new member of staff logs in, sees only their own settings, changes their password and is disabled', async () => {
    const email = 'desk@example.com';
    const admin = await browser.open('/admin/settings/staff?edit=new', { as: shop.admin, refusals: [409] });
    const dialog = admin.getByRole('dialog');
    await fill(dialog, { Name: 'Dana Desk', Email: 'admin@example.com', 'First password': 'first-password' });
    await dialog.getByRole('button', { name: 'Add member of staff' }).click();
    expect(await errorOf(dialog, 'Email')).toMatch(/has an account already/);
    await expectAccessible(admin);
    await fill(dialog, { Email: email });
    await finish(dialog, 'Add member of staff');

    const page = await browser.open('/admin/settings', { colorScheme: 'dark' });
    await fill(page.locator('form'), { Email: email, Password: 'first-password' });
    await page.getByRole('button', { name: 'Log in' }).click();
    await shows(page.getByRole('main'), 'Dana Desk');
    const links = page.getByRole('navigation', { name: 'Settings' }).getByRole('link');
    expect(await links.allInnerTexts()).toEqual(['Your account', 'API tokens']);
    await fill(page.getByRole('main'), {
      'Current password': 'first-password',
      'New password': 'second-password',
    });
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Change password' }).click();
    await shows(page.getByRole('status'), 'Your password is changed');
    const { authToken } = await ok(
      shop.guest.post('/api/account/login', { email, password: 'second-password' }),
    );
    await page.goto('/admin/settings/taxes');
    await shows(page.getByRole('main'), 'This screen is for admins');
    await page.close();

    await openRecord(admin, 'Dana Desk');
    await field(dialog, 'Disabled').check();
    await finish(dialog, 'Save');
    await refused(shop.as({ token: authToken }).get('/api/account'), 401, 'invalid_token');
  });

  test('a token is shown once, works, and is revoked', async () => {
    const page = await browser.open('/admin/settings/tokens', { as: shop.admin, ...PHONE });
    const dialog = page.getByRole('dialog');
    await page.getByRole('button', { name: 'New token' }).click();
    await fill(dialog, { Name: 'Bookkeeping', 'Your password': 'admin-password' });
    await dialog.getByRole('button', { name: 'Make token' }).dblclick();
    const program = shop.as({ token: await field(dialog, 'Token').inputValue() });
    await expectAccessible(page);
    await finish(dialog, 'Done');

    const tokens = (await ok(program.get('/api/account/tokens'))).data;
    expect(tokens.filter(({ name }) => name === 'Bookkeeping')).toMatchObject([{ is_current: true }]);
    expect(await page.content()).not.toContain(program.token);
    await shows(page.getByRole('row'), 'This browser');
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Revoke Bookkeeping' }).click();
    await finish(dialog, 'Revoke');
    await refused(program.get('/api/account'), 401, 'invalid_token');
  });

  test("the doctor's findings come with their fixes, and mail that is off says how to turn it on", async () => {
    const { findings } = await ok(shop.admin.get('/api/doctor'));
    const problems = findings.filter(({ severity }) => severity === 'error');
    const page = await browser.open('/admin/settings/doctor', { as: shop.admin, colorScheme: 'dark' });
    await shows(
      page.getByRole('main'),
      `Mend ${problems.length} problems`,
      ...findings.flatMap(({ message, fix }) => [message, fix]),
    );
    await expectAccessible(page);

    await page.getByRole('link', { name: 'Mails' }).click();
    await shows(page.getByRole('main'), 'Mail is off', 'SMTP_URL', 'No mails yet');
    await expectAccessible(page);
  });
});
