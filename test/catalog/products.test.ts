import { catalogOf } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop();
const { product, master, variant, pool, bundle, claim, change, read, category, property } = catalogOf(shop);
const create = (fields) => shop.admin.post('/api/products', { name: 'Thing', ...fields });
const patch = ({ id }, changes) => shop.admin.patch(`/api/products/${id}`, changes);
const NOBODY = '00000000-0000-4000-8000-000000000000';

describe('creating', () => {
  test('a name is enough', async () => {
    const { status, body } = await create({ name: 'Red Cap' });

    expect(status).toBe(201);
    expect(body).toMatchObject({
      name: 'Red Cap',
      slug: 'red-cap',
      type: 'simple',
      state: 'active',
      sku: null,
    });
    expect(body).toMatchObject({ currency: 'USD', price: null, current_price: null, units_sold: 0 });
    expect(body).toMatchObject({ manage_stock: false, available: null, images: [], category_ids: [] });
    expect(await ok(shop.guest.get('/api/products/Red-Cap'))).toEqual(body);
  });

  test('every field comes back as it was given', async () => {
    await property('Brand', 'text');
    const fields = {
      name: "O'Neill <b>hat</b>",
      slug: 'my_hat',
      sku: '007',
      state: 'unlisted',
      excerpt: '',
      description: 'Warm',

      ext_title: 'Hat',
      meta_keywords: 'wool',
      meta_description: 'A hat',
      meta: { shelf: [1, { a: null }] },

      weight: 0.25,
      height: 0,
      width: 20,
      length: 30.5,
      price: 0,
      original_price: 900,
      max_per_cart: 2,

      properties: { brand: 'Acme' },
      category_ids: [(await category()).id, (await category()).id],
      external_url: 'https://example.com/hat',
    };

    expect(await read(await product(fields))).toMatchObject({ ...fields, current_price: 0 });
  });

  test('stock makes the first ledger entry and turns manage_stock on', async () => {
    const mug = await product({ stock: 7 });

    expect(mug).toMatchObject({ manage_stock: true, stock: 7, available: 7 });
    const { data } = await ok(shop.admin.get(`/api/products/${mug.id}/stock`));
    expect(data).toMatchObject([{ type: 'increase', quantity: 7 }]);
    expect(await product({ stock: 0 })).toMatchObject({ manage_stock: true, available: 0 });
    expect(await product({ type: 'booking' })).toMatchObject({ manage_stock: true, available: 0 });
  });

  test.each([
    [{ name: undefined }, 'name', undefined],
    [{ name: '  ' }, 'name', undefined],
    [{ price: -1 }, 'price', undefined],
    [{ price: 9.99 }, 'price', undefined],
    [{ units_sold: 3 }, 'units_sold', undefined],
    [{ state: null }, 'state', undefined],
    [{ slug: NOBODY }, 'slug', undefined],
    [{ external_url: 'javascript:alert(1)' }, 'external_url', undefined],
    [{ type: 'booking', booking: { time_zone: 'Mars/Olympus' } }, 'booking.time_zone', undefined],
    [{ type: 'booking', booking: { min_units: 3, max_units: 2 } }, 'booking.max_units', undefined],
    [{ type: 'pool', stock: 0 }, 'stock', 'no_own_stock'],
    [{ type: 'variable', stock: 1 }, 'stock', 'no_own_stock'],
    [{ type: 'variable', sku: 'M' }, 'sku', 'field_not_for_type'],
    [{ pricing_strategy: 'lowest' }, 'pricing_strategy', 'field_not_for_type'],
    [{ booking: { unit: 'hour' } }, 'booking', 'field_not_for_type'],
    [{ category_ids: [NOBODY] }, 'category_ids', 'unknown_category'],
  ])('%j is refused, and nothing is kept', async (fields, field, code) => {
    await invalid(create({ name: 'Refused', ...fields }), field, code);

    await refused(shop.admin.get('/api/products/refused'), 404, 'product_not_found');
  });

  test('only admins change the catalogue', async () => {
    const [customer, { id }] = [await shop.customer(), await product()];

    await refused(shop.guest.post('/api/products', { name: 'x' }), 401, 'token_required');
    await refused(customer.patch(`/api/products/${id}`, { price: 1 }), 403, 'forbidden');
    await refused(customer.delete(`/api/products/${id}`), 403, 'forbidden');
  });
});

describe('slugs and SKUs', () => {
  test.each([
    ['Crème Brûlée!', 'creme-brulee'],
    ['Красная шапка', 'красная-шапка'],
    ['赤い帽子', '赤い帽子'],
    ['🎩', 'product'],
    [NOBODY, `product-${NOBODY}`],
  ])('%s is found at %s', async (name, slug) => {
    const { id } = await product({ name });

    expect(await ok(shop.guest.get(`/api/products/${encodeURIComponent(slug)}`))).toMatchObject({ id, slug });
  });

  test('products of one name are numbered, also when they are made at once', async () => {
    const made = await atOnce(8, (n) => product({ name: n === 3 ? 'Blue Cap 2' : 'Blue Cap' }));

    expect(new Set(made.map(({ slug }) => slug)).size).toBe(8);
    expect(made.map(({ slug }) => slug)).toEqual(
      expect.arrayContaining(['blue-cap', 'blue-cap-2', 'blue-cap-7']),
    );
  });

  test('a new name keeps the slug, until it is set to null', async () => {
    const lamp = await product({ name: 'Lamp' });

    expect(await change(lamp, { name: 'Light' })).toMatchObject({ slug: 'lamp' });
    expect(await change(lamp, { slug: 'lamp' })).toMatchObject({ slug: 'lamp' });
    expect(await change(lamp, { slug: null })).toMatchObject({ slug: 'light' });
  });

  test('a chosen slug or SKU that is taken is refused by name', async () => {
    await product({ slug: 'taken' });

    expect((await refused(create({ slug: 'Taken' }), 409, 'slug_taken')).detail).toContain('taken');
    expect(statusCounts(await atOnce(5, (n) => create({ name: `N${n}x`, sku: 'ONE' })))).toEqual({
      201: 1,
      409: 4,
    });
    expect((await refused(patch(await product(), { sku: 'ONE' }), 409, 'sku_taken')).detail).toContain('ONE');
  });
});

describe('changing', () => {
  test('only the named fields change, and null clears one', async () => {
    const room = await product({ type: 'booking', excerpt: 'Quiet', weight: 1, booking: { unit: 'hour' } });

    const changed = await change(room, { weight: null, booking: { buffer_minutes: 30 } });

    expect(changed).toMatchObject({ excerpt: 'Quiet', weight: null, created_at: room.created_at });
    expect(changed.booking).toMatchObject({ unit: 'hour', buffer_minutes: 30, time_zone: 'UTC' });
    expect(changed.updated_at > room.updated_at).toBe(true);
  });

  test('stock is changed only through the ledger', async () => {
    const { detail } = await invalid(patch(await product({ stock: 1 }), { stock: 5 }), 'stock');

    expect(detail).toContain('ledger');
  });

  test('a new type drops the settings of the old one', async () => {
    const fleet = await product({
      type: 'pool',
      pricing_strategy: 'fixed',
      reassign: true,
      booking: { min_units: 2 },
    });

    expect(await change(fleet, { type: 'simple' })).toMatchObject({
      pricing_strategy: null,
      reassign: false,
      booking: null,
    });
    expect(await change(fleet, { type: 'booking' })).toMatchObject({
      manage_stock: true,
      booking: { min_units: 1 },
    });
  });

  test("a type that doesn't fit the product's stock, SKU or relations is refused", async () => {
    const [item, shoe] = [await product({ name: 'Seat' }), await master()];
    const [seats, size] = [await pool([item]), await variant(shoe)];

    await refused(patch(await product({ stock: 1 }), { type: 'pool' }), 409, 'type_change_blocked');
    await invalid(patch(await product({ sku: 'KEEP' }), { type: 'variable' }), 'sku', 'field_not_for_type');
    await refused(patch(item, { type: 'grouped' }), 409, 'type_change_blocked');
    expect((await refused(patch(seats, { type: 'simple' }), 409, 'type_change_blocked')).detail).toContain(
      'Seat',
    );
    await refused(patch(shoe, { type: 'simple' }), 409, 'type_change_blocked');
    await refused(patch(size, { type: 'simple', name: 'Loose' }), 409, 'type_change_blocked');
    expect(await change(item, { type: 'booking' })).toMatchObject({ type: 'booking' });
  });

  test("a bundle can't be given stock of its own", async () => {
    await invalid(
      patch(await bundle([await product()]), { manage_stock: true }),
      'manage_stock',
      'no_own_stock',
    );
  });
});

describe('live claims', () => {
  test('they keep a product from being deleted or changing its type, until they are released', async () => {
    const mug = await product({ stock: 2 });
    const [{ id }] = await claim(mug);

    expect(await read(mug)).toMatchObject({ stock: 2, available: 1 });
    await refused(shop.admin.delete(`/api/products/${mug.id}`), 409, 'stock_claimed');
    await refused(patch(mug, { type: 'booking' }), 409, 'stock_claimed');

    await ok(shop.admin.delete(`/api/claims/${id}`));
    expect((await shop.admin.delete(`/api/products/${mug.id}`)).status).toBe(204);
    await refused(shop.admin.get(`/api/products/${mug.id}`), 404, 'product_not_found');
    await refused(shop.admin.delete(`/api/products/${mug.id}`), 404, 'product_not_found');
  });

  test("manage_stock can't turn on under more claims than there is stock", async () => {
    const room = await product({ type: 'booking', stock: 1, manage_stock: false });
    await claim(room, { quantity: 2, from: '2131-01-01', until: '2131-01-03' });

    await refused(patch(room, { manage_stock: true }), 409, 'stock_claimed');
  });

  test('a claim that races a deletion is never lost', async () => {
    for (let round = 0; round < 10; round++) {
      const { id } = await product({ stock: 1 });

      const [claimed, deleted] = await Promise.all([
        shop.admin.post(`/api/products/${id}/claims`, { quantity: 1 }),
        shop.admin.delete(`/api/products/${id}`),
      ]);

      expect(['201 409', '404 204']).toContain(`${claimed.status} ${deleted.status}`);
    }
  });
});
