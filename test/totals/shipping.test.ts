import { randomUUID } from 'node:crypto';
import { addItem, checkOut, createCart, item, readCart } from '../support/carts.js';
import { catalogOf } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { createBundle, createGoods, createPool, createRoom, days, readProduct } from '../support/stock.js';
import { BERLIN, changeCart, MONTREAL, useTerms } from '../support/terms.js';

const shop = useShop({ SHOP_COUNTRY: 'DE' });
const { method, percentOff, rate } = useTerms(shop);
const { master, variant } = catalogOf(shop);
const { guest, admin } = shop;

const cartOf = async (fields, line) => createCart(guest, item(await createGoods(shop, fields), line));
const choose = (cart, { id }, shipping_address = BERLIN) =>
  changeCart(guest, cart, { shipping_method_id: id, shipping_address });
const choices = async ({ id }) =>
  (await ok(guest.get(`/api/carts/${id}/shipping-methods`))).data.map(({ name, amount }) => [name, amount]);

describe('requires_shipping', () => {
  test('is true for goods and false for bookings unless set, and variants inherit it', async () => {
    const courses = await master({ requires_shipping: false });
    const products = [
      await createGoods(shop),
      await createRoom(shop),
      await createPool(shop, {}, [{}]),
      await createRoom(shop, { requires_shipping: true }),
      await variant(courses),
      await variant(courses, { requires_shipping: true }),
    ];

    const read = await Promise.all(products.map((product) => readProduct(shop, product)));
    expect(read.map(({ requires_shipping }) => requires_shipping)).toEqual([
      true,
      false,
      false,
      true,
      false,
      true,
    ]);
  });

  test('leaves a cart without such a line free of methods', async () => {
    const post = await method(500);
    const cart = await createCart(
      guest,
      item(await createRoom(shop), days(1, 2)),
      item(await createGoods(shop, { requires_shipping: false })),
    );

    expect(await choices(cart)).toEqual([]);
    expect(await ok(checkOut(guest, cart, { shipping_method_id: post.id }))).toMatchObject({
      shipping_method: null,
      total: 21000,
    });
  });
});

describe("a cart's methods", () => {
  test('are those for its address and currency, cheapest first', async () => {
    await method(900, { name: 'World' });
    await method(500, { name: 'Home', countries: ['de', 'AT'] });
    await method(0, { name: 'Collect', countries: ['DE'], is_pickup: true });
    await method(1, { name: 'Euro', currency: 'EUR' });
    const cart = await cartOf();

    expect(await choices(cart)).toEqual([
      ['Collect', 0],
      ['Home', 500],
      ['World', 900],
    ]);
    await ok(changeCart(guest, cart, { shipping_address: MONTREAL }));
    expect(await choices(cart)).toEqual([
      ['Collect', 0],
      ['World', 900],
    ]);
  });

  test('cost the first rate that the weight fits, ends included', async () => {
    await method(0, {
      rates: [
        { up_to_weight: 0.3, amount: 100 },
        { up_to_weight: 0.5, amount: 200 },
      ],
    });
    const amountsFor = async (quantity) =>
      (await choices(await cartOf({ weight: 0.1 }, { quantity }))).map(([, amount]) => amount);

    expect(await Promise.all([3, 4, 5, 6].map(amountsFor))).toEqual([[100], [200], [200], []]);
  });

  test("weigh a variant as its master, a bundle as its components, and nothing that isn't shipped", async () => {
    await method(0, {
      rates: [{ up_to_weight: 6.9, amount: 1 }, { up_to_weight: 7, amount: 7 }, { amount: 99 }],
    });
    const shirt = await variant(await master({ weight: 1, price: 100 }));
    const box = await createBundle(shop, {}, [[await createGoods(shop, { weight: 2 }), 3]]);
    const download = await createGoods(shop, { weight: 50, requires_shipping: false });

    expect(await choices(await createCart(guest, item(shirt), item(box), item(download)))).toEqual([
      ['Post', 7],
    ]);
  });

  test('are free from what the shipped goods cost after discounts', async () => {
    await Promise.all([method(500, { free_from: 1800 }), percentOff(10)]);
    const withRoom = await cartOf({ price: 1998 });
    await ok(addItem(guest, withRoom, item(await createRoom(shop), days(1, 2))));

    expect(await choices(await cartOf({ price: 2000 }))).toEqual([['Post', 0]]);
    expect(await choices(withRoom)).toEqual([['Post', 500]]);
  });
});

describe('checkout', () => {
  test('needs a method once the shop has any, and an address that it can be sent to', async () => {
    const post = await method(500, { countries: ['DE'] });
    const cart = await cartOf();
    const by = (shipping_address) =>
      checkOut(guest, cart, { shipping_method_id: post.id, shipping_address, expected_total: 1500 });

    await invalid(
      checkOut(guest, cart, { shipping_address: BERLIN }),
      'shipping_method_id',
      'shipping_method_required',
    );
    await invalid(by(undefined), 'shipping_address');
    for (const field of ['street', 'city', 'country_code'])
      await invalid(by({ ...BERLIN, [field]: ' ' }), `shipping_address.${field}`);
    await invalid(by(MONTREAL), 'shipping_method_id', 'shipping_method_unavailable');
    expect(await readCart(guest, cart)).toEqual(cart);

    expect(await ok(by(BERLIN))).toMatchObject({
      shipping_method: { id: post.id, name: 'Post', amount: 500, is_pickup: false },
      shipping_address: BERLIN,
      total: 1500,
    });
  });

  test('says why, if no method fits', async () => {
    await method(500, { countries: ['DE'] });
    const { detail } = await refused(
      checkOut(guest, await cartOf(), { shipping_address: MONTREAL }),
      422,
      'shipping_method_required',
    );

    expect(detail).toBe("No shipping method fits this cart. Post doesn't ship to CA.");
  });

  test('needs no address for a pickup', async () => {
    const cart = await ok(choose(await cartOf(), await method(0, { is_pickup: true }), null));
    expect(await ok(checkOut(guest, cart))).toMatchObject({
      shipping_method: { is_pickup: true },
      shipping_address: null,
    });
  });

  test("falls back on the cart's email, addresses and method", async () => {
    const post = await method(500);
    const details = { email: 'ann@example.com', shipping_address: BERLIN, billing_address: MONTREAL };
    const cart = await ok(changeCart(guest, await cartOf(), { ...details, shipping_method_id: post.id }));

    expect(cart).toMatchObject({ ...details, total: 1500 });
    expect(await ok(guest.post(`/api/carts/${cart.id}/checkout`, { billing_address: null }))).toMatchObject({
      ...details,
      total: 1500,
    });
  });

  test('refuses a total that its own details change, and the cart then shows how that came about', async () => {
    const [post] = await Promise.all([method(500), rate(19, { country_code: 'DE' })]);
    const cart = await cartOf();
    const details = { shipping_method_id: post.id, shipping_address: MONTREAL };

    expect(await refused(checkOut(guest, cart, details), 409, 'price_changed')).toMatchObject({
      total: 1500,
      previous_total: 1190,
    });
    expect(await readCart(guest, cart)).toMatchObject({ tax_total: 0, shipping_total: 500, total: 1500 });
    await refused(checkOut(guest, cart, details), 409, 'price_changed');
    expect((await ok(checkOut(guest, cart, { ...details, expected_total: 1500 }))).total).toBe(1500);
  });
});

describe('a chosen method', () => {
  test('is refused if it is unknown or does not fit, and nothing else of the change is kept', async () => {
    const post = await method(500, { countries: ['DE'] });
    const cart = await cartOf();

    await invalid(choose(cart, { id: randomUUID() }), 'shipping_method_id', 'shipping_method_unavailable');
    const { detail } = await invalid(
      choose(cart, post, MONTREAL),
      'shipping_method_id',
      'shipping_method_unavailable',
    );
    expect(detail).toBe("Post doesn't ship to CA.");
    expect(await readCart(guest, cart)).toEqual(cart);
  });

  test('follows the weight, and is dropped for good when it stops fitting', async () => {
    const post = await method(0, {
      rates: [
        { up_to_weight: 1, amount: 100 },
        { up_to_weight: 2, amount: 200 },
      ],
    });
    const cart = await ok(choose(await cartOf({ weight: 1 }), post));
    const setQuantity = (quantity) =>
      ok(guest.patch(`/api/carts/${cart.id}/items/${cart.items[0].id}`, { quantity }));

    expect((await setQuantity(2)).shipping_total).toBe(200);
    expect(await setQuantity(3)).toMatchObject({ shipping_method: null, shipping_total: 0 });
    expect((await setQuantity(1)).shipping_method).toBeNull();
    await refused(checkOut(guest, cart), 422, 'shipping_method_required');
  });

  test('is dropped when the address moves out of its countries, and cleared by null', async () => {
    const post = await method(500, { countries: ['DE'] });
    for (const change of [{ shipping_address: MONTREAL }, { shipping_method_id: null }]) {
      const cart = await ok(choose(await cartOf(), post));
      expect(await ok(changeCart(guest, cart, change))).toMatchObject({ shipping_method: null, total: 1000 });
    }
  });
});

test("a cart's details change without its dates, and its dates without them", async () => {
  const cart = await ok(guest.post('/api/carts', { ...days(1, 3), items: [item(await createRoom(shop))] }));

  expect(await ok(changeCart(guest, cart, { email: 'ann@example.com' }))).toMatchObject({
    from: cart.from,
    items: [{ units: 2 }],
  });
  expect(await ok(changeCart(guest, cart, days(1, 4)))).toMatchObject({
    email: 'ann@example.com',
    items: [{ units: 3 }],
  });
  await invalid(changeCart(guest, cart, { from: null }), 'until');
});

describe('setting up a method', () => {
  test('it is listed, read, changed and deleted', async () => {
    const made = await method(500, { countries: ['DE'], free_from: 5000 });
    const path = `/api/shipping-methods/${made.id}`;
    expect(made).toMatchObject({
      currency: 'USD',
      rates: [{ up_to_weight: null, amount: 500 }],
      tax_category: null,
      is_pickup: false,
    });

    const changed = await ok(admin.patch(path, { countries: null, free_from: null }));
    expect(changed).toEqual({ ...made, countries: [], free_from: null });
    expect((await ok(admin.get('/api/shipping-methods'))).data).toEqual([changed]);
    await ok(admin.delete(path));
    await refused(admin.get(path), 404, 'shipping_method_not_found');
  });

  test.each([
    [{ rates: [] }, 'rates', 'validation_failed'],
    [{ rates: undefined }, 'rates', 'validation_failed'],
    [{ countries: ['UK'] }, 'countries.0', 'validation_failed'],
    [{ tax_category: 'freight' }, 'tax_category', 'unknown_tax_category'],
  ])('%j is refused', async (fields, field, code) => {
    await invalid(
      admin.post('/api/shipping-methods', { name: 'Post', rates: [{ amount: 1 }], ...fields }),
      field,
      code,
    );
  });
});
