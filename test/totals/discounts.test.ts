import { randomUUID } from 'node:crypto';
import { checkOut, createCart, item, readCart } from '../support/carts.js';
import { catalogOf } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { createGoods, createRoom, days, quote } from '../support/stock.js';
import { BERLIN, changeCart, enterCode, moneyOf, useTerms } from '../support/terms.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop({ SHOP_TIME_ZONE: 'Europe/Vienna' });
const { percentOff, amountOff, freeShipping, method } = useTerms(shop);
const { master, variant, category } = catalogOf(shop);
const { guest, admin } = shop;

const goods = (fields) => createGoods(shop, { stock: 100, ...fields });
const cartAt = async (price, line) => createCart(guest, item(await goods({ price }), line));
const lineDiscounts = ({ items }) => items.map(({ discount }) => discount);
const savings = ({ discounts }) => discounts.map(({ name, amount }) => [name, amount]);

describe('a discount with no code', () => {
  test('applies by itself, in a quote and in a cart', async () => {
    const { id } = await percentOff(12.5);
    const mug = await goods();
    const cart = await createCart(guest, item(mug));

    expect(cart.discounts).toEqual([
      { id, name: '12.5% off', code: null, amount: 125, shipping_saved: 0, reason: null },
    ]);
    expect(moneyOf(await quote(shop, mug))).toEqual(moneyOf(cart));
  });

  test('of an amount comes once for the cart, and is at most what its lines cost', async () => {
    const [mug, pot] = await atOnce(2, () => goods());
    await amountOff(2500, { product_ids: [mug.id] });

    expect(lineDiscounts(await createCart(guest, item(mug, { quantity: 2 }), item(pot)))).toEqual([2000, 0]);
    expect(lineDiscounts(await createCart(guest, item(mug, { quantity: 9 })))).toEqual([2500]);
  });

  test('with min_units is a weekly rate', async () => {
    await percentOff(10, { min_units: 7 });
    const room = await createRoom(shop, { price: 1000 });

    expect(lineDiscounts(await createCart(guest, item(room, days(1, 8)), item(room, days(10, 16))))).toEqual([
      700, 0,
    ]);
  });

  test("reaches a product's variants and a category's descendants", async () => {
    const clothes = await category({ name: 'Clothes' });
    const tops = await category({
      name: 'Tops',
      parent_id: (await category({ name: 'Summer', parent_id: clothes.id })).id,
    });
    const [shirts, hats] = [
      await master({ price: 1000, category_ids: [tops.id] }),
      await master({ price: 1000 }),
    ];
    await percentOff(10, { category_ids: [clothes.id], product_ids: [hats.id] });
    const products = [
      await variant(shirts),
      await variant(hats),
      await goods({ category_ids: [clothes.id] }),
      await goods(),
    ];

    expect(lineDiscounts(await createCart(guest, ...products.map((it) => item(it))))).toEqual([
      100, 100, 100, 0,
    ]);
  });

  test('whose only product is deleted applies to nothing, and can still be changed', async () => {
    const mug = await goods();
    const { id } = await percentOff(10, { product_ids: [mug.id] });
    await ok(admin.delete(`/api/products/${mug.id}`));
    await ok(admin.patch(`/api/discounts/${id}`, { value: 20, product_ids: [mug.id] }));

    expect((await cartAt(1000)).discounts).toEqual([]);
  });

  test('counts only its own lines towards its minimums, before any discount', async () => {
    const [mug, pot] = await atOnce(2, () => goods());
    await percentOff(50);
    await amountOff(1, { product_ids: [mug.id], min_subtotal: 2000 });
    await amountOff(2, { product_ids: [mug.id], min_quantity: 3 });
    const namesFor = async (quantity) =>
      savings(await createCart(guest, item(mug, { quantity }), item(pot, { quantity: 5 }))).map(
        ([name]) => name,
      );

    expect(await namesFor(1)).toEqual(['50% off']);
    expect(await namesFor(2)).toEqual(['50% off', '1 off']);
    expect(await namesFor(3)).toEqual(['50% off', '1 off', '2 off']);
  });

  test('is for carts in its own currency if it names an amount, and otherwise for any', async () => {
    const mug = await goods();
    await ok(admin.put(`/api/products/${mug.id}/prices/JPY`, { unit_amount: 900 }));
    await Promise.all([percentOff(10), amountOff(100), percentOff(5, { min_subtotal: 1 })]);

    expect(savings(await quote(shop, mug, { currency: 'JPY' }))).toEqual([['10% off', 90]]);
  });

  test("doesn't apply before from, from until on, or while inactive", async () => {
    await Promise.all([
      percentOff(1, { from: '2131-01-01' }),
      percentOff(2, { until: '2001-01-01' }),
      percentOff(3, { is_active: false }),
    ]);
    await percentOff(4, { from: '2001-01-01', until: '2131-01-01' });

    expect(savings(await cartAt(1000))).toEqual([['4% off', 40]]);
  });
});

describe('several discounts', () => {
  test('apply as percentages first and then amounts, oldest first, each to what is left', async () => {
    await amountOff(100);
    await percentOff(10);
    await amountOff(5000);
    await percentOff(50);

    expect(savings(await cartAt(1000))).toEqual([
      ['10% off', 100],
      ['50% off', 450],
      ['100 off', 100],
      ['5000 off', 350],
    ]);
  });

  test('give an exclusive one alone, or the others together, whichever saves more', async () => {
    await percentOff(10);
    await amountOff(100);
    await percentOff(15, { exclusive: true, code: 'SOLO' });
    const entered = async (price) => ok(enterCode(guest, await cartAt(price), 'SOLO'));

    expect(savings(await entered(10000))).toEqual([['15% off', 1500]]);
    const small = await entered(1000);
    expect(savings(small)).toEqual([
      ['10% off', 100],
      ['100 off', 100],
      ['15% off', 0],
    ]);
    expect(small.discounts[2].reason).toEqual({
      code: 'discount_saves_nothing',
      detail: expect.stringContaining('10% off and 100 off'),
    });
    expect(savings(await ok(checkOut(guest, small)))).toEqual([
      ['10% off', 100],
      ['100 off', 100],
    ]);
  });

  test('count free shipping as a saving', async () => {
    const post = await method(600);
    await Promise.all([percentOff(10), freeShipping({ exclusive: true })]);
    const shipped = async (price) =>
      ok(changeCart(guest, await cartAt(price), { shipping_method_id: post.id }));

    expect(await shipped(1000)).toMatchObject({
      discounts: [{ name: 'Free shipping', amount: 0, shipping_saved: 600 }],
      shipping_total: 0,
      total: 1000,
    });
    expect(await shipped(10000)).toMatchObject({ discount_total: 1000, shipping_total: 600, total: 9600 });
  });
});

describe('a code', () => {
  test('matches in any case and spacing, counts once, and can be taken out', async () => {
    await percentOff(10, { code: 'Früh Bucher/10' });
    const cart = await cartAt(1000);
    expect(cart.discounts).toEqual([]);

    await ok(enterCode(guest, cart, 'frühbucher/10'));
    const entered = await enterCode(guest, cart, ' FRU\u0308H\u00a0BUCHER / 10\u200b');
    expect(entered).toMatchObject({
      status: 200,
      body: { total: 900, discounts: [{ code: 'Früh Bucher/10' }] },
    });

    const path = `/api/carts/${cart.id}/discounts/${encodeURIComponent('früh bucher/10')}`;
    expect(await guest.delete(path)).toMatchObject({ status: 200, body: { total: 1000, discounts: [] } });
    await refused(guest.delete(path), 404, 'discount_not_found');
  });

  test.each([
    [{ is_active: false }, 'unknown_discount_code', 'no discount with the code TEN'],
    [{ from: '2131-01-01' }, 'discount_not_running', "hasn't begun"],
    [{ until: '2001-01-01' }, 'discount_not_running', 'ended'],
    [{ min_subtotal: 5000 }, 'discount_minimum_not_met', '50.00 USD'],
    [{ min_quantity: 2 }, 'discount_minimum_not_met', 'at least 2'],
    [{ min_units: 7 }, 'discount_minimum_not_met', 'at least 7 days'],
    [{ currency: 'EUR' }, 'discount_not_applicable', 'EUR'],
  ])('with %j is refused, and says why', async (fields, code, words) => {
    await percentOff(10, { code: 'TEN', ...fields });
    const cart = await cartAt(1000);

    expect((await invalid(enterCode(guest, cart, 'TEN'), 'code', code)).detail).toContain(words);
    expect((await readCart(guest, cart)).discounts).toEqual([]);
  });

  test('that stops fitting stays in the cart with its reason, and works again once it fits', async () => {
    const { id } = await percentOff(10, { code: 'TEN', min_quantity: 2 });
    const cart = await cartAt(1000, { quantity: 2 });
    const setQuantity = (quantity) =>
      ok(guest.patch(`/api/carts/${cart.id}/items/${cart.items[0].id}`, { quantity }));
    await ok(enterCode(guest, cart, 'ten'));

    expect((await setQuantity(1)).discounts).toMatchObject([
      { id, amount: 0, reason: { code: 'discount_minimum_not_met' } },
    ]);
    expect((await setQuantity(3)).discounts).toMatchObject([{ id, amount: 300, reason: null }]);
    await ok(admin.patch(`/api/discounts/${id}`, { code: 'LEAKED-NO-MORE' }));
    expect((await readCart(guest, cart)).discounts).toMatchObject([
      { id, code: 'TEN', amount: 0, reason: { code: 'unknown_discount_code' } },
    ]);
    expect((await ok(enterCode(guest, cart, 'leaked-no-more'))).discounts).toMatchObject([
      { id, amount: 300 },
    ]);
  });

  test("goes with a guest's cart into the user's, as do its address and email", async () => {
    await Promise.all([percentOff(10, { code: 'TEN' }), amountOff(1, { code: 'ONE' })]);
    const customer = await shop.customer();
    const [own, guests] = [await createCart(customer, item(await goods())), await cartAt(1000)];
    for (const code of ['TEN', 'ONE']) await ok(enterCode(customer, own, code));
    await ok(enterCode(guest, guests, 'ten'));
    await ok(changeCart(guest, guests, { email: 'gift@example.com', billing_address: BERLIN }));

    const merged = await ok(customer.post(`/api/carts/${guests.id}/merge`));

    expect(merged).toMatchObject({
      id: own.id,
      total: 1799,
      email: 'gift@example.com',
      billing_address: BERLIN,
    });
    expect((await ok(checkOut(customer, merged))).total).toBe(1799);
  });
});

describe('guessing codes', () => {
  afterEach(() => shop.sql('DELETE FROM failed_attempts'));
  beforeEach(() => shop.sql('DELETE FROM failed_attempts'));

  test('is throttled even when sent at once with keys, and then the right code is refused too', async () => {
    await percentOff(10, { code: 'TEN' });
    const cart = await cartAt(1000);
    const guess = (n) =>
      guest.post(
        `/api/carts/${cart.id}/discounts`,
        { code: `GUESS${n}` },
        { 'idempotency-key': randomUUID() },
      );

    expect(statusCounts(await atOnce(15, guess))).toEqual({ 422: 10, 429: 5 });
    const { headers } = await enterCode(guest, cart, 'TEN');
    expect(Number(headers['retry-after'])).toBeGreaterThan(0);
    await shop.sql(`UPDATE failed_attempts SET resets_at = now()`);
    expect((await ok(enterCode(guest, cart, 'TEN'))).total).toBe(900);
  });

  test('is throttled across new carts, but not for an admin', async () => {
    const guess = async (client) => enterCode(client, await createCart(client), 'GUESS');

    expect(statusCounts(await atOnce(33, () => guess(guest)))).toEqual({ 422: 30, 429: 3 });
    expect((await guess(admin)).status).toBe(422);
  });
});

describe('setting up a discount', () => {
  test('it is listed, read, changed and deleted', async () => {
    const made = await amountOff(500, { code: 'FIVE', until: '2131-01-01' });
    const path = `/api/discounts/${made.id}`;
    expect(made).toMatchObject({
      currency: 'USD',
      until: '2130-12-31T23:00:00.000Z',
      product_ids: [],
      exclusive: false,
      is_active: true,
      uses: 0,
    });

    const changed = await ok(admin.patch(path, { code: null, until: null, max_uses: 3 }));
    expect(changed).toEqual({ ...made, code: null, until: null, max_uses: 3 });
    expect((await ok(admin.get('/api/discounts'))).data).toEqual([changed]);
    await ok(admin.delete(path));
    await refused(admin.get(path), 404, 'discount_not_found');
  });

  test.each(
    [
      [{ value: 100.01 }, 'value'],
      [{ value: 1.00001 }, 'value'],
      [{ value: 0 }, 'value'],
      [{ value: undefined }, 'value'],
      [{ type: 'amount', value: 1.5 }, 'value'],
      [{ type: 'free_shipping' }, 'value'],
      [{ from: '2131-01-02', until: '2131-01-02' }, 'until'],
      [{ code: '..' }, 'code'],
      [{ uses: 3 }, 'uses'],
      [{ product_ids: [randomUUID()] }, 'product_ids', 'unknown_product'],
      [{ category_ids: [randomUUID()] }, 'category_ids', 'unknown_category'],
    ].map(([fields, field, code]) => ({ fields, field, code })),
  )('a bad $field is refused (%#)', async ({ fields, field, code }) => {
    await invalid(
      admin.post('/api/discounts', { name: 'Sale', type: 'percent', value: 10, ...fields }),
      field,
      code,
    );
  });

  test('one is found by its code', async () => {
    const [, { id }] = await Promise.all([percentOff(5), freeShipping({ code: 'SHIP IT', value: 0 })]);
    expect((await ok(admin.get('/api/discounts?code=shipit'))).data).toMatchObject([{ id, value: null }]);
  });

  test('a new type needs a new value', async () => {
    const { id } = await amountOff(50);
    await invalid(admin.patch(`/api/discounts/${id}`, { type: 'percent' }), 'value');
    expect(await ok(admin.patch(`/api/discounts/${id}`, { type: 'free_shipping' }))).toMatchObject({
      value: null,
    });
  });

  test('two cannot share a code, in any case or spacing', async () => {
    const [, other] = [await percentOff(10, { code: 'SUMMER 10' }), await percentOff(20)];

    await refused(
      admin.post('/api/discounts', { name: 'Twin', type: 'free_shipping', code: 'summer10' }),
      409,
      'code_taken',
    );
    await refused(admin.patch(`/api/discounts/${other.id}`, { code: 'Summer10' }), 409, 'code_taken');
  });
});
