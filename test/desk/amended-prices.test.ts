import { item } from '../support/carts.js';
import { invalid, ok } from '../support/client.js';
import { deskOf } from '../support/desk.js';
import { useShop } from '../support/shop.js';
import { changeProduct, createGoods, createPool, createRoom, day, days, NIGHTLY } from '../support/stock.js';
import { BERLIN, moneyOf, useTerms } from '../support/terms.js';

const shop = useShop({ SHOP_COUNTRY: 'AT' });
const { admin } = shop;
const [desk, terms] = [deskOf(shop), useTerms(shop)];
const nightly = (price, fields) => createRoom(shop, { price, booking: NIGHTLY, ...fields });
const pricesOf = ({ items }) => items.map(({ quantity, price }) => [quantity, price]);

test("nights that stay keep their own prices, whichever end moves, and new ones cost today's", async () => {
  const room = await nightly(100);
  await ok(admin.post(`/api/products/${room.id}/rates`, { ...days(3, 4), unit_amount: 700 }));
  const order = await desk.book(room, days(2, 5));
  await changeProduct(shop, room, { price: 150 });

  const [line] = (await desk.change(order, days(3, 7))).items;

  expect([line.price, line.unit_prices]).toEqual([
    1100,
    [
      { units: 1, price: 700 },
      { units: 1, price: 100 },
      { units: 2, price: 150 },
    ],
  ]);
  expect((await desk.change(order, days(1, 5))).total).toBe(150 + 150 + 700 + 100);
  expect((await desk.change(order, days(10, 12))).total).toBe(300);
});

test('hours do the same', async () => {
  const bike = await createRoom(shop, { price: 400, booking: { unit: 'hour' } });
  const order = await desk.book(bike, { from: `${day(1)}T10:00`, until: `${day(1)}T12:00` });
  await changeProduct(shop, bike, { price: 500 });

  expect((await desk.change(order, { from: `${day(1)}T10:30`, until: `${day(1)}T12:30` })).total).toBe(800);
  expect((await desk.change(order, { until: `${day(1)}T12:45` })).total).toBe(1300);
});

test("a new night costs what the guest's own room does", async () => {
  const pool = await createPool(shop, { booking: NIGHTLY }, [{ price: 100 }, { price: 300 }]);
  const order = await desk.book(pool, { single_item_id: pool.items[1].id, ...days(1, 2) });

  expect((await desk.change(order, { until: day(3) })).total).toBe(600);
});

test("new nights have the order's tax and percentages, whatever has become of them, and none of its voucher", async () => {
  const room = await nightly(10000);
  const [tax, sale] = [
    await terms.rate(10),
    await terms.percentOff(20, { min_units: 2 }),
    await terms.amountOff(1000),
  ];
  const order = await desk.book(room, days(1, 3));
  expect(order).toMatchObject({ discount_total: 5000, tax_total: 1500, total: 16500 });
  await ok(admin.patch(`/api/tax-rates/${tax.id}`, { percent: 25 }));
  await ok(admin.delete(`/api/discounts/${sale.id}`));
  await terms.percentOff(90);

  const longer = await desk.change(order, { until: day(4) });

  expect(longer).toMatchObject({
    total: 25300,
    taxes: [{ percent: 10, base: 23000, amount: 2300 }],
    discounts: [{ amount: 6000 }, { amount: 1000 }],
  });
  expect(moneyOf(await desk.change(order, { until: day(3) }))).toEqual(moneyOf(order));
  expect(await desk.change(order, { until: day(2) })).toMatchObject({ discount_total: 2500, total: 8250 });
});

test('a stay keeps its percentage in another room, though it has become too short to earn it', async () => {
  const [room, other] = [await nightly(10000), await nightly(20000)];
  await terms.percentOff(10, { min_units: 3 });
  const shorter = await desk.change(await desk.book(room, days(1, 4)), { until: day(3) });

  expect(await desk.change(shorter, { product_id: other.id })).toMatchObject({
    discount_total: 4000,
    total: 36000,
  });
});

test("a new line has the order's rate for its own category and place, and the percentages that are for it", async () => {
  await Promise.all([
    terms.rate(10, { country_code: 'AT' }),
    terms.rate(7, { country_code: 'DE', category: 'books' }),
  ]);
  const [room, book, map] = [
    await nightly(1000),
    await createGoods(shop, { tax_category: 'books' }),
    await createGoods(shop, { tax_category: 'books' }),
  ];
  await terms.percentOff(50, { product_ids: [room.id, book.id] });
  const order = await desk.book(room, days(1, 2), { shipping_address: BERLIN });
  await shop.sql('UPDATE tax_rates SET percent = 50; UPDATE discounts SET is_active = false');

  const { items, taxes } = await desk.amend(order, [item(book), item(map)]);

  expect(items.map(({ discount, tax }) => [discount, tax])).toEqual([
    [500, 50],
    [500, 35],
    [0, 70],
  ]);
  expect(taxes).toMatchObject([
    { percent: 10, base: 500, amount: 50 },
    { percent: 7, base: 1500, amount: 105 },
  ]);
});

test('an order from before there was tax stays without', async () => {
  const order = await desk.book(await nightly(1000), days(1, 2));
  await terms.rate(20);

  expect(
    await desk.amend(order, [{ item_id: order.items[0].id, until: day(3) }, item(await createGoods(shop))]),
  ).toMatchObject({ total: 3000, taxes: [] });
});

test("fees follow the nights and the guests, and only further ones cost today's amount", async () => {
  const room = await nightly(1000);
  await terms.fee(room, { name: 'Cleaning', amount: 300 });
  const city = await terms.fee(room, { name: 'City tax', amount: 20, per_unit: true, per_guest: true });
  await terms.fee(room, { name: 'Extra bed', amount: 100, per_guest: true, after_guests: 2 });
  const order = await desk.book(room, { guests: 2, ...days(1, 3) });
  await ok(admin.patch(`/api/products/${room.id}/fees/${city.id}`, { amount: 30 }));
  await terms.fee(room, { name: 'Newer', amount: 999 });
  const feesAfter = async (change) =>
    (await desk.change(order, change)).items[0].fees.map(({ amount }) => amount);

  expect(await feesAfter({ guests: 3, until: day(4) })).toEqual([300, 4 * 20 + 5 * 30, 100]);
  expect(await feesAfter({ guests: 1, until: day(3) })).toEqual([300, 40]);
});

test('further units join their line at its price, and follow it at another', async () => {
  const mug = await createGoods(shop, { price: 550 });
  await terms.amountOff(100);
  const order = await desk.book(mug, { quantity: 2 });

  expect(await desk.change(order, { quantity: 3 })).toMatchObject({
    items: [{ quantity: 3 }],
    discount_total: 100,
  });
  expect(moneyOf(await desk.change(order, { quantity: 2 }))).toEqual(moneyOf(order));
  await changeProduct(shop, mug, { price: 600 });
  expect(pricesOf(await desk.change(order, { quantity: 4 }))).toEqual([
    [2, 550],
    [2, 600],
  ]);
  expect(pricesOf(await desk.change(order, { quantity: 3, price: 550 }))).toEqual([
    [3, 550],
    [2, 600],
  ]);
});

test('an agreed price lies evenly on the nights, is taxed anew, and keeps the voucher', async () => {
  await Promise.all([terms.rate(10), terms.amountOff(1000)]);
  const order = await desk.book(await nightly(5000), days(1, 4));

  expect(await desk.change(order, { price: 10000 })).toMatchObject({
    discount_total: 1000,
    tax_total: 900,
    total: 9900,
  });
  expect((await desk.change(order, { until: day(2) })).items).toMatchObject([
    { price: 3334, discount: 333, tax: 300 },
  ]);
});

test('nights that have no price need an agreed one, and a product that is gone can still be taken off', async () => {
  const [room, mug] = [await nightly(100), await createGoods(shop)];
  const order = await ok(desk.requestOrder([item(room, days(1, 3)), item(mug, { quantity: 2 })]));
  await changeProduct(shop, room, { price: null });
  await ok(admin.delete(`/api/products/${mug.id}`));

  await invalid(desk.requestChange(order, { until: day(4) }), 'changes.0.price', 'no_price');
  const changes = [
    { item_id: order.items[0].id, until: day(4), price: 250 },
    { item_id: order.items[1].id, quantity: 1 },
  ];
  expect(pricesOf(await desk.amend(order, changes))).toEqual([
    [1, 250],
    [1, 1000],
  ]);
});
