import { checkOut, createCart, item, readCart } from '../support/carts.js';
import { invalid, ok, refused } from '../support/client.js';
import { holdLock, lockWaiters } from '../support/locks.js';
import { ordersOf, stateOf } from '../support/orders.js';
import { createGoods, expectNoDeadlocks } from '../support/stock.js';
import { useStripeShop } from '../support/stripe.js';
import { enterCode, useTerms } from '../support/terms.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const { shop, atStripe, deliver } = useStripeShop({ PAYMENT_METHODS: 'manual,stripe' });
const { percentOff, amountOff, usesOf } = useTerms(shop);
const { act, request, read } = ordersOf(shop);
const { guest, admin } = shop;

/** Each has a product of its own, so that nothing but the discount makes them wait for each other. */
async function cartWith(codes, client = guest) {
  let cart = await createCart(client, item(await createGoods(shop)));
  for (const code of codes) cart = await ok(enterCode(client, cart, code));
  return cart;
}

test('of 50 carts that race on two instances for a code with 5 uses, exactly 5 orders get it', async () => {
  const discount = await percentOff(10, { code: 'FIVE', max_uses: 5 });
  const guests = [guest, (await shop.anotherInstance()).guest];
  const carts = await atOnce(50, () => cartWith(['FIVE']));

  const answers = await atOnce(50, (n) => checkOut(guests[n % 2], carts[n]));

  const outcomes = answers.map(
    ({ status, body }) => `${status} ${body.code ?? body.discount_total} ${body.total}`,
  );
  expect(outcomes.sort()).toEqual([
    ...Array(5).fill('201 100 900'),
    ...Array(45).fill('409 price_changed 1000'),
  ]);
  expect(await usesOf(discount)).toBe(5);

  expect(answers.find(({ status }) => status === 409).body.detail).toContain('10% off has been used up.');
  const loser = carts[answers.findIndex(({ status }) => status === 409)];
  expect((await readCart(guest, loser)).discounts).toMatchObject([
    { amount: 0, reason: { code: 'discount_used_up' } },
  ]);
  expect(await ok(checkOut(guest, loser, { expected_total: 1000 }))).toMatchObject({
    total: 1000,
    discounts: [],
  });
  await invalid(enterCode(guest, await cartWith([]), 'FIVE'), 'code', 'discount_used_up');
});

test('a checkout that waits for the last use finds it gone', async () => {
  const discount = await percentOff(10, { code: 'ONE', max_uses: 1 });
  const carts = await atOnce(2, () => cartWith(['ONE']));
  const lock = await holdLock(shop, 'SELECT FROM discounts FOR NO KEY UPDATE');

  const answers = atOnce(2, (n) => checkOut(guest, carts[n]));
  await lockWaiters(shop, 2);
  await lock.end();

  expect(statusCounts(await answers)).toEqual({ 201: 1, 409: 1 });
  expect(await usesOf(discount)).toBe(1);
});

test('carts that race for several limited discounts exceed none, and never deadlock', async () => {
  const discounts = [
    await percentOff(50, { code: 'A', max_uses: 2, exclusive: true }),
    await amountOff(10, { code: 'B', max_uses: 3 }),
    await amountOff(20, { code: 'C', max_uses: 3 }),
  ];
  const carts = await atOnce(16, (n) => cartWith(n % 2 ? ['A', 'B', 'C'] : ['C', 'B', 'A']));

  await atOnce(16, async (n) => {
    let answer = await checkOut(guest, carts[n]);
    while (answer.status === 409)
      answer = await checkOut(guest, carts[n], { expected_total: answer.body.total });
    expect(answer.status).toBe(201);
  });

  expect(await Promise.all(discounts.map(usesOf))).toEqual([2, 3, 3]);
  await expectNoDeadlocks(shop);
});

test('a discount with no limit takes no lock, and is counted all the same', async () => {
  const discount = await percentOff(10, { code: 'ANY' });
  const cart = await cartWith(['ANY']);
  const lock = await holdLock(shop, 'SELECT FROM discounts FOR UPDATE');

  expect((await ok(checkOut(guest, cart)).finally(() => lock.end())).total).toBe(900);
  expect(await usesOf(discount)).toBe(1);
});

test('a checkout sent twice uses it once', async () => {
  const discount = await percentOff(10, { code: 'TWO', max_uses: 2 });
  const cart = await cartWith(['TWO']);

  expect(statusCounts(await atOnce(2, () => checkOut(guest, cart)))).toEqual({ 200: 1, 201: 1 });
  expect(await usesOf(discount)).toBe(1);
});

test('a use comes back when its order fails or is cancelled, and stays when it is refunded', async () => {
  const discount = await percentOff(10, { code: 'ONE', max_uses: 1 });
  const cart = await cartWith(['ONE']);

  const online = await ok(checkOut(guest, cart, { payment_method: 'stripe' }));
  expect(await usesOf(discount)).toBe(1);
  await deliver(atStripe.expire(online));
  expect(await usesOf(discount)).toBe(0);

  const second = await ok(checkOut(guest, cart));
  expect([second.total, await usesOf(discount)]).toEqual([900, 1]);
  await act(second, 'cancel');
  expect(await usesOf(discount)).toBe(0);

  const third = await ok(checkOut(guest, await cartWith(['ONE'])));
  await act(third, 'pay');
  await act(third, 'refunds');
  expect(await usesOf(discount)).toBe(1);
});

test('a failed order that is paid late is confirmed only if a use is left for it', async () => {
  const discount = await percentOff(10, { code: 'ONE', max_uses: 1 });
  const late = await ok(checkOut(guest, await cartWith(['ONE']), { payment_method: 'stripe' }));
  const payment = atStripe.pay(late);
  await deliver(payment.replace('completed', 'expired'));
  await ok(checkOut(guest, await cartWith(['ONE'])));
  await deliver(payment);

  await refused(request(late, 'confirm'), 409, 'discount_limit_reached');
  expect(stateOf(await read(late))).toEqual(['on_hold', 'paid']);
  await ok(admin.patch(`/api/discounts/${discount.id}`, { max_uses: 2 }));
  expect(await act(late, 'confirm')).toMatchObject({ status: 'confirmed', total: 900 });
  expect(await usesOf(discount)).toBe(2);
});

describe('max_uses_per_customer', () => {
  beforeEach(() => percentOff(10, { code: 'HELLO', max_uses_per_customer: 1 }));

  test("goes by a guest's email, even if that comes only with the checkout", async () => {
    const carts = await atOnce(6, () => cartWith(['HELLO']));

    const answers = await atOnce(5, (n) =>
      checkOut(guest, carts[n], { email: n % 2 ? 'ann@example.com' : ' ANN@example.com' }),
    );

    expect(statusCounts(answers)).toEqual({ 201: 1, 409: 4 });
    expect((await ok(checkOut(guest, carts[5], { email: 'bob@example.com' }))).total).toBe(900);
  });

  test('goes by a user, whichever email an order has', async () => {
    const customer = await shop.customer();
    await ok(checkOut(customer, await cartWith(['HELLO'], customer), { email: 'work@example.com' }));

    await invalid(enterCode(customer, await cartWith([], customer), 'HELLO'), 'code', 'discount_used_up');
  });

  test("counts what a user ordered as a guest under the account's email", async () => {
    const customer = await shop.customer();
    await ok(checkOut(guest, await cartWith(['HELLO']), { email: customer.user.email }));

    await invalid(enterCode(customer, await cartWith([], customer), 'HELLO'), 'code', 'discount_used_up');
  });
});
