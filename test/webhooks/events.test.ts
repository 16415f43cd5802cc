import { checkOut, createCart, item, lapse, NO_SCHEDULED_EXPIRY } from '../support/carts.js';
import { catalogOf } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { JANUARY, ordersOf } from '../support/orders.js';
import { useStripeShop } from '../support/stripe.js';
import { upload } from '../support/uploads.js';
import { useReceivers } from '../support/webhook-receiver.js';

const ORDER_EVENTS = ['created', 'paid', 'cancelled', 'failed', 'on_hold', 'refunded', 'refund_failed'].map(
  (name) => `order.${name}`,
);

const { shop, stripe, atStripe, deliver } = useStripeShop({
  ...NO_SCHEDULED_EXPIRY,
  OUTBOUND_ALLOW_HOSTS: '127.0.0.1',
});
const [catalog, orders, receiverOf] = [catalogOf(shop), ordersOf(shop), useReceivers(shop)];
const cap = (fields) => catalog.product({ name: 'Müt"ze \\ 🧢', price: 1500, stock: 5, ...fields });
const room = () => catalog.product({ type: 'booking', price: 20000, stock: 1 });

/** The messages in the order in which they were queued, once they have all arrived. */
async function sentTo(receiver) {
  const queued = (await receiver.deliveries()).map(({ payload }) => payload).reverse();
  expect(await receiver.received(queued.length)).toEqual(expect.arrayContaining(queued));
  return queued;
}

const typesSentTo = async (receiver) => (await sentTo(receiver)).map(({ type }) => type);

test('each step of an order is told with the order as it then is, and never with a secret', async () => {
  const [receiver, choosy] = [await receiverOf(...ORDER_EVENTS), await receiverOf('order.paid')];
  const order = await orders.buy(await cap());
  await deliver(atStripe.pay(order));
  await orders.act(order, 'refunds', { amount: 500 });
  await deliver(atStripe.updateRefund(stripe.refundsOf(order)[0], { status: 'failed' }));
  const { access_token, manage_url, staff_note, ...cancelled } = await orders.act(order, 'cancel');

  const messages = await sentTo(receiver);

  expect(messages).toMatchObject([
    {
      type: 'order.created',
      timestamp: expect.stringMatching(/Z$/),
      data: { id: order.id, items: order.items },
    },
    { type: 'order.paid', data: { status: 'confirmed', payment_status: 'paid' } },
    { type: 'order.refunded', data: { refunded: 500 } },
    { type: 'order.refund_failed', data: { refunded: 0 } },
    { type: 'order.cancelled', data: cancelled },
  ]);
  for (const secret of [order.cart.id, access_token])
    expect(JSON.stringify(receiver.requests)).not.toContain(secret);
  expect(await typesSentTo(choosy)).toEqual(['order.paid']);
});

test('a failed order is told, and one for nothing is created and paid at once', async () => {
  const receiver = await receiverOf(...ORDER_EVENTS);

  await deliver(atStripe.expire(await orders.buy(await cap())));
  await orders.buy(await cap({ price: 0 }));

  expect(await typesSentTo(receiver)).toEqual([
    'order.created',
    'order.failed',
    'order.created',
    'order.paid',
  ]);
});

test('money for an order without stock is told as paid only once staff confirm it', async () => {
  const order = await orders.buy(await cap());
  const receiver = await receiverOf(...ORDER_EVENTS);
  atStripe.pay(order);

  await orders.act(order, 'cancel');
  expect(await typesSentTo(receiver)).toEqual(['order.cancelled', 'order.on_hold']);
  await orders.act(order, 'confirm');

  expect((await typesSentTo(receiver)).slice(2)).toEqual(['order.paid']);
});

test('each entry of the ledger is a message of its own', async () => {
  const [first, second] = [await cap(), await cap()];
  const receiver = await receiverOf('stock.changed');

  await deliver(atStripe.pay(await orders.place([item(first, { quantity: 2 }), item(second)])));

  const entries = (await sentTo(receiver)).map(({ data }) => [
    data.product_id,
    data.type,
    data.change,
    data.stock,
  ]);
  expect(entries.sort()).toEqual(
    [
      [first.id, 'sale', -2, 3],
      [second.id, 'sale', -1, 4],
    ].sort(),
  );
});

test("a lapsed hold is told, also by a command, without its cart's id", async () => {
  const [goods, receiver] = [await cap(), await receiverOf('claim.expired')];
  const cart = await createCart(shop.guest, item(goods));
  await lapse(shop, cart);

  await shop.cli(['claims:release-expired']);

  expect(await sentTo(receiver)).toMatchObject([{ data: { product_id: goods.id, status: 'expired' } }]);
  expect(JSON.stringify(receiver.requests)).not.toContain(cart.id);
});

test('a claim that changes items is told with both', async () => {
  const [a, b, receiver] = [await room(), await room(), await receiverOf('claim.reassigned')];
  const [claim] = await catalog.claim(await catalog.pool([a, b]), JANUARY);

  await ok(shop.admin.patch(`/api/claims/${claim.id}`, { product_id: b.id }));

  expect(await sentTo(receiver)).toMatchObject([
    { data: { id: claim.id, product_id: b.id, previous_product_id: a.id } },
  ]);
});

test('files are told as they come and go', async () => {
  const receiver = await receiverOf('file.created', 'file.deleted');

  const { id, checksum } = await upload(shop.admin);
  await ok(shop.admin.delete(`/api/files/${id}`));

  expect(await sentTo(receiver)).toMatchObject([
    { type: 'file.created', data: { id, checksum } },
    { type: 'file.deleted', data: { id } },
  ]);
});

test('what was rolled back is never told', async () => {
  const [goods, suite] = [await cap(), await room()];
  const cart = await createCart(shop.guest, item(goods), item(suite, JANUARY));
  await lapse(shop, cart);
  const [rival] = await catalog.claim(suite, JANUARY);
  const receiver = await receiverOf('claim.expired', 'order.created');

  await refused(checkOut(shop.guest, cart), 409, 'not_enough_stock');
  expect(await receiver.deliveries()).toEqual([]);

  await ok(shop.admin.delete(`/api/claims/${rival.id}`));
  await ok(checkOut(shop.guest, cart));
  expect(await typesSentTo(receiver)).toEqual(['claim.expired', 'claim.expired', 'order.created']);
});
