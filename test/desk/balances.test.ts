import { createCart, item } from '../support/carts.js';
import { invalid, ok, refused } from '../support/client.js';
import { accountOf, deskOf, holding } from '../support/desk.js';
import { ordersOf, stateOf } from '../support/orders.js';
import { createGoods, createRoom, day, days } from '../support/stock.js';
import { stripeEvent, useStripeShop } from '../support/stripe.js';
import { atOnce, eventually } from '../support/waiting.js';
import { useReceivers } from '../support/webhook-receiver.js';

const { shop, stripe, atStripe, deliver } = useStripeShop({
  PAYMENT_METHODS: 'manual,stripe',
  OUTBOUND_ALLOW_HOSTS: '127.0.0.1',
});
const { guest } = shop;
const [orders, desk, receiverOf] = [ordersOf(shop), deskOf(shop), useReceivers(shop)];
const { account } = stripe;

const room = (booking) => createRoom(shop, { price: 10000, booking });
const sessionAt = ({ url }) => account.sessions.find(({ id }) => url.endsWith(id));
const openSessions = ({ id }) =>
  account.sessions.filter(({ metadata, status }) => metadata.order_id === id && status === 'open');
const payAt = (link, status) =>
  stripeEvent('checkout.session.completed', account.completeSession(sessionAt(link).id, status));
const accountNow = async (order) => accountOf(await orders.read(order));
const refundsAtStripe = ({ id }) =>
  account.refunds
    .filter(({ metadata }) => metadata.order_id === id)
    .map(({ payment_intent, amount }) => [payment_intent, amount]);

async function withDeposit() {
  const order = await orders.buy(await room({ deposit_percent: 30 }), days(1, 3), {
    payment_method: 'stripe',
  });
  await deliver(atStripe.pay(order));
  return order;
}

async function paidTwice() {
  const order = await withDeposit();
  await deliver(payAt(await orders.act(order, 'payment-links')));
  return orders.read(order);
}

describe('payments by hand', () => {
  test('come in parts up to the balance, and the order is told as paid when that is first met', async () => {
    const receiver = await receiverOf('order.partly_paid', 'order.paid');
    const order = await desk.book(await room(), days(1, 3));

    expect(accountOf(await orders.act(order, 'pay', { amount: 5000, note: 'Cash' }))).toEqual([
      20000,
      15000,
      'partly_paid',
    ]);
    expect(
      await refused(orders.request(order, 'pay', { amount: 15001 }), 409, 'payment_exceeds_balance'),
    ).toMatchObject({ balance: 15000 });
    await orders.act(order, 'pay');
    await refused(orders.request(order, 'pay'), 409, 'order_move_not_allowed');
    await desk.change(order, { until: day(4) });

    expect(await orders.act(order, 'pay')).toMatchObject({
      paid: 30000,
      payments: [
        { method: 'manual', amount: 5000, note: 'Cash', reference: null },
        { amount: 15000 },
        { amount: 10000 },
      ],
    });
    expect((await receiver.deliveries()).map(({ payload }) => payload.type).reverse()).toEqual([
      'order.partly_paid',
      'order.paid',
    ]);
  });

  test('that race never add up to more than the balance', async () => {
    const order = await desk.book(await room(), days(1, 3));

    await atOnce(10, () => orders.request(order, 'pay', { amount: 6000 }));

    expect(await accountNow(order)).toEqual([20000, 2000, 'partly_paid']);
  });
});

test('a refund settles what is owed first, and its goodwill never turns into a debt', async () => {
  const order = await orders.act(await desk.book(await room(), days(1, 4)), 'pay');
  await desk.change(order, { until: day(3) });

  await orders.act(order, 'refunds', { amount: 14000 });

  expect(await orders.read(order)).toMatchObject({ balance: 0, credited: 4000 });
  expect(accountOf(await desk.change(order, { until: day(4) }))).toEqual([30000, 10000, 'partly_paid']);
  expect(await orders.act(order, 'cancel', { fee: 3000 })).toMatchObject({
    cancellation_fee: 3000,
    balance: -13000,
  });
});

test('a payment that was entered by mistake is taken back with no goodwill', async () => {
  const order = await orders.act(await desk.book(await room(), days(1, 3)), 'pay');

  await orders.act(order, 'refunds', { goodwill: false });

  expect(await orders.read(order)).toMatchObject({ credited: 0, balance: 20000 });
  expect((await orders.act(order, 'pay')).balance).toBe(0);
});

test('a refund can name one of several payments, and takes no more than that one', async () => {
  const order = await desk.book(await room(), days(1, 3));
  for (const amount of [5000, 7000]) await orders.act(order, 'pay', { amount });
  const [{ id: first }] = (await orders.read(order)).payments;
  const refund = (body) => shop.admin.post(`/api/orders/${order.id}/refunds`, body);

  await refused(refund({ payment_id: first, amount: 5001 }), 409, 'refund_exceeds_payment');
  await invalid(refund({ payment_id: order.id }), 'payment_id');
  expect(await ok(refund({ payment_id: first }))).toMatchObject({ payment_id: first, amount: 5000 });
});

describe('a deposit', () => {
  test('is taken only of the lines that have one, and confirms the order', async () => {
    const lines = [item(await room({ deposit_percent: 12.5 }), days(1, 2)), item(await createGoods(shop))];
    const order = await orders.place(lines, { payment_method: 'stripe' });

    expect([order.cart.due_now, order.due_now, stripe.sessionOf(order).amount_total]).toEqual([
      2250, 2250, 2250,
    ]);
    await deliver(atStripe.pay(order));
    expect(await orders.read(order)).toMatchObject({
      status: 'confirmed',
      payment_status: 'partly_paid',
      balance: 8750,
      due_now: 0,
    });
    expect((await orders.act(order, 'pay')).payments.map(({ method }) => method)).toEqual([
      'stripe',
      'manual',
    ]);
  });

  test('of nothing needs no page, and a cart with none is due whole', async () => {
    const order = await orders.buy(await room({ deposit_percent: 0 }), days(1, 2), {
      payment_method: 'stripe',
    });

    expect([stateOf(order), order.payment_url, stripe.sessionOf(order)]).toEqual([
      ['confirmed', 'unpaid'],
      null,
      undefined,
    ]);
    expect((await createCart(guest, item(await createGoods(shop)))).due_now).toBe(1000);
  });

  test('and then the balance count once each, with their events doubled, late and out of order', async () => {
    const order = await orders.buy(await room({ deposit_percent: 30 }), days(1, 3), {
      payment_method: 'stripe',
    });
    const deposit = atStripe.pay(order);
    await atOnce(2, () => deliver(deposit));
    const link = await ok(guest.post(`/api/orders/${order.id}/payment-links`, {}, holding(order)));
    const promised = payAt(link, 'processing');
    const cleared = stripeEvent(
      'checkout.session.async_payment_succeeded',
      account.settleSession(sessionAt(link).id, 'succeeded'),
    );

    await Promise.all([cleared, deposit, cleared].map(deliver));
    for (const event of [promised, deposit]) await deliver(event);

    expect(await orders.read(order)).toMatchObject({
      status: 'confirmed',
      payment_status: 'paid',
      balance: 0,
      payment_url: null,
      payments: [{ amount: 6000 }, { amount: 14000, reference: sessionAt(link).payment_intent }],
    });
    expect(JSON.stringify(stripe.requests) + shop.log).not.toContain(order.access_token);
  });
});

describe('a payment link', () => {
  test('serves an order that has no email, and closes the one before', async () => {
    const order = await desk.book(await room(), days(1, 3));

    const { status, body: first } = await orders.request(order, 'payment-links', { amount: 5000 });
    const second = await orders.act(order, 'payment-links');

    expect([status, sessionAt(first).status, sessionAt(second).amount_total]).toEqual([
      201,
      'expired',
      20000,
    ]);
    expect((await orders.read(order)).payment_url).toBe(second.url);
    await refused(orders.request(order, 'payment-links', { amount: 20001 }), 409, 'payment_exceeds_balance');
    await invalid(orders.request(order, 'payment-links', { amount: 1 }), 'amount', 'payment_refused');
    await invalid(orders.request(order, 'payment-links', { success_url: order.manage_url }), 'success_url');
    expect(openSessions(order)).toEqual([sessionAt(second)]);
  });

  test('is the only open one however many ask at once', async () => {
    const order = await desk.book(await room(), days(1, 3));

    const answers = await atOnce(8, (index) =>
      orders.request(order, 'payment-links', { amount: 1000 + (index % 2) }),
    );

    expect(answers.filter(({ status }) => status !== 201 && status !== 409)).toEqual([]);
    expect(openSessions(order).map(({ url }) => url)).toEqual([(await orders.read(order)).payment_url]);
  });

  test("that expires, or that Stripe can't make, leaves the order confirmed", async () => {
    const order = await withDeposit();
    const link = await orders.act(order, 'payment-links');
    await deliver(stripeEvent('checkout.session.expired', account.expireSession(sessionAt(link).id)));
    stripe.fault = 'revoked key';
    await refused(orders.request(order, 'payment-links'), 503, 'payment_unavailable');
    stripe.fault = undefined;

    expect(await orders.read(order)).toMatchObject({
      status: 'confirmed',
      balance: 14000,
      payment_url: null,
    });
    expect((await orders.act(order, 'payment-links')).amount).toBe(14000);
  });

  test('is recorded though the balance has changed, and though no event comes', async () => {
    const order = await withDeposit();
    const link = await orders.act(order, 'payment-links');
    await orders.act(order, 'pay', { amount: 4000 });
    payAt(link);

    await orders.makeOverdue(order);

    await eventually(async () => expect(await accountNow(order)).toEqual([20000, -4000, 'paid']));
  });

  test('is not replaced once it has been paid, or while a bank is at it', async () => {
    const [paid, debited] = [await withDeposit(), await withDeposit()];
    payAt(await orders.act(paid, 'payment-links'));
    await deliver(payAt(await orders.act(debited, 'payment-links'), 'processing'));

    await refused(orders.request(paid, 'payment-links'), 409, 'order_move_not_allowed');
    await refused(orders.request(debited, 'payment-links'), 409, 'payment_under_way');
    expect([await accountNow(paid), openSessions(debited)]).toEqual([[20000, 0, 'paid'], []]);
  });

  test('puts an order on hold whose stock has gone back with its deposit', async () => {
    const order = await withDeposit();
    const link = await orders.act(order, 'payment-links');
    await orders.act(order, 'refunds', { restock: true });
    expect(await accountNow(order)).toEqual([20000, 0, 'refunded']);

    await deliver(payAt(link));

    expect((await orders.read(order)).status).toBe('on_hold');
    expect(await orders.act(order, 'confirm')).toMatchObject({ status: 'confirmed', balance: 0 });
    expect(await orders.freeIn({ id: order.items[0].product_id })).toBe(0);
  });

  test('is closed by a cancellation, after which one can be made for the fee', async () => {
    const order = await withDeposit();
    await orders.act(order, 'payment-links');

    await orders.act(order, 'cancel', { fee: 10000 });

    expect(openSessions(order)).toEqual([]);
    await deliver(payAt(await orders.act(order, 'payment-links')));
    expect(await orders.read(order)).toMatchObject({ status: 'cancelled', paid: 10000, balance: 0 });
  });
});

describe('a refund that spans two payments', () => {
  test('goes to each in its share, newest first, and once, however often it is sent or told of', async () => {
    const order = await paidTwice();
    const [deposit, rest] = order.payments.map(({ reference }) => reference);
    const send = () =>
      ok(orders.request(order, 'refunds', { amount: 15000 }, { 'idempotency-key': order.id }));

    const [refund, again] = [await send(), await send()];
    for (const told of account.refunds.slice(-2).reverse())
      await atOnce(2, () => deliver(atStripe.updateRefund(told, {})));

    expect(again).toEqual(refund);
    expect(refund).toMatchObject({
      amount: 15000,
      status: 'succeeded',
      parts: (await orders.read(order)).refunds,
    });
    expect((await orders.act(order, 'refunds')).amount).toBe(5000);
    expect(refundsAtStripe(order)).toEqual([
      [rest, 14000],
      [deposit, 1000],
      [deposit, 5000],
    ]);
    expect(await accountNow(order)).toEqual([20000, 0, 'refunded']);
  });

  test("is finished by the schedule if Stripe's answers are lost", async () => {
    const order = await paidTwice();
    stripe.fault = 'lost answers';
    expect(await orders.act(order, 'refunds')).toMatchObject({ amount: 20000, status: 'pending' });
    stripe.fault = undefined;

    await orders.makeOverdue(order);

    await eventually(async () => expect((await orders.read(order)).refunded).toBe(20000));
    expect(refundsAtStripe(order).map(([, amount]) => amount)).toEqual([14000, 6000]);
  });

  test('says how much has gone back if one of them is refused', async () => {
    const order = await paidTwice();
    account.find('intents', order.payments[0].reference).isDisputed = true;

    const problem = await refused(orders.request(order, 'refunds'), 409, 'refund_refused');

    expect(problem).toMatchObject({
      accepted: 14000,
      detail: expect.stringMatching(/^140.00 USD has gone back/),
    });
    expect((await orders.read(order)).refunded).toBe(14000);
  });
});
