import { createHash, randomUUID } from 'node:crypto';
import pg from 'pg';
import { ok } from '../support/client.js';
import { LoopbackServer } from '../support/loopback-server.js';
import { MailServer } from '../support/smtp-server.js';
import { Shop } from '../support/shop.js';
import { StripeServer } from '../support/stripe-server.js';
import { Operations } from './operations.js';
import { PRIVATE, Things } from './things.js';
import { send, STRIPE_SECRET } from './wire.js';

/** The one place that any URL in these tests leads to. */
class Website extends LoopbackServer {
  answer(_request, _body, response) {
    response.writeHead(200, { 'content-type': 'text/plain' }).end('Hello');
  }
}

/** A shop with one of everything in it, and the callers who try its routes. */
class Stage {
  shop = new Shop();
  website = new Website();
  stripe = new StripeServer();
  smtp = new MailServer();

  async open() {
    const { url } = await this.website.start();
    await this.shop.open({
      OUTBOUND_ALLOW_HOSTS: new URL(url).host,
      PAYMENT_METHODS: 'manual',
      SMTP_URL: (await this.smtp.start()).url,
      // Enough to have mails, and too few for sending them to slow the tests down.
      MAIL_LIMIT_PER_CLIENT: '1',
      ...(await this.stripe.start()).env,
      STRIPE_WEBHOOK_SECRET: STRIPE_SECRET,
    });
    this.pool = new pg.Pool({ connectionString: this.shop.database.url, max: 1 });
    this.operations = new Operations(await ok(this.shop.guest.get('/api/openapi.json')));
    this.callers = {
      impostor: this.shop.as({ token: 'not-a-token' }),
      guest: this.shop.guest,
      holder: this.shop.guest,
      neighbour: this.shop.guest,
      staff: await this.person('staff'),
      stranger: await this.person('customer'),
      owner: await this.person('customer', PRIVATE),
      admin: await this.person('admin'),
    };
    this.things = new Things(this);
    for (const name of Object.keys(this.things.recipes)) await this.things.get(name);
  }

  async close() {
    await this.pool?.end();
    await this.shop
      .close()
      .finally(() => Promise.all([this.website.stop(), this.stripe.stop(), this.smtp.stop()]));
  }

  /** Reading shares the stage's things. Any other request gets its own, to use up. */
  requestFor({ sample }) {
    return (['GET', 'HEAD'].includes(sample.method) ? this.things : new Things(this)).fill(sample);
  }

  async send(caller, request) {
    const { token, user } = this.callers[caller];
    const standIn = request.endsSessions && user && (await this.person(user.role));
    const headers = { ...request.headers, ...(await this.orderToken(caller, request)) };
    return send(this.shop.url, standIn ? standIn.token : token, { ...request, headers });
  }

  /** On a request that names no order, the holder has the token of the one that most things hang on. */
  async orderToken(caller, { segments }) {
    if (caller !== 'holder' && caller !== 'neighbour') return {};
    const [named] = await this.sql('SELECT access_token FROM orders WHERE id::text = ANY($1)', [segments]);
    const order =
      caller === 'holder'
        ? (named ?? (await this.things.get('order')))
        : await this.things.get('neighboursOrder');
    return { 'order-token': order.access_token };
  }

  /** A client of a new user. The password is the first admin's, as a new hash would be slow. */
  async person(role, name = null) {
    const [user] = await this.sql(
      `INSERT INTO users (email, role, name, password_hash)
       SELECT $1, $2, $3, password_hash FROM users WHERE email = 'admin@example.com' RETURNING id, email, role`,
      [`${randomUUID()}@example.com`, role, name],
    );
    return this.shop.as({ user, token: (await this.token(user)).secret });
  }

  async token(user) {
    const secret = randomUUID();
    const [{ id }] = await this.sql(
      `INSERT INTO tokens (user_id, hash, expires_at) VALUES ($1, $2, now() + interval '1 day') RETURNING id`,
      [user.id, createHash('sha256').update(secret).digest()],
    );
    return { id, secret };
  }

  async sql(text, values) {
    return (await this.pool.query(text, values)).rows;
  }
}

export function useStage() {
  const stage = new Stage();
  beforeAll(() => stage.open());
  afterAll(() => stage.close());
  return stage;
}
