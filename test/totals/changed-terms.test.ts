import { checkOut, createCart, item, readCart } from '../support/carts.js';
import { ok, refused } from '../support/client.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import { createGoods } from '../support/stock.js';
import { BERLIN, changeCart, moneyOf, useTerms } from '../support/terms.js';
import { atOnce } from '../support/waiting.js';

const shop = useShop();
const { fee, percentOff, method, rate } = useTerms(shop);
const { read } = ordersOf(shop);
const { guest, admin } = shop;

/** Two carts alike, which one fee, one discount, one method and one rate all bear on. */
async function setUp() {
  const mug = await createGoods(shop, { price: 10000 });
  const post = await method(1000);
  await method(5000, { name: 'Courier' });
  const paths = {
    fee: `/api/products/${mug.id}/fees/${(await fee(mug)).id}`,
    discount: `/api/discounts/${(await percentOff(10)).id}`,
    method: `/api/shipping-methods/${post.id}`,
    rate: `/api/tax-rates/${(await rate(20)).id}`,
  };
  const details = { shipping_address: BERLIN, shipping_method_id: post.id };
  const [sold, open] = await atOnce(2, async () =>
    ok(changeCart(guest, await createCart(guest, item(mug)), details)),
  );
  return { paths, open, sold, order: await ok(checkOut(guest, sold)) };
}

test.each([
  ['fee', { amount: 1000 }, 13200],
  ['fee', null, 12000],
  ['discount', { value: 20 }, 11400],
  ['discount', { is_active: false }, 13800],
  ['discount', null, 13800],
  ['method', { rates: [{ amount: 500 }] }, 12000],
  ['rate', { percent: 10, name: 'Renamed' }, 11550],
  ['rate', null, 10500],
])(
  'a %s that is changed to %j leaves orders alone, and charges a cart only after price_changed',
  async (kind, changes, total) => {
    const { paths, open, sold, order } = await setUp();
    await ok(changes ? admin.patch(paths[kind], changes) : admin.delete(paths[kind]));

    expect(await read(order)).toEqual({ ...order, staff_note: null });
    expect(moneyOf(await readCart(guest, sold))).toEqual(moneyOf(order));
    expect((await readCart(guest, open)).total).toBe(total);
    expect(await refused(checkOut(guest, open), 409, 'price_changed')).toMatchObject({
      total,
      previous_total: 12600,
    });
    await refused(checkOut(guest, open, { expected_total: 12600 }), 409, 'price_changed');
    expect((await ok(checkOut(guest, open, { expected_total: total }))).total).toBe(total);
  },
);

test('a deleted method is never charged, and its cart has to choose again', async () => {
  const { paths, open, order } = await setUp();
  await ok(admin.delete(paths.method));

  expect(await read(order)).toEqual({ ...order, staff_note: null });
  expect(await readCart(guest, open)).toMatchObject({ shipping_method: null, shipping_total: 0 });
  await refused(checkOut(guest, open), 422, 'shipping_method_required');
});

test("a shop's very first rate, and the loss of its last, each change a cart only after price_changed", async () => {
  const mug = await createGoods(shop);
  const before = await createCart(guest, item(mug));
  const { id } = await rate(20);
  const during = await createCart(guest, item(mug));

  expect((await refused(checkOut(guest, before), 409, 'price_changed')).total).toBe(1200);
  await ok(admin.delete(`/api/tax-rates/${id}`));
  expect((await refused(checkOut(guest, during), 409, 'price_changed')).total).toBe(1000);
});

test('a cart that was read after the change is checked out at once with the total that it showed', async () => {
  const cart = await createCart(guest, item(await createGoods(shop)));
  await rate(20);
  const { total } = await readCart(guest, cart);

  expect((await ok(checkOut(guest, cart, { expected_total: total }))).total).toBe(1200);
});

test('in a shop with no terms, a refused checkout leaves none of its details in the cart', async () => {
  const cart = await createCart(guest, item(await createGoods(shop)));
  await refused(checkOut(guest, cart, { shipping_address: BERLIN, expected_total: 1 }), 409, 'price_changed');

  expect((await ok(checkOut(guest, cart, { expected_total: 1000 }))).shipping_address).toBeNull();
});
