import { createCart, item } from '../support/carts.js';
import { ok, refused } from '../support/client.js';
import { proxiedInstance } from '../support/database-proxy.js';
import { gate } from '../support/loopback-server.js';
import { useSite } from '../support/loopback.js';
import { ordersOf } from '../support/orders.js';
import { createGoods } from '../support/stock.js';
import { useStripeShop } from '../support/stripe.js';
import { atOnce, eventually } from '../support/waiting.js';

const site = useSite();
const { shop, stripe, atStripe, deliver } = useStripeShop({ OUTBOUND_ALLOW_HOSTS: '127.0.0.1' });
const orders = ordersOf(shop);
let instance;
let proxy;
let keys = 0;

beforeAll(async () => {
  ({ instance, proxy } = await proxiedInstance(shop));
  site.routes['/terms.txt'] = (response) => response.end('The terms');
});

/** Sends a keyed request, which hears nothing of the commit that has `statement`. Gives the way to send it again. */
async function interrupted(statement, path, body) {
  const headers = { 'idempotency-key': `key ${++keys}` };
  const send = (again = body) => instance.admin.post(path, again, headers);
  proxy.losesCommitOf = statement;
  await refused(send(), 503, 'database_unavailable');
  return send;
}

async function paidOrder() {
  const order = await orders.buy(await createGoods(shop, { price: 10000 }));
  await deliver(atStripe.pay(order));
  return order;
}

const count = async (table) => (await shop.sql(`SELECT FROM ${table}`)).length;

describe('a keyed request whose connection drops as it commits is carried on, and not made again', () => {
  test('a refund, however many repeat it at once', async () => {
    const order = await paidOrder();
    const retry = await interrupted(/INSERT INTO refunds/, `/api/orders/${order.id}/refunds`, {
      amount: 3000,
    });

    await refused(retry({ amount: 2000 }), 422, 'idempotency_key_reused');
    const responses = await atOnce(4, () => retry());

    const { refunded, refunds } = await orders.read(order);
    expect([refunded, stripe.refundsOf(order).map(({ amount }) => amount)]).toEqual([3000, [3000]]);
    expect(responses.map(({ status, body }) => [status, body])).toEqual(Array(4).fill([201, ...refunds]));
  });

  test('a refund that Stripe has already made', async () => {
    const order = await paidOrder();
    const retry = await interrupted(/^\s*WITH changed AS/, `/api/orders/${order.id}/refunds`, {
      amount: 3000,
    });
    proxy.losesCommitOf = /INSERT INTO refunds/;
    await refused(retry(), 503, 'database_unavailable');

    expect(await ok(retry())).toMatchObject({ status: 'succeeded', amount: 3000 });
    expect(stripe.refundsOf(order)).toHaveLength(1);
  });

  test('a checkout and a cancellation', async () => {
    const cart = await createCart(shop.admin, item(await createGoods(shop)));
    const order = await ok((await interrupted(/INSERT INTO orders/, `/api/carts/${cart.id}/checkout`, {}))());
    expect(order.payment_url).toBe(stripe.sessionOf(order).url);

    const cancelled = await ok((await interrupted(/UPDATE orders/, `/api/orders/${order.id}/cancel`, {}))());
    expect([cancelled.status, stripe.sessionOf(order).status]).toEqual(['cancelled', 'expired']);
  });

  test('a file from a URL, and one that is attached', async () => {
    const product = await createGoods(shop);
    const requests = [
      ['/api/files/from-url', { url: `${site.url}/terms.txt` }],
      [
        `/api/models/product/${product.id}/attachments`,
        { as: 'document', name: 'note', extension: 'txt', contents: 'Hello' },
      ],
    ];

    for (const [path, body] of requests) await ok((await interrupted(/INSERT INTO "files"/, path, body))());

    expect([await count('files'), await count('attachments'), site.requests]).toEqual([2, 1, ['/terms.txt']]);
  });

  test('a webhook, whose secret is still told', async () => {
    const retry = await interrupted(/INSERT INTO "webhooks"/, '/api/webhooks', {
      url: site.url,
      events: ['claim.reassigned'],
    });

    const { id, secret } = await ok(retry());

    expect(await shop.sql('SELECT id, secret FROM webhooks')).toEqual([{ id, secret }]);
  });
});

test('a key whose request failed before it made anything is free again', async () => {
  const order = await paidOrder();
  const refund = (id, amount) =>
    instance.admin.post(`/api/orders/${id}/refunds`, { amount }, { 'idempotency-key': 'free' });
  await refused(refund(order.cart.id, 100), 404, 'order_not_found');

  expect(await ok(refund(order.id, 200))).toMatchObject({ amount: 200 });
});

test('a refund that a killed server had begun is carried on by a repeat', async () => {
  const [order, doomed] = [await paidOrder(), await shop.anotherInstance()];
  const refund = ({ admin }) =>
    admin.post(`/api/orders/${order.id}/refunds`, { amount: 3000 }, { 'idempotency-key': 'killed' });
  stripe.gate = gate();
  const first = refund(doomed);
  await eventually(() =>
    expect(stripe.requests.at(-1)).toMatchObject({
      path: '/v1/refunds',
      parameters: { metadata: { order_id: order.id } },
    }),
  );
  await Promise.all([expect(first).rejects.toThrow(), doomed.stop('SIGKILL')]);
  stripe.gate.open();
  await shop.sql(`UPDATE idempotency_keys SET resumable_at = now() WHERE key = 'killed'`);

  expect(await ok(refund(shop))).toMatchObject({ status: 'succeeded', amount: 3000 });
  expect(stripe.refundsOf(order)).toHaveLength(1);
});
