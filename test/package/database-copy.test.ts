import { cpSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ok } from '../support/client.js';
import { contentsOf, createDatabase, sql } from '../support/database.js';
import { Instance } from '../support/processes.js';
import { useShop } from '../support/shop.js';
import { scratchFolder } from '../support/test-run.js';
import { upload } from '../support/uploads.js';

const AWKWARD = 'a "quoted", (bracketed) {braced} back\\slash\n\tNULL \'é\' 🛏';

const shop = useShop();
const targets = [];
let product, file;

async function emptyDatabase() {
  targets.push(await createDatabase({ empty: true }));
  return targets.at(-1).url;
}

async function order(client) {
  const cart = await ok(client.post('/api/carts', { items: [{ product_id: product.id }] }));
  return ok(client.post(`/api/carts/${cart.id}/checkout`, { email: 'guest@example.com' }));
}

beforeAll(async () => {
  const fields = {
    name: 'Mug',
    price: 900,
    stock: 100_000,
    description: AWKWARD,
    meta: { AWKWARD },
    excerpt: '',
  };
  product = await ok(shop.admin.post('/api/products', { ...fields, weight: 0.1 + 0.2 }));
  await ok(shop.admin.post('/api/addresses', { country_code: 'AT', latitude: 48.2082, longitude: 16.3738 }));
  file = await upload(shop.admin);
  await order(shop.guest);
  // More rows than a batch holds, each of which refers to a later one.
  await shop.sql(`
    INSERT INTO categories (id, parent_id, name, slug)
    SELECT md5(n::text)::uuid, CASE WHEN n < 1200 THEN md5('1200')::uuid END, n, n FROM generate_series(1, 1200) n`);
});

afterAll(() => Promise.all(targets.map((target) => target.drop())));

test('a copy has every row and constraint, and says which tables are not ours', async () => {
  await shop.sql('CREATE TABLE reports AS SELECT 1 AS one');
  const url = await emptyDatabase();
  const { json, stderr } = await shop.cli(['database:copy', '--to', url, '--json']);
  await shop.sql('DROP TABLE reports');

  expect(stderr).toBe('');
  expect(json).toMatchObject({ copied: { products: 1, orders: 1, categories: 1200 }, skipped: ['reports'] });
  const tables = Object.keys(json.copied);
  expect(tables).toContain('graphile_worker._private_jobs');
  const settled = tables.filter((table) => !table.startsWith('graphile_worker'));
  expect(await contentsOf(url, settled)).toEqual(await contentsOf(shop.database.url, settled));
});

test('a copy made while orders come in is of one instant, and a server carries on from it', async () => {
  const backup = scratchFolder();
  let isCopying = true;
  const copying = shop.cli(['database:copy', '--to-dir', backup]).finally(() => (isCopying = false));
  // The pause only leaves the copy some of the processor.
  while (isCopying) await Promise.all([order(shop.guest), sleep(100)]);
  expect(await copying).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Copied \d+ rows/) });
  cpSync(path.join(shop.dataDir, 'files'), path.join(backup, 'files'), { recursive: true });

  const restored = await new Instance({ DATA_DIR: backup }).start();
  try {
    const { total, data } = await ok(restored.admin.get('/api/orders?with_total=true'));
    const { stock, description } = await ok(restored.guest.get(`/api/products/${product.id}`));
    expect(total).toBeGreaterThan(1);
    expect([stock, description]).toEqual([100_000 - total, AWKWARD]);
    expect(Number((await order(restored.guest)).number)).toBeGreaterThan(Number(data[0].number));
    expect(await ok(restored.admin.get(`/api/files/${file.id}`))).toBe('Hello');
  } finally {
    await restored.stop();
  }
}, 400_000);

test('a database that is in use is refused', async () => {
  const { code, stderr } = await shop.cli(['database:copy', '--to', shop.database.url]);
  expect(code).toBe(1);
  expect(stderr).toMatch(/^holdfast: The target is not empty: .*\n$/);
});

test('a copy that fails leaves the target empty, and can be tried again', async () => {
  const url = await emptyDatabase();
  await shop.cli(['migrate'], { env: { DATABASE_URL: url } });
  await sql(url, 'ALTER TABLE users ADD CONSTRAINT nobody CHECK (false)');
  const failed = await shop.cli(['database:copy', '--to', url]);
  expect(failed.code).toBe(1);
  expect(failed.stderr).toMatch(/^holdfast: Nothing was copied: .*"nobody".*\n$/);
  expect(await sql(url, 'SELECT FROM products')).toEqual([]);

  await sql(url, 'ALTER TABLE users DROP CONSTRAINT nobody');
  expect((await shop.cli(['database:copy', '--to', url])).code).toBe(0);
});

test('a target that is missing or unreachable is named, without its password', async () => {
  const missing = Object.assign(new URL(shop.database.url), { pathname: 'missing', password: 'hush-hush' });
  const { stderr } = await shop.cli(['database:copy', '--to', missing.href]);
  expect(stderr).toMatch(/^holdfast: Can't connect to the database at --to .*\n$/);
  expect(stderr).not.toContain('hush-hush');
  expect((await shop.cli(['database:copy'])).stderr).toContain('Name the target with --to');
});
