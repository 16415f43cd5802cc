import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import '../../src/files/files.problems.js';
import { LocalStorage } from '../../src/files/storage/local-storage.js';
import { S3Storage } from '../../src/files/storage/s3-storage.js';
import { Problem } from '../../src/platform/problems/problem.js';
import { BACKENDS, openBackend } from '../support/storage.js';
import { noise, sha256 } from '../support/uploads.js';
import { eventually } from '../support/waiting.js';

const MIB = 1024 ** 2;

describe.each(BACKENDS)('storage on %s', (name) => {
  let backend, storage;
  const read = async (key, range) => buffer((await storage.open(key, range)).stream);
  const drafts = async () => (await backend.keys()).filter((key) => key.startsWith('drafts/'));

  beforeAll(async () => {
    backend = await openBackend(name);
    Object.assign(process.env, backend.env);
    const s3 = { bucket: backend.bucket, endpoint: backend.env.FILES_AWS_ENDPOINT };
    storage = backend.root
      ? new LocalStorage(backend.root)
      : new S3Storage({ ...s3, idleTimeoutMs: 60_000, maxObjectSize: 100 * MIB });
  });
  afterAll(() => backend.stop());

  test.each([0, 1, 70_000, 5 * MIB, 11 * MIB + 1])('gives back %d bytes as they were put', async (size) => {
    const bytes = noise(size);

    await storage.put(`sizes/${size}`, [bytes.subarray(0, 1000), bytes.subarray(1000)]);

    expect(sha256(await read(`sizes/${size}`))).toBe(sha256(bytes));
    expect(await storage.withFile(`sizes/${size}`, async (path) => sha256(await readFile(path)))).toBe(
      sha256(bytes),
    );
  });

  test('reads a range, and tells its length', async () => {
    await storage.put('digits', [Buffer.from('0123456789')]);

    const { stream, length } = await storage.open('digits', { start: 2, end: 5 });

    expect([String(await buffer(stream)), length]).toEqual(['2345', 4]);
  });

  test('knows when an object is absent, and deletes it without complaint', async () => {
    await storage.put('going/soon', [Buffer.from('x')]);
    await storage.delete('going/soon');
    await storage.delete('going/soon');

    expect(await storage.open('going/soon')).toBeNull();
    await expect(storage.withFile('going/soon', readFile)).rejects.toMatchObject({
      code: 'file_bytes_missing',
    });
  });

  test("an object that is deleted while it is lent is still read, or else is missing and isn't damaged", async () => {
    await storage.put('going/now', [Buffer.from('x')]);

    const outcome = await storage
      .withFile('going/now', (path) => storage.delete('going/now').then(() => readFile(path, 'utf8')))
      .catch((error) => error.code);

    expect(outcome).toBe(storage instanceof LocalStorage ? 'file_bytes_missing' : 'x');
  });

  test('lists one folder by prefix, with a version that follows the content', async () => {
    for (const key of ['a/logo.png', 'a/logo 2ü.svg', 'a/logo/deep.png', 'a/other.png', 'b/logo.png']) {
      await storage.put(key, [Buffer.from('one')]);
    }
    const [before] = await storage.list('a/logo.png');
    await storage.put('a/logo.png', [Buffer.from('three')]);

    const listed = await storage.list('a/logo');

    expect(listed.map(({ key, size }) => [key, size]).sort()).toEqual([
      ['a/logo 2ü.svg', 3],
      ['a/logo.png', 5],
    ]);
    expect(listed.map(({ version }) => version)).not.toContain(undefined);
    expect((await storage.list('a/logo.png'))[0].version).not.toBe(before.version);
    expect(await storage.list('nowhere/logo')).toEqual([]);
  });

  test.each([10, 12 * MIB])('keeps nothing of a source that fails after %d bytes', async (size) => {
    const refusal = new Problem('file_too_large', 'Too large.');
    const before = await backend.keys();
    async function* failing() {
      yield noise(size);
      throw refusal;
    }

    await expect(storage.put('failing', failing())).rejects.toBe(refusal);

    expect(await backend.keys()).toEqual(before);
  });

  test('shows nothing of an unfinished write, and can remove what it has left', async () => {
    let resume;
    async function* halting() {
      yield noise(6 * MIB);
      await new Promise((resolve) => (resume = resolve));
    }
    const writing = storage.put('halting', halting()).catch((error) => error);
    await eventually(async () =>
      expect([await drafts(), resume]).toEqual([[expect.anything()], expect.anything()]),
    );

    expect(await storage.open('halting')).toBeNull();
    await storage.abortWrites('halt');
    expect(await drafts()).toHaveLength(1);
    await storage.abortWrites('halting');
    expect(await drafts()).toEqual([]);

    resume();
    expect(await writing).toMatchObject({ code: 'storage_unavailable' });
  });
});
