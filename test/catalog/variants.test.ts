import { checkOut, createCart, item, requestCart } from '../support/carts.js';
import { catalogOf, ids } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop();
const { product, master, variant, relate, claim, change, read, property, category } = catalogOf(shop);
const addVariant = ({ id }, fields) => shop.admin.post(`/api/products/${id}/variants`, fields);
const link = ({ id }, variants) =>
  shop.admin.post(`/api/products/${id}/relations`, { type: 'variation', product_ids: ids(variants) });
const variantsOf = async ({ id }) => ids((await ok(shop.guest.get(`/api/products/${id}/variants`))).data);

beforeAll(async () => {
  await property('Size', 'integer');
  await property('Colour', 'text');
});

test('a master shows its five sizes, their stock and the range of their prices', async () => {
  const shoe = await master({ name: 'Trail Runner', price: 8000 });
  const sizes = [];
  for (const size of [41, 37, 38, 39, 40]) {
    sizes.push(await variant(shoe, { stock: 2, properties: { size }, price: size === 41 ? 9000 : null }));
  }
  await claim(sizes[1]);

  const page = await read(shoe);

  expect(page).toMatchObject({ stock: null, available: 9, price_range: { min: 8000, max: 9000 } });
  expect(page.variants.map((it) => [it.properties.size, it.available, it.current_price])).toEqual([
    [41, 2, 9000],
    [37, 1, 8000],
    [38, 2, 8000],
    [39, 2, 8000],
    [40, 2, 8000],
  ]);
  expect(page.variants[1]).toEqual(await read(sizes[1]));
  expect(await variantsOf(shoe)).toEqual(ids(sizes));
});

describe('inheritance', () => {
  test("a change to the master shows in each variant that doesn't override it", async () => {
    const shoe = await master({
      name: 'Boot',
      excerpt: 'Dry',
      weight: 900,
      category_ids: [(await category()).id],
    });
    const [plain, own] = [await variant(shoe), await variant(shoe, { name: 'Wide', excerpt: '', weight: 0 })];

    await change(shoe, { name: 'Boot II', excerpt: 'Drier', weight: 800 });

    expect(await read(plain)).toMatchObject({ name: 'Boot II', excerpt: 'Drier', weight: 800, slug: null });
    expect(await read(own)).toMatchObject({
      name: 'Wide',
      excerpt: '',
      weight: 0,
      category_ids: shoe.category_ids,
    });
    expect(plain.inherited).toEqual(expect.arrayContaining(['name', 'excerpt', 'weight', 'state', 'price']));
    expect(plain.inherited.filter((field) => !own.inherited.includes(field))).toEqual([
      'name',
      'excerpt',
      'weight',
    ]);
    expect(await change(own, { excerpt: null })).toMatchObject({ excerpt: 'Drier', name: 'Wide' });
  });

  test('prices are inherited as one group a currency', async () => {
    const shoe = await master({ price: 8000, sale_price: 6000, original_price: 9900 });
    await ok(shop.admin.put(`/api/products/${shoe.id}/prices/EUR`, { unit_amount: 7000 }));
    const [plain, free] = [await variant(shoe), await variant(shoe, { price: 0 })];

    expect(plain).toMatchObject({ price: 8000, sale_price: 6000, original_price: 9900, current_price: 6000 });
    expect(free).toMatchObject({ price: 0, sale_price: null, original_price: null, current_price: 0 });
    expect(await ok(shop.guest.get(`/api/products/${free.id}?currency=eur`))).toMatchObject({
      current_price: 7000,
    });
    expect((await ok(shop.guest.get(`/api/products/${free.id}/prices`))).data).toMatchObject([
      { currency: 'EUR', inherited: true },
      { currency: 'USD', inherited: false },
    ]);
    expect(await change(free, { price: null })).toMatchObject({ current_price: 6000 });
    expect(await change(plain, { sale_price: 100 })).toMatchObject({ price: 8000, current_price: 100 });
  });

  test('properties fall back one by one', async () => {
    const shoe = await master({ properties: { colour: 'red', size: 1 } });

    const size = await variant(shoe, { properties: { size: 37 } });

    expect(size.properties).toEqual({ colour: 'red', size: 37 });
    expect(size.inherited).toContain('properties');
  });

  test.each([
    ['active', null, 'active'],
    ['unlisted', null, 'unlisted'],
    ['unavailable', 'active', 'unavailable'],
    ['unlisted', 'unavailable', 'retired'],
    ['draft', 'active', 'draft'],
    ['active', 'inactive', 'inactive'],
  ])('under a master that is %s, a variant set to %s is %s', async (ofMaster, own, state) => {
    expect(await variant(await master({ state: ofMaster }), { state: own })).toMatchObject({ state });
  });

  test("a master's units_sold is its variants' sum", async () => {
    const shoe = await master();
    const sizes = [await variant(shoe), await variant(shoe, { state: 'inactive' })];
    await shop.sql(`UPDATE products SET units_sold = 3, last_sale_at = '2131-01-01Z' WHERE id = ANY($1)`, [
      ids(sizes),
    ]);

    expect(await read(shoe)).toMatchObject({ units_sold: 6, last_sale_at: '2131-01-01T00:00:00.000Z' });
  });
});

describe("a master's current_price", () => {
  test('is what its cheapest variant costs, and its own only while it has none', async () => {
    const shoe = await master({ price: 5000 });
    expect(shoe.current_price).toBe(5000);

    const size = await variant(shoe, { price: 9000 });
    expect(await read(shoe)).toMatchObject({ price: 5000, current_price: 9000 });

    await change(size, { sale_price: 4000 });
    expect((await read(shoe)).current_price).toBe(4000);
  });

  test("leaves out the variants that can't be bought, unless none can", async () => {
    const shoe = await master({ price: 1 });
    await variant(shoe, { price: 100, state: 'draft' });
    await variant(shoe, { price: 200, state: 'unavailable' });
    const [small, large] = [
      await variant(shoe, { price: 300, stock: 1 }),
      await variant(shoe, { price: 400, stock: 1 }),
    ];
    expect(await read(shoe)).toMatchObject({ current_price: 300, price_range: { min: 200, max: 400 } });

    await claim(small);
    expect((await read(shoe)).current_price).toBe(400);

    await claim(large);
    expect((await read(shoe, shop.admin)).current_price).toBe(300);

    for (const size of [small, large]) await change(size, { state: 'retired' });
    expect((await read(shoe)).current_price).toBe(200);
  });
});

describe('a variant with no price of its own', () => {
  const charged = async (size) => (await createCart(shop.guest, item(size))).items[0];

  test("has a sale_price, which goes with its master's price as that changes", async () => {
    const shoe = await master({ price: 10000, original_price: 12000 });

    const size = await variant(shoe, { sale_price: 8000 });

    expect(size).toMatchObject({ price: 10000, original_price: 12000, current_price: 8000 });
    expect(size.inherited.filter((field) => /price|sale/.test(field))).toEqual(['price', 'original_price']);
    await change(shoe, { price: 11000 });
    expect(await charged(size)).toMatchObject({ price: 8000, regular_price: 11000 });
    await change(shoe, { price: 6000 });
    expect(await read(size)).toMatchObject({ price: 6000, sale_price: 8000, current_price: 6000 });
    expect(await charged(size)).toMatchObject({ price: 6000, regular_price: 6000 });
  });

  test("has an original_price, and still its master's sale", async () => {
    const shoe = await master({ price: 10000, sale_price: 7000, sale_until: '2131-01-01' });

    const size = await variant(shoe, { original_price: 15000 });

    const { price, sale_price, sale_until } = shoe;
    expect(size).toMatchObject({ price, sale_price, sale_until, original_price: 15000, current_price: 7000 });
    await change(shoe, { sale_until: '2001-01-01' });
    expect((await charged(size)).price).toBe(10000);
  });

  test("has its sale's own dates, which go when the sale does", async () => {
    const shoe = await master({ price: 10000, sale_price: 9000, sale_from: '2131-01-01' });
    const size = await variant(shoe, { sale_price: 8000 });
    expect(size).toMatchObject({ sale_from: null, current_price: 8000 });

    expect((await change(size, { sale_until: '2001-01-01' })).current_price).toBe(10000);
    expect(await change(size, { price: null })).toMatchObject({ sale_price: 8000 });

    expect(await change(size, { sale_price: null })).toMatchObject({ sale_price: 9000, sale_until: null });
    await invalid(shop.admin.patch(`/api/products/${size.id}`, { sale_from: '2131-01-01' }), 'sale_from');
  });

  test("can't be bought at its sale_price until there is a price to inherit", async () => {
    const [shoe, loose] = [await master(), await product({ type: 'variation', sale_price: 500 })];
    await relate(shoe, 'variation', [loose]);

    expect(await read(loose)).toMatchObject({ price: null, sale_price: 500, current_price: null });
    await refused(requestCart(shop.guest, item(loose)), 422, 'no_price');

    await change(shoe, { price: 900 });
    expect((await charged(loose)).price).toBe(500);
  });

  test('loses its sale when it becomes a product with nothing to inherit', async () => {
    const loose = await product({ type: 'variation', sale_price: 500 });

    expect(await change(loose, { type: 'simple' })).toMatchObject({ price: null, sale_price: null });
    await invalid(shop.admin.patch(`/api/products/${loose.id}`, { sale_price: 500 }), 'sale_price');
  });
});

describe('refusals', () => {
  test('a variant needs a SKU and a master, and has no page texts', async () => {
    const shoe = await master();

    await invalid(addVariant(shoe, { stock: 1 }), 'sku');
    await invalid(addVariant(shoe, { sku: 'V', slug: 'v' }), 'slug', 'field_not_for_type');
    await invalid(addVariant(shoe, { sku: 'V', meta_keywords: 'v' }), 'meta_keywords', 'field_not_for_type');
    await refused(addVariant(await product(), { sku: 'V' }), 422, 'not_a_master');
  });

  test('two variants never have the same properties, by any route or race', async () => {
    const shoe = await master();
    const properties = { size: 37, colour: 'red' };

    const responses = await atOnce(4, (n) => addVariant(shoe, { sku: `TWIN-${n}`, properties }));

    expect(statusCounts(responses)).toEqual({ 201: 1, 409: 3 });
    const twin = responses.find(({ status }) => status === 201).body;
    const [bare] = [await variant(shoe), await variant(shoe)];
    const changed = shop.admin.patch(`/api/products/${bare.id}`, { properties: { colour: 'red', size: 37 } });
    expect((await refused(changed, 409, 'duplicate_variant')).detail).toContain(twin.sku);
    await refused(link(shoe, [await product({ type: 'variation', properties })]), 409, 'duplicate_variant');
    expect(await variant(await master(), { properties })).toMatchObject({ properties });
  });
});

describe('variants that read alike', () => {
  test("they are refused, counting the master's properties", async () => {
    const shoe = await master({ properties: { colour: 'red' } });
    const first = await variant(shoe, { properties: { size: 37 } });
    const blue = await variant(shoe, { properties: { size: 37, colour: 'blue' } });
    const properties = { size: 37, colour: 'red' };

    const problem = await refused(addVariant(shoe, { sku: 'ALIKE', properties }), 409, 'duplicate_variant');

    expect(problem.product_id).toBe(first.id);
    await refused(shop.admin.patch(`/api/products/${blue.id}`, { properties }), 409, 'duplicate_variant');
    await refused(link(shoe, [await product({ type: 'variation', properties })]), 409, 'duplicate_variant');
    const dyed = shop.admin.patch(`/api/products/${shoe.id}`, { properties: { colour: 'blue' } });
    await refused(dyed, 409, 'duplicate_variant');
    expect((await read(first)).properties).toEqual(properties);
  });

  test('those with no properties of their own are allowed', async () => {
    const shoe = await master({ properties: { colour: 'red' } });
    const all = [
      await variant(shoe),
      await variant(shoe),
      await variant(shoe, { properties: { colour: 'red' } }),
    ];

    await change(shoe, { properties: { colour: 'red', size: 1 } });

    expect(await variantsOf(shoe)).toEqual(ids(all));
  });
});

test("a variant that can't be bought is no stock of its master's", async () => {
  const clog = await master({ name: 'Clog', price: 100 });
  await variant(clog, { state: 'unavailable' });
  const size = await variant(clog, { stock: 2 });
  const found = async (inStock) =>
    (await ok(shop.guest.get(`/api/products?q=clog&in_stock=${inStock}`))).data.length;
  const standing = async () => [(await read(clog)).available, await found(1), await found(0)];

  expect(await standing()).toEqual([2, 1, 0]);
  await change(size, { state: 'unavailable' });
  expect(await standing()).toEqual([0, 0, 1]);
  await change(size, { state: null });
  await change(clog, { state: 'unavailable' });
  expect(await standing()).toEqual([0, 0, 1]);
});

describe('the variation relation', () => {
  test("a variant that a cart holds can't be unlinked", async () => {
    const shoe = await master({ price: 500 });
    const [held, free] = [await variant(shoe, { stock: 1 }), await variant(shoe, { stock: 1 })];
    const cart = await createCart(shop.admin, item(held));
    const path = `/api/products/${shoe.id}/relations/variation`;

    await refused(shop.admin.delete(`${path}/${held.id}`), 409, 'stock_claimed');
    await refused(shop.admin.delete(path), 409, 'stock_claimed');
    await refused(shop.admin.put(path, { product_ids: [free.id] }), 409, 'stock_claimed');
    await ok(shop.admin.delete(`${path}/${free.id}`));

    expect(await variantsOf(shoe)).toEqual([held.id]);
    expect((await checkOut(shop.admin, cart)).status).toBe(201);
  });

  test('it is the same fact as the variants routes', async () => {
    const shoe = await master({ price: 500 });
    const [first, loose] = [
      await variant(shoe),
      await product({ type: 'variation', name: null, sku: 'LOOSE' }),
    ];
    expect(loose).toMatchObject({ master_id: null, slug: null, current_price: null });

    expect(ids((await relate(shoe, 'variation', [loose])).data.map((it) => it.product))).toEqual(
      ids([first, loose]),
    );
    expect(await read(loose)).toMatchObject({ master_id: shoe.id, current_price: 500 });

    await ok(
      shop.admin.patch(`/api/products/${shoe.id}/relations/variation/${loose.id}`, { sort_order: -1 }),
    );
    expect(await variantsOf(shoe)).toEqual(ids([loose, first]));

    await ok(shop.admin.put(`/api/products/${shoe.id}/relations/variation`, { product_ids: [first.id] }));
    expect(await variantsOf(shoe)).toEqual([first.id]);
    expect(await read(loose)).toMatchObject({ master_id: null, current_price: null });
  });

  test('of two masters that want a variant at once, one gets it', async () => {
    const [masters, loose] = [[await master(), await master()], await product({ type: 'variation' })];

    const responses = await atOnce(2, (n) => link(masters[n], [loose]));

    expect(responses.map(({ body }) => body.code ?? 'linked').sort()).toEqual([
      'linked',
      'variant_has_master',
    ]);
    await refused(link(masters[0], [await product()]), 422, 'not_a_variant');
  });
});

test('deleting a master deletes its variants, unless one is claimed', async () => {
  const shoe = await master();
  const size = await variant(shoe, { stock: 1 });
  const [{ id }] = await claim(size);

  await refused(shop.admin.delete(`/api/products/${shoe.id}`), 409, 'stock_claimed');
  await ok(shop.admin.delete(`/api/claims/${id}`));
  await ok(shop.admin.delete(`/api/products/${shoe.id}`));

  await refused(shop.admin.get(`/api/products/${size.id}`), 404, 'product_not_found');
});
