import { catalogOf } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { proxiedInstance } from '../support/database-proxy.js';
import { makeLinkType } from '../support/links.js';
import { useShop } from '../support/shop.js';
import { atOnce, eventually } from '../support/waiting.js';

const shop = useShop();
const { product, master, variant, pool, bundle, relate } = catalogOf(shop);
const goods = [];
let instance, proxy;

/** How many statements a guest's request takes. `rowsOf` must find `rows` in its answer. */
async function statementsFor(path, rows, rowsOf = (body) => body.data) {
  const statements = await proxy.during(async () => {
    expect(rowsOf(await ok(instance.guest.get(`/api/products${path}`)))).toHaveLength(rows);
  });
  return statements.length;
}

beforeAll(async () => {
  ({ instance, proxy } = await proxiedInstance(shop));
  // One by one, so that a list has them in this order.
  for (let n = 0; n < 100; n++) goods.push(await product({ name: `Mug ${n}`, price: 100 + n, stock: 5 }));
});

test('a product takes one statement, by id or by slug', async () => {
  const variantsOf = (body) => [body];

  expect(await statementsFor(`/${goods[0].id}`, 1, variantsOf)).toBe(1);
  expect(await statementsFor(`/${goods[0].slug}`, 1, variantsOf)).toBe(1);
});

test('products asked for at once share statements, and each caller gets their own', async () => {
  const draft = await product({ state: 'draft', price: 7 });
  await ok(shop.admin.put(`/api/products/${goods[0].id}/prices/EUR`, { unit_amount: 90 }));
  const asked = [
    ...goods.map(({ id, slug }, n) => [instance.guest, n % 2 ? id : slug, 100 + n]),
    [instance.guest, `${goods[0].slug}?currency=EUR`, 90],
    [instance.guest, draft.id, 'product_not_found'],
    [instance.admin, draft.id, 7],
    [instance.guest, 'no-such-thing', 'product_not_found'],
  ];
  const askAll = async () => {
    const answers = await Promise.all(asked.map(([client, key]) => client.get(`/api/products/${key}`)));
    expect(answers.map(({ body }) => body.price ?? body.code)).toEqual(asked.map(([, , answer]) => answer));
  };

  await eventually(async () => expect((await proxy.during(askAll)).length).toBeLessThan(goods.length));
});

test('a price that was just changed is read, however many others are reading the product', async () => {
  const { id } = await product({ price: 0 });
  const read = () => ok(instance.guest.get(`/api/products/${id}`));
  let isChanging = true;
  const readers = atOnce(8, async () => {
    while (isChanging) await read();
  });

  const seen = [];
  for (let price = 1; price <= 20; price++) {
    await ok(shop.admin.patch(`/api/products/${id}`, { price }));
    seen.push((await read()).current_price);
  }
  isChanging = false;
  await readers;

  expect(seen).toEqual(Array.from({ length: 20 }, (_, n) => n + 1));
});

test.each([
  ['', 1],
  ['&sort=-name', 1],
  ['&fields=name,available,images', 1],
  ['&q=mug&sort=name', 2],
])('a list of 1 takes as many statements as one of 100 (%s: %i)', async (query, statements) => {
  expect(await statementsFor(`?limit=1${query}`, 1)).toBe(statements);
  expect(await statementsFor(`?limit=100${query}`, 100)).toBe(statements);
});

test('a search that the next names fill takes one, and another takes three', async () => {
  expect(await statementsFor('?q=mug&limit=99', 99)).toBe(1);
  expect(await statementsFor('?q=mug&limit=100', 100)).toBe(3);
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

test('a list with its relations takes three, for 1 product or for 100', async () => {
  for (const [n, mug] of goods.slice(10, 20).entries()) await relate(goods[n], 'upsell', [mug]);
  await relate(goods[0], 'related', goods.slice(1));
  const related = (body) =>
    body.data.filter(({ relations }) => relations.some(({ type }) => type === 'upsell'));
  for (const { id } of await shop.sql(`SELECT id FROM products WHERE type = 'pool'`))
    await ok(shop.admin.delete(`/api/products/${id}`));

  expect(await statementsFor('?include=relations&limit=1', 1, related)).toBe(3);
  expect(await statementsFor('?include=relations&limit=100', 10, related)).toBe(3);
});

test('1 linked product or 99 take as many, with their prices', async () => {
  const [base, ...others] = goods.map(({ id }) => ({ type: 'product', id }));
  const type = await makeLinkType(shop);
  const statementsWith = async (models) => {
    await type.link(base, models);
    const statements = await proxy.during(async () => {
      const { data } = await ok(instance.guest.get(type.path(base)));
      expect(data.map(({ model }) => model.current_price)).toEqual(models.map((_, n) => 101 + n));
    });
    return statements.length;
  };

  expect(await statementsWith(others.slice(0, 1))).toBe(await statementsWith(others));
});
