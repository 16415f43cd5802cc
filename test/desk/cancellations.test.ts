import { GRAZ, linkAddress, modelPath } from '../support/addresses.js';
import { item } from '../support/carts.js';
import { invalid, ok, refused } from '../support/client.js';
import { deskOf, holding, inHours } from '../support/desk.js';
import { ordersOf } from '../support/orders.js';
import { changeProduct, createGoods, createRoom } from '../support/stock.js';
import { useStripeShop } from '../support/stripe.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const { shop, stripe, atStripe, deliver } = useStripeShop({ PAYMENT_METHODS: 'manual,stripe' });
const { admin, guest } = shop;
const [orders, desk] = [ordersOf(shop), deskOf(shop)];

const POLICY = [
  { hours_before: 48, fee_percent: 50 },
  { hours_before: 168, fee_percent: 0 },
];
const room = (cancellation = POLICY) => createRoom(shop, { price: 10000, booking: { cancellation } });
const arrivingIn = (hours) => ({ from: inHours(hours), until: inHours(hours + 40) });
const termsOf = (order) => ok(guest.get(`/api/orders/${order.id}/cancellation`, holding(order)));
const cancel = (order, body) => guest.post(`/api/orders/${order.id}/cancel`, body, holding(order));

async function paidOnline(hours) {
  const order = await orders.buy(await room(), arrivingIn(hours), { payment_method: 'stripe' });
  await deliver(atStripe.pay(order));
  return order;
}

describe("an order's token", () => {
  test('is in the fragment of its manage_url, and opens that order and its invoice', async () => {
    const [order, other] = [
      await orders.buy(await createGoods(shop)),
      await orders.buy(await createGoods(shop)),
    ];
    const attachments = `/api/models/order/${order.id}/attachments`;
    await ok(admin.post(attachments, { name: 'invoice', extension: 'txt', contents: 'To pay' }));

    expect(new URL(order.manage_url)).toMatchObject({
      origin: shop.url,
      search: '',
      hash: `#token=${order.access_token}`,
    });
    expect((await ok(guest.get(`/api/orders/${order.id}`, holding(order)))).number).toBe(order.number);
    expect(await ok(guest.get((await ok(guest.get(attachments, holding(order)))).data[0].file.url))).toBe(
      'To pay',
    );
    await refused(guest.get(`/api/orders/${order.id}`, holding(other)), 404, 'order_not_found');
    await refused(guest.get(`/api/orders/${order.id}`), 401, 'token_required');
    expect((await ok((await shop.staff()).get(`/api/orders/${order.id}`))).access_token).toBe(
      order.access_token,
    );
  });

  test('shows the addresses on its order, and none on a product', async () => {
    const goods = await createGoods(shop);
    const order = await orders.buy(goods);
    const [onOrder, onProduct] = [
      { type: 'order', id: order.id },
      { type: 'product', id: goods.id },
    ];
    const [own, depot] = [
      await linkAddress(admin, onOrder),
      await linkAddress(admin, onProduct, { address: GRAZ }),
    ];
    const seenOn = async (model) =>
      (await ok(guest.get(`${modelPath(model)}/addresses`, holding(order)))).data;

    expect(await seenOn(onOrder)).toEqual([own]);
    expect(await seenOn(onProduct)).toEqual([]);
    await refused(guest.get(`/api/address-links/${depot.id}`, holding(order)), 404, 'address_link_not_found');
    await refused(guest.get(`${modelPath(onProduct)}/addresses`), 401, 'token_required');
  });
});

describe('a guest', () => {
  test('cancels for free in good time, and is refunded once however often they click', async () => {
    const order = await paidOnline(169);
    expect(await termsOf(order)).toEqual({
      allowed: true,
      reason: null,
      fee: 0,
      refund: 20000,
      online_refund: 20000,
    });

    expect(statusCounts(await atOnce(6, () => cancel(order)))).toEqual({ 200: 1, 409: 5 });

    expect(stripe.refundsOf(order).map(({ amount }) => amount)).toEqual([20000]);
    expect(await orders.read(order)).toMatchObject({
      status: 'cancelled',
      payment_status: 'refunded',
      balance: 0,
      credited: 0,
    });
    expect(await orders.claimsOf(order)).toMatchObject([{ status: 'released' }]);
  });

  test('must name the fee, under the policy that the order was made with', async () => {
    const order = await paidOnline(167);
    await changeProduct(shop, { id: order.items[0].product_id }, { booking: { cancellation: null } });

    for (const body of [{}, { expected_fee: 0 }])
      expect(await refused(cancel(order, body), 409, 'price_changed')).toMatchObject({ fee: 10000 });
    for (const body of [{ fee: 0 }, { refund: true }]) await refused(cancel(order, body), 403, 'forbidden');

    expect(await ok(cancel(order, { expected_fee: 10000 }))).toMatchObject({
      cancellation_fee: 10000,
      refunded: 10000,
      balance: 0,
    });
  });

  test('is left to staff for what was paid by hand', async () => {
    const customer = await shop.customer();
    const order = await orders.place([item(await room(), arrivingIn(200))], {}, customer);
    await orders.act(order, 'pay');

    expect(await termsOf(order)).toMatchObject({ refund: 20000, online_refund: 0 });
    expect(await ok(customer.post(`/api/orders/${order.id}/cancel`))).toMatchObject({
      balance: -20000,
      refunds: [],
    });
  });

  test('is refunded a link that was paid a moment before', async () => {
    const order = await orders.buy(await room(), arrivingIn(200));
    await orders.act(order, 'payment-links');
    const event = atStripe.pay(order);

    expect(await ok(cancel(order))).toMatchObject({
      status: 'cancelled',
      paid: 20000,
      refunded: 20000,
      balance: 0,
    });
    await deliver(event);
    expect(stripe.refundsOf(order)).toHaveLength(1);
  });

  test('owes nothing for an order that is still pending, whose page is closed', async () => {
    const order = await orders.buy(await room(), arrivingIn(100), { payment_method: 'stripe' });

    expect(await ok(cancel(order))).toMatchObject({ status: 'cancelled', balance: 0 });
    expect(stripe.sessionOf(order).status).toBe('expired');
  });

  test("can't cancel too late, without a step for every line, or after checking in", async () => {
    const checkedIn = await orders.buy(await room([{ hours_before: 0, fee_percent: 0 }]), arrivingIn(2));
    await desk.attend(checkedIn, 'check-in');
    const mixed = await orders.place([item(await room(), arrivingIn(200)), item(await createGoods(shop))]);

    for (const order of [
      await orders.buy(await room(), arrivingIn(47)),
      await orders.buy(await room(null), arrivingIn(200)),
      mixed,
      checkedIn,
    ]) {
      expect(await termsOf(order)).toEqual({
        allowed: false,
        reason: expect.stringMatching(/too late|no cancellation policy|checked in/),
        fee: null,
        refund: null,
        online_refund: null,
      });
      await refused(cancel(order), 403, 'forbidden');
    }
  });

  test('whose refund bounces still owes only the fee', async () => {
    const order = await paidOnline(100);
    await ok(cancel(order, { expected_fee: 10000 }));

    await deliver(atStripe.updateRefund(stripe.refundsOf(order)[0], { status: 'failed' }));

    expect(await orders.read(order)).toMatchObject({ status: 'on_hold', balance: -10000 });
    expect(await orders.act(order, 'cancel', { refund: true })).toMatchObject({
      status: 'cancelled',
      refunded: 10000,
      balance: 0,
    });
  });
});

test('staff cancel at any time with no fee and no refund, unless they name them', async () => {
  const [plain, charged] = [await paidOnline(10), await paidOnline(10)];

  expect(await orders.act(plain, 'cancel')).toMatchObject({
    cancellation_fee: 0,
    refunds: [],
    balance: -20000,
  });
  await invalid(orders.request(charged, 'cancel', { fee: 20001 }), 'fee');
  expect(await orders.act(charged, 'cancel', { fee: 2500, refund: true })).toMatchObject({
    refunded: 17500,
    balance: 0,
  });
});

test('an order that owes its fee stays until staff waive that', async () => {
  const order = await orders.act(await orders.buy(await room(), arrivingIn(10)), 'cancel', { fee: 5000 });

  await refused(admin.delete(`/api/orders/${order.id}`), 409, 'order_not_deletable');
  for (const body of [{}, { fee: 5000 }])
    await refused(orders.request(order, 'cancel', body), 409, 'order_move_not_allowed');

  expect(await orders.act(order, 'cancel', { fee: 0 })).toMatchObject({
    balance: 0,
    history: [{}, {}, { event: 'fee_changed' }],
  });
  await ok(admin.delete(`/api/orders/${order.id}`));
});
