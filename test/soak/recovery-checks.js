// Each instance has outlived a crash of its database, and must be whole again with nobody's help.
import { Dice } from './dice.js';
import { until } from './patience.js';
import { buy } from './shopping.js';
import { uploadPicture } from './uploading.js';

/** Well under the 30 s after which an instance rereads a file that it has heard nothing of. */
const NOTIFICATION_MS = 20_000;

const picture = (run) => uploadPicture(run, new Dice(0, 'picture'));

async function eachInstanceServes(run) {
  for (const instance of run.site.instances) {
    if (!instance.url) throw new Error(`${instance.name} is gone.`);
    const api = run.api.at(instance);
    await api.get('/health/ready');
    const gift = await api.post('/api/products', { name: 'Gift', type: 'booking', price: 1, stock: 1 });
    const order = await buy({ ...run, api }, [
      { product_id: gift.id, from: '2131-01-01', until: '2131-01-02' },
    ]);
    run.journal.expect(order, `${instance.name} sells nothing.`);
  }
}

async function eachInstanceHearsTheOther(run) {
  const { instances } = run.site;
  await until('both instances listen for notifications', async () => {
    const listeners = await run.site.sql(`SELECT FROM pg_stat_activity WHERE query = 'LISTEN holdfast'`);
    return listeners.length === instances.length;
  });
  for (const pair of [instances, instances.toReversed()]) {
    const [writer, reader] = pair.map((instance) => run.api.at(instance));
    const id = await picture({ ...run, api: writer });
    await reader.get(`/warehouse/${id}`, { guest: true });
    await writer.patch(`/api/files/${id}`, { visibility: 'private' });
    const isClosed = async () =>
      !(await reader.get(`/warehouse/${id}`, { guest: true, refusals: ['file_private'] }));
    await until(`${pair[1].name} hears that a file is private`, isClosed, NOTIFICATION_MS);
  }
}

async function noJobIsLeftBehind({ site }) {
  // A job that a fault cut short is run again after five minutes.
  await site.sql(`UPDATE graphile_worker._private_jobs SET locked_at = locked_at - interval '5 minutes'`);
  // One that has failed waits for its next try, which may be a while off.
  const waiting = `SELECT FROM graphile_worker.jobs WHERE locked_at IS NOT NULL OR run_at <= now()`;
  await until('the job queue is empty', async () => (await site.sql(waiting)).length === 0);
}

async function eachInstanceRunsJobs(run) {
  const { site, shelves } = run;
  for (const [instance, other] of [site.instances, site.instances.toReversed()]) {
    const api = run.api.at(instance);
    await whileFrozen(site, other, async () => {
      const id = await picture({ ...run, api });
      const claims = `/api/products/${shelves.rooms[0].id}/claims`;
      const hold = { quantity: 1, from: '2130-01-01', until: '2130-01-02', expires_at: '2129-01-01' };
      const [claim] = (await api.post(claims, hold)).data;
      await site.sql('UPDATE claims SET expires_at = now() WHERE id = $1', [claim.id]);

      const has = async (rows, key) => (await site.sql(`SELECT FROM ${rows}`, [key])).length > 0;
      await until(`${instance.name} runs a queued job`, () => has('renditions WHERE file_id = $1', id));
      await until(`${instance.name} runs a scheduled job`, () =>
        has(`claims WHERE id = $1 AND status = 'expired'`, claim.id),
      );
    });
  }
}

/** Keeps an instance from doing the other's work. It is stopped at a moment when it holds no lock. */
async function whileFrozen(site, { name, child }, work) {
  const busy = `SELECT FROM pg_stat_activity
    WHERE backend_type = 'client backend' AND state <> 'idle' AND pid <> pg_backend_pid()`;
  try {
    await until(`${name} is idle`, async () => {
      child.kill('SIGSTOP');
      const isIdle = (await site.sql(busy)).length === 0;
      if (!isIdle) child.kill('SIGCONT');
      return isIdle;
    });
    await work();
  } finally {
    child.kill('SIGCONT');
  }
}

export const RECOVERY_CHECKS = [
  eachInstanceServes,
  eachInstanceHearsTheOther,
  noJobIsLeftBehind,
  eachInstanceRunsJobs,
];
