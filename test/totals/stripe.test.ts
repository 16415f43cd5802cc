import fc from 'fast-check';
import { checkOut, createCart, item } from '../support/carts.js';
import { ok, refused } from '../support/client.js';
import { ordersOf } from '../support/orders.js';
import { createGoods, query } from '../support/stock.js';
import { useStripeShop } from '../support/stripe.js';
import { changeCart, moneyOf, MONTREAL, useTerms } from '../support/terms.js';

const { shop, stripe, atStripe, deliver } = useStripeShop({
  PAYMENT_METHODS: 'manual,stripe',
  SHOP_COUNTRY: 'CA',
  SHOP_REGION: 'QC',
});
const { fee, percentOff, amountOff, method, rate } = useTerms(shop);
const { read } = ordersOf(shop);
const { guest, admin } = shop;

const pay = (client, cart) => checkOut(client, cart, { payment_method: 'stripe' });

/** Each item that Stripe was given, as `[name, quantity, price]`. */
function pageOf({ id }) {
  const { parameters } = stripe.requests.find((it) => it.parameters.client_reference_id === id);
  return Object.values(parameters.line_items).map(({ quantity, price_data }) => [
    price_data.product_data.name,
    Number(quantity),
    Number(price_data.unit_amount),
  ]);
}

test('the page names the goods, their fees, the shipping and the taxes, and they add up to the order', async () => {
  const [mug, pot] = [await createGoods(shop), await createGoods(shop, { name: 'Pot', price: 2500 })];
  const post = await method(700);
  await Promise.all([
    rate(5, { name: 'GST' }),
    rate(9.975, { name: 'QST', layer: 2 }),
    amountOff(100, { product_ids: [mug.id] }),
    fee(pot, { name: 'Deposit' }),
  ]);
  const cart = await createCart(guest, item(mug, { quantity: 3 }), item(pot, { quantity: 2 }));
  await ok(changeCart(guest, cart, { shipping_address: MONTREAL, shipping_method_id: post.id }));

  const order = await ok(pay(guest, cart));

  expect(pageOf(order)).toEqual([
    ['3 × Mug (discounted)', 1, 2900],
    ['Pot', 2, 2500],
    ['Deposit', 1, 1000],
    ['Post', 1, 700],
    ['GST', 1, 480],
    ['QST', 1, 958],
  ]);
  expect([order.total, stripe.sessionOf(order).amount_total]).toEqual([11038, 11038]);
  await deliver(atStripe.pay(order));
  expect(await read(order)).toMatchObject({ status: 'confirmed', paid: 11038 });
});

test("where Stripe can't take the parts, one item still names what is bought", async () => {
  const mug = await createGoods(shop);
  await ok(admin.put(`/api/products/${mug.id}/prices/KWD`, { unit_amount: 1005 }));
  await fee(mug, { amount: 995, currency: 'KWD' });

  const order = await ok(
    pay(guest, await ok(guest.post('/api/carts', { currency: 'KWD', items: [item(mug)] }))),
  );

  expect(pageOf(order)).toEqual([[`Order ${order.number}: Mug`, 1, 2000]]);
});

describe.each([
  ['on top', 'false'],
  ['included', 'true'],
])('with tax %s', (_, SHOP_PRICES_INCLUDE_TAX) => {
  const between = (min, max) => fc.integer({ min, max });
  const sale = fc.record({
    currency: fc.constantFrom('USD', 'JPY', 'KWD'),
    price: between(500, 99_999),
    quantity: between(1, 7),
    percent: between(1, 900).map((tenths) => tenths / 10),
    off: between(1, 40),
    postage: between(0, 999),
  });

  test('the quote, the cart, the order and Stripe agree to the minor unit', async () => {
    const client = (await shop.anotherInstance({ SHOP_PRICES_INCLUDE_TAX })).guest;
    await Promise.all([rate(5), rate(9.975, { region: 'QC', layer: 2 })]);

    const agree = fc.asyncProperty(sale, async ({ currency, price, quantity, percent, off, postage }) => {
      const mug = await createGoods(shop);
      await ok(admin.put(`/api/products/${mug.id}/prices/${currency}`, { unit_amount: price }));
      const only = { product_ids: [mug.id], currency };
      const [post] = await Promise.all([
        method(postage, { currency }),
        fee(mug, { currency, amount: 77 }),
        percentOff(percent, only),
        amountOff(off, only),
      ]);

      const quoted = await ok(client.get(`/api/products/${mug.id}/quote${query({ currency, quantity })}`));
      const cart = await ok(client.post('/api/carts', { currency, items: [item(mug, { quantity })] }));
      expect(moneyOf(cart)).toEqual(moneyOf(quoted));

      const shipped = await ok(
        changeCart(client, cart, { shipping_address: MONTREAL, shipping_method_id: post.id }),
      );
      // Stripe takes dinars only in tens of fils, and a total is never rounded to fit.
      const isPayable = currency !== 'KWD' || shipped.total % 10 === 0;
      if (!isPayable) await refused(pay(client, cart), 422, 'payment_refused');
      const order = await ok(checkOut(client, cart, { payment_method: isPayable ? 'stripe' : 'manual' }));
      expect(moneyOf(order)).toEqual(moneyOf(shipped));
      expect(stripe.sessionOf(order)?.amount_total).toBe(isPayable ? order.total : undefined);
    });
    await fc.assert(agree, { numRuns: 15 });
  });
});
