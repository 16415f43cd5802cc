import { Upload } from 'tus-js-client';
import { invalid, ok, refused } from '../support/client.js';
import { BACKENDS, useShopOn } from '../support/storage.js';
import { noise, openRequest, sha256 } from '../support/uploads.js';
import { atOnce, eventually, statusCounts } from '../support/waiting.js';

const MIB = 1024 ** 2;
const TUS = { 'tus-resumable': '1.0.0' };
const BYTES = { ...TUS, 'content-type': 'application/offset+octet-stream' };

describe.each(BACKENDS)('tus uploads to %s', (backend) => {
  const shop = useShopOn(backend, {
    FILES_MAX_SIZE_IN_BYTES: String(MIB),
    FILES_MAX_RESUMABLE_SIZE_IN_BYTES: String(20 * MIB),
    FILES_QUOTA_IN_BYTES: '1000',
    FILES_ALLOWED_TYPES: 'application/octet-stream,text/*',
  });
  const meta = (id) => ok(shop.admin.get(`/api/files/${id}/meta`));
  const create = (headers, client = shop.admin) =>
    client.post('/api/files/tus', undefined, { ...TUS, ...headers });
  const open = async (size, client) => (await create({ 'upload-length': size }, client)).headers.location;
  const patch = (url, offset, bytes, client = shop.admin) =>
    client.patch(url, bytes, { ...BYTES, 'upload-offset': offset });
  const offsetOf = async (url) => Number((await shop.admin.head(url, TUS)).headers['upload-offset']);

  /** Runs the real client to its end, and returns the file's id. */
  function withClient(bytes, options) {
    return new Promise((resolve, reject) => {
      const upload = new Upload(bytes, {
        endpoint: `${shop.url}/api/files/tus`,
        headers: { authorization: `Bearer ${shop.admin.token}` },
        retryDelays: null,
        onSuccess: ({ lastResponse }) => resolve(lastResponse.getHeader('X-File-Id')),
        onError: reject,
        ...options,
        onChunkComplete: (_size, sent) =>
          options.interruptAt <= sent && upload.abort().then(() => resolve(upload.url)),
      });
      upload.start();
    });
  }

  test('anyone can ask what the server supports', async () => {
    const { status, headers } = await shop.guest.request('OPTIONS', '/api/files/tus');

    expect([status, headers['tus-version'], headers['tus-max-size']]).toEqual([
      204,
      '1.0.0',
      String(20 * MIB),
    ]);
    expect(headers['tus-extension']).toContain('creation');
  });

  test('the real client is interrupted, and resumes after the server was killed', async () => {
    const bytes = noise(3 * MIB);
    const metadata = { filename: 'Füße.bin', title: 'Feet', visibility: 'private' };
    const uploadUrl = await withClient(bytes, { metadata, chunkSize: MIB, interruptAt: MIB });

    await shop.restart({ signal: 'SIGKILL' });
    expect(await offsetOf(uploadUrl)).toBe(MIB);
    const id = await withClient(bytes, { uploadUrl, chunkSize: MIB });

    expect(uploadUrl).toBe(`${shop.url}/api/files/tus/${id}`);
    expect(await meta(id)).toMatchObject({
      name: 'Füße',
      checksum: sha256(bytes),
      title: 'Feet',
      visibility: 'private',
    });
    expect((await shop.admin.head(uploadUrl, TUS)).headers['x-file-id']).toBe(id);
    expect((await shop.backend.keys()).join()).not.toContain('chunks/');
  });

  test.each([
    ['in one request, past the limit on a single file', 9 * MIB, {}],
    ['along with the creation', 5000, { uploadDataDuringCreation: true, chunkSize: 3000 }],
    ['with its length told last', 5000, { uploadLengthDeferred: true, chunkSize: 3000 }],
    ['by POST alone', 5000, { overridePatchMethod: true }],
    ["with Uppy's metadata", 5000, { metadata: { name: 'a.bin', type: '', relativePath: null } }],
    ['of no bytes', 0, {}],
  ])('the real client uploads a file %s', async (_way, size, options) => {
    const bytes = noise(size);

    expect(await meta(await withClient(bytes, options))).toMatchObject({ size, checksum: sha256(bytes) });
  });

  test('what a broken request has delivered is kept', async () => {
    const bytes = noise(6 * MIB);
    const url = await open(bytes.length);
    const request = openRequest(shop.admin, 'PATCH', new URL(url).pathname, { ...BYTES, 'upload-offset': 0 });
    await request.write(bytes.subarray(0, 5 * MIB));
    // The second piece has begun.
    const pieces = 'SELECT FROM pending_objects WHERE EXISTS (SELECT FROM upload_pieces)';
    await eventually(async () => expect(await shop.sql(pieces)).toHaveLength(1));

    request.abort();
    const offset = await offsetOf(url);
    const { headers } = await patch(url, offset, bytes.subarray(offset));

    expect(offset).toBeGreaterThan(4 * MIB);
    expect((await meta(headers['x-file-id'])).checksum).toBe(sha256(bytes));
  });

  test('of requests for one offset on two instances, one wins', async () => {
    const clients = [shop.admin, (await shop.anotherInstance()).admin];
    const path = new URL(await open(2000)).pathname;

    const responses = await atOnce(6, (n) => patch(path, 0, noise(1000, n), clients[n % 2]));
    const { headers } = await patch(path, 1000, noise(1000));

    expect(statusCounts(responses)).toEqual({ 204: 1, 409: 5 });
    const winner = responses.findIndex(({ status }) => status === 204);
    expect((await meta(headers['x-file-id'])).checksum).toBe(
      sha256(Buffer.concat([noise(1000, winner), noise(1000)])),
    );
  });

  test('what breaks the protocol or a limit is refused as a problem, and leaves nothing', () =>
    shop.leavingNothing(async () => {
      const customer = await shop.customer();
      const url = await open(10);

      await refused(create({ 'upload-length': 1 }, shop.guest), 401, 'token_required');
      await refused(create({ 'tus-resumable': '0.2.2' }), 412, 'tus_version_unsupported');
      for (const headers of [
        {},
        { 'upload-length': -1 },
        { 'upload-length': 1, 'upload-metadata': 'a b c' },
      ]) {
        await refused(create(headers), 400, 'tus_request_invalid');
      }
      await invalid(
        create({ 'upload-length': 1, 'upload-metadata': `visibility ${btoa('secret')}` }),
        'visibility',
      );
      await invalid(create({ 'upload-length': 1, 'upload-metadata': `note ${btoa('\0')}` }), 'note');
      await refused(create({ 'upload-length': 20 * MIB + 1 }), 413, 'file_too_large');
      await refused(create({ 'upload-length': 1001 }, customer), 413, 'quota_exceeded');
      await refused(patch(url, 3, 'abc'), 409, 'upload_offset_mismatch');
      await refused(patch(url, 0, noise(11)), 413, 'file_too_large');
      await refused(patch(url, 0, new Blob([noise(11)]).stream()), 413, 'file_too_large');
      await refused(
        shop.admin.patch(url, 'abc', { ...TUS, 'upload-offset': 0 }),
        415,
        'unsupported_media_type',
      );
      await refused(patch(url, 0, 'abc', customer), 403, 'forbidden');
      await refused(customer.delete(url, TUS), 403, 'forbidden');

      await ok(patch(url, 0, 'abc'));
      await ok(shop.admin.delete(url, TUS));
      await refused(patch(url, 3, 'abc'), 404, 'upload_not_found');
    }));

  test('an upload of no declared length is held to the quota', async () => {
    const customer = await shop.customer();
    const url = (await create({ 'upload-defer-length': 1 }, customer)).headers.location;

    await ok(patch(url, 0, noise(600), customer));

    await refused(patch(url, 600, noise(401), customer), 413, 'quota_exceeded');
    await ok(customer.delete(url, TUS));
  });

  test('a finished upload of a forbidden type is refused, and never looks complete', () =>
    shop.leavingNothing(async () => {
      const url = await open(8);

      await refused(patch(url, 0, '%PDF-1.7'), 415, 'file_type_not_allowed');

      expect((await shop.admin.head(url, TUS)).status).toBe(410);
    }));
});
