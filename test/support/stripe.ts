import { ok } from './client.js';
import { useShop } from './shop.js';
import { stripeEvent, StripeServer, stripeSignature } from './stripe-server.js';

export { stripeEvent, StripeServer, stripeSignature };

/** A shop that takes payments through a loopback Stripe, and asks it about overdue orders every second. */
export function useStripeShop(env = {}) {
  const stripe = new StripeServer();
  const shop = useShop(async () => ({
    ...(await stripe.start()).env,
    PAYMENT_CHECK_CRON: '* * * * * *',
    ...(typeof env === 'function' ? env() : env),
  }));
  afterEach(() => {
    stripe.gate?.open();
    [stripe.gate, stripe.fault, stripe.account.refundStatus] = [undefined, undefined, 'succeeded'];
    return stripe.start();
  });
  afterAll(() => stripe.stop());

  return { shop, stripe, ...stripeEventsOf(shop, stripe) };
}

/** The ways to make things happen at Stripe, and to tell the shop of them. */
export function stripeEventsOf(shop, stripe) {
  const { account } = stripe;
  const idOf = (order) => stripe.sessionOf(order).id;
  const post = (body, signature = stripeSignature(body)) =>
    shop.guest.post('/api/payments/stripe/webhook', body, {
      'content-type': 'application/json; charset=utf-8',
      ...(signature && { 'stripe-signature': signature }),
    });

  /** Each of these happens at Stripe, and returns the event that would tell of it. */
  const atStripe = {
    pay: (order) => stripeEvent('checkout.session.completed', account.completeSession(idOf(order))),
    expire: (order) => stripeEvent('checkout.session.expired', account.expireSession(idOf(order))),
    beginDebit: (order) =>
      stripeEvent('checkout.session.completed', account.completeSession(idOf(order), 'processing')),
    clearDebit: (order) =>
      stripeEvent(
        'checkout.session.async_payment_succeeded',
        account.settleSession(idOf(order), 'succeeded'),
      ),
    bounceDebit: (order) =>
      stripeEvent(
        'checkout.session.async_payment_failed',
        account.settleSession(idOf(order), 'requires_payment_method'),
      ),
    updateRefund: (refund, changes) => stripeEvent('refund.updated', Object.assign(refund, changes)),
  };
  return { atStripe, post, deliver: (event) => ok(post(event)) };
}
