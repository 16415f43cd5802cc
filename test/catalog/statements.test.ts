import { catalogOf } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { proxiedInstance } from '../support/database-proxy.js';
import { useShop } from '../support/shop.js';
import { atOnce } from '../support/waiting.js';

const shop = useShop();
const { product, master, variant, pool, bundle, relate } = catalogOf(shop);
let instance, proxy, goods;

/** How many statements a guest's request takes. `rowsOf` must find `rows` in its answer. */
async function statementsFor(path, rows, rowsOf = (body) => body.data) {
  const statements = await proxy.during(async () => {
    expect(rowsOf(await ok(instance.guest.get(`/api/products${path}`)))).toHaveLength(rows);
  });
  return statements.length;
}

beforeAll(async () => {
  ({ instance, proxy } = await proxiedInstance(shop));
  goods = await atOnce(100, (n) => product({ name: `Mug ${n}`, price: 100 + n, stock: 5 }));
});

test('a product takes one statement, by id or by slug', async () => {
  const variantsOf = (body) => [body];

  expect(await statementsFor(`/${goods[0].id}`, 1, variantsOf)).toBe(1);
  expect(await statementsFor(`/${goods[0].slug}`, 1, variantsOf)).toBe(1);
});

test.each(['', '&sort=-name', '&q=mug'])('a list of 1 or of 100 takes one statement (%s)', async (query) => {
  expect([
    await statementsFor(`?limit=1${query}`, 1),
    await statementsFor(`?limit=100${query}`, 100),
  ]).toEqual([1, 1]);
});

test('a master takes two, with 1 variant or with 100', async () => {
  const [small, large] = [await master(), await master()];
  await variant(small);
  for (let n = 0; n < 100; n++) await variant(large);
  const variantsOf = (body) => body.variants;

  expect(await statementsFor(`/${small.id}`, 1, variantsOf)).toBe(2);
  expect(await statementsFor(`/${large.id}`, 100, variantsOf)).toBe(2);
});

test('a list with masters, pools and bundles takes four, however many there are', async () => {
  for (let n = 0; n < 5; n++) {
    await variant(await master());
    await pool(goods.slice(0, 10));
    await bundle(goods.slice(0, 10));
  }

  expect(await statementsFor('?sort=-created_at&limit=3', 3)).toBe(4);
  expect(await statementsFor('?sort=-created_at&limit=100', 100)).toBe(4);
});

test('1 relation or 100 take three', async () => {
  const owner = await product();
  await relate(owner, 'related', goods);

  expect(await statementsFor(`/${owner.id}/relations?limit=1`, 1)).toBe(3);
  expect(await statementsFor(`/${owner.id}/relations?limit=100`, 100)).toBe(3);
});
