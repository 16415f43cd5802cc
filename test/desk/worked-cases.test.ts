import { createCart, item } from '../support/carts.js';
import { ok } from '../support/client.js';
import { accountOf, deskOf, holding, inHours, roomsOf } from '../support/desk.js';
import { ordersOf } from '../support/orders.js';
import {
  availability,
  changeProduct,
  createGoods,
  createPool,
  createRoom,
  day,
  days,
  NIGHTLY,
} from '../support/stock.js';
import { useStripeShop } from '../support/stripe.js';
import { BERLIN, useTerms } from '../support/terms.js';

const { shop, stripe, atStripe, deliver } = useStripeShop({ PAYMENT_METHODS: 'manual,stripe' });
const [orders, desk, terms] = [ordersOf(shop), deskOf(shop), useTerms(shop)];

test('a stay from 15:00 to 11:00 leaves its departure day free, and can be extended and shortened', async () => {
  const room = await createPool(shop, { price: 10000, booking: NIGHTLY }, [{}]);
  const order = await orders.buy(room, days(1, 3));

  expect(order).toMatchObject({
    total: 20000,
    items: [{ from: '2131-01-01T15:00:00.000Z', until: '2131-01-03T11:00:00.000Z' }],
  });
  expect((await availability(shop, room, days(1, 3))).calendar).toEqual({
    [day(1)]: 0,
    [day(2)]: 0,
    [day(3)]: 1,
  });
  const next = await createCart(shop.guest, item(room, days(3, 4)));
  await ok(shop.guest.delete(`/api/carts/${next.id}/items`));

  await orders.act(order, 'pay');
  await changeProduct(shop, room, { price: 12000 });
  const extended = await desk.change(order, { until: day(4) });
  expect(accountOf(extended)).toEqual([32000, 12000, 'partly_paid']);
  expect(roomsOf(extended)).toEqual(roomsOf(order));

  expect(accountOf(await desk.change(order, { until: day(2) }))).toEqual([10000, -10000, 'paid']);
  await orders.act(order, 'refunds', { amount: 10000 });
  expect(await orders.read(order)).toMatchObject({
    balance: 0,
    credited: 0,
    payment_status: 'partly_refunded',
  });
});

test('mugs that are cut from an order take their discount with them, and go back into stock', async () => {
  const mug = await createGoods(shop, { price: 550, stock: 5 });
  await terms.amountOff(275);
  const details = {
    shipping_address: BERLIN,
    shipping_method_id: (await terms.method(50)).id,
    expected_total: 2525,
  };
  const order = await orders.act(await orders.buy(mug, { quantity: 5 }, details), 'pay');

  expect(accountOf(await desk.change(order, { quantity: 3 }))).toEqual([1535, -990, 'paid']);
  expect(await orders.levels(mug)).toEqual([2, 2, 3]);
});

test('a guest who cancels at half price after a 30% deposit gets nothing back, and owes the rest of the fee', async () => {
  const cancellation = [
    { hours_before: 168, fee_percent: 0 },
    { hours_before: 48, fee_percent: 50 },
  ];
  const room = await createRoom(shop, { price: 10000, booking: { deposit_percent: 30, cancellation } });
  const order = await orders.buy(
    room,
    { from: inHours(100), until: inHours(140) },
    { payment_method: 'stripe' },
  );
  expect([order.total, order.due_now, stripe.sessionOf(order).amount_total]).toEqual([20000, 6000, 6000]);
  await deliver(atStripe.pay(order));

  const path = `/api/orders/${order.id}`;
  expect(await ok(shop.guest.get(`${path}/cancellation`, holding(order)))).toMatchObject({
    allowed: true,
    fee: 10000,
    refund: 0,
  });
  const cancelled = await ok(shop.guest.post(`${path}/cancel`, { expected_fee: 10000 }, holding(order)));

  expect(cancelled).toMatchObject({
    status: 'cancelled',
    cancellation_fee: 10000,
    balance: 4000,
    refunds: [],
  });
  expect(stripe.refundsOf(order)).toEqual([]);
});

test('a bike that is open from 09:00 to 12:00 and booked from 10:00 to 11:00 has two slots of an hour', async () => {
  const booking = { unit: 'hour', opening_hours: { mon: [['09:00', '12:00']] }, slot_minutes: 30 };
  const bike = await createRoom(shop, { price: 400, booking });
  await orders.buy(bike, { from: `${day(1)}T10:00`, until: `${day(1)}T11:00` });

  expect(await ok(shop.guest.get(`/api/products/${bike.id}/slots?date=${day(1)}`))).toEqual({
    data: [
      { from: '2131-01-01T09:00:00.000Z', until: '2131-01-01T10:00:00.000Z', available: 1, total: 400 },
      { from: '2131-01-01T11:00:00.000Z', until: '2131-01-01T12:00:00.000Z', available: 1, total: 400 },
    ],
  });
});
