import { holdLock } from '../support/locks.js';
import { useShop } from '../support/shop.js';
import { jpeg, upload } from '../support/uploads.js';
import { eventually } from '../support/waiting.js';
import { useReceivers } from '../support/webhook-receiver.js';

// The sweep would deliver a webhook whose job never ran.
const shop = useShop({ OUTBOUND_ALLOW_HOSTS: '127.0.0.1', WEBHOOK_SWEEP_CRON: '0 0 29 2 *' });
const startReceiver = useReceivers(shop);

/** Uploads pictures whose variants can't be made until the returned function is called. */
async function backlogOf(count) {
  const blocker = await holdLock(shop, 'LOCK renditions');
  const bytes = await jpeg(200, 200);
  for (let n = 0; n < count; n++) await upload(shop.admin, bytes, 'room.jpg');
  return () => blocker.end();
}

const jobsAre = (expected) =>
  eventually(async () =>
    expect(
      await shop.sql('SELECT count(*) AS queued, count(locked_at) AS taken FROM graphile_worker.jobs'),
    ).toEqual([expected]),
  );

test('a webhook goes out while many pictures wait for their variants', async () => {
  const release = await backlogOf(12);
  const receiver = await startReceiver('file.created');

  const { id } = await upload(shop.admin);

  expect(await receiver.received(1)).toMatchObject([{ data: { id } }]);
  await jobsAre({ queued: 12, taken: 1 });
  await release();
  await jobsAre({ queued: 0, taken: 0 });
});

test('a killed server holds back the variants of only the picture that it was working on', async () => {
  const release = await backlogOf(4);
  await jobsAre({ queued: 4, taken: 1 });

  await shop.stop('SIGKILL');
  await release();
  await shop.start();

  await jobsAre({ queued: 1, taken: 1 });
});
