// The errands that move money through Stripe.
import { stripeEvent, stripeSignature } from '../support/stripe-server.js';
import { buy, restock, stay } from './shopping.js';

/** Stripe repeats an event until it is taken, and sometimes once more. */
export async function tell({ api }, dice, type, object) {
  const body = stripeEvent(type, object);
  const headers = { 'content-type': 'application/json', 'stripe-signature': stripeSignature(body) };
  const send = () => api.post('/api/payments/stripe/webhook', body, { guest: true, headers });
  await Promise.all(dice.oneIn(3) ? [send(), send()] : [send()]);
}

/** What the order must come to, once Stripe has been asked about all that is pending. */
function expectState({ journal }, order, status, payment_status) {
  journal.orders.set(order.id, { ...order, status, payment_status });
}

async function payOnline(run, dice) {
  const { site, shelves, journal } = run;
  const start = shelves.freshWeek();
  await restock(run, 1);
  const lines = [stay(shelves.pool, start, start + dice.int(1, 6)), { product_id: shelves.mug.id }];
  const order = await buy(run, lines, { method: 'stripe' });
  if (!order) return null;
  const session = site.stripe.account.completeSession(site.stripe.sessionOf(order).id);
  await tell(run, dice, 'checkout.session.completed', session);
  expectState(run, order, 'confirmed', 'paid');
  journal.count('online payments');
  return order;
}

/** Tells whether the money has gone back already. */
async function refund({ api, journal }, order, request) {
  const { id, amount, status } = await api.post(`/api/orders/${order.id}/refunds`, request);
  journal.refunds.set(id, { orderId: order.id, amount, hasBounced: false });
  journal.count('refunds');
  return status === 'succeeded';
}

async function refundInParts(run, dice) {
  const order = await payOnline(run, dice);
  if (!order) return;
  for (let parts = dice.int(1, 4); parts > 0; parts--) await refund(run, order, { amount: dice.int(1, 200) });
  expectState(run, order, 'confirmed', 'partly_refunded');
}

async function refundAndBounce(run, dice) {
  const order = await payOnline(run, dice);
  if (!order) return;
  const isBack = await refund(run, order, { restock: true });
  expectState(run, order, 'confirmed', 'refunded');
  if (!isBack || dice.oneIn(2)) return;

  const [bounced] = run.site.stripe.refundsOf(order);
  await tell(run, dice, 'refund.failed', Object.assign(bounced, { status: 'failed' }));
  run.journal.refunds.get(bounced.metadata.refund_id).hasBounced = true;
  expectState(run, order, 'on_hold', 'paid');
  run.journal.count('bounced refunds');
}

/** The guest never pays, and the mug goes back on the shelf. */
async function leaveThePage(run, dice) {
  const { site, shelves, journal } = run;
  await restock(run, 1);
  const order = await buy(run, [{ product_id: shelves.mug.id }], { method: 'stripe' });
  if (!order) return;
  await tell(
    run,
    dice,
    'checkout.session.expired',
    site.stripe.account.expireSession(site.stripe.sessionOf(order).id),
  );
  expectState(run, order, 'failed', order.payment_status);
  journal.count('unpaid pages');
}

export const PAYING = [refundInParts, refundAndBounce, leaveThePage];
