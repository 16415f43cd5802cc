import { parse } from 'csv-parse/sync';
import { item } from '../support/carts.js';
import { invalid, ok } from '../support/client.js';
import { deskOf } from '../support/desk.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import {
  changeProduct,
  claim,
  createGoods,
  createPool,
  createRoom,
  day,
  days,
  NIGHTLY,
  query,
} from '../support/stock.js';
import { BERLIN, useTerms } from '../support/terms.js';

const shop = useShop({ SHOP_TIME_ZONE: 'Asia/Kathmandu', SHOP_PRICES_INCLUDE_TAX: 'true' });
const { admin } = shop;
const [orders, desk, terms] = [ordersOf(shop), deskOf(shop), useTerms(shop)];

const SPRING = { from: '2020-03-01', until: '2020-05-01' };
const request = (name, fields) => admin.get(`/api/reports/${name}${query({ ...SPRING, ...fields })}`);
const report = async (name, fields) => (await ok(request(name, fields))).data;

/** Dates all that has happened since the last call. */
const happenedAt = (instant) =>
  shop.sql(
    ['sales_entries', 'tax_entries']
      .map((table) => `UPDATE ${table} SET at = '${instant}' WHERE at > '2021-01-01'`)
      .join(';'),
  );

beforeEach(() => shop.truncate('sales_entries, tax_entries'));

test("each step counts on its own date in the shop's zone, so a past month never changes", async () => {
  await terms.rate(10, { name: 'VAT' });
  await terms.amountOff(1100);
  const [room, mug] = [
    await createRoom(shop, { price: 11000 }),
    await createGoods(shop, { price: 1100, sku: 'MUG-1' }),
  ];
  const order = await orders.act(await desk.book(room, days(1, 3)), 'pay');
  await shop.sql('DELETE FROM discounts');
  const parcel = await desk.book(
    mug,
    {},
    { shipping_address: BERLIN, shipping_method_id: (await terms.method(550)).id },
  );
  await happenedAt('2020-03-31T18:14Z');
  const [march] = await report('sales', { by: 'month' });

  await desk.change(order, { until: day(2) });
  await orders.act(order, 'refunds', { amount: 10450 });
  await orders.act(parcel, 'cancel');
  await ok(admin.delete(`/api/orders/${parcel.id}`));
  await happenedAt('2020-03-31T18:15Z');

  const row = { currency: 'USD', cancellation_fees: 0 };
  expect(march).toEqual({
    ...row,
    period: '2020-03',
    orders: 2,
    net: 20000,
    tax: 2050,
    discounts: 1100,
    shipping: 500,
    total: 22550,
    paid: 20900,
    refunded: 0,
  });
  expect(await report('sales', { by: 'month' })).toEqual([
    march,
    {
      ...row,
      period: '2020-04',
      orders: -1,
      net: -10500,
      tax: -1100,
      discounts: -550,
      shipping: -500,
      total: -12100,
      paid: 0,
      refunded: 10450,
    },
  ]);
  expect((await report('sales')).map(({ period }) => period)).toEqual(['2020-03-31', '2020-04-01']);
  expect(await report('taxes', { until: '2020-04-01' })).toEqual([
    { name: 'VAT', percent: 10, currency: 'USD', base: 20500, tax: 2050 },
  ]);
  expect(await report('sales', { by: 'product', until: '2020-04-01' })).toMatchObject([
    { product_id: room.id, name: 'Room', orders: 1, net: 19000, paid: 0 },
    { product_id: mug.id, sku: 'MUG-1', orders: 1, net: 1000 },
    { product_id: null, orders: 0, shipping: 500, tax: 50, paid: 20900 },
  ]);
});

test('currencies are kept apart, and the CSV has their major units, no formula, and what the command prints', async () => {
  const names = ['=1+1', '+1', '-2+3', '@SUM(A1)', '＝1', 'a;=1', 'a\n=1'];
  for (const [index, name] of names.entries())
    await desk.book(await createGoods(shop, { name, price: 1999 - index }));
  const tea = await createGoods(shop, { name: 'Tea' });
  await ok(admin.put(`/api/products/${tea.id}/prices/JPY`, { unit_amount: 500 }));
  const order = await desk.book(tea, {}, { currency: 'JPY' });
  await happenedAt('2020-02-01');
  await orders.act(order, 'cancel');
  await happenedAt('2020-03-02');
  const fields = { by: 'product', from: '2020-01-01', until: '2020-03-01', format: 'csv' };

  const { body, headers } = await request('sales', fields);

  expect(headers).toMatchObject({
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': 'attachment; filename="sales.csv"',
  });
  const rows = parse(body, { bom: true, columns: true }).filter(({ name }) => name);
  expect(rows.map(({ name }) => name)).toEqual([
    'Tea',
    "'=1+1",
    "'+1",
    "'-2+3",
    "'@SUM(A1)",
    "'＝1",
    'a;=1',
    'a\n=1',
  ]);
  expect(rows.slice(0, 2)).toMatchObject([
    { currency: 'JPY', net: '500' },
    { currency: 'USD', net: '19.99' },
  ]);
  expect(body).toContain('"a;=1"');
  expect((await request('sales', { format: 'csv' })).body).toContain('2020-03-02,JPY,-1,-500,');
  const flags = (options) => Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
  expect((await shop.cli(['reports:sales', ...flags(fields)])).stdout).toBe(body);
  expect((await shop.cli(['reports:taxes', ...flags(SPRING), '--json'])).json).toEqual({ data: [] });
  expect((await shop.cli(['reports:sales', ...flags(SPRING)])).stdout).toMatch(
    /^period +currency +orders +net.*\n2020-03-02 +JPY +-1 +-500 /,
  );
});

test('occupancy counts nights, and gives each what it earned after its discount and tax', async () => {
  await Promise.all([terms.rate(10), terms.percentOff(50)]);
  const pool = await createPool(shop, { price: 22000, booking: NIGHTLY }, [{}, {}, {}]);
  const [first, second, third] = pool.items;
  await terms.fee(pool, { name: 'Cleaning' });
  await ok(admin.post(`/api/products/${pool.id}/rates`, { ...days(32, 33), unit_amount: 44000 }));
  const { id } = await desk.attend(await desk.book(pool, days(31, 34)));
  await ok(admin.patch(`/api/claims/${id}`, { product_id: second.id, from: day(33) }));
  await desk.attend(await desk.book(pool, days(32, 33)), 'no-show');
  await claim(shop, first, days(33, 34));
  await ok(admin.post(`/api/products/${third.id}/blackouts`, days(31, 32)));
  await ok(desk.requestOrder([item(await createRoom(shop), days(31, 34))]));
  const occupancy = (product, fields) =>
    report('occupancy', { ...days(31, 34), product_id: product.id, ...fields });

  expect(await occupancy(pool)).toEqual([
    {
      period: '2131-01-31',
      currency: 'USD',
      available: 2,
      sold: 1,
      occupancy: 0.5,
      charged: 1,
      revenue: 10000,
      adr: 10000,
      revpar: 5000,
    },
    {
      period: '2131-02-01',
      currency: 'USD',
      available: 3,
      sold: 1,
      occupancy: 0.3333,
      charged: 2,
      revenue: 40000,
      adr: 20000,
      revpar: 13333,
    },
    {
      period: '2131-02-02',
      currency: 'USD',
      available: 3,
      sold: 2,
      occupancy: 0.6667,
      charged: 1,
      revenue: 10000,
      adr: 10000,
      revpar: 3333,
    },
  ]);
  expect(await occupancy(first, { by: 'month' })).toMatchObject([
    { period: '2131-01', revenue: 10000 },
    { period: '2131-02', available: 2, sold: 2, revenue: 20000 },
  ]);
  const { json } = await shop.cli([
    'reports:occupancy',
    '--product',
    pool.slug,
    '--from',
    day(31),
    '--until',
    day(34),
    '--json',
  ]);
  expect(json.data).toEqual(await occupancy(pool));
  await changeProduct(shop, pool, { booking: { check_in: null, check_out: null, unit: 'hour' } });
  await invalid(request('occupancy', { product_id: pool.id }), 'product_id');
  await invalid(request('sales', { until: SPRING.from }), 'until');
});
