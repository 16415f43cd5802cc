import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkOut, createCart, item } from '../support/carts.js';
import { everyPage } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { gate } from '../support/loopback-server.js';
import { createGoods, expectCleanAudit, readProduct } from '../support/stock.js';
import { useShopOn } from '../support/storage.js';
import { upload } from '../support/uploads.js';
import { atOnce, eventually } from '../support/waiting.js';
import { backUp, newFolder, useTargets } from './backups.js';

const shop = useShopOn('S3', { FILES_SWEEP_CRON: '* * * * * *' });
const newTarget = useTargets();

async function restored({ folder }) {
  const target = await newTarget();
  expect(await target.restore(folder)).toMatchObject({ code: 0, stderr: '' });
  return target.serve();
}

test('a backup that is taken while orders and files come and go restores to one instant', async () => {
  const mug = await createGoods(shop, { stock: 100_000 });
  const order = async (guest) => ok(checkOut(guest, await createCart(guest, item(mug))));
  // Each worker does one thing after another, so one instant has a beginning of its list, and no more.
  const workers = [[], [], []];
  const step = async (steps) => {
    const text = `Step ${workers.indexOf(steps)}.${steps.length}`;
    const file = await upload(shop.admin, text);
    if (steps.length > 0) await ok(shop.admin.delete(`/api/files/${steps.at(-1).file.id}`));
    steps.push({ text, file, order: await order(shop.guest) });
  };
  await Promise.all(workers.map(step));
  let isSaving = true;
  const saving = backUp(shop).finally(() => (isSaving = false));
  await atOnce(workers.length, async (index) => {
    while (isSaving) await Promise.all([step(workers[index]), sleep(20)]);
    await step(workers[index]);
  });

  const copy = await restored(await saving);

  const orders = await everyPage(copy.admin, '/api/orders?limit=100');
  const files = new Set((await everyPage(copy.admin, '/api/files?limit=100')).map(({ id }) => id));
  for (const steps of workers) {
    const done = steps.filter(({ order }) => orders.some(({ id }) => id === order.id)).length;
    const kept = steps.filter(({ file }) => files.has(file.id));
    expect([done > 0, done < steps.length]).toEqual([true, true]);
    expect(orders).toEqual(
      expect.arrayContaining(
        steps
          .slice(0, done)
          .map(({ order }) => expect.objectContaining({ id: order.id, total: order.total })),
      ),
    );
    expect([[done - 1], [done - 1, done], [done]]).toContainEqual(kept.map((step) => steps.indexOf(step)));
    for (const { file, text } of kept) expect(await ok(copy.admin.get(`/api/files/${file.id}`))).toBe(text);
  }
  expect((await readProduct(copy, mug)).stock).toBe(100_000 - orders.length);
  expect(orders.map(({ number }) => number)).not.toContain((await order(copy.guest)).number);
  await expectCleanAudit(copy);
}, 400_000);

test('files that are deleted after its instant are in the backup, and leave storage once it has ended', async () => {
  const files = await atOnce(12, (index) => upload(shop.admin, `File ${index}`));
  const [reached, held] = [gate(), gate()];
  shop.backend.fault = async ({ method }) => {
    if (method !== 'GET') return;
    reached.open();
    await held;
  };
  const saving = backUp(shop);
  await Promise.race([reached, saving]);
  for (const { id } of files) await ok(shop.admin.delete(`/api/files/${id}`));
  const late = await upload(shop.admin, 'Too late');
  shop.backend.fault = null;
  held.open();

  const copy = await restored(await saving);

  for (const [index, { id }] of files.entries()) {
    expect(await ok(copy.admin.get(`/api/files/${id}`))).toBe(`File ${index}`);
  }
  await refused(copy.admin.get(`/api/files/${late.id}`), 404, 'file_not_found');
  await eventually(async () => {
    const { keys, rows } = await shop.traces();
    expect(keys).toEqual((await shop.sql('SELECT path FROM files')).map(({ path }) => path).sort());
    expect(rows).toHaveLength(keys.length);
  });
});

test('a backup fails, and leaves nothing, if it loses storage or the lock that holds deletions off', async () => {
  const folder = newFolder();
  await upload(shop.admin);
  const faults = {
    AccessDenied: (_request, reply) => reply.code(403).send('<Error><Code>AccessDenied</Code></Error>'),
    'The database is not answering': async () => {
      await shop.sql(`
        SELECT pg_terminate_backend(pid, 5000) FROM pg_locks JOIN pg_database d ON d.oid = database
        WHERE locktype = 'advisory' AND mode = 'ExclusiveLock' AND datname = current_database()`);
    },
  };
  for (const [cause, fault] of Object.entries(faults)) {
    shop.backend.fault = fault;
    const { code, stderr } = await shop.cli(['backup', folder]);
    shop.backend.fault = null;

    expect(stderr).toMatch(new RegExp(`^holdfast: No backup was made: .*${cause}.*\n$`));
    expect([code, readdirSync(folder)]).toEqual([1, []]);
  }
});
