import { page } from '../docs/manual.js';
import { createCart, item, requestCart } from '../support/carts.js';
import { ok, refused } from '../support/client.js';
import { holdProduct, lockWaiters } from '../support/locks.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import { createGoods } from '../support/stock.js';
import { atOnce, eventually } from '../support/waiting.js';
import { useReceivers } from '../support/webhook-receiver.js';

const shop = useShop({
  OUTBOUND_ALLOW_HOSTS: '127.0.0.1',
  WEBHOOK_RETRY_SECONDS: '3600',
  DATABASE_POOL_SIZE: '8',
});
const receiverOf = useReceivers(shop);

/** By name and labels, without the prefix. */
async function figures(instance = shop) {
  const text = await ok(instance.admin.get('/metrics'));
  return new Map(
    [...text.matchAll(/^holdfast_(.*) (\S+)$/gm)].map(([, name, value]) => [name, Number(value)]),
  );
}

const showing = (expected, instance) =>
  eventually(async () => expect(Object.fromEntries(await figures(instance))).toMatchObject(expected));

test('they come in the text format, and the manual names each of ours', async () => {
  const { headers, body } = await shop.admin.get('/metrics');
  const names = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name).sort();

  expect(headers['content-type']).toMatch(/^text\/plain; version=0\.0\.4/);
  expect(headers['cache-control']).toBe('no-store');
  expect(body).toMatch(/^process_resident_memory_bytes \d+$/m);
  expect(names(body, /^# TYPE (holdfast_\w+)/gm)).toEqual(names(page('metrics'), /^\| `(holdfast_\w+)`/gm));
});

test("requests are counted by their route's pattern, so that no id or made-up path shows", async () => {
  const cart = await createCart(shop.guest);
  await atOnce(3, () => ok(shop.guest.get(`/api/carts/${cart.id}`)));
  await atOnce(2, (index) => shop.guest.get(`/made-up/${index}`));

  await showing({
    'http_requests_total{method="GET",route="/api/carts/:id",status="200"}': 3,
    'http_request_duration_seconds_count{method="GET",route="/api/carts/:id"}': 3,
    'http_requests_total{method="GET",route="unmatched",status="404"}': 2,
  });
  expect([...(await figures()).keys()].join()).not.toMatch(new RegExp(`${cart.id}|made-up`));
});

test('a crowd on one product shows as waiters with few connections, and then as waits', async () => {
  const mug = await createGoods(shop, { stock: 9 });
  const before = await figures();
  const blocker = await holdProduct(shop, mug);
  const carts = atOnce(5, () => createCart(shop.guest, item(mug)));
  await lockWaiters(shop, 2);

  await showing({
    lock_waiters: 5,
    'database_connections{state="busy"}': 2,
    database_connections_max: 8,
    database_connection_waiters: 0,
  });
  await blocker.end();
  await carts;

  const after = await figures();
  const rise = (name) => after.get(name) - before.get(name);
  expect(rise('lock_wait_seconds_count') - rise('lock_wait_seconds_bucket{le="0.1"}')).toBeGreaterThanOrEqual(
    2,
  );
  expect(rise('lock_hold_seconds_count')).toBeGreaterThanOrEqual(5);
  expect([after.get('lock_waiters'), after.get('lock_timeouts_total')]).toEqual([0, 0]);
});

test('a wait that is given up is counted by its own instance', async () => {
  const [mug, hasty] = await Promise.all([
    createGoods(shop, { stock: 1 }),
    shop.anotherInstance({ DATABASE_WAIT_SECONDS: '1' }),
  ]);
  const blocker = await holdProduct(shop, mug);
  await refused(requestCart(hasty.guest, item(mug)), 503, 'database_busy');
  await blocker.end();

  await showing({ lock_timeouts_total: 1, lock_waiters: 0 }, hasty);
  await showing({ lock_timeouts_total: 0 });
  await hasty.stop();
});

test('deliveries show as sent, waiting or failed', async () => {
  const statuses = [204, 500, 410];
  for (const status of statuses) (await receiverOf('order.created')).respond = () => [status];
  await ordersOf(shop).buy(await createGoods(shop, { stock: 1 }));

  await showing({
    'delivery_attempts_total{channel="webhook",outcome="succeeded"}': 1,
    'delivery_attempts_total{channel="webhook",outcome="retried"}': 1,
    'delivery_attempts_total{channel="webhook",outcome="failed"}': 1,
    'delivery_attempts_total{channel="mail",outcome="failed"}': 0,
    'deliveries{channel="webhook",status="pending"}': 1,
    'deliveries{channel="webhook",status="failed"}': 1,
  });
});

test('jobs are counted by their state, with the wait of the oldest', async () => {
  await shop.sql(`
    SELECT graphile_worker.add_job('nobodys', to_json(n), run_at => now() + make_interval(hours => hours))
    FROM unnest('{-2, -1, -1, -1, 1, 1, 1}'::int[]) WITH ORDINALITY AS j (hours, n);
    UPDATE graphile_worker._private_jobs SET attempts = max_attempts WHERE payload::text = '1';
    UPDATE graphile_worker._private_jobs SET locked_at = now(), locked_by = 'somebody' WHERE payload::text = '2'`);

  const found = await figures();

  const states = ['failed', 'running', 'due', 'later'].map((state) =>
    found.get(`jobs{task="nobodys",state="${state}"}`),
  );
  expect(states).toEqual([1, 1, 2, 3]);
  expect(Math.round(found.get('job_delay_seconds') / 3600)).toBe(1);
});
