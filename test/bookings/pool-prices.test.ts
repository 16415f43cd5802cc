import { addItem, createCart, item, itemsIn, lines, readCart } from '../support/carts.js';
import { catalogOf, ids } from '../support/catalog.js';
import {
  availability,
  changeProduct,
  claim,
  createPool,
  days,
  query,
  quote,
  readProduct,
  NIGHTLY,
} from '../support/stock.js';
import { ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const priced = (...prices) => prices.map((price) => ({ price }));
const details = (pool, fields) => ok(shop.guest.get(`/api/products/${pool.id}/pool-details${query(fields)}`));
const cartQuote = (cart, pool, fields) =>
  ok(shop.guest.get(`/api/carts/${cart.id}/quote${query(item(pool, fields))}`));
const poolP = () =>
  createPool(
    shop,
    { price: 5000 },
    [2000, null, 8000].map((price) => ({ price, stock: 2 })),
  );

describe('pricing strategies', () => {
  test.each([
    ['lowest', 2000, 0],
    ['highest', 3000, 1],
    ['average', 2500, 0],
    ['fixed', 2700, 0],
  ])('of items at 2000, 3000 and 2500, %s charges %i', async (strategy, price, taken) => {
    const pool = await createPool(
      shop,
      { pricing_strategy: strategy, price: 2700 },
      priced(2000, 3000, 2500),
    );
    expect(await readProduct(shop, pool)).toMatchObject({ current_price: price, available: 3 });

    const cart = await createCart(shop.guest, item(pool, days(1, 2)));

    expect(lines(cart)).toEqual([[1, price]]);
    expect(itemsIn(cart)).toEqual([pool.items[taken].id]);
  });

  test('only free items count', async () => {
    const pool = await createPool(shop, { name: 'Parking' }, priced(2000, 3000, 2500));
    await claim(shop, pool.items[0]);

    expect(await readProduct(shop, pool)).toMatchObject({ current_price: 2500, available: 2 });
    expect(await details(pool)).toEqual({
      pool: { id: pool.id, name: 'Parking', pricing_strategy: 'lowest' },
      single_items: pool.items.map(({ id, name }, index) => ({ id, name, available: index === 0 ? 0 : 1 })),
      price_range: { min: 2500, max: 3000 },
    });
    expect((await details(pool, days(1, 6))).price_range).toEqual({ min: 2500, max: 3000 });

    await claim(shop, pool, { quantity: 2 });
    expect(await readProduct(shop, pool)).toMatchObject({ current_price: null, available: 0 });
    expect((await details(pool)).price_range).toBeNull();
  });

  test('an average follows sale prices', async () => {
    const pool = await createPool(shop, { pricing_strategy: 'average' }, [
      { price: 5000, sale_price: 3000 },
      { price: 7000, sale_price: 5000 },
    ]);

    expect((await readProduct(shop, pool)).current_price).toBe(4000);
    expect((await createCart(shop.guest, item(pool, days(1, 2)))).items[0]).toMatchObject({
      price: 4000,
      regular_price: 6000,
    });
  });

  test("an average counts this cart's units, and not those of others", async () => {
    const pool = await createPool(shop, { pricing_strategy: 'average' }, priced(1000, 2000, 4001));
    const cart = await createCart(shop.guest, item(pool, days(1, 2)));

    expect((await quote(shop, pool, days(1, 2))).total).toBe(3001);
    expect(lines(await ok(addItem(shop.guest, cart, item(pool, days(1, 2)))))).toEqual([[2, 2334]]);
  });

  test('ties go to the sort order of the relation', async () => {
    const pool = await createPool(shop, { price: 100 }, [{}, {}, {}]);
    await ok(
      shop.admin.patch(`/api/products/${pool.id}/relations/single/${pool.items[0].id}`, { sort_order: 9 }),
    );

    expect(itemsIn(await createCart(shop.guest, item(pool, days(1, 2))))).toEqual([pool.items[1].id]);
  });

  test("a day costs the first of the item's rate, its price, the pool's rate and the pool's price", async () => {
    const pool = await createPool(shop, { price: 1 }, priced(100, null));
    const rate = ({ id }, period, amount) =>
      ok(shop.admin.post(`/api/products/${id}/rates`, { ...period, unit_amount: amount }));
    await rate(pool, days(2, 4), 10);
    for (const each of pool.items) await rate(each, days(3, 4), 1000);

    expect((await quote(shop, pool, { quantity: 2, ...days(1, 4) })).lines.map(({ price }) => price)).toEqual(
      [1011, 1200],
    );
  });
});

describe('progressive prices', () => {
  test.each([
    ['with no dates', {}],
    ['for one day', days(1, 2)],
  ])('units added one at a time %s get dearer, and a seventh is refused', async (_name, period) => {
    const pool = await poolP();
    let cart = await createCart(shop.guest);

    for (const price of [2000, 2000, 5000, 5000, 8000, 8000]) {
      expect(await cartQuote(cart, pool, period)).toMatchObject({
        price,
        total: price,
        price_range: { min: price, max: 8000 },
      });
      const next = await ok(addItem(shop.guest, cart, item(pool, period)));
      expect(next.total - cart.total).toBe(price);
      cart = next;
    }

    expect(lines(cart)).toEqual([
      [2, 2000],
      [2, 5000],
      [2, 8000],
    ]);
    expect(
      await refused(addItem(shop.guest, cart, item(pool, period)), 409, 'not_enough_stock'),
    ).toMatchObject({ available: 0 });
    expect(await cartQuote(cart, pool, period)).toMatchObject({
      available: false,
      price: null,
      price_range: null,
    });
  });

  test('for five days, three cost 45000 and six cost 150000', async () => {
    const pool = await poolP();

    expect((await quote(shop, pool, { quantity: 3, ...days(1, 6) })).total).toBe(45000);
    expect((await createCart(shop.guest, item(pool, { quantity: 6, ...days(1, 6) }))).total).toBe(150000);
  });

  test('a unit that is claimed for one day is missing for the whole stay, and the dearest go first', async () => {
    const pool = await poolP();
    await claim(shop, pool.items[1], days(3, 4));
    const cart = await createCart(shop.guest);
    const removeOne = async () =>
      (await ok(shop.guest.post(`/api/carts/${cart.id}/items/remove`, item(pool, { quantity: 1 })))).total;

    expect(
      await refused(
        addItem(shop.guest, cart, item(pool, { quantity: 6, ...days(1, 6) })),
        409,
        'not_enough_stock',
      ),
    ).toMatchObject({ requested: 6, available: 5 });
    expect(await readCart(shop.guest, cart)).toEqual(cart);
    expect((await ok(addItem(shop.guest, cart, item(pool, { quantity: 5, ...days(1, 6) })))).total).toBe(
      125000,
    );
    expect(await removeOne()).toBe(85000);
    expect(await removeOne()).toBe(45000);
    expect((await availability(shop, pool, days(1, 6))).max_quantity).toBe(2);
  });

  test('with no dates, a removed cheap line is on offer again', async () => {
    const pool = await poolP();
    const cart = await createCart(shop.guest, item(pool, { quantity: 4 }));
    await ok(shop.guest.delete(`/api/carts/${cart.id}/items/${cart.items[0].id}`));

    expect(lines(await ok(addItem(shop.guest, cart, item(pool))))).toEqual([
      [2, 5000],
      [1, 2000],
    ]);
  });
});

describe('validation', () => {
  const validation = ({ id }) => ok(shop.admin.get(`/api/products/${id}/validation`));
  const warning = (code, words) => ({ code, message: expect.stringMatching(words) });
  const rate = ({ id }, fields) =>
    ok(shop.admin.post(`/api/products/${id}/rates`, { unit_amount: 9, ...fields }));

  test("warns a pool and its room when the room's own price hides the pool's seasonal rate", async () => {
    const pool = await createPool(shop, { name: 'Doubles', price: 100, booking: NIGHTLY }, priced(200, null));
    const [own, plain] = pool.items;
    await rate(plain, days(8, 9));
    expect((await validation(pool)).warnings).toEqual([]);

    await rate(pool, days(1, 8));

    const warnings = [warning('item_hides_rate', /Item 1 .*USD.* Doubles/)];
    expect(await validation(pool)).toEqual({ valid: true, errors: [], warnings });
    expect(await validation(own)).toEqual({ valid: true, errors: [], warnings });
    expect((await validation(plain)).warnings).toEqual([]);

    await changeProduct(shop, pool, { pricing_strategy: 'fixed' });
    expect((await validation(pool)).warnings).toEqual([]);

    await changeProduct(shop, pool, { pricing_strategy: 'lowest' });
    await rate(own, { ...days(1, 8), unit_amount: 300 });
    expect((await validation(pool)).warnings).toEqual([]);
  });

  test('warns of it in any currency, and of a rate that stands for a price', async () => {
    const pool = await createPool(shop, { price: 100, booking: NIGHTLY }, priced(200, null, null));
    await rate(pool, { currency: 'EUR', weekdays: [6] });
    await ok(shop.admin.put(`/api/products/${pool.items[1].id}/prices/EUR`, { unit_amount: 90 }));
    await rate(pool.items[2], { currency: 'EUR' });

    expect((await validation(pool)).warnings).toEqual([
      warning('item_hides_rate', /Item 2 .*EUR/),
      warning('item_hides_rate', /Item 3 .*EUR/),
    ]);
  });

  test('warns a master and its variant when the variant has no stock', async () => {
    const { master, variant } = catalogOf(shop);
    const tee = await master({ name: 'Tee', price: 100 });
    const stocked = await variant(tee, { stock: 3 });
    const unlimited = await variant(tee, { sku: 'TEE-M' });
    await variant(tee, { sku: 'TEE-L', stock: 0 });
    const warnings = [warning('variant_stock_not_managed', /TEE-M/), warning('variant_no_stock', /TEE-L/)];

    expect(await validation(tee)).toEqual({ valid: true, errors: [], warnings });
    expect((await validation(unlimited)).warnings).toEqual([warnings[0]]);
    expect((await validation(stocked)).warnings).toEqual([]);
    const { products } = (await shop.cli(['pools:validate', '--json'])).json;
    expect(products.filter(({ name }) => name === 'Tee')).toMatchObject([{ id: tee.id, warnings }]);
  });

  test('pools:validate reports every product of a large catalogue, once', async () => {
    const sheds = await shop.sql(
      `INSERT INTO products (type, state, name) SELECT 'booking', 'draft', 'Shed' FROM generate_series(1, 1001) RETURNING id`,
    );

    const { products } = (await shop.cli(['pools:validate', '--json'])).json;

    expect(ids(products.filter(({ name, valid }) => name === 'Shed' && !valid))).toEqual(ids(sheds));
  });
});
