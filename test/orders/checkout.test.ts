import { GRAZ, linkAddress, ME, VIENNA } from '../support/addresses.js';
import {
  addItem,
  checkOut,
  createCart,
  item,
  lapse,
  NO_SCHEDULED_EXPIRY,
  readCart,
} from '../support/carts.js';
import { catalogOf } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { proxiedInstance } from '../support/database-proxy.js';
import { JANUARY, ordersOf, stateOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop({ ...NO_SCHEDULED_EXPIRY, CORS_ORIGINS: 'https://shop.example' });
const [catalog, orders] = [catalogOf(shop), ordersOf(shop)];
const cap = (fields) => catalog.product({ name: 'Cap', price: 1500, stock: 5, ...fields });
const room = (fields) =>
  catalog.product({ name: 'Room', type: 'booking', price: 20000, stock: 5, ...fields });
const cartOf = async (product, line) => createCart(shop.guest, item(product, line));

test('a guest buys goods and books a room in one order', async () => {
  const [goods, suite] = [await cap({ sku: 'CAP-1', sale_price: 1200 }), await room()];
  const cart = await createCart(
    shop.guest,
    item(goods, { quantity: 2, parameters: { print: 'Anna' } }),
    item(suite, { quantity: 2, ...JANUARY }),
  );

  const { status, body: order } = await checkOut(shop.guest, cart, {
    email: ' Anna@Example.com ',
    note: 'Late arrival',
  });

  expect(status).toBe(201);
  expect(order).toMatchObject({
    status: 'confirmed',
    payment_status: 'unpaid',
    payment_method: 'manual',
    payment_url: null,
    email: 'anna@example.com',
    note: 'Late arrival',
    currency: 'USD',
    subtotal: 82400,
    total: 82400,
    refunded: 0,
    number: expect.stringMatching(/^\d{4}$/),
    items: [
      {
        sku: 'CAP-1',
        quantity: 2,
        price: 1200,
        regular_price: 1500,
        subtotal: 2400,
        parameters: { print: 'Anna' },
        from: null,
      },
      {
        name: 'Room',
        from: '2131-01-01T00:00:00.000Z',
        until: '2131-01-03T00:00:00.000Z',
        units: 2,
        subtotal: 80000,
      },
    ],
    history: [{ event: 'created', status: 'confirmed' }],
  });
  expect(await ok(shop.guest.get(`/api/carts/${cart.id}/order`))).toEqual(order);
  expect(await orders.levels(goods)).toEqual([3, 3, 2]);
  expect(await orders.freeIn(suite)).toBe(3);
  expect((await orders.claimsOf(order)).map((claim) => claim.status).sort()).toEqual([
    'confirmed',
    'fulfilled',
  ]);
  expect(JSON.stringify(order) + shop.log).not.toContain(cart.id);
  await refused(addItem(shop.guest, cart, item(goods)), 409, 'cart_closed');
});

test('one cart makes one order, however often and at once it is checked out', async () => {
  const goods = await cap();
  const cart = await cartOf(goods);

  const responses = await atOnce(8, () => checkOut(shop.guest, cart));
  const again = await shop.guest.post(`/api/carts/${cart.id}/checkout`, {});

  expect(statusCounts([...responses, again])).toEqual({ 201: 1, 200: 8 });
  expect(new Set([...responses, again].map(({ body }) => body.id)).size).toBe(1);
  expect(await orders.levels(goods)).toEqual([4, 4, 1]);
});

test("a guest's idempotency key gets the first answer again", async () => {
  const cart = await cartOf(await cap());
  const send = () =>
    shop.guest.post(`/api/carts/${cart.id}/checkout`, { email: 'a@example.com' }, { 'idempotency-key': 'k' });

  const [first, second] = [await send(), await send()];

  expect([first.status, second.status]).toEqual([201, 201]);
  expect(second.body).toEqual(first.body);
  expect(second.headers['idempotent-replayed']).toBe('true');
});

test("a guest must give an email, and a user's own is the default", async () => {
  const [goods, customer] = [await cap(), await shop.customer()];

  await invalid(checkOut(shop.guest, await cartOf(goods), { email: undefined }), 'email');
  const order = await orders.place([item(goods)], { email: undefined }, customer);

  expect(order).toMatchObject({ email: customer.user.email, user_id: customer.user.id });
});

test('an empty cart, or a booking without dates, makes no order', async () => {
  const undated = await cartOf(await room());

  await refused(checkOut(shop.guest, await createCart(shop.guest)), 422, 'cart_empty');
  await refused(checkOut(shop.guest, undated), 422, 'dates_required');
  await refused(shop.guest.get(`/api/carts/${undated.id}/order`), 404, 'order_not_found');
});

test('a product that has gone off sale stops the checkout', async () => {
  const goods = await cap();
  const cart = await cartOf(goods);
  await catalog.change(goods, { state: 'unavailable' });

  await refused(checkOut(shop.guest, cart), 409, 'product_unavailable');

  expect((await readCart(shop.guest, cart)).status).toBe('open');
});

test('lapsed carts that race for the last units get just those units', async () => {
  const suite = await room({ stock: 2 });
  const carts = [];
  while (carts.length < 8) {
    carts.push(await cartOf(suite, JANUARY));
    await lapse(shop, carts.at(-1));
  }

  const responses = await atOnce(8, (n) => checkOut(shop.guest, carts[n]));

  expect(statusCounts(responses)).toEqual({ 201: 2, 409: 6 });
  expect(responses.find(({ status }) => status === 409).body.code).toBe('not_enough_stock');
  expect(await orders.freeIn(suite)).toBe(0);
});

test('a new price must be named before it is charged, even when the click is repeated with a key', async () => {
  const goods = await cap();
  const cart = await cartOf(goods);
  await lapse(shop, cart);
  await catalog.change(goods, { price: 1800 });
  const keyed = shop.guest.post(
    `/api/carts/${cart.id}/checkout`,
    { email: 'a@example.com' },
    { 'idempotency-key': 'k' },
  );

  await refused(keyed, 409, 'price_changed');
  expect((await readCart(shop.guest, cart)).total).toBe(1800);
  await refused(checkOut(shop.guest, cart), 409, 'price_changed');
  await refused(checkOut(shop.guest, cart, { expected_total: 1500 }), 409, 'price_changed');

  expect((await ok(checkOut(shop.guest, cart, { expected_total: 1800 }))).total).toBe(1800);
});

test('an order for nothing is paid at once', async () => {
  const order = await orders.buy(await cap({ price: 0 }));

  expect(stateOf(order)).toEqual(['confirmed', 'paid']);
  await refused(orders.request(order, 'refunds'), 409, 'refund_exceeds_payment');
});

test("an order's lines and bundles stay as they were sold", async () => {
  const [socks, laces] = [await cap({ name: 'Socks', sku: 'SOCKS' }), await cap({ name: 'Laces' })];
  const kit = await catalog.bundle([socks, laces], { name: 'Kit', price: 2500 });
  const order = await orders.buy(kit, { quantity: 2 });
  expect(await orders.levels(socks)).toEqual([3, 3, 2]);

  await catalog.change(socks, { name: 'Stockings' });
  await ok(shop.admin.delete(`/api/products/${kit.id}`));
  await ok(shop.admin.delete(`/api/products/${laces.id}`));

  expect((await orders.read(order)).items).toEqual(order.items);
  expect(order.items[0].components).toEqual([
    { product_id: socks.id, name: 'Socks', sku: 'SOCKS', quantity: 1 },
    { product_id: laces.id, name: 'Laces', sku: null, quantity: 1 },
  ]);
  await orders.act(order, 'cancel');
  expect(await orders.levels(socks)).toEqual([5, 5, 0]);
});

test("an order shows the pool's item that its claim is on now", async () => {
  const [first, second] = [await room({ stock: 1 }), await room({ stock: 1 })];
  const order = await orders.buy(await catalog.pool([first, second]), JANUARY);
  expect(order.items[0].meta.claimed_single_items).toEqual([first.id]);

  const [claim] = await orders.claimsOf(order);
  await ok(shop.admin.patch(`/api/claims/${claim.id}`, { product_id: second.id }));

  expect((await orders.read(order)).items[0].meta.claimed_single_items).toEqual([second.id]);
});

test('an order keeps its own copies of its addresses', async () => {
  const customer = await shop.customer();
  const link = await linkAddress(customer, ME);
  const addresses = { shipping_address: { link_id: link.id }, billing_address: GRAZ };
  const order = await orders.place([item(await cap())], addresses, customer);

  await ok(customer.patch(`/api/addresses/${link.address.id}`, { street: 'Elsewhere 1' }));
  await ok(customer.delete(`/api/addresses/${link.address.id}`));

  const kept = await orders.read(order);
  expect(kept).toMatchObject({ shipping_address: VIENNA, billing_address: GRAZ });
  expect(kept.shipping_address.formatted.lines).toContain('1010 Wien');
});

test("nobody checks out with another's address", async () => {
  const [owner, stranger] = [await shop.customer(), await shop.customer()];
  const fields = { shipping_address: { link_id: (await linkAddress(owner, ME)).id } };
  const cart = await cartOf(await cap());

  await refused(checkOut(shop.guest, cart, fields), 401, 'token_required');
  expect((await checkOut(stranger, cart, fields)).body.code).toBe('address_link_not_found');
  expect((await readCart(shop.guest, cart)).status).toBe('open');
});

test.each([
  ['email', { email: 'nobody' }],
  ['payment_method', { payment_method: 'stripe' }],
  ['payment_method', { payment_method: 'shells' }],
  ['expected_total', { expected_total: 1e30 }],
  ['note', { note: 'a\0b' }],
  ['coupon', { coupon: 'FREE' }],
  ['billing_address.country_code', { billing_address: { country_code: 'XX' } }],
  ['success_url', { success_url: '/thanks' }],
  ['success_url', { success_url: 'https://shop.example.other.example/' }],
  ['success_url', { success_url: 'https://shop.example@other.example/' }],
  ['cancel_url', { cancel_url: 'http://shop.example/' }],
  ['cancel_url', { cancel_url: 'blob:https://shop.example/1' }],
])('a bad %s is refused by name, and the cart stays as it was: %j', async (field, fields) => {
  const cart = await cartOf(await cap());

  await invalid(checkOut(shop.guest, cart, fields), field);

  expect(await readCart(shop.guest, cart)).toEqual(cart);
});

test('neither a checkout nor a list of orders takes more statements for more lines', async () => {
  const { instance, proxy } = await proxiedInstance(shop, {
    PAYMENT_CHECK_CRON: '0 0 29 2 *',
    WEBHOOK_SWEEP_CRON: '0 0 29 2 *',
  });
  const products = await atOnce(4, () => cap());
  const small = await cartOf(products[0]);
  const large = await createCart(shop.guest, ...products.map((product) => item(product)));
  const count = async (request) => (await proxy.during(() => ok(request()))).length;
  await orders.buy(await catalog.pool([await room()]), JANUARY);

  const [one, all] = [
    await count(() => instance.admin.get('/api/orders?limit=1')),
    await count(() => instance.admin.get('/api/orders?limit=100')),
  ];
  const [few, many] = [
    await count(() => checkOut(instance.guest, small)),
    await count(() => checkOut(instance.guest, large)),
  ];

  expect(all).toBe(one);
  expect(many).toBe(few);
  expect(few).toBeLessThanOrEqual(16);
});
