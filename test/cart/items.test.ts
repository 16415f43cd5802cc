import { addItem, checkOut, createCart, item, readCart, requestCart } from '../support/carts.js';
import {
  availability,
  changeProduct,
  claimsOn,
  createBundle,
  createGoods,
  createPool,
  createProduct,
  createRoom,
  day,
  days,
  readProduct,
} from '../support/stock.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const change = (cart, fields, index = 0) =>
  shop.guest.patch(`/api/carts/${cart.id}/items/${cart.items[index].id}`, fields);
const free = async (product, period) => (await availability(shop, product, period)).max_quantity;

describe('adding', () => {
  test('a line holds its stock, and the whole cart comes back', async () => {
    const pool = await createPool(shop, { name: 'Parking' }, [{ price: 2400, sale_price: 2000, stock: 2 }]);
    const cart = await createCart(shop.guest);

    const { status, body } = await addItem(shop.guest, cart, item(pool, { quantity: 2, ...days(1, 6) }));

    expect(status).toBe(201);
    expect(body).toEqual({
      id: cart.id,
      status: 'open',
      currency: 'USD',
      from: null,
      until: null,
      expires_at: expect.any(String),
      items: [
        {
          id: expect.any(String),
          product_id: pool.id,
          name: 'Parking',
          quantity: 2,
          from: '2131-01-01T00:00:00.000Z',
          until: '2131-01-06T00:00:00.000Z',
          units: 5,
          price: 10000,
          regular_price: 12000,
          guests: 1,
          subtotal: 20000,
          fees: [],
          discount: 0,
          tax: 0,
          total: 20000,
          properties: {},
          parameters: {},
          status: 'held',
          meta: { claimed_single_items: [pool.items[0].id, pool.items[0].id] },
        },
      ],
      total_items: 2,
      subtotal: 20000,
      total: 20000,
      due_now: 20000,
      ...{ fee_total: 0, discount_total: 0, shipping_total: 0, tax_total: 0, shipping_tax: 0 },
      ...{ prices_include_tax: false, taxes: [], discounts: [], shipping_method: null },
      ...{ email: null, shipping_address: null, billing_address: null },
    });
    expect(await readCart(shop.guest, cart)).toEqual(body);
    expect(shop.log).not.toContain(cart.id);
  });

  test('it joins a line with the same product, parameters, dates and price', async () => {
    const [mug, room] = [await createGoods(shop), await createRoom(shop, { stock: 5 })];

    const cart = await createCart(
      shop.guest,
      item(mug, { parameters: { text: 'Hi', from: 'Ann' } }),
      item(mug, { parameters: { from: 'Ann', text: 'Hi' } }),
      item(mug),
      item(room, days(1, 2)),
      item(room, { parameters: days(1, 2) }),
      item(room, days(1, 3)),
    );

    expect(cart.items.map(({ quantity, parameters }) => [quantity, parameters])).toEqual([
      [2, { text: 'Hi', from: 'Ann' }],
      [1, {}],
      [2, {}],
      [1, {}],
    ]);
    expect(await free(mug)).toBe(7);
  });

  test('a cart with several items is made whole or not at all', async () => {
    const [mug, cap] = [await createGoods(shop), await createGoods(shop, { stock: 1 })];

    await refused(requestCart(shop.guest, item(mug), item(cap, { quantity: 2 })), 409, 'not_enough_stock');

    expect(await claimsOn(shop, mug)).toEqual([]);
  });

  test("a refusal of a new cart names the item at fault, or the cart's own dates", async () => {
    const [mug, room] = [await createGoods(shop), await createRoom(shop)];
    const past = { from: '2001-01-01', until: '2001-01-03' };

    await invalid(requestCart(shop.guest, item(mug), item(room, past)), 'items.1.from', 'booking_in_past');
    await invalid(shop.guest.post('/api/carts', { ...past, items: [item(room)] }), 'from', 'booking_in_past');
  });

  test('each thing that cannot be bought has its own refusal', async () => {
    const attempt = async (fields) =>
      requestCart(shop.guest, item(await createProduct(shop, { name: 'Thing', price: 100, ...fields })));

    expect((await refused(attempt({ type: 'variable' }), 422, 'variant_required')).detail).toContain('Thing');
    await refused(attempt({ type: 'grouped' }), 422, 'not_buyable');
    await refused(attempt({ type: 'external', external_url: 'https://example.com' }), 422, 'not_buyable');
    await refused(attempt({ type: 'variation', sku: 'ALONE' }), 422, 'not_buyable');
    await refused(attempt({ price: null }), 422, 'no_price');
    await refused(attempt({ state: 'unavailable' }), 409, 'product_unavailable');
    await refused(attempt({ state: 'retired' }), 409, 'product_unavailable');
    expect((await ok(attempt({ state: 'unlisted', price: 0 }))).total).toBe(0);
  });

  test('a hidden product looks like none, by every route', async () => {
    const secret = await createRoom(shop, { name: 'Secret', state: 'draft' });
    const cart = await createCart(shop.guest);
    const routes = ['availability', 'available-periods', 'quote', 'pool-details', 'rates', 'blackouts'];

    for (const request of [
      addItem(shop.guest, cart, item(secret)),
      shop.guest.get(`/api/carts/${cart.id}/quote?product_id=${secret.id}`),
      ...routes.map((route) =>
        shop.guest.get(`/api/products/${secret.id}/${route}?from=${day(1)}&until=${day(2)}`),
      ),
    ]) {
      expect((await refused(request, 404, 'product_not_found')).detail).toBe(
        `There is no product ${secret.id}.`,
      );
    }
  });

  test('a product that is hidden later stops the checkout, and tells nothing new', async () => {
    const mug = await createGoods(shop);
    const cart = await createCart(shop.guest, item(mug));
    await changeProduct(shop, mug, { state: 'inactive', name: 'Secret' });

    const answers = [
      await refused(checkOut(shop.guest, cart), 409, 'product_unavailable'),
      await refused(change(cart, { quantity: 2 }), 409, 'product_unavailable'),
      await readCart(shop.guest, cart),
    ];

    expect(JSON.stringify(answers)).not.toContain('Secret');
  });

  test("prices are in the cart's currency", async () => {
    const mug = await createGoods(shop);
    const inYen = () => shop.guest.post('/api/carts', { currency: ' jpy ', items: [item(mug)] });

    await refused(inYen(), 422, 'no_price');
    await ok(shop.admin.put(`/api/products/${mug.id}/prices/JPY`, { unit_amount: 1500 }));

    expect(await ok(inYen())).toMatchObject({ currency: 'JPY', total: 1500 });
  });

  test('max_per_cart counts all lines of a product', async () => {
    const room = await createRoom(shop, { stock: 9, max_per_cart: 3 });
    const cart = await createCart(shop.guest, item(room, { quantity: 2, ...days(1, 2) }));

    await invalid(
      addItem(shop.guest, cart, item(room, { quantity: 2, ...days(5, 6) })),
      'quantity',
      'max_per_cart_exceeded',
    );
    await invalid(change(cart, { quantity: 4 }), 'quantity', 'max_per_cart_exceeded');
    expect(await free(room, days(5, 6))).toBe(3);
  });

  test('a cart has at most 200 lines, 10,000 of a product, and a total that can be counted', async () => {
    const ebook = await createGoods(shop, { stock: undefined });
    const full = await createCart(
      shop.guest,
      ...Array.from({ length: 200 }, (_, number) => item(ebook, { parameters: { number } })),
    );
    const palace = await createRoom(shop, { price: 900_000_000_000, stock: 10_000 });

    await refused(addItem(shop.guest, full, item(ebook)), 422, 'cart_too_large');
    await refused(
      requestCart(shop.guest, item(ebook, { quantity: 10_000 }), item(ebook)),
      422,
      'max_per_cart_exceeded',
    );
    await refused(
      requestCart(shop.guest, item(palace, { quantity: 10_000, ...days(1, 1000) })),
      422,
      'cart_too_large',
    );
  });

  test("a variant is bought at its master's price, out of its own stock", async () => {
    const shoe = await createProduct(shop, {
      name: 'Runner',
      type: 'variable',
      price: 8000,
      sale_price: 6000,
    });
    const variant = (fields) =>
      ok(shop.admin.post(`/api/products/${shoe.id}/variants`, { stock: 3, ...fields }));
    const [small, large] = [await variant({ sku: 'RUN-37' }), await variant({ sku: 'RUN-46', price: 9000 })];

    const cart = await createCart(shop.guest, item(small, { quantity: 2 }), item(large));
    expect(cart.items).toMatchObject([
      { name: 'Runner', price: 6000, regular_price: 8000 },
      { price: 9000, regular_price: 9000 },
    ]);
    await ok(checkOut(shop.guest, cart));

    expect(await readProduct(shop, small)).toMatchObject({ stock: 1, units_sold: 2 });
    expect((await readProduct(shop, shoe)).units_sold).toBe(3);
    await changeProduct(shop, shoe, { state: 'unavailable' });
    await refused(requestCart(shop.guest, item(large)), 409, 'product_unavailable');
  });
});

describe('bundles', () => {
  test('a bundle is as available as its scarcest component, and claims them all or none', async () => {
    const [mug, tea] = [await createGoods(shop), await createGoods(shop, { stock: 7 })];
    const bundle = await createBundle(shop, {}, [
      [mug, 1],
      [tea, 2],
    ]);
    expect((await readProduct(shop, bundle)).available).toBe(3);

    expect(
      await refused(requestCart(shop.guest, item(bundle, { quantity: 4 })), 409, 'not_enough_stock'),
    ).toMatchObject({ available: 3 });
    const cart = await createCart(shop.guest, item(bundle, { quantity: 2 }), item(bundle));
    expect([cart.total, await free(mug), await free(tea)]).toEqual([15000, 7, 1]);

    await ok(change(cart, { quantity: 1 }));
    expect([await free(mug), await free(tea)]).toEqual([9, 5]);
  });

  test('a booking bundle books its rooms on its dates, and sells its goods', async () => {
    const [room, wine] = [await createRoom(shop), await createGoods(shop)];
    const weekend = await createBundle(shop, { type: 'booking', price: 25000 }, [
      [room, 1],
      [wine, 2],
    ]);

    const order = await ok(checkOut(shop.guest, await createCart(shop.guest, item(weekend, days(5, 7)))));

    expect(order.total).toBe(50000);
    expect(Object.values((await availability(shop, weekend, days(4, 7))).calendar)).toEqual([1, 0, 0, 1]);
    expect(await readProduct(shop, wine)).toMatchObject({ stock: 8, units_sold: 2 });
  });

  test('a hidden component makes it unbuyable, without being named', async () => {
    const secret = await createGoods(shop, { name: 'Secret' });
    const bundle = await createBundle(shop, {}, [[secret, 1]]);
    await changeProduct(shop, secret, { state: 'draft' });

    expect(
      JSON.stringify(await refused(requestCart(shop.guest, item(bundle)), 409, 'product_unavailable')),
    ).not.toMatch(new RegExp(`Secret|${secret.id}`));
  });

  test('its make-up cannot change under a cart that holds it', async () => {
    const [mug, tea] = [await createGoods(shop), await createGoods(shop)];
    const bundle = await createBundle(shop, {}, [[mug, 1]]);
    await createCart(shop.guest, item(bundle));
    const path = `/api/products/${bundle.id}/relations`;

    await refused(shop.admin.post(path, { type: 'bundle', product_ids: [tea.id] }), 409, 'stock_claimed');
    await refused(shop.admin.patch(`${path}/bundle/${mug.id}`, { quantity: 2 }), 409, 'stock_claimed');
    await refused(shop.admin.delete(`${path}/bundle`), 409, 'stock_claimed');
  });
});

test("a variant's line says which variant it is, and its order keeps that", async () => {
  await ok(shop.admin.post('/api/properties', { name: 'Shade' }));
  await ok(shop.admin.post('/api/properties', { name: 'Fabric' }));
  const tee = await createProduct(shop, {
    name: 'Tee',
    type: 'variable',
    price: 2000,
    properties: { fabric: 'Cotton' },
  });
  const crimson = await ok(
    shop.admin.post(`/api/products/${tee.id}/variants`, {
      sku: 'TEE-CRIMSON',
      stock: 1,
      properties: { shade: 'Crimson' },
    }),
  );
  const line = { name: 'Tee', properties: { fabric: 'Cotton', shade: 'Crimson' } };

  const cart = await createCart(shop.guest, item(crimson));
  expect([cart.items, (await readCart(shop.guest, cart)).items]).toMatchObject([[line], [line]]);
  const order = await ok(checkOut(shop.guest, cart));
  await changeProduct(shop, crimson, { properties: { shade: 'Navy' } });

  expect([order.items, (await ok(shop.admin.get(`/api/orders/${order.id}`))).items]).toMatchObject([
    [line],
    [line],
  ]);
});
