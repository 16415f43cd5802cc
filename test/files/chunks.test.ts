import fc from 'fast-check';
import { invalid, ok, refused } from '../support/client.js';
import { BACKENDS, useShopOn } from '../support/storage.js';
import { form, jpeg, noise, openChunks, sha256 } from '../support/uploads.js';
import { eventually } from '../support/waiting.js';

/** Listens to an upload's progress. `events` resolves once the server ends the stream. */
async function listen(client, session) {
  const headers = { authorization: `Bearer ${client.token}` };
  const response = await fetch(`${client.baseUrl()}${session.route}/events`, { headers });
  expect(response.headers.get('content-type')).toBe('text/event-stream');
  return {
    events: response
      .text()
      .then((text) => [...text.matchAll(/^data: (.*)$/gm)].map(([, json]) => JSON.parse(json))),
  };
}

describe.each(BACKENDS)('chunked uploads to %s', (backend) => {
  const shop = useShopOn(backend, {
    FILES_MAX_SIZE_IN_BYTES: '1000000',
    FILES_MAX_RESUMABLE_SIZE_IN_BYTES: '20000000',
    FILES_SWEEP_CRON: '* * * * * *',
  });
  const meta = ({ file_id }) => ok(shop.admin.get(`/api/files/${file_id}/meta`));
  const chunksLeft = async () => (await shop.backend.keys()).filter((key) => key.startsWith('chunks/'));
  let other;
  beforeAll(async () => void (other = await shop.anotherInstance()));

  test.each(['application/json', 'application/jsonl'])(
    'a raw chunk sent as %s is taken as bytes',
    async (type) => {
      const { upload_id } = await openChunks(shop.admin, Buffer.from('{"a":'), 1);

      const sent = shop.admin.post(`/api/files/chunk/upload?upload_id=${upload_id}&chunk_index=0`, '{"a":', {
        'content-type': type,
      });

      expect((await ok(sent)).complete).toBe(true);
    },
  );

  test('the last chunk makes the file, and sending it again still says so', async () => {
    const bytes = await jpeg();
    const session = await openChunks(shop.admin, bytes, 3, {
      filename: 'room',
      title: 'Room',
      visibility: 'private',
    });
    const { upload_id, file_id } = session;

    expect(await ok(session.send(2))).toEqual({
      upload_id,
      file_id,
      chunk_index: 2,
      received: 1,
      total_chunks: 3,
      progress: 33.33,
      complete: false,
    });
    expect(await ok(shop.admin.get(session.route))).toMatchObject({
      status: 'receiving',
      missing: [0, 1],
      error: null,
    });
    await refused(shop.admin.get(`/api/files/${file_id}`), 404, 'file_not_found');
    await ok(
      shop.admin.post(`/api/files/chunk/upload?upload_id=${upload_id}&chunk_index=0`, session.chunk(0)),
    );
    const fieldsLast = form(
      ['chunk', session.chunk(1), 'blob'],
      ['upload_id', upload_id],
      ['chunk_index', 1],
    );
    const last = await ok(shop.admin.post('/api/files/chunk/upload', fieldsLast));

    expect(last).toMatchObject({ received: 3, progress: 100, complete: true });
    expect(await ok(session.send(1))).toEqual(last);
    expect(await ok(shop.admin.get(session.route))).toMatchObject({
      status: 'complete',
      missing: [],
      complete: true,
    });
    expect(await meta(session)).toMatchObject({
      name: 'room',
      extension: 'jpg',
      checksum: sha256(bytes),
      width: 600,
      title: 'Room',
      visibility: 'private',
    });
    expect(await chunksLeft()).toEqual([]);
  });

  test('chunks out of order, in parallel and twice to two instances make one file, and both tell of it', async () => {
    const customer = await shop.customer();
    const clients = [customer, other.as(customer)];
    const bytes = noise(7_000_000);
    const session = await openChunks(customer, bytes, 8);
    const listeners = await Promise.all(clients.map((client) => listen(client, session)));

    const sent = [5, 0, 7, 3, 6, 1, 4, 2].flatMap((index) =>
      clients.map((client) => ok(session.send(index, client))),
    );

    expect((await Promise.all(sent)).some(({ complete }) => complete)).toBe(true);
    expect((await ok(customer.get('/api/files'))).data).toMatchObject([
      { id: session.file_id, checksum: sha256(bytes) },
    ]);
    expect(sha256((await other.guest.get(`/api/files/${session.file_id}`)).bytes)).toBe(sha256(bytes));
    for (const listener of listeners) {
      const events = await listener.events;
      expect(new Set(events.map(({ chunkIndex }) => chunkIndex)).size).toBe(8);
      expect(events.filter(({ complete }) => complete)).toEqual([events.at(-1)]);
      expect(events[0]).toEqual({
        uploadId: session.upload_id,
        chunkIndex: expect.any(Number),
        totalChunks: 8,
        complete: false,
      });
    }
    await eventually(async () => expect(await chunksLeft()).toEqual([]));
  });

  test('chunks of any sizes, in any order and with repeats, add up to the same bytes', () => {
    const plans = fc.array(fc.nat(3000), { minLength: 1, maxLength: 5 }).chain((sizes) => {
      const twice = [...sizes.keys(), ...sizes.keys()];
      return fc.tuple(fc.constant(sizes), fc.shuffledSubarray(twice, { minLength: twice.length }));
    });
    const property = fc.asyncProperty(plans, async ([sizes, order]) => {
      const chunks = sizes.map((size, index) => noise(index === 0 ? size + 1 : size, index));
      const session = await openChunks(shop.admin, Buffer.concat(chunks), chunks.length);
      const seen = new Set();
      for (const index of order) {
        const { received, complete } = await ok(session.send(index, shop.admin, chunks[index]));
        expect([received, complete]).toEqual([seen.add(index).size, seen.size === chunks.length]);
      }
      expect((await meta(session)).checksum).toBe(sha256(Buffer.concat(chunks)));
    });
    return fc.assert(property, { numRuns: 10 });
  });

  test('a wrong index or size is refused, and a wrong total fails the upload', () =>
    shop.leavingNothing(async () => {
      const init = (fields) =>
        shop.admin.post('/api/files/chunk/init', { filename: 'a', filesize: 9, total_chunks: 1, ...fields });
      const session = await openChunks(shop.admin, noise(100), 2);
      const listener = await listen(shop.admin, session);

      await refused(init({ filesize: 20_000_001 }), 413, 'file_too_large');
      await invalid(init({ total_chunks: 0 }), 'total_chunks');
      for (const index of [2, -1, 'one']) await invalid(session.send(index, shop.admin, 'x'), 'chunk_index');
      await invalid(shop.admin.post('/api/files/chunk/upload?chunk_index=0', noise(5)), 'upload_id');
      await refused(session.send(0, shop.admin, noise(1_000_001)), 413, 'file_too_large');
      await invalid(session.send(0, shop.admin, noise(101)), 'chunk', 'upload_size_mismatch');
      await ok(session.send(0));
      await invalid(session.send(1, shop.admin, noise(49)), 'chunk', 'upload_size_mismatch');

      expect(await ok(shop.admin.get(session.route))).toMatchObject({
        status: 'failed',
        error: expect.stringContaining('99'),
      });
      expect((await listener.events).at(-1)).toMatchObject({ code: 'upload_size_mismatch' });
    }));

  test('only its uploader may use a session, and cancelling it leaves nothing', () =>
    shop.leavingNothing(async () => {
      const owner = await shop.customer();
      const session = await openChunks(owner, noise(100), 2);
      await ok(session.send(0));

      for (const stranger of [await shop.customer(), shop.admin]) {
        await refused(session.send(1, stranger), 403, 'forbidden');
        await refused(stranger.get(session.route), 403, 'forbidden');
        await refused(stranger.get(`${session.route}/events`), 403, 'forbidden');
        await refused(stranger.delete(session.route), 403, 'forbidden');
      }
      await ok(owner.delete(session.route));

      await refused(session.send(1), 404, 'upload_not_found');
    }));

  test('a session expires after 24 hours, and the sweep removes it', () =>
    shop.leavingNothing(async () => {
      const session = await openChunks(shop.admin, noise(100), 2);
      await ok(session.send(0));
      const ofSession = (text) => shop.sql(`${text} WHERE id = $1`, [session.upload_id]);
      const age = (interval) =>
        ofSession(`UPDATE upload_sessions SET expires_at = expires_at - interval '${interval}'`);

      await age('23 hours 50 minutes');
      await ok(shop.admin.get(session.route));
      await age('10 minutes');

      await refused(session.send(1), 404, 'upload_not_found');
      await eventually(async () => expect(await ofSession('SELECT FROM upload_sessions')).toEqual([]));
    }));

  test('a session survives a restart, which a listener does not hold up', async () => {
    const bytes = noise(3000);
    const session = await openChunks(shop.admin, bytes, 2);
    const listener = await listen(shop.admin, session);
    await ok(session.send(0));

    await shop.restart();

    // The stream would have been torn, and not ended, if the server had run out of patience.
    expect((await listener.events).length).toBeLessThan(2);
    expect(await ok(session.send(1))).toMatchObject({ complete: true });
    expect((await meta(session)).checksum).toBe(sha256(bytes));
    expect(await (await listen(shop.admin, session)).events).toMatchObject([
      { chunkIndex: 1, complete: true },
    ]);
  });
});
