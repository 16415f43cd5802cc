import { createHmac, randomUUID } from 'node:crypto';
import { LoopbackServer } from './loopback-server.js';
import { StripeAccount, StripeRefusal } from './stripe-account.js';

const [SECRET_KEY, WEBHOOK_SECRET] = ['sk_test_loopback', 'whsec_loopback'];

/** Stripe's API on loopback, with its idempotency keys. It sends no event until a test tells it to. */
export class StripeServer extends LoopbackServer {
  account = new StripeAccount();
  requests = [];
  keys = new Map();
  /** Every request waits for this before it is carried out. */
  gate;
  /** `outage` answers 503 and does nothing. `lost answers` does the work, and drops the connection.
   * `revoked key` answers 401, and `read-only key` answers 403 to whatever would change something. */
  fault;
  secretKey = SECRET_KEY;

  get env() {
    return {
      STRIPE_SECRET_KEY: this.secretKey,
      STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET,
      STRIPE_API_URL: this.url,
    };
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
      headers.authorization === `Bearer ${this.secretKey}`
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
    if (this.fault === 'revoked key')
      throw new StripeRefusal('Expired API Key provided: sk_test_****', { status: 401 });
    if (this.fault === 'read-only key' && method !== 'GET') {
      throw new StripeRefusal("The key 'rk_test_****' does not have the required permissions.", {
        status: 403,
      });
    }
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
