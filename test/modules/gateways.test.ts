import { checkOut, createCart, item } from '../support/carts.js';
import { invalid, ok, refused } from '../support/client.js';
import { ordersOf, stateOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import { createGoods } from '../support/stock.js';
import { projectWithModules } from './project.js';

const shop = useShop(() => ({
  HOLDFAST_MODULES: projectWithModules().compiled('payments'),
  PAYMENT_METHODS: 'wallet, bank_transfer',
  SHOP_CURRENCY: 'EUR',
}));
const orders = ordersOf(shop);
const atWallet = ({ id }, step) => ok(shop.guest.post(`/wallet/${id}/${step}`));

async function paidByWallet(product) {
  const order = await orders.buy(product);
  await atWallet(order, 'pay');
  await atWallet(order, 'webhook');
  return orders.read(order);
}

test('with no page, an order is confirmed at once, and staff record its payment and refund', async () => {
  const order = await orders.buy(await createGoods(shop), {}, { payment_method: 'bank_transfer' });

  expect(order).toMatchObject({ status: 'confirmed', payment_method: 'bank_transfer', payment_url: null });
  expect(await orders.act(order, 'pay')).toMatchObject({ payment_status: 'paid' });
  await orders.act(order, 'refunds');
  expect(await orders.read(order)).toMatchObject({ payment_status: 'refunded' });
});

test("a gateway's objection refuses the checkout, and so does a method that isn't offered", async () => {
  const mug = await createGoods(shop);
  await ok(shop.admin.put(`/api/products/${mug.id}/prices/USD`, { unit_amount: 900 }));
  const cart = await ok(shop.guest.post('/api/carts', { currency: 'USD', items: [item(mug)] }));

  const { status, body } = await checkOut(shop.guest, cart, { payment_method: 'bank_transfer' });

  expect([status, body.detail]).toEqual([422, expect.stringContaining('must be in euros')]);
  await invalid(checkOut(shop.guest, cart, { payment_method: 'manual' }), 'payment_method');
});

test('with a page, an order waits until the gateway itself says that it is paid', async () => {
  const mug = await createGoods(shop);
  const order = await orders.buy(mug);
  expect(order.payment_url).toBe(`https://wallet.example/${order.id}`);

  await atWallet(order, 'webhook');
  expect(stateOf(await orders.read(order))).toEqual(['pending', 'unpaid']);
  expect(await orders.levels(mug)).toEqual([10, 9, 0]);

  await atWallet(order, 'pay');
  await Promise.all([atWallet(order, 'webhook'), atWallet(order, 'webhook')]);
  expect(stateOf(await orders.read(order))).toEqual(['confirmed', 'paid']);
  expect(await orders.levels(mug)).toEqual([9, 9, 1]);
});

test('a refund goes back through the gateway, by the payment that was made', async () => {
  const order = await paidByWallet(await createGoods(shop));

  await orders.act(order, 'refunds', { amount: 300 });

  expect((await orders.read(order)).refunds).toMatchObject([{ amount: 300, status: 'succeeded' }]);
  expect(await shop.sql('SELECT reference FROM refunds WHERE order_id = $1', [order.id])).toEqual([
    { reference: `back-paid-${order.id}` },
  ]);
});

test('cancelling an order closes its page, and frees its stock', async () => {
  const mug = await createGoods(shop);
  const order = await orders.buy(mug);

  await orders.act(order, 'cancel');

  expect(await atWallet(order, 'pay')).toMatchObject({ state: 'expired' });
  expect(await orders.levels(mug)).toEqual([10, 10, 0]);
});

test('a page that the gateway refuses leaves the cart to be checked out again', async () => {
  const cart = await createCart(shop.guest, item(await createGoods(shop)));

  await refused(checkOut(shop.guest, cart, { email: 'unknown@example.com' }), 422, 'payment_refused');

  expect(stateOf(await ok(checkOut(shop.guest, cart)))).toEqual(['pending', 'unpaid']);
});

test('without its module an order still reads the same, and a refund says what is missing', async () => {
  const order = await paidByWallet(await createGoods(shop));
  const { admin } = await shop.anotherInstance({
    HOLDFAST_MODULES: '',
    PAYMENT_METHODS: '',
    PUBLIC_URL: shop.url,
  });

  const { detail } = await refused(admin.post(`/api/orders/${order.id}/refunds`), 503, 'payment_unavailable');

  expect(detail).toContain('HOLDFAST_MODULES');
  expect(await ok(admin.get(`/api/orders/${order.id}`))).toEqual(order);
});
