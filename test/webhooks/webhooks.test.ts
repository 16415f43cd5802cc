import { randomUUID } from 'node:crypto';
import { catalogOf } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { gate } from '../support/loopback-server.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import { upload } from '../support/uploads.js';
import { atOnce, eventually } from '../support/waiting.js';
import { useReceivers } from '../support/webhook-receiver.js';

const SETTINGS = {
  OUTBOUND_ALLOW_HOSTS: '127.0.0.1',
  WEBHOOK_RETRY_SECONDS: '1',
  WEBHOOK_RETRY_HOURS: '72',
  WEBHOOK_TIMEOUT_SECONDS: '120',
  // So that it is the job queue which these tests see at work.
  WEBHOOK_SWEEP_CRON: '0 0 29 2 *',
};
const shop = useShop(SETTINGS);
const [catalog, orders, receiverOf] = [catalogOf(shop), ordersOf(shop), useReceivers(shop)];
const placeOrder = async () => orders.buy(await catalog.product({ price: 1000 }));

const lastDelivery = (receiver, expected) =>
  eventually(async () => {
    const [delivery] = await receiver.deliveries();
    expect(delivery).toMatchObject(expected);
    return delivery;
  });

describe('managing webhooks', () => {
  test('the secret is shown once', async () => {
    const { webhook, path } = await receiverOf('order.paid', 'order.paid', 'file.created');
    const { secret, ...shown } = webhook;

    expect(secret).toMatch(/^whsec_[\w+/]{43}=$/);
    expect(shown).toMatchObject({ events: ['order.paid', 'file.created'], is_active: true });
    expect(await ok(shop.admin.get(path))).toEqual(shown);
    expect((await ok(shop.admin.get('/api/webhooks'))).data).toEqual([shown]);
    expect(await ok(shop.admin.patch(path, { events: ['stock.changed'] }))).toEqual({
      ...shown,
      events: ['stock.changed'],
    });
    expect((await shop.admin.delete(path)).status).toBe(204);
    await refused(shop.admin.get(`${path}/deliveries`), 404, 'webhook_not_found');
  });

  test('they are for admins only', async () => {
    const [{ path, url }, customer] = [await receiverOf('order.paid'), await shop.customer()];

    for (const request of [
      customer.get('/api/webhooks'),
      customer.post('/api/webhooks', { url, events: ['order.paid'] }),
      customer.get(path),
      customer.patch(path, {}),
      customer.delete(path),
      customer.get(`${path}/deliveries`),
      customer.post(`${path}/deliveries/${randomUUID()}/resend`),
    ]) {
      await refused(request, 403, 'forbidden');
    }
  });

  test('a bad URL or event is refused by name', async () => {
    const { url, path } = await receiverOf('order.paid');
    const create = (fields) => shop.admin.post('/api/webhooks', { url, events: ['order.paid'], ...fields });

    await invalid(create({ events: [] }), 'events');
    await invalid(create({ events: ['order.eaten'] }), 'events.0');
    await invalid(create({ url: 'not a URL' }), 'url', 'url_not_allowed');
    await invalid(shop.admin.patch(path, { url: url.replace('http', 'ftp') }), 'url', 'url_not_allowed');
  });

  test('a paused webhook queues nothing, and its waiting deliveries go on when it does', async () => {
    const receiver = await receiverOf('order.created');
    await receiver.stop();
    const waiting = await placeOrder();
    await ok(shop.admin.patch(receiver.path, { is_active: false }));
    await placeOrder();
    await receiver.start();

    await ok(shop.admin.patch(receiver.path, { is_active: true }));

    expect(await receiver.received(1)).toMatchObject([{ data: { id: waiting.id } }]);
    expect(await receiver.deliveries()).toHaveLength(1);
  });

  test('deleting webhooks while orders are placed fails no checkout', async () => {
    const receivers = await atOnce(6, () => receiverOf('order.created'));

    const [placed] = await Promise.all([
      atOnce(12, placeOrder),
      ...receivers.map(({ path }) => ok(shop.admin.delete(path))),
    ]);

    expect(placed.map(({ status }) => status)).toEqual(Array(12).fill('confirmed'));
  });
});

describe('delivering', () => {
  test('a message is retried, ever later and under one id, until its receiver takes it', async () => {
    const receiver = await receiverOf('order.created');
    const answers = [
      [500, 'Out of \0ink'],
      [302, '', { location: '/elsewhere' }],
      [200, 'Thanks'],
    ];
    receiver.respond = () => answers.shift();

    await placeOrder();

    const { id, attempts, payload } = await lastDelivery(receiver, {
      status: 'succeeded',
      next_attempt_at: null,
    });
    expect(attempts).toMatchObject([
      { response_status: 500, response_body: 'Out of ink' },
      { response_status: 302 },
      { response_status: 200, error: null },
    ]);
    const [first, second, third] = attempts.map(({ started_at }) => Date.parse(started_at));
    expect(second - first).toBeGreaterThanOrEqual(990);
    expect(third - second).toBeGreaterThanOrEqual(1990);
    expect(receiver.requests.map(({ headers }) => headers['webhook-id'])).toEqual([id, id, id]);
    expect(receiver.messages).toEqual([payload, payload, payload]);
  });

  test('it is given up after three days, and can be sent again', async () => {
    const receiver = await receiverOf('order.created');
    receiver.respond = () => [503];
    await placeOrder();
    await shop.sql(`UPDATE webhook_deliveries SET queued_at = now() - interval '72 hours'`);
    const { id } = await lastDelivery(receiver, { status: 'failed', next_attempt_at: null });
    expect(await receiver.deliveries('status=succeeded')).toEqual([]);

    const answers = [[503], [204]];
    receiver.respond = () => answers.shift();
    const resent = await shop.admin.post(`${receiver.path}/deliveries/${id}/resend`);

    expect(resent).toMatchObject({ status: 202, body: { id, status: 'pending' } });
    await lastDelivery(receiver, { id, status: 'succeeded' });
    const other = await receiverOf('order.paid');
    await refused(shop.admin.post(`${other.path}/deliveries/${id}/resend`), 404, 'delivery_not_found');
  });

  test('a receiver that answers 410 gets nothing more until its webhook is switched on again', async () => {
    const receiver = await receiverOf('order.created');
    receiver.respond = () => [410];
    await placeOrder();

    await eventually(async () => expect((await ok(shop.admin.get(receiver.path))).is_active).toBe(false));
    await placeOrder();
    expect(await receiver.deliveries()).toMatchObject([
      { status: 'failed', attempts: [{ response_status: 410 }] },
    ]);

    receiver.respond = () => [204];
    await ok(shop.admin.patch(receiver.path, { is_active: true }));
    const order = await placeOrder();
    expect((await receiver.received(2))[1].data.id).toBe(order.id);
  });

  test('a 410 from the address that a webhook has just left does not switch it off', async () => {
    const [receiver, answer] = [await receiverOf('order.created'), gate()];
    receiver.respond = () => answer;
    await placeOrder();
    await receiver.received(1);
    await ok(shop.admin.patch(receiver.path, { url: `${receiver.url}/moved` }));

    receiver.respond = () => [204];
    answer.open([410]);

    await lastDelivery(receiver, { status: 'succeeded' });
    expect((await ok(shop.admin.get(receiver.path))).is_active).toBe(true);
  });

  test('a 429 with Retry-After holds back every message to that receiver for so long', async () => {
    const receiver = await receiverOf('order.created');
    const answers = [[429, '', { 'retry-after': '2' }]];
    receiver.respond = () => answers.shift() ?? [204];
    await placeOrder();
    await eventually(async () => expect((await receiver.deliveries())[0].attempts).not.toEqual([]));

    await placeOrder();

    await eventually(async () => expect(await receiver.deliveries('status=succeeded')).toHaveLength(2));
    const [refusedAt, ...later] = (await receiver.deliveries())
      .flatMap(({ attempts }) => attempts.map(({ started_at }) => Date.parse(started_at)))
      .sort();
    expect(Math.min(...later) - refusedAt).toBeGreaterThanOrEqual(1990);
  });

  test('a long pause is shown, spares other receivers, and ends when an admin says so', async () => {
    const [busy, other] = [await receiverOf('order.created'), await receiverOf('order.created')];
    const until = new Date(Date.now() + 2 * 3600_000).toUTCString();
    busy.respond = () => [503, '', { 'retry-after': until }];
    await placeOrder();
    const { next_attempt_at } = await lastDelivery(busy, { attempts: [{ response_status: 503 }] });
    const order = await placeOrder();
    await other.received(2);

    const { paused_until } = await ok(shop.admin.get(busy.path));
    for (const moment of [paused_until, next_attempt_at])
      expect(Math.abs(Date.parse(moment) - Date.parse(until))).toBeLessThan(60_000);
    expect(busy.requests).toHaveLength(1);

    busy.respond = () => [204];
    expect(await ok(shop.admin.patch(busy.path, { is_active: true }))).toMatchObject({ paused_until: null });
    expect((await busy.received(2))[1].data.id).toBe(order.id);
  });

  test("an order's message overtakes those of a file import", async () => {
    const [receiver, first, rest] = [await receiverOf('file.created', 'order.created'), gate(), gate()];
    receiver.respond = () => (receiver.requests.length === 1 ? first : rest);
    await atOnce(8, () => upload(shop.admin));
    await receiver.received(4);
    await placeOrder();

    first.open([204]);

    expect((await receiver.received(5))[4].type).toBe('order.created');
    rest.open([204]);
    await receiver.received(9);
  });

  test('receivers that never answer hold up neither checkouts nor another receiver', async () => {
    const never = gate();
    const stuck = await atOnce(10, () => receiverOf('order.created'));
    for (const receiver of stuck) receiver.respond = () => never;
    const healthy = await receiverOf('order.created');

    await atOnce(6, placeOrder);
    for (const receiver of stuck) await receiver.received(4);
    await atOnce(6, placeOrder);

    await healthy.received(12);
    expect(stuck.map(({ requests }) => requests.length)).toEqual(Array(10).fill(4));
    never.open([204]);
    for (const receiver of stuck) await receiver.received(12);
  });

  test('two servers send each message once', async () => {
    const [other, receiver] = [await shop.anotherInstance(), await receiverOf('order.created')];

    const placed = await atOnce(20, placeOrder);

    await eventually(async () => expect(await receiver.deliveries('status=succeeded')).toHaveLength(20));
    expect(receiver.messages.map(({ data }) => data.id).sort()).toEqual(placed.map(({ id }) => id).sort());
    await other.stop();
  });

  test('a message survives a restart, and waits for its receiver to come back', async () => {
    const receiver = await receiverOf('order.created');
    await receiver.stop();
    const order = await placeOrder();
    await eventually(async () =>
      expect((await receiver.deliveries())[0].attempts[0].error).toContain('ECONNREFUSED'),
    );

    await shop.restart();
    await receiver.start();

    expect(await receiver.received(1)).toMatchObject([{ type: 'order.created', data: { id: order.id } }]);
  });

  test('a message that was on the wire when its server was killed is sent again within moments', async () => {
    const receiver = await receiverOf('order.created');
    receiver.respond = () => gate();
    await placeOrder();
    await receiver.received(1);

    await shop.restart({
      signal: 'SIGKILL',
      env: { WEBHOOK_SWEEP_CRON: '* * * * * *', WEBHOOK_TIMEOUT_SECONDS: '1' },
    });
    await shop.sql(
      `UPDATE webhook_deliveries SET next_attempt_at = next_attempt_at - interval '130 seconds'`,
    );

    await eventually(async () =>
      expect((await receiver.deliveries())[0].attempts[0].error).toContain('timed out'),
    );
    receiver.respond = () => [204];
    await lastDelivery(receiver, { status: 'succeeded' });
  });

  test('a private address is neither accepted nor called unless it is allowed', async () => {
    const receiver = await receiverOf('order.created');
    await shop.restart({ env: { OUTBOUND_ALLOW_HOSTS: '' } });

    await invalid(
      shop.admin.post('/api/webhooks', { url: receiver.url, events: ['order.paid'] }),
      'url',
      'url_not_allowed',
    );
    await placeOrder();

    await eventually(async () =>
      expect((await receiver.deliveries())[0].attempts[0].error).toContain('private address'),
    );
    expect(receiver.requests).toEqual([]);
    await shop.restart({ env: SETTINGS });
  });
});
