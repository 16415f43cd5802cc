import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';

const policyOf = ({ headers }) =>
  Object.fromEntries(headers['content-security-policy'].split('; ').map((part) => part.split(/ (.*)/, 2)));
const scriptOf = ({ body }) => /<script type="module"[^>]* src="([^"]+)"/.exec(body)[1];

describe('with the defaults', () => {
  const shop = useShop({
    CORS_ORIGINS: 'https://inn.example',
    SHOP_NAME: 'Sample Inn',
    SHOP_EMAIL: 'desk@example.com',
    SHOP_COUNTRY: 'JP',
    SHOP_CURRENCY: 'JPY',
  });
  const { guest } = shop;

  test('the server prints both addresses, and the API names them', async () => {
    const [console_url, guest_pages_url] = [`${shop.url}/admin`, `${shop.url}/book`];
    expect(shop.log).toContain(`Console:     ${console_url}\nGuest pages: ${guest_pages_url}\n`);
    const about = await ok(guest.get('/api/shop'));
    expect(about).toMatchObject({ name: 'Sample Inn', currency: 'JPY', time_zone: 'UTC', locale: 'en-US' });
    expect(about).toMatchObject({ console_url, guest_pages_url, sends_mail: false });
    expect(about).toMatchObject({
      email: 'desk@example.com',
      phone: null,
      country_code: 'JP',
      prices_include_tax: false,
    });
    expect(['JPY', 'KWD', 'HUF'].map((code) => about.currency_decimals[code])).toEqual([0, 3, undefined]);
  });

  test.each(['/admin', '/admin/orders/7?q=x', '/book/', '/book/a-room'])(
    '%s is a page that runs no inline script',
    async (path) => {
      const [page, again] = [await guest.get(path), await guest.get(path)];
      expect(page.headers).toMatchObject({
        'content-type': 'text/html; charset=utf-8',
        'cache-control': 'no-store',
      });
      expect(policyOf(page)).toMatchObject({
        'default-src': "'none'",
        'script-src': "'self'",
        'connect-src': "'self'",
      });
      const [, nonce] = /^'self' 'nonce-(.+)'$/.exec(policyOf(page)['style-src']);
      expect([page.body.includes(`nonce="${nonce}"`), again.body.includes(nonce)]).toEqual([true, false]);
    },
  );

  test('only the guest pages can be framed, by the origins that are named', async () => {
    const [admin, book] = [await guest.get('/admin'), await guest.get('/book')];
    expect([policyOf(admin)['frame-ancestors'], admin.headers['x-frame-options']]).toEqual([
      "'none'",
      'DENY',
    ]);
    expect(policyOf(book)['frame-ancestors']).toBe("'self' https://inn.example");
  });

  test('a script comes compressed and may be kept for good, and one that is gone is a 404', async () => {
    const script = await guest.get(scriptOf(await guest.get('/admin/orders/7')));
    expect(script.headers).toMatchObject({
      'content-encoding': 'gzip',
      'cache-control': 'public, max-age=31536000, immutable',
    });
    expect(script.headers['content-type']).toContain('javascript');
    expect((await guest.get('/admin/assets/gone.js')).status).toBe(404);
  });

  test('an account lists what it may do', async () => {
    const permissionsOf = async (client) => (await ok(client.get('/api/account'))).permissions;
    expect(await permissionsOf(await shop.customer())).toEqual([]);
    const [staff, admin] = [await permissionsOf(await shop.staff()), await permissionsOf(shop.admin)];
    const asked = ['orders.manage', 'catalog.write'];
    expect([staff, admin].map((held) => asked.filter((name) => held.includes(name)))).toEqual([
      ['orders.manage'],
      asked,
    ]);
  });
});

describe('with other settings', () => {
  const shop = useShop({
    CONSOLE_ENABLED: 'false',
    PUBLIC_URL: 'https://inn.example/desk',
    WAREHOUSE_PUBLIC_URL: 'https://cdn.example/inn',
  });
  const statuses = () =>
    Promise.all(['/admin', '/book'].map(async (path) => (await shop.guest.get(path)).status));

  test("the pages' files are asked for under the path of PUBLIC_URL", async () => {
    const page = await shop.guest.get('/book/a-room');
    expect(scriptOf(page)).toMatch(/^\/desk\/book\/assets\/[\w-]+\.js$/);
    expect(policyOf(page)['img-src']).toContain('https://inn.example https://cdn.example');
  });

  test('each can be turned off by itself', async () => {
    expect(await statuses()).toEqual([404, 200]);
    await shop.restart({ env: { CONSOLE_ENABLED: 'true', GUEST_PAGES_ENABLED: 'false' } });
    expect(await statuses()).toEqual([200, 404]);
    expect(await ok(shop.guest.get('/api/shop'))).toMatchObject({
      console_url: 'https://inn.example/desk/admin',
      guest_pages_url: null,
    });
  });
});
