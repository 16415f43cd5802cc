import { createHmac, randomUUID } from 'node:crypto';
import { ok } from './client.js';
import { LoopbackServer } from './loopback-server.js';
import { useShop } from './shop.js';
import { StripeAccount, StripeRefusal } from './stripe-account.js';

const [SECRET_KEY, WEBHOOK_SECRET] = ['sk_test_loopback', 'whsec_loopback'];

/** Stripe's API on loopback, with its idempotency keys. It sends no event until a test tells it to. */
export class StripeServer extends LoopbackServer {
  account = new StripeAccount();
  requests = [];
  keys = new Map();
  /** Every request waits for this before it is carried out. */
  gate;
  /** `outage` answers 503 and does nothing. `lost answers` does the work, and drops the connection. */
  fault;

  get env() {
    return { STRIPE_SECRET_KEY: SECRET_KEY, STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET, STRIPE_API_URL: this.url };
  }

  sessionOf(order) {
    return this.account.sessions.find(({ metadata }) => metadata.order_id === order.id);
  }

  refundsOf(order) {
    return this.account.refunds.filter(
      ({ payment_intent }) => payment_intent === this.sessionOf(order).payment_intent,
    );
  }

  async answer({ method, url, headers }, body, response) {
    const { pathname: path, search } = new URL(url, this.url);
    const request = { method, path, key: headers['idempotency-key'], parameters: nested(body || search) };
    this.requests.push(request);
    const [status, json] =
      headers.authorization === `Bearer ${SECRET_KEY}`
        ? await this.onceForKey(request)
        : refusal(new StripeRefusal('Invalid API Key provided: sk_test_****', { status: 401 }));
    if (this.fault === 'lost answers') response.destroy();
    else response.writeHead(status, { 'content-type': 'application/json' }).end(json);
  }

  async onceForKey(request) {
    const { key = randomUUID(), path, parameters } = request;
    const fingerprint = JSON.stringify([path, parameters]);
    const earlier = this.keys.get(key);
    if (earlier && earlier.fingerprint !== fingerprint) {
      return refusal(
        new StripeRefusal('The key was used with other parameters.', { type: 'idempotency_error' }),
      );
    }
    if (earlier) {
      const busy = new StripeRefusal('Another request is using this key.', {
        status: 409,
        code: 'idempotency_key_in_use',
      });
      return earlier.answer ?? refusal(busy);
    }
    this.keys.set(key, { fingerprint });
    await this.gate;
    try {
      const answer = [200, JSON.stringify(this.carryOut(request))];
      this.keys.set(key, { fingerprint, answer });
      return answer;
    } catch (error) {
      if (!(error instanceof StripeRefusal)) throw error;
      this.keys.delete(key);
      return refusal(error);
    }
  }

  carryOut({ method, path, parameters }) {
    if (this.fault === 'outage')
      throw new StripeRefusal('Service unavailable.', { status: 503, type: 'api_error' });
    const [id] = /cs_\w+/.exec(path) ?? [];
    switch (`${method} ${path.replace(id, ':id')}`) {
      case 'POST /v1/checkout/sessions':
        return this.account.createSession(parameters);
      case 'GET /v1/checkout/sessions':
        return this.account.listSessions(parameters);
      case 'GET /v1/checkout/sessions/:id':
        return this.account.readSession(id, parameters);
      case 'POST /v1/checkout/sessions/:id/expire':
        return this.account.expireSession(id);
      case 'POST /v1/refunds':
        return this.account.createRefund(parameters);
      case 'GET /v1/refunds':
        return this.account.listRefunds(parameters);
      default:
        throw new StripeRefusal(`Unrecognized request URL (${method}: ${path}).`, { status: 404 });
    }
  }
}

function refusal({ status, type, code, message }) {
  return [status, JSON.stringify({ error: { type, code, message } })];
}

/** Reads `line_items[0][quantity]=2`. */
function nested(form) {
  const root = {};
  for (const [name, value] of new URLSearchParams(form)) {
    const path = name.match(/[^[\]]+/g);
    path.slice(0, -1).reduce((parent, key) => (parent[key] ??= {}), root)[path.at(-1)] = value;
  }
  return root;
}

/** An event's body, with the object as it is now. Stripe indents it, so parsing it breaks the signature. */
export function stripeEvent(type, object) {
  return JSON.stringify({ id: `evt_${randomUUID()}`, object: 'event', type, data: { object } }, null, 2);
}

export function stripeSignature(body, { secret = WEBHOOK_SECRET, ageSeconds = 0 } = {}) {
  const time = Math.floor(Date.now() / 1000) - ageSeconds;
  return `t=${time},v1=${createHmac('sha256', secret).update(`${time}.${body}`).digest('hex')}`;
}

/** A shop that takes payments through a loopback Stripe, and asks it about overdue orders every second. */
export function useStripeShop(env = {}) {
  const stripe = new StripeServer();
  const { account } = stripe;
  const shop = useShop(async () => ({
    ...(await stripe.start()).env,
    PAYMENT_CHECK_CRON: '* * * * * *',
    ...env,
  }));
  afterEach(() => {
    stripe.gate?.open();
    [stripe.gate, stripe.fault, account.refundStatus] = [undefined, undefined, 'succeeded'];
    return stripe.start();
  });
  afterAll(() => stripe.stop());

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
  return { shop, stripe, atStripe, post, deliver: (event) => ok(post(event)) };
}
