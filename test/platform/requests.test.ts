import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { checkOut, createCart, item } from '../support/carts.js';
import { invalid, ok, refused } from '../support/client.js';
import { proxiedInstance } from '../support/database-proxy.js';
import { useShop } from '../support/shop.js';
import { createGoods } from '../support/stock.js';
import { jpeg, upload } from '../support/uploads.js';
import { atOnce, eventually, statusCounts } from '../support/waiting.js';

const shop = useShop({ CORS_ORIGINS: 'https://shop.example/, https://other.example' });
const json = { 'content-type': 'application/json' };
const create = (body, headers = json) => shop.admin.post('/api/products', body, headers);
const productCount = async () => (await shop.sql('SELECT count(*) FROM products'))[0].count;

describe('bad input', () => {
  test.each([
    ['{"name": "a\\u0000b"}', 'name'],
    ['{"name": "\\ud800"}', 'name'],
    ['{"name": "a", "meta": {"k": ["\\u0000"]}}', 'meta.k.0'],
    ['{"name": "a", "meta": {"__proto__": {}}}', 'meta.__proto__'],
    ['{"name": "a", "meta": {"n": 1e999}}', 'meta.n'],
    [`{"name": "a", "meta": ${'{"a":'.repeat(32)}1${'}'.repeat(32)}}`, 'meta'],
    [`{"name": "a", "meta": {"a": ${'['.repeat(100_000)}${']'.repeat(100_000)}}}`, 'meta'],
    [JSON.stringify({ name: 'a', meta: { text: 'x'.repeat(16 * 1024) } }), 'meta'],
    ['{"name": "a", "price": 1e19}', 'price'],
    ['{"name": "a", "price": 9.99}', 'price'],
    ['{"name": "a", "price": "100"}', 'price'],
    ['{"name": "a", "price": 5, "sale_price": 4, "sale_from": "2131-02-30"}', 'sale_from'],
    ['{"name": "a", "category_ids": ["7"]}', 'category_ids.0'],
    ['{"name": "a", "colour": "red"}', 'colour'],
    ['[]', 'body'],
    ['null', 'body'],
  ])('body %# is refused for its field, and changes nothing', async (body, field) => {
    const before = await productCount();

    await invalid(create(body), field);

    expect(await productCount()).toBe(before);
  });

  test('what cannot be read at all says why', async () => {
    await refused(create('{"name": '), 400, 'malformed_json');
    await refused(create(Buffer.from('{"name": "Käse"}', 'latin1')), 400, 'malformed_json');
    await refused(
      create('name=a', { 'content-type': 'application/x-www-form-urlencoded' }),
      415,
      'unsupported_media_type',
    );
    await refused(create(JSON.stringify({ description: 'x'.repeat(1024 * 1024) })), 413, 'body_too_large');
    await refused(shop.guest.get(`/api/products?q=${'x'.repeat(17_000)}`), 400, 'bad_request');
    await refused(shop.guest.get('/api/%zz'), 400, 'bad_request');
    await refused(shop.guest.get('/api/nothing'), 404, 'route_not_found');
  });

  test('a path or a query names its bad part', async () => {
    await invalid(shop.admin.get('/api/users/42'), 'id');
    await invalid(shop.admin.get('/api/users?q=%00'), 'q');
    for (const limit of ['0', '101', '1e1', '', '1&limit=2'])
      await invalid(shop.admin.get(`/api/users?limit=${limit}`), 'limit');
    await invalid(shop.admin.get('/api/users?cursor=nonsense'), 'cursor');
    await invalid(shop.admin.get('/api/users?with_total=maybe'), 'with_total');
  });

  test('JSON may start with a byte-order mark', async () => {
    expect(
      (await ok(create('\uFEFF{"name": "Käse"}', { 'content-type': 'Application/JSON; charset=UTF-8' })))
        .name,
    ).toBe('Käse');
  });
});

test('a list is walked by its cursor, whatever is added meanwhile', async () => {
  const users = [await ok(shop.admin.get('/api/account'))];
  for (let count = 0; count < 22; count++) users.push((await shop.customer()).user);

  const first = await ok(shop.admin.get('/api/users?with_total=Yes'));
  users.push((await shop.customer()).user);
  const second = await ok(shop.admin.get(`/api/users?cursor=${first.next_cursor}&with_total=off`));

  expect([first.data.length, first.total, second.next_cursor, second.total]).toEqual([
    20,
    23,
    null,
    undefined,
  ]);
  expect([...first.data, ...second.data].map(({ id }) => id)).toEqual(users.map(({ id }) => id));
});

test('a bad token is refused even where none is needed', async () => {
  const { headers } = await shop.as({ token: 'stale' }).get('/api/products');

  expect(headers['www-authenticate']).toBe('Bearer');
  await ok(shop.guest.get('/api/products', { authorization: 'Basic cHJveHk6b25seQ==' }));
});

test('a client is limited on /api, while admins and other clients go on', async () => {
  const limited = await shop.anotherInstance({ RATE_LIMIT_PER_MINUTE: '5', TRUST_PROXY: '1' });
  const from = (address) => limited.guest.get('/api/products', { 'x-forwarded-for': address });

  expect(statusCounts(await atOnce(8, (n) => from(`198.51.100.${n}, 192.0.2.1`)))).toEqual({
    200: 5,
    429: 3,
  });
  const { body, headers } = await from('192.0.2.1');

  expect(body.code).toBe('rate_limited');
  expect(Number(headers['retry-after'])).toBeGreaterThan(0);
  await ok(from('192.0.2.2'));
  expect(statusCounts(await atOnce(8, () => limited.admin.get('/api/products')))).toEqual({ 200: 8 });
  expect(statusCounts(await atOnce(8, () => limited.guest.get('/health/live')))).toEqual({ 200: 8 });
});

test('only the listed origins may call from a browser', async () => {
  const preflight = (origin) =>
    shop.guest.request('OPTIONS', '/api/carts', undefined, {
      origin,
      'access-control-request-method': 'PATCH',
      'access-control-request-headers': 'authorization',
    });

  expect((await preflight('https://shop.example')).headers).toMatchObject({
    'access-control-allow-origin': 'https://shop.example',
    'access-control-allow-headers': 'authorization',
  });
  expect((await preflight('https://evil.example')).headers).not.toHaveProperty('access-control-allow-origin');
  expect(
    (await shop.guest.get('/api/account', { origin: 'https://other.example' })).headers[
      'access-control-allow-origin'
    ],
  ).toBe('https://other.example');
});

describe('headers for browsers', () => {
  test('no cache may keep an account, a cart, an order or any other answer to a token', async () => {
    const login = { email: 'admin@example.com', password: 'admin-password' };
    const cart = await createCart(shop.guest, item(await createGoods(shop)));

    for (const request of [
      () => shop.guest.post('/api/account/login', login),
      () => shop.admin.get('/api/account'),
      () => shop.admin.get('/api/orders'),
      () => shop.admin.get('/api/products'),
      () => shop.guest.get(`/api/carts/${cart.id}`),
      () => shop.guest.head(`/api/%63arts/${cart.id}/`),
      () => checkOut(shop.guest, cart),
      () => shop.guest.get(`/api/carts/${cart.id}/order`),
    ]) {
      const { status, headers } = await request();
      expect([status < 300, headers['cache-control']]).toEqual([true, 'no-store']);
    }
    expect((await shop.guest.get('/api/products')).headers).not.toHaveProperty('cache-control');
  });

  test.each(['/api/docs', '/api/products', '/api/account', '/api/nothing'])(
    '%s has security headers, and none that needs HTTPS',
    async (path) => {
      const { headers } = await shop.guest.get(path);

      expect(headers).toMatchObject({
        'content-security-policy': expect.stringContaining("script-src 'self';"),
        'referrer-policy': 'no-referrer',
        'x-content-type-options': 'nosniff',
        'x-frame-options': 'SAMEORIGIN',
      });
      expect(JSON.stringify(headers)).not.toMatch(/upgrade-insecure|strict-transport|opener|agent-cluster/);
    },
  );

  test('a shop on HTTPS tells browsers to stay there, and says nothing of its subdomains', async () => {
    const secure = await shop.anotherInstance({ PUBLIC_URL: 'https://shop.example' });

    expect((await secure.guest.get('/api/products')).headers['strict-transport-security']).toBe(
      'max-age=31536000',
    );
    await secure.stop();
  });

  test('other origins can show and frame a file, which keeps its own caching and sandbox', async () => {
    const store = (bytes, name) => upload(shop.admin, bytes, name, { visibility: 'public' });
    const page = await store('<p>Hello</p>', 'page.html');

    for (const { url } of [await store(await jpeg(), 'room.jpg'), await store('%PDF-1.7\n', 'terms.pdf')]) {
      const whole = await shop.admin.get(url);
      const unchanged = await shop.admin.get(url, { 'if-none-match': whole.headers.etag });

      expect([whole.status, unchanged.status]).toEqual([200, 304]);
      for (const { headers } of [whole, unchanged]) {
        expect(headers).toMatchObject({
          'cache-control': 'public, max-age=3600',
          'cross-origin-resource-policy': 'cross-origin',
        });
        expect(Object.keys(headers).join()).not.toMatch(/x-frame-options|content-security-policy/);
      }
    }
    expect((await shop.guest.get(page.url)).headers['content-security-policy']).toMatch(/^sandbox;/);
  });
});

test('a request is logged as JSON under the id that its answer carries', async () => {
  const { headers } = await shop.guest.get('/api/products?q=private-words');

  const line = await eventually(() =>
    JSON.parse(shop.log.split('\n').find((text) => text.includes(headers['x-request-id']))),
  );

  expect(line).toMatchObject({ level: 'info', method: 'GET', route: '/api/products', status: 200 });
  expect(shop.log).not.toContain('private-words');
});

test('while the database is away the answer is 503, and then all goes on', async () => {
  const { instance, proxy } = await proxiedInstance(shop);
  await ok(instance.guest.get('/health/ready'));

  proxy.cut();
  await refused(instance.guest.get('/health/ready'), 503, 'database_unavailable');
  await refused(instance.guest.post('/api/carts'), 503, 'database_unavailable');
  await refused(instance.admin.get('/api/users'), 503, 'database_unavailable');
  await ok(instance.guest.get('/health/live'));
  proxy.mend();

  await ok(instance.guest.post('/api/carts'));
});

test('a database that stops just as a connection is handed out does not end the server', async () => {
  const { instance, proxy } = await proxiedInstance(shop);
  proxy.cut();
  proxy.mend();

  proxy.isStopping = true;
  await atOnce(20, () => refused(instance.guest.post('/api/carts'), 503, 'database_unavailable'));
  proxy.isStopping = false;

  await eventually(() => ok(instance.guest.post('/api/carts')));
});

test('the root leads to the documentation', async () => {
  const { status, headers } = await shop.guest.get('/');

  expect(status).toBe(302);
  expect(await ok(shop.guest.get(new URL(headers.location, shop.url).pathname))).toContain('Holdfast API');
});

test('a URL with a raw accented letter is told to encode it', async () => {
  const socket = connect(new URL(shop.url).port, '127.0.0.1');
  socket.write('GET /api/products?q=café HTTP/1.1\r\nHost: shop\r\nConnection: close\r\n\r\n');

  expect(await text(socket)).toMatch(/^HTTP\/1.1 400 .*"code":"bad_request".*percent-encoded/s);
});
