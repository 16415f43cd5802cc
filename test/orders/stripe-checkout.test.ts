import { checkOut, createCart, item, readCart } from '../support/carts.js';
import { catalogOf } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { gate } from '../support/loopback-server.js';
import { ordersOf, stateOf } from '../support/orders.js';
import { useStripeShop } from '../support/stripe.js';
import { atOnce, eventually, statusCounts } from '../support/waiting.js';

const { shop, stripe, atStripe, deliver } = useStripeShop({
  CORS_ORIGINS: 'https://shop.example',
  PAYMENT_METHODS: 'Stripe, manual',
});
const [catalog, orders] = [catalogOf(shop), ordersOf(shop)];
const cap = (fields) => catalog.product({ name: 'Cap', price: 1500, stock: 5, ...fields });
const orderOfCart = (cart) => ok(shop.guest.get(`/api/carts/${cart.id}/order`));
const callsFor = (order) =>
  stripe.requests.filter(({ parameters }) => parameters.client_reference_id === order.id);

async function cartIn(currency, unit_amount, quantity = 1) {
  const product = await cap({ stock: 20 });
  await ok(shop.admin.put(`/api/products/${product.id}/prices/${currency}`, { unit_amount }));
  return ok(shop.guest.post('/api/carts', { currency, items: [item(product, { quantity })] }));
}

/** Starts a checkout, and returns once Stripe has its request and is sitting on it. */
async function stalledCheckout(cart) {
  stripe.gate = gate();
  const response = checkOut(shop.guest, cart);
  const order = await eventually(() => orderOfCart(cart));
  await eventually(() => expect(callsFor(order)).not.toEqual([]));
  return { order, response };
}

test('an order waits on its payment page, with its stock held for longer than the page lives', async () => {
  const goods = await cap();
  const urls = {
    success_url: 'https://shop.example/thanks?s={CHECKOUT_SESSION_ID}',
    cancel_url: `${shop.url}/back`,
  };

  const order = await orders.buy(goods, { quantity: 2 }, urls);

  const session = stripe.sessionOf(order);
  expect(order).toMatchObject({
    status: 'pending',
    payment_status: 'unpaid',
    payment_method: 'stripe',
    payment_url: session.url,
  });
  expect(session).toMatchObject({
    ...urls,
    amount_total: 3000,
    currency: 'usd',
    customer_email: 'guest@example.com',
  });
  expect(await orders.levels(goods)).toEqual([5, 3, 0]);
  expect(await orders.claimsOf(order)).toMatchObject([{ status: 'held', expires_at: order.held_until }]);
  expect(Date.parse(order.held_until)).toBeGreaterThan(session.expires_at * 1000 + 600_000);
  expect(JSON.stringify(stripe.requests) + shop.log).not.toContain(order.cart.id);
  for (const action of ['pay', 'confirm', 'complete', 'refunds']) {
    await refused(orders.request(order, action), 409, 'order_move_not_allowed');
  }
});

test('without a success_url the customer lands on a page of thanks', async () => {
  const { success_url } = stripe.sessionOf(await orders.buy(await cap()));

  expect(await shop.guest.get(success_url)).toMatchObject({
    status: 200,
    body: expect.stringContaining('Thank you'),
  });
});

test("a return URL can't carry the cart's id to Stripe", async () => {
  const cart = await createCart(shop.guest, item(await cap()));

  await invalid(
    checkOut(shop.guest, cart, { success_url: `https://shop.example/${cart.id}` }),
    'success_url',
  );
});

test('an account that has Managed Payments on by default takes orders too', async () => {
  stripe.account.managesPayments = true;

  const order = await orders.buy(await cap()).finally(() => (stripe.account.managesPayments = false));

  expect(order.payment_url).toBe(stripe.sessionOf(order).url);
});

test('manual payment can be chosen, and a total of 0 needs none', async () => {
  const manual = await orders.buy(await cap(), {}, { payment_method: 'manual' });
  const free = await orders.buy(await cap({ price: 0 }));

  expect((await ok(shop.guest.get('/api/payments/methods'))).data).toEqual(['stripe', 'manual']);
  expect([stateOf(manual), stateOf(free)]).toEqual([
    ['confirmed', 'unpaid'],
    ['confirmed', 'paid'],
  ]);
  expect([...callsFor(manual), ...callsFor(free)]).toEqual([]);
});

test.each([
  ['USD', 1999, 3, 5997],
  ['JPY', 1500, 3, 4500],
  ['KWD', 5120, 3, 15360],
  ['KWD', 5125, 2, 10250],
  ['ISK', 990, 2, 198000],
])('%s %i x %i is %i at Stripe, paid and refunded', async (currency, price, quantity, charged) => {
  const order = await ok(checkOut(shop.guest, await cartIn(currency, price, quantity)));
  expect(stripe.sessionOf(order)).toMatchObject({ currency: currency.toLowerCase(), amount_total: charged });

  await deliver(atStripe.pay(order));
  await orders.act(order, 'refunds');

  const total = price * quantity;
  expect(await orders.read(order)).toMatchObject({
    status: 'confirmed',
    total,
    paid: total,
    refunded: total,
  });
  expect(stripe.refundsOf(order)).toMatchObject([{ amount: charged }]);
});

test.each([
  ['USD', 49, 'at least 0.50 USD'],
  ['KWD', 5124, 'multiple of 0.010 KWD'],
])('%s %i, which Stripe would refuse, makes no order and keeps the hold', async (currency, price, reason) => {
  const cart = await cartIn(currency, price);

  expect((await invalid(checkOut(shop.guest, cart), 'payment_method', 'payment_refused')).detail).toContain(
    reason,
  );

  expect(await readCart(shop.guest, cart)).toEqual(cart);
});

test('a refund in KWD must end in 0 too', async () => {
  const order = await ok(checkOut(shop.guest, await cartIn('KWD', 5120)));
  await deliver(atStripe.pay(order));

  await invalid(orders.request(order, 'refunds', { amount: 1005 }), 'amount');
});

test('what only Stripe can judge fails the order with its reason, and another method still works', async () => {
  const cart = await cartIn('IRR', 50000);

  expect((await refused(checkOut(shop.guest, cart), 422, 'payment_refused')).detail).toContain(
    'Invalid currency',
  );

  expect((await orderOfCart(cart)).status).toBe('failed');
  expect((await ok(checkOut(shop.guest, cart, { payment_method: 'manual' }))).status).toBe('confirmed');
});

test('more lines than Stripe takes go as one', async () => {
  const goods = await cap({ stock: 200, price: 100 });

  const order = await orders.place(Array.from({ length: 101 }, (_, n) => item(goods, { parameters: { n } })));

  expect(order.items).toHaveLength(101);
  expect(stripe.sessionOf(order).amount_total).toBe(10100);
});

test.each([
  ['refuses connections', () => stripe.stop()],
  ['has an outage', () => (stripe.fault = 'outage')],
  ['loses its answers', () => (stripe.fault = 'lost answers')],
])('when Stripe %s the order fails, and the cart can be tried again', async (_, breakStripe) => {
  const goods = await cap();
  const cart = await createCart(shop.guest, item(goods));
  await breakStripe();

  await refused(checkOut(shop.guest, cart), 503, 'payment_unavailable');

  const failed = await orderOfCart(cart);
  expect(failed).toMatchObject({ status: 'failed', payment_url: null });
  expect(await readCart(shop.guest, cart)).toMatchObject({ status: 'open', items: [{ status: 'expired' }] });
  expect(await orders.levels(goods)).toEqual([5, 5, 0]);

  (await stripe.start()).fault = undefined;
  const retry = await checkOut(shop.guest, cart);
  expect(retry).toMatchObject({ status: 201, body: { status: 'pending' } });
  expect((await orderOfCart(cart)).id).toBe(retry.body.id);
  expect(retry.body.id).not.toBe(failed.id);
});

test('a double click during a slow call gets the same order and the same page', async () => {
  const cart = await createCart(shop.guest, item(await cap()));
  const { order, response } = await stalledCheckout(cart);

  const twins = atOnce(2, () => checkOut(shop.guest, cart));
  // Past what the SDK's own retries would wait for.
  await eventually(() => expect(callsFor(order).length).toBeGreaterThan(7));
  stripe.gate.open();

  const responses = [await response, ...(await twins)];
  expect(statusCounts(responses)).toEqual({ 201: 1, 200: 2 });
  for (const { body } of responses)
    expect(body).toMatchObject({ id: order.id, payment_url: stripe.sessionOf(order).url });
  expect(stripe.account.sessions.filter(({ metadata }) => metadata.order_id === order.id)).toHaveLength(1);
});

test('no stock is locked while Stripe is slow, and an order cancelled meanwhile loses its page', async () => {
  const goods = await cap();
  const { order, response } = await stalledCheckout(await createCart(shop.guest, item(goods)));

  await orders.buy(goods, {}, { payment_method: 'manual' });
  await orders.act(order, 'cancel');
  stripe.gate.open();

  expect(await ok(response)).toMatchObject({ status: 'cancelled', payment_url: null });
  expect(stripe.sessionOf(order).status).toBe('expired');
  expect(await orders.levels(goods)).toEqual([4, 4, 1]);
});

describe('a server that dies between the commit and the answer from Stripe', () => {
  async function dieDuringCheckout(goods) {
    const cart = await createCart(shop.guest, item(goods));
    const { order, response } = await stalledCheckout(cart);
    await Promise.all([expect(response).rejects.toThrow(), shop.stop('SIGKILL')]);
    stripe.fault = 'outage';
    stripe.gate.open();
    await shop.start();
    stripe.fault = undefined;
    expect(stripe.sessionOf(order)).toBeUndefined();
    return { ...order, cart };
  }

  test('gives the page to the customer who asks again', async () => {
    const order = await dieDuringCheckout(await cap());

    const again = await checkOut(shop.guest, order.cart);

    expect(again).toMatchObject({
      status: 200,
      body: { id: order.id, payment_url: stripe.sessionOf(order).url },
    });
  });

  test('frees the stock and the cart if nobody does', async () => {
    const goods = await cap();
    const order = await dieDuringCheckout(goods);

    await orders.makeOverdue(order);

    await eventually(async () => expect((await orders.read(order)).status).toBe('failed'));
    expect(await orders.levels(goods)).toEqual([5, 5, 0]);
    expect((await readCart(shop.guest, order.cart)).status).toBe('open');
  });
});

test.each([
  [{ STRIPE_SECRET_KEY: '' }, 'STRIPE_SECRET_KEY is required'],
  [{ STRIPE_WEBHOOK_SECRET: '' }, 'STRIPE_WEBHOOK_SECRET is required'],
  [{ PAYMENT_METHODS: 'shells' }, 'PAYMENT_METHODS must be one of'],
])('the settings %j stop the start', async (env, message) => {
  expect(await shop.cli(['migrate'], { env })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
});
