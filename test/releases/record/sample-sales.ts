import { VIENNA } from '../../support/addresses.js';
import { createCart, item } from '../../support/carts.js';
import { ok } from '../../support/client.js';
import { ordersOf } from '../../support/orders.js';
import { day, days } from '../../support/stock.js';
import { stripeEventsOf } from '../../support/stripe.js';

/** Orders in each status, and carts in each. */
export async function fillSales(
  { shop, stripe, customer, read, unfinished },
  { mug, crimson, bundle, bike, pool },
) {
  const { place, act, request } = ordersOf(shop);
  const { atStripe, deliver } = stripeEventsOf(shop, stripe);
  const online = (...lines) => place(lines, { payment_method: 'stripe' });
  const ride = item(bike, { from: `${day(3)}T09:00`, until: `${day(3)}T11:30` });

  const orders = {
    unpaid: await place(
      [item(crimson), item(pool, days(1, 3))],
      { shipping_address: VIENNA, note: 'Late arrival' },
      customer,
    ),
    completed: await place([item(bundle), ride]),
    cancelled: await place([item(mug)]),
    refunded: await place([item(pool, days(5, 7))]),
    paid: await online(item(pool, days(8, 10))),
    refunding: await online(item(mug, { quantity: 3 })),
    failed: await online(item(mug)),
    onHold: await online(item(pool, days(11, 13))),
    pending: await online(item(pool, days(14, 16)), item(mug)),
    debited: await online(item(mug, { quantity: 2 })),
  };
  for (const action of ['pay', 'complete']) await act(orders.completed, action);
  await act(orders.cancelled, 'cancel', { note: 'Ordered twice' });
  await act(orders.refunded, 'pay');
  await act(orders.refunded, 'refunds', { restock: true });
  for (const order of [orders.paid, orders.refunding]) await deliver(atStripe.pay(order));
  await deliver(atStripe.expire(orders.failed));
  await deliver(atStripe.beginDebit(orders.debited));
  const latePayment = atStripe.pay(orders.onHold);
  await deliver(latePayment.replace('completed', 'expired'));
  await deliver(latePayment);

  const keyed = { body: { amount: 3000 }, headers: { 'idempotency-key': 'sample-refund' } };
  const keyedRefund = {
    ...keyed,
    answer: await ok(request(orders.paid, 'refunds', keyed.body, keyed.headers)),
  };
  stripe.account.refundStatus = 'pending';
  await act(orders.refunding, 'refunds', { amount: 500 });
  stripe.account.refundStatus = 'succeeded';

  const heldCart = await createCart(
    shop.guest,
    item(crimson, { parameters: { gift: true } }),
    item(pool, days(17, 19)),
  );
  const merged = await createCart(shop.guest, item(mug), item(bike));
  await ok(customer.post(`/api/carts/${merged.id}/merge`));

  read('admin', '/api/orders?limit=100');
  read('customer', '/api/orders', '/api/carts/current');
  read('guest', ...[heldCart, merged, orders.failed.cart].map(({ id }) => `/api/carts/${id}`));
  read('guest', `/api/carts/${orders.pending.cart.id}/order`);
  const named = Object.entries(orders).map(([name, { id, cart }]) => [name, { id, cart: { id: cart.id } }]);
  Object.assign(unfinished, { orders: Object.fromEntries(named), heldCart, keyedRefund });
  return orders;
}
