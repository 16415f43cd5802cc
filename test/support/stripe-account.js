// What a Stripe account holds, and the rules that Stripe's API reference gives for changing it.
import { randomUUID } from 'node:crypto';

const MINIMUMS = { usd: 50, eur: 50, cad: 50, jpy: 50, kwd: 160, isk: 7000 };
const STEPS = { kwd: 10, isk: 100 };
const SESSION_PARAMETERS = [
  'mode',
  'line_items',
  'success_url',
  'cancel_url',
  'expires_at',
  'client_reference_id',
  'customer_email',
  'metadata',
  'payment_intent_data',
  'managed_payments',
];

export class StripeRefusal extends Error {
  constructor(message, { status = 400, type = 'invalid_request_error', code } = {}) {
    super(message);
    Object.assign(this, { status, type, code });
  }
}

function need(condition, message, options) {
  if (!condition) throw new StripeRefusal(message, options);
}

function onlyKnown(parameters, known) {
  for (const name of Object.keys(parameters))
    need(known.includes(name), `Received unknown parameter: ${name}`);
}

function integer(text, name) {
  need(/^\d+$/.test(text), `Invalid integer for ${name}: ${text}`);
  return Number(text);
}

const newId = (prefix) => `${prefix}_${randomUUID().replaceAll('-', '')}`;

export class StripeAccount {
  sessions = [];
  intents = [];
  refunds = [];
  /** The status that new refunds get. */
  refundStatus = 'succeeded';
  /** Whether a session has Managed Payments unless it says otherwise. */
  managesPayments = false;

  createSession(parameters) {
    onlyKnown(parameters, SESSION_PARAMETERS);
    const {
      mode,
      success_url,
      cancel_url = null,
      metadata = {},
      client_reference_id,
      customer_email,
    } = parameters;
    need(mode === 'payment', 'Invalid mode.');
    need(URL.canParse(success_url) && URL.canParse(cancel_url ?? success_url), 'Not a valid URL', {
      code: 'url_invalid',
    });
    const isManaged = (parameters.managed_payments?.enabled ?? String(this.managesPayments)) === 'true';
    need(!isManaged, 'The product tax code is missing. Managed Payments requires one.');
    const expires_at = integer(parameters.expires_at, 'expires_at');
    const life = expires_at - Date.now() / 1000;
    need(
      life >= 30 * 60 && life <= 24 * 3600,
      'expires_at must be between 30 minutes and 24 hours from now.',
    );

    const lines = Object.values(parameters.line_items ?? {}).map(({ quantity, price_data }) => ({
      name: price_data.product_data.name,
      quantity: integer(quantity, 'quantity'),
      amount: integer(price_data.unit_amount, 'unit_amount'),
      currency: price_data.currency,
    }));
    need(lines.length >= 1 && lines.length <= 100, 'line_items must have 1 to 100 entries.');
    const [{ currency }] = lines;
    need(currency in MINIMUMS, `Invalid currency: ${currency}.`);
    for (const line of lines) {
      need(line.name && line.currency === currency, 'Each line needs a name, and all the same currency.');
      need(
        line.amount % (STEPS[currency] ?? 1) === 0,
        `Amounts in ${currency} must be evenly divisible by ${STEPS[currency]}.`,
      );
    }
    const amount_total = lines.reduce((sum, { amount, quantity }) => sum + amount * quantity, 0);
    need(amount_total >= MINIMUMS[currency], 'The total is below the minimum.', { code: 'amount_too_small' });
    need(amount_total <= 99_999_999, 'The total is above the maximum.', { code: 'amount_too_large' });

    const id = newId('cs_test');
    this.sessions.push({
      id,
      object: 'checkout.session',
      status: 'open',
      payment_status: 'unpaid',
      payment_intent: null,
      mode,
      currency,
      amount_total,
      expires_at,
      success_url,
      cancel_url,
      metadata,
      client_reference_id,
      customer_email,
      url: `https://checkout.stripe.example/c/pay/${id}`,
    });
    return this.sessions.at(-1);
  }

  readSession(id, { expand = {} } = {}) {
    const session = this.find('sessions', id);
    const isExpanded = session.payment_intent && Object.values(expand).includes('payment_intent');
    return isExpanded
      ? { ...session, payment_intent: this.find('intents', session.payment_intent) }
      : session;
  }

  listSessions({ payment_intent }) {
    const data = this.sessions.filter((session) => session.payment_intent === payment_intent);
    return { object: 'list', url: '/v1/checkout/sessions', has_more: false, data };
  }

  expireSession(id) {
    return Object.assign(this.openSession(id), { status: 'expired', url: null });
  }

  /** The customer submits the page. With `processing`, their bank has yet to pay. */
  completeSession(id, status = 'succeeded') {
    const session = this.openSession(id);
    const intent = {
      id: newId('pi'),
      object: 'payment_intent',
      amount: session.amount_total,
      currency: session.currency,
    };
    this.intents.push(intent);
    Object.assign(session, { status: 'complete', url: null, payment_intent: intent.id });
    return this.settleSession(id, status);
  }

  /** `status` is the payment intent's: a bounced debit leaves it at `requires_payment_method`. */
  settleSession(id, status) {
    const session = this.find('sessions', id);
    this.find('intents', session.payment_intent).status = status;
    return Object.assign(session, { payment_status: status === 'succeeded' ? 'paid' : 'unpaid' });
  }

  createRefund(parameters) {
    onlyKnown(parameters, ['payment_intent', 'amount', 'metadata']);
    const {
      id,
      status,
      currency,
      amount: paid,
      isDisputed,
    } = this.find('intents', parameters.payment_intent);
    need(status === 'succeeded', 'This PaymentIntent has no successful charge to refund.');
    need(!isDisputed, 'The charge has been disputed.', { code: 'charge_disputed' });
    const left = paid - this.refunded(id);
    need(left > 0, 'The charge has already been refunded.', { code: 'charge_already_refunded' });
    const amount = integer(parameters.amount ?? left, 'amount');
    need(amount > 0 && amount <= left, 'The refund is greater than the unrefunded amount.');
    need(
      amount % (STEPS[currency] ?? 1) === 0,
      `Amounts in ${currency} must be evenly divisible by ${STEPS[currency]}.`,
    );
    this.refunds.push({
      id: newId('re'),
      object: 'refund',
      amount,
      currency,
      payment_intent: id,
      status: this.refundStatus,
      metadata: parameters.metadata ?? {},
    });
    return this.refunds.at(-1);
  }

  listRefunds({ payment_intent }) {
    const data = this.refunds.filter((refund) => refund.payment_intent === payment_intent).reverse();
    return { object: 'list', url: '/v1/refunds', has_more: false, data };
  }

  refunded(intentId) {
    const { data } = this.listRefunds({ payment_intent: intentId });
    return data.reduce((sum, { status, amount }) => sum + (status === 'failed' ? 0 : amount), 0);
  }

  openSession(id) {
    const session = this.find('sessions', id);
    need(session.status === 'open', `The Checkout Session is ${session.status}, not open.`);
    return session;
  }

  find(kind, id) {
    const found = this[kind].find((object) => object.id === id);
    need(found, `No such object: '${id}'`, { status: 404, code: 'resource_missing' });
    return found;
  }
}
