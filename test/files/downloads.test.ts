import { invalid, ok, refused } from '../support/client.js';
import { BACKENDS, useShopOn } from '../support/storage.js';
import { jpeg, upload } from '../support/uploads.js';
import { atOnce, eventually } from '../support/waiting.js';

describe.each(BACKENDS)('serving from %s', (backend) => {
  const shop = useShopOn(backend);

  describe.each(['/api/files', '/warehouse'])('through %s', (route) => {
    let url, etag, modified;
    beforeAll(async () => {
      url = `${route}/${(await upload(shop.admin, '0123456789', 'digits.txt')).id}`;
      ({ etag, 'last-modified': modified } = (await shop.guest.get(url)).headers);
    });

    test('GET and HEAD give the same headers', async () => {
      const [get, head] = [await shop.guest.get(url), await shop.guest.head(url)];

      expect([get.body, head.body]).toEqual(['0123456789', '']);
      for (const { headers } of [get, head]) {
        expect(headers).toMatchObject({
          'content-type': 'text/plain; charset=utf-8',
          'content-length': '10',
          'content-disposition': `${route === '/warehouse' ? 'inline' : 'attachment'}; filename="digits.txt"`,
          'accept-ranges': 'bytes',
          'cache-control': 'public, max-age=3600',
          etag: expect.stringMatching(/^"\w+"$/),
        });
      }
    });

    test('a current copy gets 304', async () => {
      for (const tags of [etag, `W/${etag}`, `"other", ${etag}`, '*']) {
        expect(await shop.guest.get(url, { 'if-none-match': tags })).toMatchObject({
          status: 304,
          headers: { etag },
        });
      }
      expect((await shop.guest.get(url, { 'if-modified-since': modified })).status).toBe(304);
      expect(
        (await shop.guest.get(url, { 'if-none-match': '"other"', 'if-modified-since': modified })).status,
      ).toBe(200);
    });

    test.each([
      ['bytes=2-4', '234', 'bytes 2-4/10'],
      ['bytes=7-', '789', 'bytes 7-9/10'],
      ['bytes=-2', '89', 'bytes 8-9/10'],
      ['bytes=8-500', '89', 'bytes 8-9/10'],
      ['bytes=-500', '0123456789', 'bytes 0-9/10'],
    ])('the range %s is %s', async (range, body, contentRange) => {
      const response = await shop.guest.get(url, { range });

      expect(response).toMatchObject({ status: 206, body, headers: { 'content-range': contentRange } });
    });

    test('a range past the end is 416, and one that makes no sense is ignored', async () => {
      const response = shop.guest.get(url, { range: 'bytes=10-' });

      await refused(response, 416, 'range_not_satisfiable');
      expect((await response).headers['content-range']).toBe('bytes */10');
      for (const range of ['bytes=a-b', 'lines=1-2', 'bytes=0-1,5-6']) {
        expect(await shop.guest.get(url, { range })).toMatchObject({ status: 200, body: '0123456789' });
      }
    });

    test('If-Range gives the range only of the same content', async () => {
      const statusWith = async (condition) =>
        (await shop.guest.get(url, { range: 'bytes=5-', 'if-range': condition })).status;

      expect(await Promise.all([etag, modified, '"stale"', `W/${etag}`].map(statusWith))).toEqual([
        206, 206, 200, 200,
      ]);
    });

    test('a name in any script is sent as RFC 6266 says', async () => {
      const { id } = await upload(shop.admin, 'x', 'Größe "写真".txt');

      const { headers } = await shop.guest.get(`${route}/${id}`);

      expect(headers['content-disposition']).toContain(
        `filename="Gr__e \\"__\\".txt"; filename*=UTF-8''${encodeURIComponent('Größe "写真".txt')}`,
      );
    });

    test.each([
      ['page.html', '<html><script>alert(1)</script>'],
      ['logo.svg', '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>'],
      ['feed.xml', '<?xml version="1.0"?><x/>'],
    ])("%s can't run script", async (name, content) => {
      const { headers } = await shop.guest.get(`${route}/${(await upload(shop.admin, content, name)).id}`);

      expect(headers['content-security-policy']).toMatch(/^sandbox; default-src 'none'/);
      expect(headers['x-content-type-options']).toBe('nosniff');
    });

    test('a record whose bytes are gone is a 404 of its own, and is logged', async () => {
      const { id, path } = await upload(shop.admin);
      await shop.backend.remove(path);

      await refused(shop.guest.get(`${route}/${id}`), 404, 'file_bytes_missing');

      expect((await shop.guest.head(`${route}/${id}`)).status).toBe(404);
      await eventually(() => expect(shop.log).toContain(path));
    });
  });

  test('downloads are counted, but not HEADs, 304s, continued ranges or views', async () => {
    const { id, checksum } = await upload(shop.admin, '0123456789');
    const url = `/api/files/${id}`;

    await atOnce(5, () => shop.guest.get(url));
    await shop.guest.get(url, { range: 'bytes=0-4' });
    await shop.guest.get(url, { range: 'bytes=5-' });
    await shop.guest.get(url, { 'if-none-match': `"${checksum}"` });
    await shop.guest.head(url);
    await shop.guest.get(`/warehouse/${id}`);

    expect((await ok(shop.admin.get(`${url}/meta`))).download_count).toBe(6);
  });

  test('a download can be renamed, but not into another header', async () => {
    const { id } = await upload(shop.admin, await jpeg(), 'photo.jpg');
    const nameFor = async (url) => (await shop.guest.get(url)).headers['content-disposition'];

    expect(await nameFor(`/api/files/${id}?name=room.jpeg`)).toBe('attachment; filename="room.jpeg"');
    expect(await nameFor(`/api/files/${id}?name=../a%0D%0AX:%20y`)).toBe('attachment; filename="aX: y.jpg"');
    expect(await nameFor(`/warehouse/${id}?download=1`)).toBe('attachment; filename="photo.jpg"');
    expect(await nameFor(`/warehouse/${id}?download=name.pdf`)).toBe('attachment; filename="name.pdf"');
    expect(await nameFor(`/warehouse/${id}?download=no&size=20`)).toBe('inline; filename="photo.webp"');
  });

  test('an id that is malformed or unknown is refused', async () => {
    await invalid(shop.guest.get('/api/files/17'), 'id');
    await refused(shop.guest.get(`/api/files/${crypto.randomUUID()}`), 404, 'file_not_found');
  });
});
