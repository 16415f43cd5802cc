import sharp from 'sharp';
import { invalid, ok, refused } from '../support/client.js';
import { BACKENDS, useShopOn } from '../support/storage.js';
import { jpeg, noise, sha256, upload } from '../support/uploads.js';
import { atOnce, eventually } from '../support/waiting.js';

describe.each(BACKENDS)('renditions on %s', (backend) => {
  const shop = useShopOn(backend, {
    WAREHOUSE_MAX_RENDITIONS_PER_FILE: '6',
    CORS_ORIGINS: 'https://shop.example',
  });
  const rowsOf = ({ id }) =>
    shop.sql('SELECT key, name FROM renditions WHERE file_id = $1 AND size > 0 ORDER BY name', [id]);
  const storedKeys = async () => (await shop.backend.keys()).filter((key) => key.startsWith('renditions/'));
  let photo, other;

  /** A new image, whose variants are ready. */
  async function prepared(bytes) {
    const file = await upload(shop.admin, bytes ?? (await jpeg(600, 400)), 'photo');
    await eventually(async () => expect(await rowsOf(file)).toHaveLength(2));
    return file;
  }

  /** A rendition is stored just after it is served. */
  async function storedKeyOf(file, side) {
    return eventually(async () => {
      const row = (await rowsOf(file)).find(({ name }) => name.includes(`/${side}x${side}-`));
      expect(row).toBeDefined();
      return row.key;
    });
  }

  beforeAll(async () => {
    other = await shop.anotherInstance();
    photo = await prepared();
  });
  afterEach(() => shop.settled());

  test.each([
    ['size=300x200', 'webp', 300, 200],
    ['size=300', 'webp', 300, 300],
    ['size=900x900', 'webp', 900, 900],
    ['size=300xauto', 'webp', 300, 200],
    ['size=800xauto', 'webp', 600, 400],
    ['size=autox100', 'webp', 150, 100],
    ['size=900&position=contain', 'webp', 900, 600],
    ['size=900&position=max', 'webp', 600, 400],
    ['size=300&position=max', 'webp', 300, 200],
    ['size=300&position=fill', 'webp', 300, 300],
    ['size=100x300&position=stretch', 'webp', 100, 300],
    ['size=60&webp=false', 'jpeg', 60, 60],
    ['size=60&format=png&webp=false', 'png', 60, 60],
    ['size=60&format=avif', 'avif', 60, 60],
    ['format=webp', 'webp', 600, 400],
  ])('%s of a 600x400 JPEG is a %s of %dx%d', async (query, format, width, height) => {
    const { bytes, headers } = await shop.guest.get(`${photo.url}?${query}`);

    expect(headers['content-type']).toBe(`image/${format}`);
    expect(await sharp(bytes).metadata()).toMatchObject({
      format: format.replace('avif', 'heif'),
      width,
      height,
    });
  });

  test.each([
    'size=4097',
    'size=0x5',
    'size=big',
    'size=autoxauto',
    'position=top',
    'quality=101',
    'format=bmp',
    'webp=maybe',
  ])('%s is refused by name', (query) =>
    invalid(shop.guest.get(`${photo.url}?${query}`), query.split('=')[0]),
  );

  test('SVG and other files ignore the parameters', async () => {
    for (const name of ['logo.svg', 'notes.txt']) {
      const { url } = await upload(shop.admin, '<svg xmlns="http://www.w3.org/2000/svg"/>', name);

      expect(await ok(shop.guest.get(`${url}?size=nonsense&format=png`))).toMatch(/^<svg/);
    }
  });

  test('quality is 85 unless asked, and a large rendition has ranges and an ETag too', async () => {
    const raw = { width: 1000, height: 700, channels: 3 };
    const { url } = await prepared(await sharp(noise(2_100_000), { raw }).jpeg().toBuffer());
    const sizeAt = async (quality) => (await shop.guest.get(`${url}?size=200${quality}`)).bytes.length;

    expect(await sizeAt('')).toBe(await sizeAt('&quality=85'));
    expect(await sizeAt('&quality=10')).toBeLessThan(await sizeAt(''));
    const large = `${url}?format=png`;
    const { bytes, headers } = await shop.guest.get(large);
    expect(bytes.length).toBeGreaterThan(1024 ** 2);
    expect((await shop.guest.get(large, { range: 'bytes=-100' })).bytes).toEqual(bytes.subarray(-100));
    expect((await shop.guest.get(large, { 'if-none-match': headers.etag })).status).toBe(304);
  });

  test('the thumbnail and medium variants are prepared before anyone asks', async () => {
    const file = await prepared(await jpeg(1600, 800));
    const before = await rowsOf(file);

    const sizes = [];
    for (const url of [file.variants.thumbnail, file.variants.medium]) {
      const { width, height } = await sharp((await shop.guest.get(url)).bytes).metadata();
      sizes.push(`${width}x${height}`);
    }

    expect(sizes).toEqual(['150x150', '800x400']);
    expect(await rowsOf(file)).toEqual(before);
  });

  test('a rendition is made once, however many ask on however many instances', async () => {
    const file = await prepared(await jpeg(3000, 2000));
    const claims = async () => (await shop.sql('SELECT max(seq) AS seq FROM renditions'))[0].seq;
    const [keys, before] = [await storedKeys(), await claims()];

    const responses = await atOnce(30, (n) =>
      [shop, other][n % 2].guest.get(`/warehouse/${file.id}?size=1000`),
    );

    expect(new Set(responses.map(({ status, bytes }) => `${status} ${sha256(bytes)}`)).size).toBe(1);
    expect((await sharp(responses[0].bytes).stats()).isOpaque).toBe(true);
    const made = await storedKeyOf(file, 1000);
    expect((await storedKeys()).filter((key) => !keys.includes(key))).toEqual([made]);
    // The instance that lost may have used up one number.
    expect((await claims()) - before).toBeLessThanOrEqual(2);
  });

  test('a rendition is served from storage, and made again if it is lost there', async () => {
    const file = await prepared();
    await ok(shop.guest.get(`${file.url}?size=31`));
    await ok(shop.guest.get(`${file.url}?size=32`));
    await storedKeyOf(file, 32);
    await shop.backend.remove(await storedKeyOf(file, 31));

    expect((await other.guest.get(`/warehouse/${file.id}?size=31`)).status).toBe(200);
    await shop.backend.remove(file.path);
    expect((await other.guest.get(`/warehouse/${file.id}?size=32`)).status).toBe(200);
    await refused(other.guest.get(`/warehouse/${file.id}?size=33`), 404, 'file_bytes_missing');
  });

  test('a rendition that a power cut has filled with zeros is made again', async () => {
    const file = await prepared();
    const { bytes } = await shop.guest.get(`${file.url}?size=31`);
    await shop.backend.write(await storedKeyOf(file, 31), Buffer.alloc(bytes.length));

    expect((await other.guest.get(`/warehouse/${file.id}?size=31`)).bytes).toEqual(bytes);
  });

  test("a dead instance's claim doesn't block a rendition", async () => {
    const file = await prepared();
    await shop.sql(
      `INSERT INTO renditions (key, source_key, name, file_id, is_variant, created_at)
       VALUES ('renditions/dead', $1, $2, $3, false, now() - interval '1 minute')`,
      [file.path, `${file.checksum}/44x44-cover-q85.webp`, file.id],
    );

    await ok(shop.guest.get(`${file.url}?size=44`));

    expect(await shop.sql(`SELECT FROM renditions WHERE key = 'renditions/dead'`)).toEqual([]);
  });

  test('only so many renditions of a file are kept, its variants among them', async () => {
    const before = await storedKeys();
    const file = await prepared();
    const variants = await rowsOf(file);

    await atOnce(15, (n) => ok(shop.guest.get(`${file.url}?size=${10 + n}`)));

    await eventually(async () => {
      expect(await shop.sql('SELECT FROM renditions WHERE file_id = $1', [file.id])).toHaveLength(6);
      const kept = (await rowsOf(file)).map(({ key }) => key).sort();
      expect(kept).toHaveLength(6);
      expect((await storedKeys()).filter((key) => !before.includes(key))).toEqual(kept);
    });
    expect(await rowsOf(file)).toEqual(expect.arrayContaining(variants));
  });

  test('renditions that race a deletion leave nothing', async () => {
    const before = await storedKeys();
    const file = await upload(shop.admin, await jpeg(2000, 2000), 'a.jpg');

    const asking = atOnce(8, (n) => other.guest.get(`/warehouse/${file.id}?size=${500 + n}`));
    await eventually(async () => expect(await rowsOf(file)).not.toEqual([]));
    await ok(shop.admin.delete(`/api/files/${file.id}`));

    for (const { status } of await asking) expect([200, 404]).toContain(status);
    await eventually(async () => expect(await storedKeys()).toEqual(before));
  });

  test('a URL that is asked for again gets the same answer, and its headers still count', async () => {
    const get = async (headers, client = shop.guest) => {
      const answer = await client.get(`${photo.url}?size=77&download=a`, headers);
      return { ...answer, headers: { ...answer.headers, date: undefined, 'x-request-id': undefined } };
    };
    const first = await get({ origin: 'https://shop.example' });

    expect(first.headers).toMatchObject({ 'access-control-allow-origin': 'https://shop.example' });
    expect(await get({ origin: 'https://shop.example' })).toEqual(first);
    expect((await get()).headers).not.toHaveProperty('access-control-allow-origin');
    expect((await get({ range: 'bytes=0-3' })).body).toBe('RIFF');
    expect((await get({ 'if-none-match': first.headers.etag })).status).toBe(304);
    expect((await get({ 'if-modified-since': first.headers['last-modified'] })).status).toBe(304);
    await refused(get({}, shop.as({ token: 'made-up' })), 401, 'invalid_token');
  });

  test('a cached file stops being served once it is private or deleted, on every instance', async () => {
    const { id } = await prepared();
    const thumbnail = (instance) => instance.guest.get(`/warehouse/${id}?size=150`);
    const warm = () =>
      Promise.all([shop, other].map((instance) => eventually(() => ok(thumbnail(instance)))));
    // Far sooner than a cached record would age out by itself.
    const soon = { seconds: 10 };

    await warm();
    await ok(shop.admin.patch(`/api/files/${id}`, { visibility: 'private' }));
    await refused(thumbnail(shop), 403, 'file_private');
    await eventually(() => refused(thumbnail(other), 403, 'file_private'), soon);

    await ok(shop.admin.patch(`/api/files/${id}`, { visibility: 'public' }));
    await warm();
    await ok(shop.admin.delete(`/api/files/${id}`));
    await refused(thumbnail(shop), 404, 'file_not_found');
    await eventually(() => refused(thumbnail(other), 404, 'file_not_found'), soon);
  });

  test('an instance that may have missed news trusts nothing that it has cached', async () => {
    const { id, url } = await upload(shop.admin);
    await ok(shop.guest.get(url));
    await shop.sql(`UPDATE files SET visibility = 'private' WHERE id = $1`, [id]);
    await ok(shop.guest.get(url));

    await shop.sql(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE datname = current_database() AND query = 'LISTEN holdfast'`);

    await eventually(() => refused(shop.guest.get(url), 403, 'file_private'), { seconds: 10 });
  });
});
