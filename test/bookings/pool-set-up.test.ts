import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import {
  changeProduct,
  claim,
  createGoods,
  createPool,
  createRoom,
  day,
  days,
  query,
  quote,
} from '../support/stock.js';

const shop = useShop();

const namesIn = async (filter, client = shop.admin) =>
  (await ok(client.get(`/api/products${query(filter)}`))).data.map(({ name }) => name);

describe("making a pool's items at once", () => {
  const addItems = ({ id }, names) => shop.admin.post(`/api/products/${id}/items`, { names });

  test("they come last, go by the pool's clock and price, and are booked through it alone", async () => {
    const booking = { unit: 'hour', time_zone: 'Asia/Tokyo' };
    const pool = await createPool(shop, { price: 400, booking }, [{ name: 'Old bike' }]);
    const { data } = await ok(addItems(pool, ['Bike 2', 'Bike 1']));

    expect(data.map(({ product }) => product.name)).toEqual(['Old bike', 'Bike 2', 'Bike 1']);
    expect(data[1].product).toMatchObject({
      type: 'booking',
      state: 'retired',
      stock: 1,
      price: null,
      booking,
    });
    const hour = { from: `${day(1)}T09:00`, until: `${day(1)}T10:00` };
    expect(await quote(shop, pool, { ...hour, quantity: 3 })).toMatchObject({ available: true, total: 1200 });
  });

  test('none is made if the pool has no room for them all', async () => {
    const pool = await createPool(shop, {}, []);
    await shop.sql(
      `WITH seats AS (
         INSERT INTO products (id, type, state, name, slug)
         SELECT gen_random_uuid(), 'simple', 'draft', 'Seat', 'seat-' || n FROM generate_series(1, 999) n RETURNING id)
       INSERT INTO product_relations (product_id, related_id, type, sort_order) SELECT $1, id, 'single', 0 FROM seats`,
      [pool.id],
    );
    await refused(addItems(pool, ['Surplus 1', 'Surplus 2']), 422, 'too_many_relations');
    expect(await namesIn({ q: 'Surplus' })).toEqual([]);
  });

  test('it takes a pool, and a name for each', async () => {
    await invalid(addItems(await createRoom(shop), ['Annex']), 'id', 'not_a_pool');
    await invalid(addItems(await createPool(shop, {}, []), ['Annex', ' ']), 'names.1');
    expect(await namesIn({ q: 'Annex' })).toEqual([]);
  });
});

test("the list can leave pools' items out, and doesn't betray a hidden pool", async () => {
  const pool = await createPool(shop, { name: 'Cabins' }, [{ name: 'Cabin one' }]);
  expect(await namesIn({ q: 'cabin', in_pool: false })).toEqual(['Cabins']);
  expect(await namesIn({ q: 'cabin', in_pool: true }, shop.guest)).toEqual(['Cabin one']);

  await changeProduct(shop, pool, { state: 'draft' });
  expect(await namesIn({ q: 'cabin', in_pool: true })).toEqual(['Cabin one']);
  expect(await namesIn({ q: 'cabin', in_pool: true }, shop.guest)).toEqual([]);
});

describe('daily prices', () => {
  const request = ({ id }, fields) => shop.guest.get(`/api/products/${id}/daily-prices${query(fields)}`);
  const ranges = async (product, fields) =>
    (await ok(request(product, fields))).data.map(
      ({ price_range: range }) => range && [range.min, range.max],
    );
  const addRate = ({ id }, fields) => ok(shop.admin.post(`/api/products/${id}/rates`, fields));

  test('each date has its winning rate, or else the current price, also when it is booked', async () => {
    const room = await createRoom(shop, { price: 100, sale_price: 90 });
    await addRate(room, { weekdays: ['wed'], unit_amount: 300, priority: 1 });
    await addRate(room, { ...days(2, 4), unit_amount: 200 });
    await claim(shop, room, days(1, 5));

    expect((await ok(request(room, days(1, 5)))).data).toEqual(
      [90, 200, 300, 90].map((price, index) => ({
        date: day(index + 1),
        price_range: { min: price, max: price },
      })),
    );
    expect(await ranges(room, { ...days(1, 2), currency: 'JPY' })).toEqual([null]);
  });

  test('a pool ranges over the items that it uses, unless it charges its own price', async () => {
    const pool = await createPool(shop, { price: 100 }, [{}, { price: 150 }, { price: 999, state: 'draft' }]);
    await addRate(pool, { ...days(2, 3), unit_amount: 200 });
    expect(await ranges(pool, days(1, 3))).toEqual([
      [100, 150],
      [150, 200],
    ]);

    await changeProduct(shop, pool, { pricing_strategy: 'fixed' });
    expect(await ranges(pool, days(2, 3))).toEqual([[200, 200]]);
  });

  test('they are for what is booked, and for a year at most', async () => {
    const room = await createRoom(shop);
    expect(await ranges(room, days(1, 367))).toHaveLength(366);
    await invalid(request(room, days(1, 368)), 'until');
    await invalid(request(room, days(1, 1)), 'until');
    await invalid(request(await createGoods(shop), days(1, 2)), 'id', 'not_bookable');
  });
});
