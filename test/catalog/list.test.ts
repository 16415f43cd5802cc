import fc from 'fast-check';
import { checkOut, createCart, item } from '../support/carts.js';
import { catalogOf, everyPage } from '../support/catalog.js';
import { invalid, ok } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { eventually } from '../support/waiting.js';

const shop = useShop();
const { product, master, variant, pool, bundle, category, property, claim, change } = catalogOf(shop);

/** Each test lists a category of its own. */
let aisle;
beforeEach(async () => void (aisle = await category()));
const here = (name, fields) => ({ name, category_ids: [aisle.id], ...fields });
const list = (query = '') => everyPage(shop.guest, `/api/products?category=${aisle.slug}&limit=2&${query}`);
const names = async (query) => (await list(query)).map(({ name }) => name);
const buy = async (goods, quantity) =>
  ok(checkOut(shop.guest, await createCart(shop.guest, item(goods, { quantity }))));

beforeAll(async () => {
  await property('Shoe size', 'integer');
  await property('Brand', 'text');
  await property('Vegan', 'boolean');
});

describe('filters', () => {
  test('type, and a category with its descendants', async () => {
    const leaf = await category({ parent_id: (await category({ parent_id: aisle.id })).id });
    await product(here('Hat', { category_ids: [aisle.id, leaf.id] }));
    await product({ name: 'Room', type: 'booking', category_ids: [leaf.id] });
    await product({ name: 'Elsewhere' });

    expect(await names()).toEqual(['Hat', 'Room']);
    expect(await names('type=booking,pool')).toEqual(['Room']);
    expect(await ok(shop.guest.get(`/api/products?category=${leaf.id}&limit=1&with_total=1`))).toMatchObject({
      total: 2,
    });
  });

  test('properties, in any case, with several values to choose from', async () => {
    await product(here('A', { properties: { brand: 'Acme', vegan: true } }));
    await product(here('B', { properties: { brand: 'Smith, Jones', vegan: false } }));
    await product(here('C'));

    expect(await names('property[brand]=ACME')).toEqual(['A']);
    expect(await names('property[brand]=Smith, Jones')).toEqual(['B']);
    expect(await names('property[brand]=acme&property[brand]=smith, jones')).toEqual(['A', 'B']);
    expect(await names('property[vegan]=no')).toEqual(['B']);
    expect(await names('property[vegan]=no&property[brand]=Acme')).toEqual([]);
  });

  test('a master matches through one variant that has all that is asked', async () => {
    const shoe = await master(here('Shoe', { price: 8000, properties: { brand: 'Acme' } }));
    await variant(shoe, { properties: { 'shoe-size': 37 }, stock: 0 });
    const large = await variant(shoe, {
      properties: { 'shoe-size': 41, brand: 'Bigfoot' },
      stock: 1,
      price: 9000,
    });
    await master(here('Sketch', { price: 8500, properties: { brand: 'Acme' } }));

    expect(await names()).toEqual(['Shoe', 'Sketch']);
    expect(await names('property[shoe-size]=36,37&property[brand]=Acme')).toEqual(['Shoe']);
    expect(await names('property[shoe-size]=41&property[brand]=Acme')).toEqual([]);
    expect(await names('property[shoe-size]=37&in_stock=true')).toEqual([]);
    expect(await names('property[shoe-size]=37&in_stock=false')).toEqual(['Shoe']);
    expect(await names('property[shoe-size]=41&in_stock=true&price_min=9000')).toEqual(['Shoe']);
    expect(await names('price_min=8100&price_max=8900&property[brand]=Acme')).toEqual(['Sketch']);

    await ok(shop.admin.delete(`/api/products/${large.id}`));
    expect(await names('price_min=9000')).toEqual([]);
  });

  test('in_stock follows claims, pools and bundles', async () => {
    const last = await product(here('Last', { stock: 1, price: 100 }));
    await product(here('Unlimited'));
    await pool([last], here('Pool'));
    await bundle([last, await product()], here('Bundle'));
    await bundle([last], here('Package', { type: 'booking', price: 100 }));
    expect(await names('in_stock=yes')).toEqual(['Last', 'Unlimited', 'Pool', 'Bundle', 'Package']);

    await claim(last);

    expect(await names('in_stock=yes')).toEqual(['Unlimited']);
    expect(await names('in_stock=no')).toEqual(['Last', 'Pool', 'Bundle', 'Package']);
  });

  test('prices are those of the moment, in the currency asked for', async () => {
    const [{ soon }] = await shop.sql(`SELECT now() + interval '1 second' AS soon`);
    const hat = await product(here('Hat', { price: 1000, sale_price: 500, sale_from: soon.toISOString() }));
    await product(here('Later', { price: 1000, sale_price: 500, sale_from: '2131-01-01' }));
    await ok(shop.admin.put(`/api/products/${hat.id}/prices/EUR`, { unit_amount: 40 }));

    await eventually(async () => expect(await names('price_max=500')).toEqual(['Hat']));
    expect(await names('price_min=501')).toEqual(['Later']);
    expect(await list('currency=EUR&price_max=40')).toMatchObject([{ name: 'Hat', current_price: 40 }]);
  });

  test('dates leave what can be booked then', async () => {
    const booking = (fields) => ({ type: 'booking', price: 100, stock: 1, ...fields });
    const suite = await product(here('Suite', booking({ stock: 2 })));
    await pool([await product(booking()), await product(booking())], here('Rooms'));
    await product(here('Weekly', booking({ booking: { min_units: 7 } })));
    await product(here('Closed', booking({ state: 'unavailable' })));
    await product(here('Hat', { price: 100 }));
    await claim(suite, { from: '2131-01-02', until: '2131-01-04' });

    expect(await names('from=2131-01-01&until=2131-01-03')).toEqual(['Suite', 'Rooms']);
    expect(await names('from=2131-01-01&until=2131-01-03&quantity=2')).toEqual(['Rooms']);
    expect(await names('from=2131-01-04&until=2131-01-11&sort=-name')).toEqual(['Weekly', 'Suite', 'Rooms']);
  });

  test('a bookable product is found behind hundreds that are not', async () => {
    await shop.sql(
      `INSERT INTO products (type, state, name) SELECT 'booking', 'active', 'Full' FROM generate_series(1, 250)`,
    );
    const { id } = await product({ type: 'booking', price: 100, stock: 77 });

    const page = await ok(
      shop.guest.get('/api/products?from=2131-01-01&until=2131-01-02&quantity=77&with_total=true'),
    );

    expect(page).toMatchObject({ data: [{ id }], total: 1, next_cursor: null });
  });

  test.each([
    ['category=nowhere', 'category', 'unknown_category'],
    ['property[flavour]=x', 'property[flavour]', 'unknown_property'],
    ['property[shoe-size]=big', 'property[shoe-size]', 'wrong_property_type'],
    ['price_min=1e3', 'price_min', undefined],
    ['price_min=2&price_max=1', 'price_max', undefined],
    ['sort=colour', 'sort', undefined],
    ['from=2131-01-01', 'until', undefined],
    ['from=2131-01-02&until=2131-01-01', 'until', undefined],
    ['quantity=2', 'quantity', undefined],
    ['cursor=abc', 'cursor', undefined],
    ['q=%00', 'q', undefined],
  ])('%s is refused', async (query, field, code) => {
    await invalid(shop.guest.get(`/api/products?${query}`), field, code);
  });
});

test("a variant with only a sale_price or an original_price is found at what it costs with its master's", async () => {
  const shoe = await master(here('Shoe', { price: 1000, sale_price: 900, sale_from: '2131-01-01' }));
  await variant(shoe, { sale_price: 700 });
  await variant(shoe, { original_price: 2000 });
  const isAt = async (price) => (await list(`price_min=${price}&price_max=${price}`)).length === 1;
  const found = () => Promise.all([600, 700, 900, 1000].map(isAt));
  expect(await found()).toEqual([false, true, false, true]);

  await change(shoe, { sale_from: '2001-01-01' });
  expect(await found()).toEqual([false, true, true, false]);

  await change(shoe, { price: 600 });
  expect(await found()).toEqual([true, false, false, false]);
});

describe('sorting', () => {
  test('by name, whatever the case and accents, and by age', async () => {
    for (const name of ['zebra', 'Éclair', 'apple', 'Fig', 'apple']) await product(here(name));

    expect(await names('sort=name')).toEqual(['apple', 'apple', 'Éclair', 'Fig', 'zebra']);
    expect(await names('sort=-created_at')).toEqual(['apple', 'Fig', 'apple', 'Éclair', 'zebra']);
    const { next_cursor } = await ok(shop.guest.get('/api/products?sort=name&limit=1'));
    await invalid(shop.guest.get(`/api/products?sort=price&cursor=${next_cursor}`), 'cursor');
  });

  test("by price, with a pool's next unit, and the unpriced last", async () => {
    await product(here('None'));
    await product(here('300', { price: 300 }));
    await pool([await product({ price: 200, stock: 1 })], here('200', { price: 999 }));
    await pool([], here('Empty', { price: 1 }));
    await product(here('100', { price: 400, sale_price: 100 }));

    expect(await names('sort=price')).toEqual(['100', '200', '300', 'None', 'Empty']);
    expect(await names('sort=-price')).toEqual(['300', '200', '100', 'Empty', 'None']);
    expect(await names('price_min=150&price_max=250')).toEqual(['200']);
  });

  test("by price, with a master at its cheapest variant that isn't unavailable", async () => {
    const shoe = await master(here('Shoe', { price: 1 }));
    await variant(shoe, { price: 100, state: 'unavailable' });
    await variant(shoe, { price: 300 });
    await product(here('Hat', { price: 200 }));

    expect(await names('sort=price')).toEqual(['Hat', 'Shoe']);
    expect(await names('price_max=200&sort=price')).toEqual(['Hat', 'Shoe']);
    expect(await names('price_min=101&price_max=299')).toEqual(['Hat']);
  });

  test("by units sold, with a master's variants added up", async () => {
    const shoe = await master(here('Shoe'));
    const sizes = [await variant(shoe, { price: 1, stock: 9 }), await variant(shoe, { price: 1, stock: 9 })];
    const hat = await product(here('Hat', { price: 1, stock: 9 }));
    await product(here('New'));
    const [order] = [await buy(sizes[0], 2), await buy(sizes[1], 2), await buy(hat, 3)];
    expect(await names('sort=-units_sold')).toEqual(['Shoe', 'Hat', 'New']);

    await ok(shop.admin.post(`/api/orders/${order.id}/cancel`));
    expect(await names('sort=-units_sold')).toEqual(['Hat', 'Shoe', 'New']);

    await ok(shop.admin.delete(`/api/products/${sizes[1].id}`));
    expect(await names('sort=units_sold')).toEqual(['Shoe', 'New', 'Hat']);
  });

  test('a master keeps its place by units sold when it is edited while its variants sell', async () => {
    const [shoe, hat] = [await master(here('Shoe')), await product(here('Hat', { price: 1, stock: 99 }))];
    const sizes = [
      await variant(shoe, { price: 1, stock: 99 }),
      await variant(shoe, { price: 1, stock: 99 }),
    ];
    const sock = await product(here('Sock', { price: 1, stock: 99 }));
    await buy(hat, 20);
    await buy(sock, 20);

    await Promise.all(
      Array.from({ length: 20 }, (_, n) =>
        Promise.all([buy(sizes[n % 2], 1), change(shoe, { excerpt: `${n}` })]),
      ),
    );

    // Only a tie keeps the order of creation both ways.
    expect(await names('sort=units_sold')).toEqual(['Shoe', 'Hat', 'Sock']);
    expect(await names('sort=-units_sold')).toEqual(['Sock', 'Hat', 'Shoe']);
  });

  test('the list finds a master at the very prices that its page shows, after any changes', async () => {
    const period = fc.constantFrom(
      {},
      { sale_from: '2131-01-01' },
      { sale_until: '2001-01-01' },
      { sale_until: '2131-01-01' },
    );
    const amount = fc.integer({ min: 1, max: 6 });
    const onSale = fc.tuple(amount, amount, period).map(([price, sale_price, dates]) => ({
      price,
      sale_price,
      sale_from: null,
      sale_until: null,
      ...dates,
    }));
    const edit = fc.oneof(
      onSale,
      fc.constant({ price: null }),
      fc.record({ state: fc.constantFrom('active', 'unavailable') }),
    );
    const hide = fc.record({ state: fc.constantFrom('draft', 'unlisted', null) });
    const inherit = fc.oneof(
      onSale.map((sale) => ({ ...sale, price: null })),
      fc.constant({ price: null, sale_price: null, original_price: 9 }),
    );
    const step = fc.oneof(
      fc.tuple(fc.nat(2), edit),
      fc.tuple(fc.constant(1), hide),
      fc.tuple(fc.constant(2), inherit),
    );

    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 6 }), async (steps) => {
        aisle = await category();
        const shoe = await master(here('Shoe'));
        const family = [shoe, await variant(shoe), await variant(shoe)];
        for (const [member, changes] of steps) await change(family[member], { ...changes });

        const [{ variants }] = await list();
        for (const price of [1, 2, 3, 4, 5, 6]) {
          const isFound = (await list(`price_min=${price}&price_max=${price}`)).length === 1;
          expect(isFound).toBe(variants.some(({ current_price }) => current_price === price));
        }
      }),
      { numRuns: 12 },
    );
  });
});
