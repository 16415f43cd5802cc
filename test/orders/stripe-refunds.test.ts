import fc from 'fast-check';
import { catalogOf } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { gate } from '../support/loopback-server.js';
import { JANUARY, ordersOf, stateOf } from '../support/orders.js';
import { createRoom, expectCleanAudit } from '../support/stock.js';
import { stripeEvent, useStripeShop } from '../support/stripe.js';
import { atOnce, eventually } from '../support/waiting.js';

const { shop, stripe, atStripe, deliver, post } = useStripeShop();
const [catalog, orders] = [catalogOf(shop), ordersOf(shop)];
const sum = (refunds) => refunds.reduce((total, { amount }) => total + amount, 0);
const BOUNCED = { status: 'failed', failure_reason: 'expired_or_canceled_card' };

async function paidOrder() {
  const goods = await catalog.product({ name: 'Cap', price: 1000, stock: 5 });
  const order = await orders.buy(goods);
  await deliver(atStripe.pay(order));
  return { order, goods };
}

async function settled(order) {
  await orders.makeOverdue(order);
  await eventually(async () => expect((await orders.read(order)).payment_status).toBe('refunded'));
}

test('refunds that race, on two servers, never exceed the payment', async () => {
  const servers = [shop, await shop.anotherInstance()];
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer({ min: 150, max: 1000 }), { minLength: 7, maxLength: 8 }),
      async (amounts) => {
        const { order } = await paidOrder();

        const responses = await atOnce(amounts.length, (n) =>
          servers[n % 2].admin.post(`/api/orders/${order.id}/refunds`, { amount: amounts[n] }),
        );

        const { refunded, refunds } = await orders.read(order);
        expect(refunded).toBeLessThanOrEqual(1000);
        expect([sum(refunds), sum(stripe.refundsOf(order))]).toEqual([refunded, refunded]);
        for (const [n, { status }] of responses.entries()) {
          if (status !== 201) expect([status, amounts[n] > 1000 - refunded]).toEqual([409, true]);
        }
      },
    ),
    { numRuns: 8 },
  );
  await servers[1].stop();
});

test('an idempotency key makes one refund', async () => {
  const { order } = await paidOrder();

  const responses = await atOnce(3, () =>
    orders.request(order, 'refunds', { amount: 100 }, { 'idempotency-key': order.id }),
  );

  expect(new Set(responses.map(({ body }) => body.id)).size).toBe(1);
  expect(stripe.refundsOf(order)).toMatchObject([{ amount: 100 }]);
});

test('while Stripe is down a refund is pending and counts, and it is made when Stripe is back', async () => {
  const { order, goods } = await paidOrder();
  stripe.fault = 'outage';

  expect(await orders.act(order, 'refunds', { restock: true })).toMatchObject({
    status: 'pending',
    amount: 1000,
  });

  expect(await orders.read(order)).toMatchObject({
    payment_status: 'paid',
    refunded: 0,
    refunds: [{ status: 'pending' }],
  });
  await refused(orders.request(order, 'refunds', { amount: 1 }), 409, 'refund_exceeds_payment');
  expect(await orders.levels(goods)).toEqual([4, 4, 1]);

  stripe.fault = undefined;
  await settled(order);
  expect(stripe.refundsOf(order)).toMatchObject([{ amount: 1000 }]);
  expect(await orders.levels(goods)).toEqual([5, 5, 0]);
});

test('a refund whose answer was lost is not made twice, even after Stripe has forgotten its key', async () => {
  const { order } = await paidOrder();
  stripe.fault = 'lost answers';
  expect((await orders.act(order, 'refunds', { amount: 400 })).status).toBe('pending');

  stripe.fault = undefined;
  stripe.keys.clear();
  await orders.makeOverdue(order);

  await eventually(async () => expect((await orders.read(order)).refunded).toBe(400));
  expect(stripe.refundsOf(order)).toMatchObject([{ amount: 400 }]);
});

test('a refund is committed before Stripe is called, and survives the death of the server', async () => {
  const { order } = await paidOrder();
  stripe.gate = gate();
  const response = orders.request(order, 'refunds');
  await eventually(() => expect(stripe.requests.at(-1).parameters.metadata?.refund_id).toBeDefined());
  expect((await orders.read(order)).refunds).toMatchObject([{ status: 'pending' }]);

  await Promise.all([expect(response).rejects.toThrow(), shop.stop('SIGKILL')]);
  stripe.gate.open();
  await shop.start();

  await settled(order);
  expect(stripe.refundsOf(order)).toMatchObject([{ amount: 1000 }]);
});

test('a refund that Stripe refuses is shown as failed, and holds none of the money', async () => {
  const { order, goods } = await paidOrder();
  const intent = stripe.account.find('intents', stripe.sessionOf(order).payment_intent);
  intent.isDisputed = true;

  expect(
    (await refused(orders.request(order, 'refunds', { restock: true }), 409, 'refund_refused')).detail,
  ).toContain('disputed');

  expect(await orders.read(order)).toMatchObject({ payment_status: 'paid', refunds: [{ status: 'failed' }] });
  intent.isDisputed = false;
  expect(await orders.act(order, 'refunds')).toMatchObject({ status: 'succeeded', amount: 1000 });
  expect(await orders.levels(goods)).toEqual([4, 4, 1]);
});

test.each(['revoked key', 'read-only key'])(
  'with a %s a refund is refused at once, and is never sent later',
  async (fault) => {
    const { order } = await paidOrder();
    stripe.fault = fault;

    const { detail } = await refused(orders.request(order, 'refunds'), 409, 'refund_refused');

    expect(detail).toContain('STRIPE_SECRET_KEY');
    const refusedOrder = await orders.read(order);
    expect(refusedOrder).toMatchObject({ payment_status: 'paid', refunds: [{ status: 'failed' }] });
    expect(JSON.stringify(refusedOrder)).not.toContain('_test_****');
    expect(
      await shop.sql('SELECT FROM refunds WHERE order_id = $1 AND check_at IS NOT NULL', [order.id]),
    ).toEqual([]);
  },
);

test('a refund that may have been made stays pending while the key is too bad to look', async () => {
  const { order } = await paidOrder();
  stripe.fault = 'lost answers';
  await orders.act(order, 'refunds');
  stripe.fault = 'revoked key';

  await orders.makeOverdue(order);
  await eventually(() => expect(shop.log).toMatch(new RegExp(`Expired API Key.*${order.id}.*stays pending`)));

  stripe.fault = undefined;
  await settled(order);
  expect(stripe.refundsOf(order)).toHaveLength(1);
});

test('goods return only when all the money has, whichever refund is last', async () => {
  const { order, goods } = await paidOrder();
  stripe.account.refundStatus = 'pending';
  await orders.act(order, 'refunds', { amount: 300 });
  await orders.act(order, 'refunds', { restock: true });
  const [first, second] = stripe.refundsOf(order);

  await deliver(atStripe.updateRefund(second, { status: 'succeeded' }));
  expect(await orders.levels(goods)).toEqual([4, 4, 1]);
  await deliver(atStripe.updateRefund(first, { status: 'succeeded' }));

  expect(await orders.levels(goods)).toEqual([5, 5, 0]);
  expect(stateOf(await orders.read(order))).toEqual(['confirmed', 'refunded']);
});

test("in whatever order a refund's events come, one that bounced ends as failed", async () => {
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray([0, 1, 1, 2, 2], { minLength: 4 }), async (sequence) => {
      const { order } = await paidOrder();
      stripe.account.refundStatus = 'pending';
      await orders.act(order, 'refunds');
      const [refund] = stripe.refundsOf(order);
      const events = [{}, { status: 'succeeded' }, BOUNCED].map((change) =>
        atStripe.updateRefund(refund, change),
      );

      for (const index of sequence) await deliver(events[index]);

      expect(await orders.read(order)).toMatchObject({
        status: 'confirmed',
        payment_status: 'paid',
        refunded: 0,
        refunds: [{ status: 'failed', failure: BOUNCED.failure_reason }],
      });
    }),
    { numRuns: 10 },
  );
});

test('a refund that bounces puts a cancelled order on hold', async () => {
  const { order } = await paidOrder();
  await orders.act(order, 'cancel');
  await orders.act(order, 'refunds');

  await deliver(atStripe.updateRefund(stripe.refundsOf(order)[0], BOUNCED));

  const held = await orders.read(order);
  expect(stateOf(held)).toEqual(['on_hold', 'paid']);
  expect(held.history.at(-1).note).toContain(BOUNCED.failure_reason);
});

describe('a refund that bounces after the stock was given back', () => {
  test('puts the order on hold, so that two confirmed orders never share a room', async () => {
    const room = await createRoom(shop);
    const book = async () => {
      const order = await orders.buy(room, JANUARY);
      await deliver(atStripe.pay(order));
      return order;
    };
    const first = await book();
    await orders.act(first, 'refunds', { restock: true });
    const second = await book();

    await deliver(atStripe.updateRefund(stripe.refundsOf(first)[0], BOUNCED));

    expect(stateOf(await orders.read(first))).toEqual(['on_hold', 'paid']);
    expect(stateOf(await orders.read(second))).toEqual(['confirmed', 'paid']);
    await refused(orders.request(first, 'confirm'), 409, 'not_enough_stock');
    await expectCleanAudit(shop);
  });

  test('leaves a completed order completed, and the audit names it until it is refunded again', async () => {
    const order = await orders.buy(await createRoom(shop), JANUARY);
    await deliver(atStripe.pay(order));
    await orders.act(order, 'complete');
    await orders.act(order, 'refunds', { restock: true });

    await deliver(atStripe.updateRefund(stripe.refundsOf(order)[0], BOUNCED));

    expect(stateOf(await orders.read(order))).toEqual(['completed', 'paid']);
    expect((await shop.cli(['stock:audit', '--json'])).json.findings).toMatchObject([{ order_id: order.id }]);
    await orders.act(order, 'refunds');
    await expectCleanAudit(shop);
  });

  test('puts it on hold for an earlier part of the money too, and confirming takes the goods again', async () => {
    const { order, goods } = await paidOrder();
    await orders.act(order, 'refunds', { amount: 300 });
    await orders.act(order, 'refunds', { restock: true });

    await deliver(atStripe.updateRefund(stripe.refundsOf(order)[0], BOUNCED));

    expect(stateOf(await orders.read(order))).toEqual(['on_hold', 'partly_refunded']);
    expect(stateOf(await ok(orders.request(order, 'confirm')))).toEqual(['confirmed', 'partly_refunded']);
    expect(await orders.levels(goods)).toEqual([4, 4, 1]);
  });
});

test("a refund made in Stripe's dashboard is recorded once, and counts", async () => {
  const { order } = await paidOrder();
  const refund = stripe.account.createRefund({
    payment_intent: stripe.sessionOf(order).payment_intent,
    amount: 250,
  });

  await atOnce(3, () => deliver(stripeEvent('refund.created', refund)));

  expect(await orders.read(order)).toMatchObject({
    refunded: 250,
    refunds: [{ amount: 250, status: 'succeeded' }],
  });
  expect((await orders.act(order, 'refunds')).amount).toBe(750);
});

test("a pending refund from Stripe's dashboard is followed up, and never made again", async () => {
  const { order } = await paidOrder();
  stripe.account.refundStatus = 'pending';
  const refund = stripe.account.createRefund({
    payment_intent: stripe.sessionOf(order).payment_intent,
    amount: 250,
  });
  await deliver(stripeEvent('refund.created', refund));

  refund.status = 'succeeded';
  await orders.makeOverdue(order);

  await eventually(async () => expect((await orders.read(order)).refunded).toBe(250));
  expect(stripe.refundsOf(order)).toEqual([refund]);
});

test('a refund whose event overtakes that of its payment is recorded, once Stripe can be asked', async () => {
  const order = await orders.buy(await catalog.product({ price: 1000, stock: 5 }));
  const payment = atStripe.pay(order);
  const { payment_intent } = stripe.sessionOf(order);
  const refund = stripeEvent('refund.created', stripe.account.createRefund({ payment_intent, amount: 250 }));

  stripe.fault = 'outage';
  await refused(post(refund), 503, 'payment_unavailable');
  stripe.fault = undefined;
  await deliver(refund);
  await deliver(payment);

  expect(await orders.read(order)).toMatchObject({
    status: 'confirmed',
    payment_status: 'partly_refunded',
    refunded: 250,
    history: [{ event: 'created' }, { event: 'paid' }, { event: 'refunded', note: 'Refunded 2.50 USD.' }],
  });
});

test("the refund of another program's payment is ignored", async () => {
  const refund = {
    id: 're_other',
    payment_intent: 'pi_other',
    amount: 250,
    currency: 'usd',
    status: 'succeeded',
  };

  await deliver(stripeEvent('refund.created', refund));

  expect(await shop.sql(`SELECT FROM refunds WHERE reference = 're_other'`)).toEqual([]);
});
