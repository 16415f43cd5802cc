import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { buffer } from 'node:stream/consumers';
import { ok, refused } from '../support/client.js';
import { holdLock, lockWaiters } from '../support/locks.js';
import { BACKENDS, useShopOn } from '../support/storage.js';
import { beginUpload, jpeg, noise, openChunks, sendFile, sha256, upload } from '../support/uploads.js';
import { eventually } from '../support/waiting.js';

const MIB = 1024 ** 2;
const SWEEPING = { FILES_SWEEP_CRON: '* * * * * *' };

describe.each(BACKENDS)('faults on %s', (backend) => {
  const shop = useShopOn(backend, SWEEPING);

  test('the sweep removes what a killed server was writing, and nothing else', async () => {
    const kept = await upload(shop.admin);
    await shop.backend.write('files/2131/01/01/unknown', 'of another database');

    await shop.leavingNothing(async () => {
      const request = await beginUpload(shop.admin);
      await request.write(noise(7 * MIB));
      await eventually(async () => expect((await shop.backend.keys()).join()).toContain('drafts/'));
      await shop.restart({ signal: 'SIGKILL' });
      await shop.sql(`UPDATE pending_objects SET expires_at = expires_at - interval '5 minutes'`);
    });

    expect(await ok(shop.guest.get(kept.url))).toBe('Hello');
  });

  test('a client that falls silent is given up on', async () => {
    const impatient = await shop.anotherInstance({ FILES_IDLE_TIMEOUT_SECONDS: '2' });

    await shop.leavingNothing(async () => {
      const request = await beginUpload(impatient.admin);
      await request.write(noise(1000));

      await refused(request.answer, 408, 'upload_stalled');
      request.abort();
    });
    await impatient.stop();
  });

  if (backend === 'LOCAL') diskFaults(shop);
  else s3Faults(shop);
});

function diskFaults(shop) {
  // A limit on the size of a process's files makes its writes fail as they do on a full disk.
  const canLimit = spawnSync('prlimit', ['--version']).status === 0;

  (canLimit ? test : test.skip)('a full disk is a 507, and the server goes on', async () => {
    // The limit also sends a signal, which a full disk doesn't.
    await shop.restart({
      env: { NODE_OPTIONS: `--import=data:text/javascript,process.on('SIGXFSZ',()=>{})` },
    });
    execFileSync('prlimit', [`--pid=${shop.child.pid}`, `--fsize=${MIB}`]);

    const problem = await shop.leavingNothing(() =>
      refused(sendFile(shop.admin, noise(3 * MIB), 'a'), 507, 'storage_full'),
    );

    expect(problem.detail).toContain('disk is full');
    expect((await upload(shop.admin)).size).toBe(5);
  });
}

function s3Faults(shop) {
  const failWith = (status, code) => (_request, reply) =>
    reply.code(status).send(`<Error><Code>${code}</Code></Error>`);
  afterEach(() => void (shop.backend.fault = null));

  test.each([
    ['answers with errors', failWith(503, 'SlowDown'), 'S3 storage'],
    ['drops connections', (request, reply) => reply.hijack() && request.raw.destroy(), 'S3 storage'],
    ['is in another region', failWith(301, 'PermanentRedirect'), 'FILES_AWS_REGION'],
    ['has no such bucket', failWith(404, 'NoSuchBucket'), 'FILES_AWS_BUCKET_NAME'],
    ['knows no such key id', failWith(403, 'InvalidAccessKeyId'), 'refused the credentials'],
    ['has another secret key', failWith(403, 'SignatureDoesNotMatch'), 'refused the credentials'],
    ['denies access', failWith(403, 'AccessDenied'), 'lack a permission'],
  ])('S3 that %s is a 503 that says so, and the server recovers', async (_what, fault, cause) => {
    const file = await upload(shop.admin);

    await shop.leavingNothing(async () => {
      shop.backend.fault = fault;
      for (const request of [sendFile(shop.admin, noise(12 * MIB), 'a.bin'), shop.guest.get(file.url)]) {
        expect((await refused(request, 503, 'storage_unavailable')).detail).toContain(cause);
      }
      shop.backend.fault = null;
    });

    expect(await ok(shop.guest.get(file.url))).toBe('Hello');
  });

  test('an outage in the middle of an upload leaves no open multipart upload once it is over', () =>
    shop.leavingNothing(async () => {
      const request = await beginUpload(shop.admin);
      await request.write(noise(7 * MIB));
      await eventually(() => expect(shop.backend.openUploads.size).toBe(1));

      shop.backend.fault = failWith(500, 'InternalError');
      await refused(request.finish(), 503, 'storage_unavailable');

      expect(shop.backend.openUploads.size).toBe(1);
      shop.backend.fault = null;
    }));

  test('S3 that breaks off while a download is being counted fails only that download', async () => {
    const file = await upload(shop.admin);
    const blocker = await holdLock(shop, 'SELECT FROM files WHERE id = $1 FOR UPDATE', [file.id]);
    let answer;
    shop.backend.fault = (_request, reply) => {
      answer = reply.hijack().raw.writeHead(200, { 'content-length': file.size });
      answer.write('He');
    };

    const download = shop.guest.get(`/api/files/${file.id}`);
    await lockWaiters(shop, 1);
    await once(answer.destroy(), 'close');
    shop.backend.fault = null;
    await ok(shop.guest.get('/health/ready'));
    await blocker.end();

    await refused(download, 503, 'storage_unavailable');
    expect(await ok(shop.guest.get(file.url))).toBe('Hello');
  });

  describe('with a second of patience for S3', () => {
    let impatient;
    beforeAll(async () => void (impatient = await shop.anotherInstance({ FILES_IDLE_TIMEOUT_SECONDS: '1' })));
    afterAll(() => impatient.stop());

    /** Reads nothing until the server's connection to S3 has ended. */
    async function pausedDownload(path, headers, whilePaused = () => {}) {
      let connection;
      shop.backend.fault = ({ raw }) => void (connection ??= raw.socket);
      // A connection that has carried a download before may have grown buffers that hold all of this one.
      const [response] = await once(http.get(impatient.url + path, { headers, agent: false }), 'response');
      await whilePaused();
      await eventually(() => expect(connection.destroyed).toBe(true));
      return buffer(response);
    }

    test('a download that its client pauses for longer completes, and so does a range', async () => {
      const bytes = noise(32 * MIB);
      const path = `/api/files/${(await upload(shop.admin, bytes, 'film.bin')).id}`;

      const whole = await pausedDownload(path);
      const part = await pausedDownload(path, { range: `bytes=7-${30 * MIB}` });

      expect([whole, part].map(sha256)).toEqual([bytes, bytes.subarray(7, 30 * MIB + 1)].map(sha256));
    });

    test('a paused download never goes on with other bytes', async () => {
      const file = await upload(shop.admin, noise(32 * MIB), 'film.bin');
      const replace = () => shop.backend.write(file.path, noise(32 * MIB, 1));

      await expect(pausedDownload(`/api/files/${file.id}`, {}, replace)).rejects.toThrow('aborted');
    });

    test('a download is cut off when S3 itself falls silent', async () => {
      const file = await upload(shop.admin);
      shop.backend.fault = (_request, reply) =>
        void reply.hijack().raw.writeHead(200, { 'content-length': file.size }).write('He');

      await expect(impatient.guest.get(`/api/files/${file.id}`)).rejects.toThrow('terminated');
    });
  });

  test('a few new renditions are served while S3 is slow to take them, and the next waits', async () => {
    const file = await upload(shop.admin, await jpeg(60, 40), 'a.jpg');
    const kept = () => shop.sql('SELECT FROM renditions WHERE file_id = $1 AND size > 0', [file.id]);
    await eventually(async () => expect(await kept()).toHaveLength(2));
    const stalledWrites = [];
    shop.backend.fault = ({ method }) => method === 'PUT' && new Promise((goOn) => stalledWrites.push(goOn));

    for (const size of [21, 22, 23, 24]) await ok(shop.guest.get(`${file.url}?size=${size}`));
    const fifth = ok(shop.guest.get(`${file.url}?size=25`)).then(() => 'served');
    const stalled = eventually(() => expect(stalledWrites).toHaveLength(5)).then(() => 'waiting');
    expect(await Promise.race([fifth, stalled])).toBe('waiting');

    for (const goOn of stalledWrites) goOn();
    await fifth;
    await eventually(async () => expect(await kept()).toHaveLength(7));
  });

  test('a file that is deleted during an outage loses its bytes afterwards', () =>
    shop.leavingNothing(async () => {
      const file = await upload(shop.admin);
      shop.backend.fault = failWith(500, 'InternalError');

      await ok(shop.admin.delete(`/api/files/${file.id}`));

      await refused(shop.guest.get(`/api/files/${file.id}`), 404, 'file_not_found');
      shop.backend.fault = null;
    }));

  test('an assembly that a crash cuts short is finished with no further call', async () => {
    const bytes = noise(2000);
    const session = await openChunks(shop.admin, bytes, 2);
    await ok(session.send(0));
    const isReadingChunks = new Promise((reading) => {
      shop.backend.fault = (request) => (request.method === 'GET' ? new Promise(() => reading()) : undefined);
    });
    const last = session.send(1).catch(() => 'cut off');

    await isReadingChunks;
    expect(await ok(shop.admin.get(session.route))).toMatchObject({ status: 'assembling', complete: false });
    await shop.stop('SIGKILL');
    shop.backend.fault = null;
    await shop.sql('UPDATE upload_sessions SET assembler_until = now()');
    await shop.start();

    expect(await last).toBe('cut off');
    const file = await eventually(() => ok(shop.admin.get(`/api/files/${session.file_id}/meta`)));
    expect(file.checksum).toBe(sha256(bytes));
  });
}
