import fc from 'fast-check';
import { checkOut, readCart } from '../support/carts.js';
import { catalogOf } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { eventsIn, ordersOf, stateOf } from '../support/orders.js';
import { stripeEvent, stripeSignature, useStripeShop } from '../support/stripe.js';
import { atOnce, eventually } from '../support/waiting.js';

const { shop, stripe, atStripe, deliver, post } = useStripeShop();
const [catalog, orders] = [catalogOf(shop), ordersOf(shop)];
const [HELD, SOLD, FREE] = [
  [5, 3, 0],
  [3, 3, 2],
  [5, 5, 0],
];

async function pendingOrder() {
  const goods = await catalog.product({ name: 'Cap', price: 1500, stock: 5 });
  return { order: await orders.buy(goods, { quantity: 2 }), goods };
}

async function afterCheck(order, expected) {
  await orders.makeOverdue(order);
  await eventually(async () => expect(await orders.read(order)).toMatchObject(expected));
}

describe('events', () => {
  test('a payment sells the stock once, however often and at once it is told', async () => {
    const { order, goods } = await pendingOrder();
    const event = atStripe.pay(order);

    await atOnce(6, () => deliver(event));

    const paid = await orders.read(order);
    expect(paid).toMatchObject({
      status: 'confirmed',
      payment_status: 'paid',
      paid: 3000,
      payment_url: null,
      held_until: null,
    });
    expect(paid.payment_reference).toBe(stripe.sessionOf(order).payment_intent);
    expect(eventsIn(paid)).toEqual(['created', 'paid']);
    expect(await orders.levels(goods)).toEqual(SOLD);
  });

  test('an event that Stripe did not sign, or signed long ago, changes nothing', async () => {
    const { order } = await pendingOrder();
    const body = stripeEvent('checkout.session.completed', {
      ...stripe.sessionOf(order),
      payment_status: 'paid',
    });

    for (const signature of [
      '',
      'nonsense',
      't=1,v1=',
      stripeSignature(body, { secret: 'whsec_other' }),
      stripeSignature(body, { ageSeconds: 600 }),
      stripeSignature(`${body} `),
    ]) {
      await refused(post(body, signature), 400, 'event_signature_invalid');
    }
    await refused(shop.guest.post('/api/payments/stripe/webhook'), 400, 'event_signature_invalid');
    for (const signed of ['{"cut": ', 'null', '{"type": "refund.created"}'])
      await refused(post(signed), 400, 'bad_request');

    expect(stateOf(await orders.read(order))).toEqual(['pending', 'unpaid']);
  });

  test('a thin event that is rightly signed is refused for being thin', async () => {
    const body = JSON.stringify({
      id: 'evt_1',
      object: 'v2.core.event',
      type: 'v1.checkout.session.completed',
    });

    expect((await refused(post(body), 400, 'bad_request')).detail).toMatch(/thin event.*Snapshot/);
    await refused(
      post(body, stripeSignature(body, { secret: 'whsec_other' })),
      400,
      'event_signature_invalid',
    );
  });

  test("events of other kinds, and about other programs' sessions, are ignored", async () => {
    const { order } = await pendingOrder();
    const foreign = { ...stripe.sessionOf(order), id: 'cs_other', payment_status: 'paid' };

    await deliver(stripeEvent('customer.created', { id: 'cus_1' }));
    await deliver(stripeEvent('checkout.session.completed', { ...foreign, metadata: {} }));
    await deliver(stripeEvent('checkout.session.completed', { ...foreign, metadata: { order_id: '17' } }));
    await deliver(stripeEvent('checkout.session.expired', foreign));

    expect(stateOf(await orders.read(order))).toEqual(['pending', 'unpaid']);
  });

  test('a second payment for one order is written into its history', async () => {
    const { order } = await pendingOrder();
    await deliver(atStripe.pay(order));
    const second = stripeEvent('checkout.session.completed', { ...stripe.sessionOf(order), id: 'cs_second' });

    await atOnce(2, () => deliver(second));

    expect((await orders.read(order)).history.slice(2)).toMatchObject([
      { event: 'paid_twice', note: expect.stringContaining('cs_second') },
    ]);
  });

  test('an expired page fails the order, and opens the cart with its lines expired', async () => {
    const { order, goods } = await pendingOrder();
    const event = atStripe.expire(order);

    await deliver(event);
    expect(stateOf(await orders.read(order))).toEqual(['failed', 'unpaid']);
    expect(await orders.levels(goods)).toEqual(FREE);
    expect(await readCart(shop.guest, order.cart)).toMatchObject({
      status: 'open',
      items: [{ status: 'expired' }],
    });

    const next = await ok(checkOut(shop.guest, order.cart));
    await deliver(event);
    await ok(shop.admin.delete(`/api/orders/${order.id}`));
    expect(await checkOut(shop.guest, order.cart)).toMatchObject({
      status: 200,
      body: { id: next.id, status: 'pending' },
    });
  });

  test.each([
    ['amount', { amount_total: 2000 }, { paid: 2000, paid_currency: 'USD' }],
    ['currency', { currency: 'eur' }, { paid: 3000, paid_currency: 'EUR' }],
  ])(
    'a payment in another %s puts the order on hold, and can be refunded as it came',
    async (_, difference, came) => {
      const { order, goods } = await pendingOrder();
      Object.assign(stripe.sessionOf(order), difference);

      await deliver(atStripe.pay(order));

      const held = await orders.read(order);
      expect(held).toMatchObject({ status: 'on_hold', ...came });
      expect(held.history.at(-1).note).toContain(
        `${came.paid / 100}.00 ${came.paid_currency} instead of 30.00 USD`,
      );
      expect(await orders.levels(goods)).toEqual(FREE);
      await orders.act(order, 'refunds');
      expect(stateOf(await orders.read(order))).toEqual(['cancelled', 'refunded']);
      expect(stripe.refundsOf(order)).toMatchObject([{ amount: came.paid }]);
    },
  );

  test('in whatever order and however often the events of a debit come, the end is the same', async () => {
    const arrivals = fc.shuffledSubarray([0, 0, 1, 1], { minLength: 3 });
    await fc.assert(
      fc.asyncProperty(fc.boolean(), arrivals, fc.boolean(), async (clears, sequence, together) => {
        const { order, goods } = await pendingOrder();
        const events = [
          atStripe.beginDebit(order),
          clears ? atStripe.clearDebit(order) : atStripe.bounceDebit(order),
        ];

        if (together) await Promise.all(sequence.map((index) => deliver(events[index])));
        else for (const index of sequence) await deliver(events[index]);

        expect(stateOf(await orders.read(order))).toEqual(
          clears ? ['confirmed', 'paid'] : ['failed', 'unpaid'],
        );
        expect(await orders.levels(goods)).toEqual(clears ? SOLD : FREE);
      }),
      { numRuns: 20 },
    );
  });
});

describe('a method that takes days', () => {
  test('leaves the order pending, and extends its hold once', async () => {
    const { order, goods } = await pendingOrder();
    const event = atStripe.beginDebit(order);

    await deliver(event);
    await deliver(event);

    const waiting = await orders.read(order);
    expect(waiting).toMatchObject({ status: 'pending', payment_status: 'unpaid', payment_url: null });
    expect(eventsIn(waiting)).toEqual(['created', 'payment_delayed']);
    expect((Date.parse(waiting.held_until) - Date.parse(order.created_at)) / 86_400_000).toBeCloseTo(14, 1);
    expect(await orders.claimsOf(order)).toMatchObject([{ status: 'held', expires_at: waiting.held_until }]);
    expect(await orders.levels(goods)).toEqual(HELD);
  });

  test('fails the order at the limit, and money that comes even later puts it on hold', async () => {
    const { order, goods } = await pendingOrder();
    await deliver(atStripe.beginDebit(order));

    await shop.sql('UPDATE payment_pages SET held_until = now() WHERE order_id = $1', [order.id]);
    await afterCheck(order, { status: 'failed' });
    await refused(shop.admin.delete(`/api/orders/${order.id}`), 409, 'order_not_deletable');
    atStripe.clearDebit(order);
    await afterCheck(order, { status: 'on_hold', payment_status: 'paid' });

    expect((await orders.read(order)).history.at(-1).note).toContain('had failed');
    expect(await orders.levels(goods)).toEqual(FREE);
  });
});

describe('when no event ever comes, the schedule asks Stripe', () => {
  test.each([
    ['a payment', ['pay'], 'confirmed', SOLD],
    ['an expired page', ['expire'], 'failed', FREE],
    ['a debit that cleared', ['beginDebit', 'clearDebit'], 'confirmed', SOLD],
    ['a debit that bounced', ['beginDebit', 'bounceDebit'], 'failed', FREE],
  ])('and finds %s', async (_, happenings, status, levels) => {
    const { order, goods } = await pendingOrder();
    for (const happening of happenings) atStripe[happening](order);

    await afterCheck(order, { status });

    expect(await orders.levels(goods)).toEqual(levels);
  });

  test.each([
    ['an open page', () => {}],
    [
      'a page past its time',
      ({ id }) => shop.sql('UPDATE payment_pages SET expires_at = now() WHERE order_id = $1', [id]),
    ],
    ['a bank debit', (order) => deliver(atStripe.beginDebit(order))],
  ])('and fails the order if Stripe no longer knows %s', async (_, before) => {
    const { order, goods } = await pendingOrder();
    await before(order);
    stripe.account.sessions.splice(stripe.account.sessions.indexOf(stripe.sessionOf(order)), 1);

    await afterCheck(order, { status: 'failed' });

    expect(await orders.levels(goods)).toEqual(FREE);
    expect(await shop.sql('SELECT check_at FROM payment_pages WHERE order_id = $1', [order.id])).toEqual([
      { check_at: null },
    ]);
  });

  test('and closes a page that is open past its time', async () => {
    const { order } = await pendingOrder();
    await shop.sql('UPDATE payment_pages SET expires_at = now() WHERE order_id = $1', [order.id]);

    await afterCheck(order, { status: 'failed' });

    expect(stripe.sessionOf(order).status).toBe('expired');
  });

  test('and assumes nothing while Stripe is down', async () => {
    const { order } = await pendingOrder();
    atStripe.pay(order);
    stripe.fault = 'outage';

    await orders.makeOverdue(order);
    await eventually(() => expect(shop.log).toMatch(new RegExp(`${order.id}.*could not be checked`)));
    expect((await orders.read(order)).status).toBe('pending');

    stripe.fault = undefined;
    await afterCheck(order, { status: 'confirmed' });
  });
});

describe('cancelling a pending order', () => {
  test('closes its page and frees its stock', async () => {
    const { order, goods } = await pendingOrder();

    expect(await orders.act(order, 'cancel')).toMatchObject({ status: 'cancelled', payment_url: null });

    expect(stripe.sessionOf(order).status).toBe('expired');
    expect(await orders.levels(goods)).toEqual(FREE);
  });

  test('works while Stripe is down, and the page is closed when it is back', async () => {
    const { order } = await pendingOrder();
    stripe.fault = 'outage';

    expect((await orders.act(order, 'cancel')).status).toBe('cancelled');
    stripe.fault = undefined;
    await orders.makeOverdue(order);

    await eventually(() => expect(stripe.sessionOf(order).status).toBe('expired'));
  });

  test('puts it on hold if the customer was quicker', async () => {
    const { order, goods } = await pendingOrder();
    atStripe.pay(order);

    const after = await orders.act(order, 'cancel');

    expect(stateOf(after)).toEqual(['on_hold', 'paid']);
    expect(after.history.at(-1).note).toContain('had been cancelled');
    expect(await orders.levels(goods)).toEqual(FREE);
  });

  test('as its payment is told never loses the money or the stock', async () => {
    await atOnce(6, async () => {
      const { order, goods } = await pendingOrder();

      await Promise.all([orders.act(order, 'cancel'), deliver(atStripe.pay(order))]);

      expect(await orders.read(order)).toMatchObject({
        status: expect.stringMatching(/cancelled|on_hold/),
        paid: 3000,
      });
      expect(await orders.levels(goods)).toEqual(FREE);
    });
  });
});
