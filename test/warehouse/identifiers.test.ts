import { symlinkSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { invalid, ok, refused } from '../support/client.js';
import { laravelEncrypt } from '../support/laravel.js';
import { BACKENDS, useShopOn } from '../support/storage.js';
import { jpeg, noise, openChunks, openRequest, picture, upload } from '../support/uploads.js';

const KEY = Buffer.alloc(32, 7);

/** Every URL that should find the file. */
function spellings({ id, path }) {
  const encrypted = [id, `s:36:"${id}";`].map((text) => laravelEncrypt(text, KEY));
  return [id, id.toUpperCase(), ...encrypted, path, `storage/${path}`, `/storage/${path}`].flatMap(
    (identifier) => [
      `/warehouse/${identifier}?`,
      `/warehouse/${encodeURIComponent(identifier)}?`,
      `/warehouse?id=${identifier}&`,
    ],
  );
}

describe.each(BACKENDS)('identifiers on %s', (backend) => {
  const shop = useShopOn(backend, { APP_KEY: `base64:${KEY.toString('base64')}` });

  test('a file is found by its UUID, encrypted or not, and by its path', async () => {
    const file = await upload(shop.admin);

    for (const url of spellings(file)) {
      expect([url, (await shop.guest.get(url)).body, (await shop.guest.head(url)).status]).toEqual([
        url,
        'Hello',
        200,
      ]);
    }
  });

  test('a private file is refused to others by every identifier, and for every rendition', async () => {
    const [owner, stranger] = [await shop.customer(), await shop.customer()];
    const file = await upload(owner, await jpeg(), 'passport.jpg', { visibility: 'private' });

    for (const url of [...spellings(file), `/api/files/${file.id}?`].flatMap((url) => [
      url,
      `${url}size=50`,
    ])) {
      const { status, headers } = await owner.get(url);
      expect([status, headers['cache-control']]).toEqual([200, 'private, no-store']);
      await refused(shop.guest.get(url, { 'if-none-match': headers.etag }), 403, 'file_private');
      await refused(stranger.get(url, { range: 'bytes=0-9' }), 403, 'file_private');
      expect((await shop.guest.head(url)).status).toBe(403);
    }
    await ok(shop.admin.get(file.url));
  });

  test('what finds nothing is 404', async () => {
    const { id } = await upload(shop.admin);
    const unknown = [
      crypto.randomUUID(),
      laravelEncrypt(id, Buffer.alloc(32, 8)),
      'eyJ',
      'a/b',
      'x'.repeat(3000),
      '',
    ];

    for (const identifier of unknown)
      await refused(shop.guest.get(`/warehouse?id=${identifier}`), 404, 'file_not_found');
    await refused(shop.guest.get('/warehouse/a%00b'), 404, 'file_not_found');
    await invalid(shop.guest.get('/warehouse'), 'id');
  });

  test("an asset's missing extension is filled in by preference", async () => {
    const served = async () => (await shop.guest.get('/warehouse/images/logo')).body;
    await shop.backend.write('assets/images/logo.old.svg', 'another name');

    for (const extension of ['gif', 'jpeg', 'jpg', 'png', 'webp', 'svg']) {
      await shop.backend.write(`assets/images/logo.${extension}`, extension);
      expect(await served()).toBe(extension);
    }

    expect(await shop.guest.get('/warehouse/images/logo.png')).toMatchObject({
      body: 'png',
      headers: { 'content-type': 'image/png' },
    });
    await refused(shop.guest.get('/warehouse/images'), 404, 'file_not_found');
    await refused(shop.guest.get('/warehouse/images/log'), 404, 'file_not_found');
  });

  test('an asset is found with or without a leading storage/', async () => {
    await shop.backend.write('assets/icons/cart.png', 'cart');
    await shop.backend.write('assets/icons/box.png', 'box');
    await shop.backend.write('assets/storage/icons/box.png', 'stored box');

    for (const url of ['/storage/icons/cart.png', '/storage/icons/cart', '?id=/storage/icons/cart.png'])
      expect(await ok(shop.guest.get(`/warehouse${url}`))).toBe('cart');
    expect(await ok(shop.guest.get('/warehouse/storage/icons/box.png'))).toBe('stored box');
  });

  test('an asset is resized, and afresh once it is replaced', async () => {
    const heightOf = async () =>
      (await sharp((await shop.guest.get('/warehouse/bänner?size=50xauto')).bytes).metadata()).height;

    await shop.backend.write('assets/bänner.png', await picture(100, 100).png().toBuffer());
    expect(await heightOf()).toBe(50);
    await shop.backend.write('assets/bänner.png', await picture(100, 20).png().toBuffer());
    expect(await heightOf()).toBe(10);
  });

  test('no spelling reaches chunks, renditions, private bytes or anything outside storage', async () => {
    const file = await upload(shop.admin, await jpeg(), 'a.jpg', { visibility: 'private' });
    await ok(shop.admin.get(`${file.url}?size=30`));
    await ok((await openChunks(shop.admin, noise(100), 2)).send(0));
    await shop.backend.write('assets/x/y.txt', 'y');
    await shop.settled();
    const keys = await shop.backend.keys();
    const hidden = ['chunks/', 'renditions/'].map((folder) => keys.find((key) => key.startsWith(folder)));
    const ways = [
      '../',
      '..%2F',
      '%2e%2e/',
      'x/../../',
      '..%5C',
      '%252e%252e/',
      './',
      'assets/../',
      'storage/../',
    ];
    if (shop.backend.root) {
      symlinkSync(path.join(shop.backend.root, file.path), path.join(shop.backend.root, 'assets/link.jpg'));
      symlinkSync(shop.backend.root, path.join(shop.backend.root, 'assets/root'));
    }

    const attempts = [
      ...hidden,
      ...hidden.map((key) => `storage/${key}`),
      'link',
      'link.jpg',
      `root/${file.path}`,
    ];
    for (const key of [...hidden, file.path]) attempts.push(...ways.map((way) => way + key));
    for (const attempt of attempts) {
      for (const url of [`/warehouse/${attempt}`, `/warehouse?id=${attempt}`]) {
        expect([url, (await openRequest(shop.guest, 'GET', url).end()).status]).toEqual([url, 404]);
      }
    }
    expect(hidden).not.toContain(undefined);
  });
});
