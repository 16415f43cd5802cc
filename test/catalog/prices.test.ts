import { SalesAndPublicLinks1798070403000 } from '../../migrations/1798070403000-sales-and-public-links.js';
import { checkOut, createCart, item, lines, readCart } from '../support/carts.js';
import { catalogOf, ids } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { createPool, days, quote } from '../support/stock.js';

const shop = useShop({ SHOP_TIME_ZONE: 'Europe/Vienna' });
const { product, master, variant, category, change, read } = catalogOf(shop);
const at = ({ id }, currency = '') => `/api/products/${id}/prices/${currency}`;
const listed = async (aisle, query) =>
  ids((await ok(shop.guest.get(`/api/products?category=${aisle.id}&${query}`))).data);

// It comes first, while the shop has no prices.
test("the shop's currency can change only until there are prices", async () => {
  const inYen = await shop.anotherInstance({ SHOP_CURRENCY: 'JPY' });
  expect(await ok(inYen.admin.post('/api/products', { name: 'Tea' }))).toMatchObject({ currency: 'JPY' });
  await inYen.stop();
  await (await shop.anotherInstance()).stop();
  await product({ price: 100 });

  const { code, stderr } = await shop.cli(['serve'], { env: { SHOP_CURRENCY: 'EUR', PORT: '0' } });

  expect(code).toBe(1);
  expect(stderr.trim()).toMatch(/^[^\n]*SHOP_CURRENCY is EUR[^\n]*USD\.$/);
});

test.each([
  [{}, 700],
  [{ sale_from: '2001-01-01', sale_until: '2131-01-01' }, 700],
  [{ sale_from: '2131-01-01' }, 1000],
  [{ sale_until: '2001-01-01' }, 1000],
  [{ sale_price: 0 }, 0],
])('1000 on sale at 700 with %j costs %d', async (sale, current_price) => {
  expect(await product({ price: 1000, sale_price: 700, ...sale })).toMatchObject({
    price: 1000,
    current_price,
  });
});

test("a sale's dates are in the shop's time zone, and in order", async () => {
  const hat = await product({ price: 1000, sale_price: 700, sale_from: '2131-01-01' });

  expect(hat.sale_from).toBe('2130-12-31T23:00:00.000Z');
  await invalid(shop.admin.patch(`/api/products/${hat.id}`, { sale_until: '2131-01-01' }), 'sale_until');
  await invalid(shop.admin.patch(`/api/products/${hat.id}`, { sale_until: '2131-02-30' }), 'sale_until');
});

test('a new price keeps the sale, and no price ends it', async () => {
  const hat = await product({ price: 1000, sale_price: 700 });

  expect(await change(hat, { price: 900 })).toMatchObject({ price: 900, sale_price: 700 });
  expect(await change(hat, { price: null })).toMatchObject({
    price: null,
    sale_price: null,
    current_price: null,
  });
});

test('other currencies are set, read and removed', async () => {
  const hat = await product({ price: 1000 });
  const inEuros = () => ok(shop.guest.get(`/api/products/${hat.id}?currency=eur`));
  expect(await inEuros()).toMatchObject({ currency: 'EUR', price: null, current_price: null });

  await ok(shop.admin.put(at(hat, 'eur'), { unit_amount: 900, sale_unit_amount: 800 }));
  expect(await inEuros()).toMatchObject({ currency: 'EUR', price: 900, sale_price: 800, current_price: 800 });
  await ok(shop.admin.put(at(hat, 'EUR'), { unit_amount: 950 }));
  expect((await ok(shop.guest.get(at(hat)))).data).toMatchObject([
    { currency: 'EUR', unit_amount: 950, sale_unit_amount: null, current_amount: 950 },
    { currency: 'USD', unit_amount: 1000 },
  ]);

  await ok(shop.admin.delete(at(hat, 'EUR')));
  await refused(shop.admin.delete(at(hat, 'EUR')), 404, 'price_not_found');
  await invalid(shop.admin.put(at(hat, 'XQQ'), { unit_amount: 1 }), 'currency');
  await refused(shop.guest.put(at(hat, 'EUR'), { unit_amount: 1 }), 401, 'token_required');
});

describe('a sale never raises a price', () => {
  test('on the page, in the list, in a quote or in an order', async () => {
    const aisle = await category();
    const hat = await product({ price: 10000, sale_price: 8000, category_ids: [aisle.id] });
    const cap = await product({ price: 7000, category_ids: [aisle.id] });

    expect(await change(hat, { price: 6000 })).toMatchObject({ sale_price: 8000, current_price: 6000 });

    expect(await listed(aisle, 'price_max=6000')).toEqual([hat.id]);
    expect(await listed(aisle, 'price_min=8000')).toEqual([]);
    expect(await listed(aisle, 'sort=price')).toEqual([hat.id, cap.id]);
    expect((await quote(shop, hat)).total).toBe(6000);
    expect((await ok(checkOut(shop.guest, await createCart(shop.guest, item(hat))))).total).toBe(6000);
    expect((await change(hat, { price: 9000 })).current_price).toBe(8000);
  });

  test('of a variant, of a pool or its items, or in another currency', async () => {
    const dearSale = { price: 6000, sale_price: 8000 };
    const size = await variant(await master(dearSale));
    const pool = await createPool(shop, dearSale, [{}, { price: 5000, sale_price: 9000 }]);

    const cart = await createCart(shop.guest, item(size), item(pool, { quantity: 2, ...days(1, 2) }));

    expect(lines(cart)).toEqual([
      [1, 6000],
      [1, 5000],
      [1, 6000],
    ]);
    expect(
      await ok(shop.admin.put(at(size, 'EUR'), { unit_amount: 60, sale_unit_amount: 80 })),
    ).toMatchObject({ current_amount: 60 });
  });
});

test("a variant's sale in another currency goes with its master's price in it", async () => {
  const shoe = await master({ price: 1000 });
  const size = await variant(shoe);
  const pricesOfSize = async () => (await ok(shop.guest.get(at(size)))).data;
  await invalid(shop.admin.put(at(size, 'EUR'), { sale_unit_amount: 700 }), 'unit_amount');
  await ok(shop.admin.put(at(shoe, 'EUR'), { unit_amount: 900, original_amount: 1200 }));

  expect(await ok(shop.admin.put(at(size, 'EUR'), { sale_unit_amount: 700 }))).toMatchObject({
    unit_amount: 900,
    original_amount: 1200,
    current_amount: 700,
    inherited: false,
  });
  await invalid(shop.admin.put(at(size, 'EUR'), {}), 'unit_amount');
  await invalid(shop.admin.put(at(shoe, 'EUR'), { sale_unit_amount: 700 }), 'unit_amount');

  await ok(shop.admin.put(at(shoe, 'EUR'), { unit_amount: 650 }));
  expect(await pricesOfSize()).toMatchObject([
    { currency: 'EUR', unit_amount: 650, sale_unit_amount: 700, current_amount: 650 },
    { currency: 'USD', current_amount: 1000, inherited: true },
  ]);

  await ok(shop.admin.delete(at(shoe, 'EUR')));
  expect(await pricesOfSize()).toMatchObject([{ currency: 'USD' }]);
  await ok(shop.admin.delete(at(size, 'EUR')));
  await refused(shop.admin.delete(at(size, 'EUR')), 404, 'price_not_found');
});

test('an upgrade corrects the prices of the list and of open carts, and a downgrade keeps what variants cost', async () => {
  const migration = new SalesAndPublicLinks1798070403000();
  const runner = { query: (text) => shop.sql(text) };
  const aisle = await category();
  const hat = await product({ price: 6000, sale_price: 8000, category_ids: [aisle.id] });
  const shoe = await master({ price: 9000, category_ids: [aisle.id] });
  const size = await variant(shoe, { sale_price: 7000 });
  await variant(shoe, { price: 100, state: 'unavailable' });
  const cart = await createCart(shop.guest, item(hat), item(size));

  await migration.down(runner);
  await shop.sql('UPDATE cart_items SET price = 8000 WHERE product_id = $1', [hat.id]);
  expect(
    await shop.sql('SELECT lowest FROM listed_prices WHERE product_id = ANY($1) ORDER BY seq', [
      ids([hat, shoe]),
    ]),
  ).toEqual([{ lowest: 8000 }, { lowest: 100 }]);
  await migration.up(runner);

  expect(await listed(aisle, 'price_min=6000&price_max=6000')).toEqual([hat.id]);
  expect(await listed(aisle, 'sort=price')).toEqual([hat.id, shoe.id]);
  expect((await readCart(shop.guest, cart)).total).toBe(6000 + 7000);
  expect(await read(size)).toMatchObject({ price: 9000, current_price: 7000 });
});
