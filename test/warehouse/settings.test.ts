import sharp from 'sharp';
import { catalogOf } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { useShopOn } from '../support/storage.js';
import { jpeg, upload } from '../support/uploads.js';

const shop = useShopOn('LOCAL');
const temporaryUrl = async ({ admin }, { id }) =>
  (await ok(admin.post(`/api/files/${id}/temporary-url`))).url;
let photo, owner;

beforeAll(async () => {
  owner = await shop.customer();
  photo = await upload(owner, await jpeg(), 'photo.jpg');
  await shop.backend.write('assets/terms.txt', 'Terms');
});

test('the prefixes, the CDN and the size step can be set', async () => {
  const { guest, admin, url } = await shop.anotherInstance({
    FILES_ROUTE_PREFIX: '/api/v2/media/',
    WAREHOUSE_PREFIX: 'cdn',
    WAREHOUSE_PUBLIC_URL: 'https://cdn.example/',
    WAREHOUSE_SIZE_STEP: '50',
  });

  const { bytes } = await guest.get(`/cdn/${photo.id}?size=280x180`);
  const tus = await admin.post('/api/v2/media/tus', undefined, {
    'tus-resumable': '1.0.0',
    'upload-length': 1,
  });

  expect(await sharp(bytes).metadata()).toMatchObject({ width: 300, height: 200 });
  expect((await ok(admin.get(`/api/v2/media/${photo.id}/meta`))).url).toBe(
    `https://cdn.example/cdn/${photo.id}`,
  );
  expect((await ok(admin.post(`/api/v2/media/${photo.id}/temporary-url`))).url).toContain(`${url}/cdn/`);
  expect(tus.headers.location).toContain(`${url}/api/v2/media/tus/`);
  await refused(guest.get(`/warehouse/${photo.id}`), 404, 'route_not_found');
  await refused(admin.get('/api/files'), 404, 'route_not_found');
});

test('without the warehouse, URLs point at the download route', async () => {
  const instance = await shop.anotherInstance({ WAREHOUSE_ENABLED: 'false' });

  const file = await upload(instance.admin, await jpeg(), 'a.jpg', { visibility: 'private' });

  expect([file.url, file.variants.thumbnail]).toEqual(Array(2).fill(`${instance.url}/api/files/${file.id}`));
  await ok(instance.guest.get(await temporaryUrl(instance, file)));
  await refused(instance.guest.get(`/warehouse/${photo.id}`), 404, 'route_not_found');
  expect(Object.keys((await ok(instance.guest.get('/api/openapi.json'))).paths).join()).not.toContain(
    'identifier',
  );
});

test('WAREHOUSE_REQUIRE_LOGIN demands a token or a signature for everything', async () => {
  const instance = await shop.anotherInstance({ WAREHOUSE_REQUIRE_LOGIN: 'true' });
  const stranger = instance.as(await shop.customer());

  for (const url of [
    `/warehouse/${photo.id}`,
    `/warehouse/${photo.path}?size=20`,
    `/api/files/${photo.id}`,
    '/warehouse/terms',
  ]) {
    await refused(instance.guest.get(url), 401, 'token_required');
    expect(await stranger.get(url)).toMatchObject({
      status: 200,
      headers: { 'cache-control': 'private, no-store' },
    });
  }
  await refused(instance.guest.get('/warehouse/terms?signature=x'), 401, 'token_required');
  await ok(instance.guest.get(await temporaryUrl(instance, photo)));
});

test('FILES_ACCESS_CONTROL makes every file private, but no asset', async () => {
  const instance = await shop.anotherInstance({ FILES_ACCESS_CONTROL: 'true' });
  const product = await catalogOf(shop).product();
  const attachments = `/api/models/product/${product.id}/attachments`;
  await ok(shop.admin.post(attachments, { file_id: photo.id }));

  for (const url of [`/warehouse/${photo.id}?size=20`, `/api/files/${photo.id}`]) {
    await refused(instance.guest.get(url), 403, 'file_private');
    expect(await instance.as(owner).get(url)).toMatchObject({
      status: 200,
      headers: { 'cache-control': 'private, no-store' },
    });
  }
  expect(await ok(instance.guest.get('/warehouse/terms'))).toBe('Terms');
  expect((await ok(instance.guest.get(attachments))).data).toEqual([]);
  expect((await ok(instance.guest.get(`/api/products/${product.id}`))).images).toEqual([]);
  expect((await ok(shop.guest.get(`/api/products/${product.id}`))).images).toHaveLength(1);
});

test.each([
  [{ FILES_BACKEND: 's3' }, 'FILES_AWS_BUCKET_NAME'],
  [{ FILES_CLAMD_URL: 'http://scanner' }, 'FILES_CLAMD_URL'],
  [{ WAREHOUSE_PREFIX: ':id' }, 'WAREHOUSE_PREFIX'],
])('%j is refused by name', async (env, name) => {
  expect(await shop.cli(['files:verify'], { env })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(name),
  });
});
