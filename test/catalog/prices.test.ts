import { catalogOf } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop({ SHOP_TIME_ZONE: 'Europe/Vienna' });
const { product, change } = catalogOf(shop);
const at = ({ id }, currency = '') => `/api/products/${id}/prices/${currency}`;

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
