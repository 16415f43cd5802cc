import { ok, refused } from '../support/client.js';
import { useShopOn } from '../support/storage.js';
import { form, jpeg, noise, openChunks, sendFile, upload } from '../support/uploads.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const MIB = 1024 ** 2;
const TUS = { 'tus-resumable': '1.0.0' };
const TUS_BYTES = { ...TUS, 'content-type': 'application/offset+octet-stream' };

const smallDisk = (bytes) => ({
  NODE_OPTIONS: `--import=${new URL('../support/small-disk.js', import.meta.url)}`,
  SMALL_DISK_BYTES: String(bytes),
});

/** Each way to upload, as a call to make with a client. The sessions among them are opened by `opener`. */
async function waysToUpload(opener) {
  const photo = await jpeg();
  const chunks = await openChunks(opener, photo, 2);
  const openTus = async (headers) =>
    new URL((await opener.post('/api/files/tus', undefined, { ...TUS, ...headers })).headers.location)
      .pathname;
  const sized = await openTus({ 'upload-length': photo.length });
  const unsized = await openTus({ 'upload-defer-length': 1 });
  const attachments = '/api/models/user/me/attachments';
  return [
    ...['', '/upload', '/images'].map((route) => (by) => sendFile(by, photo, 'a', {}, `/api/files${route}`)),
    (by) => by.post('/api/files/batch', form(['files', photo, 'a'])),
    (by) => sendFile(by, photo, 'a', {}, attachments),
    (by) => by.post(attachments, { contents: 'Hello', name: 'a', extension: 'txt' }),
    (by) => by.post('/api/files/chunk/init', { filename: 'a', filesize: 5, total_chunks: 1 }),
    (by) => chunks.send(0, by),
    (by) => by.post(`/api/files/chunk/upload?upload_id=${chunks.upload_id}&chunk_index=1`, chunks.chunk(1)),
    (by) => by.post('/api/files/tus', photo, { ...TUS_BYTES, 'upload-length': photo.length }),
    ...[sized, unsized].map((path) => (by) => by.patch(path, photo, { ...TUS_BYTES, 'upload-offset': 0 })),
  ];
}

describe('on a disk of 60 MiB', () => {
  const ROOM = 54 * MIB;
  const shop = useShopOn('LOCAL', smallDisk(60 * MIB));
  const fill = (bytes) => shop.backend.write('filler', Buffer.alloc(bytes));
  afterEach(async () => {
    await fill(0);
    for (const { id } of await shop.sql('SELECT id FROM files'))
      await ok(shop.admin.delete(`/api/files/${id}`));
  });

  test('with FILES_UPLOADERS=staff, a customer has no way to upload, and an admin has each', async () => {
    const strict = await shop.anotherInstance({ FILES_UPLOADERS: 'staff' });
    const customer = await shop.customer();
    const earlier = await upload(customer);
    const ways = await waysToUpload(customer);

    await shop.leavingNothing(async () => {
      for (const send of ways) await refused(send(strict.as(customer)), 403, 'forbidden');
    });

    await ok(strict.as(customer).post('/api/models/user/me/attachments', { file_id: earlier.id }));
    await ok(strict.as(customer).delete(`/api/files/${earlier.id}`));
    for (const send of await waysToUpload(shop.admin)) await ok(send(strict.admin));
  });

  test('the last tenth is closed to customers on every way in, and open to admins', async () => {
    const customer = await shop.customer();
    const ways = await waysToUpload(customer);
    await fill(ROOM);

    await shop.leavingNothing(async () => {
      for (const send of ways) await refused(send(customer), 507, 'storage_full');
    });

    for (const send of await waysToUpload(shop.admin)) await ok(send(shop.admin));
    await fill(0);
    for (const send of ways) await ok(send(customer));
  });

  test('ten customers who upload at once, to two instances, leave the reserve', async () => {
    const instances = [shop, await shop.anotherInstance()];
    const customers = await atOnce(10, async (n) => instances[n % 2].as(await shop.customer()));
    const send = (customer) => sendFile(customer, noise(8 * MIB), 'a.bin');

    const answers = await Promise.all(customers.map(send));
    for (const customer of customers.slice(0, 7)) answers.push(await send(customer));

    expect(statusCounts(answers)).toEqual({ 201: 6, 507: 11 });
    await instances[1].stop();
  });

  test('chunks need room for their file too, and wait while there is none', async () => {
    const customer = await shop.customer();
    const init = { filename: 'a', filesize: 28 * MIB, total_chunks: 1 };
    await refused(customer.post('/api/files/chunk/init', init), 507, 'storage_full');
    const session = await openChunks(customer, noise(10 * MIB), 1);
    await fill(ROOM - 15 * MIB);

    await refused(session.send(0), 507, 'storage_full');

    expect(await ok(customer.get(session.route))).toMatchObject({ status: 'assembling' });
    await fill(0);
    expect(await ok(session.send(0))).toMatchObject({ complete: true });
  });
});

describe('with S3, and a temporary folder that has 1 MiB beyond its reserve', () => {
  const shop = useShopOn('S3', { ...smallDisk(60 * MIB), FILES_DISK_RESERVE_IN_BYTES: String(59 * MIB) });

  test("a customer's picture is refused if its copy doesn't fit, and other files need no disk", async () => {
    const customer = await shop.customer();
    const large = Buffer.concat([await jpeg(), noise(2 * MIB)]);

    await shop.leavingNothing(() => refused(sendFile(customer, large, 'a.jpg'), 507, 'storage_full'));

    await upload(customer, await jpeg(), 'a.jpg');
    await upload(customer, noise(2 * MIB), 'a.bin');
    await upload(shop.admin, large, 'a.jpg');
  });
});
