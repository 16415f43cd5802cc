import { catalogOf, ids } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { jpeg, upload } from '../support/uploads.js';

const shop = useShop();
const { product, master, variant, pool, bundle, relate, property, category, change, read } = catalogOf(shop);
const listed = async (client, query) => ids((await ok(client.get(`/api/products?${query}`))).data);

async function attach(type, { id }, file, fields) {
  await ok(shop.admin.post(`/api/models/${type}/${id}/attachments`, { file_id: file.id, ...fields }));
  return file;
}
const photo = async (fields) => upload(shop.admin, await jpeg(120, 100), 'photo.jpg', fields);

beforeAll(async () => {
  await property('Size', 'integer');
  await ok(shop.admin.post('/api/link-types', { name: 'Similar' }));
});

test.each([
  ['active', { hasPage: true, isListed: true, isRecommended: true }],
  ['unavailable', { hasPage: true, isListed: true, isRecommended: true }],
  ['unlisted', { hasPage: true, isListed: false, isRecommended: true }],
  ['retired', { hasPage: true, isListed: false, isRecommended: false }],
  ['draft', { hasPage: false, isListed: false, isRecommended: false }],
  ['inactive', { hasPage: false, isListed: false, isRecommended: false }],
])('to a customer, a product that is %s: %j', async (state, expected) => {
  const [customer, hat, owner] = [
    await shop.customer(),
    await product({ state, sku: `S${state}` }),
    await product(),
  ];
  await relate(owner, 'upsell', [hat]);

  expect({
    hasPage: (await customer.get(`/api/products/${hat.slug}`)).status === 200,
    isListed: (await listed(customer, `q=${hat.sku}&state=${state}`)).includes(hat.id),
    isRecommended: (await ok(customer.get(`/api/products/${owner.id}/relations`))).data.length === 1,
  }).toEqual(expected);
  expect(await listed(shop.admin, `state=${state}&q=${hat.sku}`)).toEqual([hat.id]);
});

describe.each(['draft', 'inactive'])('what is %s', (state) => {
  test('answers on every route as if it did not exist, and so do its variants', async () => {
    const shoe = await master({ state, price: 100 });
    const size = await variant(shoe, { state: 'active' });

    for (const { id } of [shoe, size]) {
      for (const route of ['', '/variants', '/prices', '/relations', '/bundle', '/availability', '/quote']) {
        await refused(shop.guest.get(`/api/products/${id}${route}`), 404, 'product_not_found');
      }
      for (const route of ['attachments', 'links/similar']) {
        await refused(shop.guest.get(`/api/models/product/${id}/${route}`), 404, 'model_not_found');
      }
    }
  });

  test('shows in no pool, bundle or link, not even as a sum', async () => {
    const [secret, open] = [
      await product({ state, price: 100, stock: 5 }),
      await product({ price: 200, stock: 1 }),
    ];
    const [seats, kit] = [await pool([secret, open]), await bundle([secret, open], { price: 250 })];
    const models = [{ type: 'product', id: secret.id }];
    await ok(shop.admin.post(`/api/models/product/${open.id}/links/similar`, { models }));

    for (const path of [
      ...[seats, kit].map(({ id }) => `/api/products/${id}/relations?with_total=true`),
      `/api/products/${kit.id}/bundle`,
      `/api/models/product/${open.id}/links/similar`,
    ]) {
      expect(JSON.stringify(await ok(shop.admin.get(path)))).toContain(secret.id);
      expect(JSON.stringify(await ok(shop.guest.get(path)))).not.toMatch(
        new RegExp(`${secret.id}|"total":2`),
      );
    }
    expect(await ok(shop.guest.get(`/api/products/${kit.id}/bundle`))).toMatchObject({ total_value: null });
    expect(await read(seats)).toMatchObject({ available: 1, current_price: 200 });
  });

  test("is no part of its master's page, and the master is not found through it", async () => {
    const aisle = await category();
    const shoe = await master({ price: 500, category_ids: [aisle.id] });
    const open = await variant(shoe, { stock: 0, properties: { size: 37 } });
    const secret = await variant(shoe, {
      sku: `X${state}`,
      name: 'Prototype',
      price: 1,
      stock: 9,
      properties: { size: 50 },
    });
    await change(secret, { state });

    expect(await read(shoe)).toMatchObject({
      variants: [{ id: open.id }],
      available: 0,
      price_range: { min: 500 },
    });
    expect(ids((await ok(shop.guest.get(`/api/products/${shoe.id}/variants`))).data)).toEqual([open.id]);
    for (const query of [
      `q=${secret.sku}`,
      'q=prototype',
      'q=prototpye',
      'property[size]=50',
      'price_max=1',
      'in_stock=1',
    ]) {
      expect(await listed(shop.guest, `category=${aisle.id}&${query}`)).toEqual([]);
    }
    expect(ids((await read(shoe, shop.admin)).variants)).toEqual([open.id, secret.id]);
    expect(await listed(shop.admin, `q=${secret.sku}`)).toEqual([shoe.id]);
  });
});

describe('attachments', () => {
  test("a product carries its public images in order, and a variant with none its master's", async () => {
    const shoe = await master({ name: 'Pictured' });
    const [plain, own] = [await variant(shoe), await variant(shoe)];
    const side = await attach('product', shoe, await photo(), { order: 2 });
    const front = await attach('product', shoe, await photo({ alt_text: 'Front' }), { order: 1 });
    await attach('product', shoe, await photo({ visibility: 'private' }));
    await attach('product', shoe, await upload(shop.admin));
    const sole = await attach('product', own, await photo());

    const [page] = (await ok(shop.guest.get('/api/products?q=pictured'))).data;

    expect(page.images).toMatchObject([{ url: front.url, alt_text: 'Front' }, { url: side.url }]);
    expect(page.variants.map(({ images }) => images.map(({ url }) => url))).toEqual([
      [front.url, side.url],
      [sole.url],
    ]);
    expect((await read(plain)).inherited).toContain('images');
  });

  test('they go with a deleted product, its variants, or a category', async () => {
    const [shoe, aisle, file] = [await master(), await category(), await photo()];
    await attach('product', shoe, file);
    await attach('product', await variant(shoe), file);
    await attach('category', aisle, file);
    expect((await ok(shop.guest.get(`/api/models/category/${aisle.id}/attachments`))).data).toHaveLength(1);

    await ok(shop.admin.delete(`/api/products/${shoe.id}`));
    await ok(shop.admin.delete(`/api/categories/${aisle.id}`));

    expect(await shop.sql('SELECT model_type FROM attachments WHERE file_id = $1', [file.id])).toEqual([]);
  });
});
