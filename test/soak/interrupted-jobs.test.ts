import { ok } from '../support/client.js';
import { DatabaseProxy } from '../support/database-proxy.js';
import { holdLock } from '../support/locks.js';
import { useShop } from '../support/shop.js';
import { jpeg, upload } from '../support/uploads.js';
import { eventually } from '../support/waiting.js';

const shop = useShop();

test('a server outlives losing the database in the middle of a job, and the job is run again', async () => {
  const proxy = new DatabaseProxy();
  await shop.restart({ env: { DATABASE_URL: await proxy.start(shop.database.url) } });

  // The job that makes a picture's variants waits at this lock.
  const blocker = await holdLock(shop, 'LOCK renditions');
  const file = await upload(shop.admin, await jpeg(), 'room.jpg');
  await eventually(async () =>
    expect(await shop.sql('SELECT FROM graphile_worker.jobs WHERE locked_at IS NOT NULL')).toHaveLength(1),
  );

  proxy.cut();
  await blocker.end();
  await eventually(() => expect(shop.log).toContain("A job's end could not be recorded"));
  proxy.mend();

  await eventually(() => ok(shop.guest.get('/health/ready')));
  await shop.sql(`UPDATE graphile_worker._private_jobs SET locked_at = locked_at - interval '5 minutes'`);
  await eventually(async () =>
    expect(await shop.sql('SELECT FROM renditions WHERE file_id = $1', [file.id])).toHaveLength(2),
  );
});
