import { checkOut, createCart, item } from '../support/carts.js';
import { ok } from '../support/client.js';
import { stateOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import { createGoods, createRoom, days, quote } from '../support/stock.js';
import { useStripeShop } from '../support/stripe.js';
import { BERLIN, changeCart, moneyOf, useTerms } from '../support/terms.js';
import { atOnce } from '../support/waiting.js';

/** The cart of these lines, once it has been seen to make an order of the same figures. */
async function sold(shop, lines, details = {}) {
  const cart = await ok(changeCart(shop.guest, await createCart(shop.guest, ...lines), details));
  expect(moneyOf(await ok(checkOut(shop.guest, cart)))).toEqual(moneyOf(cart));
  return cart;
}

const linesAt = async (shop, ...prices) =>
  (await atOnce(prices.length, (n) => createGoods(shop, { price: prices[n] }))).map((goods) => item(goods));

describe('where prices include tax', () => {
  const shop = useShop({ SHOP_PRICES_INCLUDE_TAX: 'true' });
  const { rate, amountOff } = useTerms(shop);

  test('five lines of 10000 at 19% hold 7983, and not five times 1597', async () => {
    await rate(19);
    const cart = await sold(shop, await linesAt(shop, 10000, 10000, 10000, 10000, 10000));

    expect(cart).toMatchObject({ tax_total: 7983, total: 50000, prices_include_tax: true });
    expect(cart.taxes).toEqual([{ name: '19%', percent: 19, base: 42017, amount: 7983 }]);
    expect(cart.items.map(({ tax }) => tax)).toEqual([1597, 1597, 1597, 1596, 1596]);
  });

  test('11900 off 119000 at 19% leaves 107100, with 17100 of tax', async () => {
    await Promise.all([rate(19), amountOff(11900)]);
    expect(await sold(shop, await linesAt(shop, 119000))).toMatchObject({ total: 107100, tax_total: 17100 });
  });

  test('10000 holds 435 at 5% and 868 at 9.975% in a second layer, on one base', async () => {
    await Promise.all([rate(5), rate(9.975, { layer: 2 })]);
    expect(await sold(shop, await linesAt(shop, 10000))).toMatchObject({
      total: 10000,
      taxes: [
        { percent: 5, amount: 435, base: 8697 },
        { percent: 9.975, amount: 868, base: 8697 },
      ],
    });
  });
});

describe('where tax comes on top', () => {
  const { shop, stripe } = useStripeShop({ PAYMENT_METHODS: 'manual,stripe' });
  const { rate, percentOff, amountOff, method, fee } = useTerms(shop);

  test('25% off 1999 is 500', async () => {
    await percentOff(25);
    expect(await sold(shop, await linesAt(shop, 1999))).toMatchObject({ discount_total: 500, total: 1499 });
  });

  test('shipping of 600 is taxed as its goods of 1000 at 7% and 2000 at 19%', async () => {
    const [post] = await Promise.all([method(600), rate(19), rate(7, { category: 'reduced' })]);
    const book = await createGoods(shop, { price: 1000, tax_category: 'reduced' });

    expect(
      await sold(shop, [item(book), ...(await linesAt(shop, 2000))], {
        shipping_address: BERLIN,
        shipping_method_id: post.id,
      }),
    ).toMatchObject({
      taxes: [
        { percent: 7, base: 1200, amount: 84 },
        { percent: 19, base: 2400, amount: 456 },
      ],
      shipping_total: 600,
      shipping_tax: 90,
      total: 4140,
    });
  });

  test('100% off two lines of 1150 at 15% leaves nothing to pay', async () => {
    await Promise.all([rate(15), percentOff(100)]);
    const cart = await createCart(shop.guest, ...(await linesAt(shop, 1150, 1150)));
    const order = await ok(checkOut(shop.guest, cart, { payment_method: 'stripe' }));

    expect(order).toMatchObject({ discount_total: 2300, tax_total: 0, total: 0, payment_url: null });
    expect(stateOf(order)).toEqual(['confirmed', 'paid']);
    expect(stripe.sessionOf(order)).toBeUndefined();
  });

  test('100 off three lines of 1000 is 34, 33 and 33', async () => {
    await amountOff(100);
    const { items } = await sold(shop, await linesAt(shop, 1000, 1000, 1000));
    expect(items.map(({ discount }) => discount)).toEqual([34, 33, 33]);
  });

  test('three nights for three guests bring cleaning, an extra bed and an exempt city tax', async () => {
    const room = await createRoom(shop, { price: 10000 });
    await rate(10);
    await fee(room, { name: 'Cleaning', amount: 4000 });
    await fee(room, { name: 'Extra bed', amount: 1500, per_unit: true, per_guest: true, after_guests: 2 });
    await fee(room, {
      name: 'City tax',
      amount: 250,
      per_unit: true,
      per_guest: true,
      tax_category: 'exempt',
    });
    const stay = { ...days(1, 4), guests: 3 };

    const quoted = await quote(shop, room, stay);
    const cart = await sold(shop, [item(room, stay)]);

    expect(cart).toMatchObject({ subtotal: 30000, fee_total: 10750, tax_total: 3850, total: 44600 });
    expect(cart.items[0].fees).toEqual([
      { name: 'Cleaning', amount: 4000 },
      { name: 'Extra bed', amount: 4500 },
      { name: 'City tax', amount: 2250 },
    ]);
    expect(moneyOf(quoted)).toEqual(moneyOf(cart));
  });
});
