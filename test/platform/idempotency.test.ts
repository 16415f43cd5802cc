import { createCart, item, readCart } from '../support/carts.js';
import { ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { createGoods, readProduct } from '../support/stock.js';
import { atOnce } from '../support/waiting.js';

const shop = useShop();
const key = (value) => ({ 'idempotency-key': value });
const adjust = (product, body, value, instance = shop) =>
  instance.admin.post(`/api/products/${product.id}/stock`, body, key(value));
const stockOf = async (product) => (await readProduct(shop, product)).stock;
const five = { type: 'increase', quantity: 5 };

test('the same key and body get the first answer again, with no second effect', async () => {
  const mug = await createGoods(shop, { stock: 0 });

  const first = await adjust(mug, five, 'again');
  const second = await adjust(mug, { quantity: 5, type: 'increase' }, 'again');

  expect([first.status, second.status, second.body]).toEqual([201, 201, first.body]);
  expect([first.headers['idempotent-replayed'], second.headers['idempotent-replayed']]).toEqual([
    undefined,
    'true',
  ]);
  expect(await stockOf(mug)).toBe(5);
});

test('also when 30 arrive at once, at two instances', async () => {
  const [mug, other] = [await createGoods(shop, { stock: 0 }), await shop.anotherInstance()];

  const responses = await atOnce(30, (n) => adjust(mug, five, 'race', n % 2 ? shop : other));

  expect(new Set(responses.map(({ status, body }) => `${status} ${body.id}`)).size).toBe(1);
  expect(await stockOf(mug)).toBe(5);
});

test('another body or route under that key is refused', async () => {
  const [mug, cap] = [await createGoods(shop, { stock: 0 }), await createGoods(shop, { stock: 0 })];
  await ok(adjust(mug, five, 'used'));

  await refused(adjust(mug, { ...five, quantity: 6 }, 'used'), 422, 'idempotency_key_reused');
  await refused(adjust(cap, five, 'used'), 422, 'idempotency_key_reused');
  expect([await stockOf(mug), await stockOf(cap)]).toEqual([5, 0]);
});

test('a refusal is the first answer too, and nothing of its work stays', async () => {
  const [mug, cap, customer] = [
    await createGoods(shop),
    await createGoods(shop, { stock: 0 }),
    await shop.customer(),
  ];
  const attempt = () => customer.post('/api/carts', { items: [item(mug), item(cap)] }, key('refused'));
  const first = await refused(attempt(), 409, 'not_enough_stock');
  await ok(adjust(cap, five, 'restock'));

  expect(await refused(attempt(), 409, 'not_enough_stock')).toEqual(first);
  expect((await readProduct(shop, mug)).available).toBe(10);
});

test('a key is forgotten after 24 hours', async () => {
  const mug = await createGoods(shop, { stock: 0 });
  await ok(adjust(mug, five, 'old'));
  await shop.sql(
    `UPDATE idempotency_keys SET created_at = now() - interval '24 hours 1 second' WHERE key = 'old'`,
  );

  await ok(adjust(mug, five, 'old'));

  expect(await stockOf(mug)).toBe(10);
});

test("one caller's key means nothing to another", async () => {
  const customers = await atOnce(2, () => shop.customer());

  const carts = [];
  for (const client of [...customers, shop.guest, shop.guest])
    carts.push(await ok(client.post('/api/carts', {}, key('shared'))));

  expect(new Set(carts.map(({ id }) => id)).size).toBe(4);
});

test("a guest's keys count within an existing cart", async () => {
  const mug = await createGoods(shop);
  const carts = await atOnce(2, () => createCart(shop.guest));
  const add = ({ id }) => shop.guest.post(`/api/carts/${id}/items`, item(mug), key('click'));

  for (const cart of [...carts, ...carts]) await ok(add(cart));
  await refused(add(mug), 404, 'cart_not_found');

  expect(
    (await atOnce(2, (n) => readCart(shop.guest, carts[n]))).map(({ total_items }) => total_items),
  ).toEqual([1, 1]);
  expect(await shop.sql(`SELECT FROM idempotency_keys WHERE key = 'click'`)).toHaveLength(2);
});

test('a checkout, which commits in steps, repeats its first answer as well', async () => {
  const cart = await createCart(shop.guest, item(await createGoods(shop)));

  const responses = await atOnce(4, () =>
    shop.guest.post(`/api/carts/${cart.id}/checkout`, { email: 'guest@example.com' }, key('pay')),
  );

  expect(responses.map(({ status, body }) => [status, body.id])).toEqual(
    Array(4).fill([201, responses[0].body.id]),
  );
});

test('when a server died before it could store the answer, a checkout is taken over and a refund is not', async () => {
  const cart = await createCart(shop.guest, item(await createGoods(shop)));
  const checkOut = () =>
    shop.guest.post(`/api/carts/${cart.id}/checkout`, { email: 'guest@example.com' }, key('died'));
  const order = await ok(checkOut());
  await ok(shop.admin.post(`/api/orders/${order.id}/pay`));
  const refund = () => shop.admin.post(`/api/orders/${order.id}/refunds`, { amount: 100 }, key('died'));
  await ok(refund());

  await shop.sql(
    `UPDATE idempotency_keys SET status = NULL, body = NULL, created_at = now() - interval '2 minutes' WHERE key = 'died'`,
  );

  await refused(refund(), 409, 'idempotency_key_in_use');
  expect(await ok(checkOut())).toMatchObject({ id: order.id, refunded: 100 });
});
