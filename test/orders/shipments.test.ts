import { randomUUID } from 'node:crypto';
import { item } from '../support/carts.js';
import { invalid, refused } from '../support/client.js';
import { eventsIn, ordersOf } from '../support/orders.js';
import {
  createBundle,
  createGoods,
  createPool,
  createRoom,
  days,
  expectCleanAudit,
} from '../support/stock.js';
import { useStripeShop } from '../support/stripe.js';
import { atOnce, statusCounts } from '../support/waiting.js';
import { useReceivers } from '../support/webhook-receiver.js';

const { shop, stripe, atStripe, deliver } = useStripeShop({
  PAYMENT_METHODS: 'manual,stripe',
  OUTBOUND_ALLOW_HOSTS: '127.0.0.1',
});
const { place, buy, act, request, read, levels, freeIn } = ordersOf(shop);
const receiverOf = useReceivers(shop);

const parcel = (order, ...quantities) => ({
  items: quantities.flatMap((quantity, index) =>
    quantity ? { item_id: order.items[index].id, quantity } : [],
  ),
});

test('a parcel has what is named, or else all that is left to ship, and is announced', async () => {
  const receiver = await receiverOf('order.shipped');
  const [mug, pot, room] = [await createGoods(shop), await createGoods(shop), await createRoom(shop)];
  const order = await place([item(mug, { quantity: 3 }), item(pot), item(room, days(1, 2))]);
  const tracking = { carrier: 'Post', tracking_number: 'RR1', tracking_url: 'https://post.example/RR1' };

  const first = await request(order, 'shipments', { ...parcel(order, 2), ...tracking });
  const second = await act(order, 'shipments');

  expect(first).toMatchObject({ status: 201, body: { ...parcel(order, 2), ...tracking } });
  expect(second).toMatchObject({ ...parcel(order, 1, 1), carrier: null });
  const shipped = await read(order);
  expect(shipped.shipments).toEqual([first.body, second]);
  expect(shipped.items.map(({ shipped_quantity }) => shipped_quantity)).toEqual([3, 1, 0]);
  expect(eventsIn(shipped)).toEqual(['created', 'shipped', 'shipped']);
  const messages = await receiver.received(2);
  expect(messages.map(({ type, data }) => `${type} ${data.shipments.length}`).sort()).toEqual([
    'order.shipped 1',
    'order.shipped 2',
  ]);
});

test('nothing ships twice, even when asked at once', async () => {
  const order = await buy(await createGoods(shop), { quantity: 3 });

  expect(statusCounts(await atOnce(8, () => request(order, 'shipments', parcel(order, 2))))).toEqual({
    201: 1,
    409: 7,
  });
  const twice = { items: [...parcel(order, 1).items, ...parcel(order, 1).items] };
  expect(await refused(request(order, 'shipments', twice), 409, 'already_shipped')).toMatchObject({
    left: 1,
  });
  expect(statusCounts(await atOnce(8, () => request(order, 'shipments')))).toEqual({ 201: 1, 409: 7 });
  expect((await read(order)).items[0].shipped_quantity).toBe(3);
});

test('what is not in the order, or is not shipped, is refused', async () => {
  const room = item(await createRoom(shop, { stock: 2 }), days(1, 2));
  const order = await place([item(await createGoods(shop)), room]);

  await invalid(request(order, 'shipments', parcel(order, 2)), 'items.0.quantity');
  await invalid(request(order, 'shipments', parcel(order, 1, 1)), 'items.1.item_id');
  await invalid(
    request(order, 'shipments', { items: [{ item_id: randomUUID(), quantity: 1 }] }),
    'items.0.item_id',
  );
  await invalid(request(order, 'shipments', { tracking_url: 'javascript:alert(1)' }), 'tracking_url');
  await invalid(request(await place([room]), 'shipments'), 'items');
  expect((await read(order)).shipments).toEqual([]);
});

test('an order that is pending, cancelled or refunded does not ship', async () => {
  const mug = await createGoods(shop);
  const [pending, cancelled, refunded] = [
    await buy(mug, {}, { payment_method: 'stripe' }),
    await buy(mug),
    await buy(mug),
  ];
  await act(cancelled, 'cancel');
  await act(refunded, 'pay');
  await act(refunded, 'refunds');

  for (const order of [pending, cancelled, refunded])
    await refused(request(order, 'shipments'), 409, 'order_move_not_allowed');
});

describe('an order that is cancelled after a parcel has left', () => {
  /** Three each of a mug, a box of two cups, and a pool of pens. One, two and two of them have been shipped. */
  async function partlyShipped() {
    const [mug, cup] = await atOnce(2, () => createGoods(shop));
    const box = await createBundle(shop, {}, [[cup, 2]]);
    const pool = await createPool(shop, {}, await atOnce(2, () => createGoods(shop, { stock: 2 })));
    const order = await place(
      [mug, box, pool].map((it) => item(it, { quantity: 3 })),
      { payment_method: 'stripe' },
    );
    await deliver(atStripe.pay(order));
    await act(order, 'shipments', parcel(order, 1, 2, 2));
    await act(order, 'cancel');
    /** `[available, sold]` of each. */
    const state = async () =>
      (await Promise.all([mug, cup, box, pool].map(levels))).map(([, ...rest]) => rest);
    return { order, state };
  }

  test('puts back only what is still here, and the rest with a refund that restocks', async () => {
    const { order, state } = await partlyShipped();
    expect(await state()).toEqual([
      [9, 1],
      [6, 4],
      [3, 2],
      [2, 2],
    ]);

    await act(order, 'refunds', { restock: true });
    expect(await state()).toEqual([
      [10, 0],
      [10, 0],
      [5, 0],
      [4, 0],
    ]);
    await expectCleanAudit(shop);
  });

  test('takes only the rest again if it is confirmed after all', async () => {
    const { order, state } = await partlyShipped();
    await act(order, 'refunds');
    await deliver(atStripe.updateRefund(stripe.refundsOf(order)[0], { status: 'failed' }));

    await act(order, 'confirm');
    expect(await state()).toEqual([
      [7, 3],
      [4, 6],
      [2, 3],
      [1, 3],
    ]);
    await act(order, 'cancel');
    expect(await state()).toEqual([
      [9, 1],
      [6, 4],
      [3, 2],
      [2, 2],
    ]);
  });

  test('frees the dates of something rented', async () => {
    const camera = await createRoom(shop, { requires_shipping: true });
    const order = await buy(camera, days(1, 3));
    await act(order, 'shipments');
    await act(order, 'cancel');

    expect(await freeIn(camera)).toBe(1);
  });
});
