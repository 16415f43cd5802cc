import { randomUUID } from 'node:crypto';
import { checkOut, createCart, item, readCart } from '../support/carts.js';
import { ok, refused } from '../support/client.js';
import { createDatabase, sql } from '../support/database.js';
import { useShop } from '../support/shop.js';
import { createGoods, readProduct } from '../support/stock.js';
import { scratchFolder } from '../support/test-run.js';
import { jpeg, upload } from '../support/uploads.js';
import { atOnce, eventually } from '../support/waiting.js';
import { projectWithModules } from './project.js';

const shop = useShop(() => ({ HOLDFAST_MODULES: projectWithModules().compiled('notes') }));
const newKey = () => ({ 'idempotency-key': randomUUID() });

/** `[notes, products]` of this name. */
async function made(name) {
  const notes = await shop.sql('SELECT FROM notes WHERE note_text = $1', [name]);
  const products = await shop.sql('SELECT FROM products WHERE name = $1', [name]);
  return [notes.length, products.length];
}

test.each([
  ['unmarked', [401, 401, 200, 200]],
  ['user', [401, 401, 200, 200]],
  ['admin', [401, 401, 403, 200]],
  ['public', [401, 200, 200, 200]],
  ['tokenless', [200, 200, 200, 200]],
])(
  'a route that is %s answers a bad token, a guest, a customer and an admin with %j',
  async (route, statuses) => {
    const clients = [shop.as({ token: 'made-up' }), shop.guest, await shop.customer(), shop.admin];
    const responses = await Promise.all(clients.map((client) => client.get(`/api/notes/${route}`)));
    expect(responses.map(({ status }) => status)).toEqual(statuses);
  },
);

test.each([
  [{ lines: [] }, ['label']],
  [{ label: 'A', lines: [{ name: 'B' }, {}] }, ['lines.1.name']],
  [{ colour: 'red', lines: [] }, ['label', 'colour']],
  [{ label: 'nul \0', lines: [] }, ['label']],
])('a class and a schema refuse %j in the same words', async (body, fields) => {
  const refusal = (route) => refused(shop.admin.post(`/api/notes/${route}`, body), 422, 'validation_failed');

  const problem = await refusal('class');

  expect(problem.errors.map(({ field }) => field)).toEqual(fields);
  expect(await refusal('schema')).toEqual(problem);
});

test("a query's class converts its values, and drops what it doesn't know", async () => {
  expect(await ok(shop.admin.get('/api/notes/page?page=2&utm_source=mail'))).toEqual({ page: 2 });
  expect((await shop.admin.get('/api/notes/page?page=two')).body.errors).toMatchObject([{ field: 'page' }]);
});

test.each([
  [400, 400, 'bad_request'],
  [401, 401, 'token_required'],
  [403, 403, 'forbidden'],
  [404, 404, 'not_found'],
  [409, 409, 'conflict'],
  [418, 400, 'bad_request'],
  [422, 422, 'validation_failed'],
  [429, 429, 'rate_limited'],
])("Nest's exception for %i is a problem with %i %s", async (thrown, status, code) => {
  const { detail } = await refused(shop.admin.get(`/api/notes/thrown/${thrown}`), status, code);
  expect(detail).toBe('A private cause');
});

test("a list of messages is kept, and so is what is wrong with a list's values", async () => {
  expect((await shop.admin.get('/api/notes/product')).body.detail).toBe('a is bad; b is worse');
  const { body } = await shop.admin.post('/api/notes/class', { label: 'A', lines: [], tags: [1] });
  expect(body.errors).toEqual([{ field: 'tags', message: 'has a value that must be a string' }]);
});

test("a class with the name of one of Holdfast's schemas gives way in OpenAPI", async () => {
  const { paths, components } = await ok(shop.guest.get('/api/openapi.json'));
  const answerOf = (path) => paths[path].get.responses[200].content['application/json'].schema.$ref;

  expect(answerOf('/api/notes/product')).toBe('#/components/schemas/OwnProduct');
  expect(Object.keys(components.schemas.OwnProduct.properties)).toEqual(['nickname']);
  expect(answerOf('/api/products/{id}')).toBe('#/components/schemas/Product');
  expect(Object.keys(components.schemas.Product.properties)).toContain('sku');
});

test("a relation's column is in snake case, and a broken reference names its constraint", async () => {
  const { id } = await ok(shop.admin.post('/api/notes/after/1'));
  expect(await shop.sql('SELECT earlier_note_id FROM notes WHERE id = $1', [id])).toEqual([
    { earlier_note_id: 1 },
  ]);

  const { detail } = await refused(shop.admin.post('/api/notes/after/0'), 409, 'conflict');
  expect(detail).toContain('notes_earlier_note_id_fkey');
});

test("a copy of the database has a module's table, and its migration's first row only once", async () => {
  const target = await createDatabase({ empty: true });
  try {
    expect((await shop.cli(['database:copy', '--to', target.url, '--json'])).json.skipped).toEqual([]);
    const notes = 'SELECT * FROM notes ORDER BY id';
    expect(await sql(target.url, notes)).toEqual(await shop.sql(notes));
  } finally {
    await target.drop();
  }
});

test("a backup has a module's table, and isn't restored without the module", async () => {
  const [folder, target] = [scratchFolder(), await createDatabase({ empty: true })];
  const restore = (env) => shop.cli(['restore', folder], { env: { DATABASE_URL: target.url, ...env } });
  try {
    await shop.cli(['backup', folder]);
    expect((await restore({ HOLDFAST_MODULES: '' })).stderr).toContain(
      'Name that module in HOLDFAST_MODULES',
    );
    expect(await restore()).toMatchObject({ code: 0 });
    const notes = 'SELECT * FROM notes ORDER BY id';
    expect(await sql(target.url, notes)).toEqual(await shop.sql(notes));
  } finally {
    await target.drop();
  }
});

test("a module's rows and Holdfast's are undone together", async () => {
  await refused(shop.admin.post('/api/notes', { name: 'Undone', status: 409 }), 409, 'conflict');
  await ok(shop.admin.post('/api/notes', { name: 'Kept' }));

  expect([await made('Undone'), await made('Kept')]).toEqual([
    [0, 0],
    [1, 1],
  ]);
});

test('requests with one key run once, on a controller that has a getter', async () => {
  const key = newKey();

  const responses = await atOnce(5, () => shop.admin.post('/api/notes', { name: 'Once' }, key));

  expect(responses.map(({ status, body }) => [status, body])).toEqual(
    Array(5).fill([201, responses[0].body]),
  );
  expect(await made('Once')).toEqual([1, 1]);
  await refused(shop.admin.post('/api/notes', { name: 'Twice' }, key), 422, 'idempotency_key_reused');
});

test("a route's own filter gets its exception, with a key as without", async () => {
  const key = newKey();
  for (const headers of [{}, key, key])
    expect(await shop.admin.post('/api/notes/filtered', {}, headers)).toMatchObject({
      status: 410,
      body: { sorry: true },
    });
});

test('a route can do without keys', async () => {
  const key = newKey();
  await atOnce(2, () => ok(shop.admin.post('/api/notes/unkeyed', {}, key)));
  expect(await made('Unkeyed')).toEqual([2, 0]);
});

test('a listener that refuses an order undoes it, and what it wrote itself', async () => {
  const mug = await createGoods(shop);
  const cart = await createCart(shop.guest, item(mug));

  await refused(checkOut(shop.guest, cart, { email: 'barred@example.com' }), 409, 'conflict');
  expect(await made('barred@example.com')).toEqual([0, 0]);
  expect(await readProduct(shop, mug)).toMatchObject({ stock: 10 });
  expect(await readCart(shop.guest, cart)).toMatchObject({ status: cart.status });

  await ok(checkOut(shop.guest, cart, { email: 'welcome@example.com' }));
  expect(await made('welcome@example.com')).toEqual([1, 0]);
});

test('scheduled jobs run in a server, and not in a command', async () => {
  expect(JSON.parse((await shop.cli(['jobs:count'])).stdout)).toEqual({ cron: 0, interval: 0, timeout: 0 });
  await eventually(async () =>
    expect(Math.min(...Object.values(await ok(shop.admin.get('/api/notes/jobs'))))).toBe(1),
  );
});

test("a module's global guard sees every request for a thumbnail, also one that is served from memory", async () => {
  const thumbnail = `${(await upload(shop.admin, await jpeg(), 'a.jpg')).url}?size=20`;
  await ok(shop.guest.get(thumbnail));

  await refused(shop.guest.get(thumbnail, { 'x-banned': 'yes' }), 403, 'forbidden');
});
