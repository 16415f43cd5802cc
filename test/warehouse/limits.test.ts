import sharp from 'sharp';
import { ok, refused } from '../support/client.js';
import { useShopOn } from '../support/storage.js';
import { jpeg, noise, upload } from '../support/uploads.js';
import { eventually } from '../support/waiting.js';

const KEPT_BYTES = 2_000_000;

const shop = useShopOn('LOCAL', {
  WAREHOUSE_PREFIX: 'cdn',
  WAREHOUSE_MAX_RENDITION_BYTES_PER_FILE: String(KEPT_BYTES),
  RATE_LIMIT_PER_MINUTE: '4',
  TRUST_PROXY: '1',
});

async function noisyPhoto() {
  const raw = { width: 300, height: 300, channels: 3 };
  return upload(shop.admin, await sharp(noise(270_000), { raw }).jpeg().toBuffer(), 'noise.jpg');
}

const renditionsOf = ({ id }) =>
  shop.sql('SELECT key, name, size, is_variant FROM renditions WHERE file_id = $1 ORDER BY seq', [id]);

test('a thumbnail is made while large renditions take their turns', async () => {
  const [large, small] = [await noisyPhoto(), await upload(shop.admin, await jpeg(), 'small.jpg')];
  const finished = [];
  const ask = (name, url) => ok(shop.admin.head(url)).then(() => finished.push(name));
  const underWay = async () => (await renditionsOf(large)).filter(({ name }) => name.endsWith('avif'));

  const asking = [1500, 1501].map((side) => ask('large', `${large.url}?size=${side}&format=avif`));
  await eventually(async () => expect(await underWay()).not.toEqual([]));
  await ask('small', `${small.url}?size=40`);

  expect(await underWay()).toHaveLength(1);
  await Promise.all(asking);
  expect(finished).toEqual(['small', 'large', 'large']);
});

test('a client may ask for only so many new renditions, and for any number that exist', async () => {
  const { url } = await upload(shop.admin, await jpeg(), 'photo.jpg');
  const from = (address, path) => shop.guest.get(path, { 'x-forwarded-for': address });

  for (const side of [10, 11, 12, 13]) await ok(from(`2001:db8::${side}`, `${url}?size=${side}`));
  const fifth = from('2001:db8::1', `${url}?size=14`);

  await refused(fifth, 429, 'rate_limited');
  expect(Number((await fifth).headers['retry-after'])).toBeGreaterThan(0);
  for (const path of [url, `${url}?size=10`, '/api/products']) await ok(from('2001:db8::1', path));
  await ok(from('192.0.2.1', `${url}?size=14`));
  for (const side of [20, 21, 22, 23, 24]) await ok(shop.admin.get(`${url}?size=${side}`));
});

test("a file's renditions are kept up to a number of bytes, and a larger one is still served", async () => {
  const file = await noisyPhoto();
  await eventually(async () => expect(await renditionsOf(file)).toHaveLength(2));
  const png = async (side) => (await shop.admin.get(`${file.url}?size=${side}&format=png`)).bytes;

  for (const side of [500, 501, 502, 503]) await png(side);
  const tooLarge = await png(1400);

  expect(tooLarge.length).toBeGreaterThan(KEPT_BYTES);
  expect((await png(1400)).equals(tooLarge)).toBe(true);
  await eventually(async () => {
    const kept = await renditionsOf(file);
    expect(kept.map(({ name }) => /\/(\d+)x/.exec(name)[1])).toEqual(['150', '800', '502', '503']);
    expect(kept.reduce((sum, { size }) => sum + size, 0)).toBeLessThanOrEqual(KEPT_BYTES);
    const stored = (await shop.backend.keys()).filter((key) => key.startsWith('renditions/'));
    expect(await shop.sql('SELECT FROM renditions')).toHaveLength(stored.length);
  });
});
