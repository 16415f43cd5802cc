import { invalid, ok, refused } from '../support/client.js';
import { BACKENDS, useShopOn } from '../support/storage.js';
import {
  beginUpload,
  form,
  jpeg,
  noise,
  openRequest,
  picture,
  sendFile,
  sha256,
  upload,
} from '../support/uploads.js';
import { eventually } from '../support/waiting.js';

const MIB = 1024 ** 2;
const LIMIT = 12 * MIB;

describe.each(BACKENDS)('uploads to %s', (backend) => {
  const shop = useShopOn(backend, { FILES_MAX_SIZE_IN_BYTES: String(LIMIT) });
  const hasDraft = async () => expect((await shop.backend.keys()).join()).toContain('drafts/');

  test('a photo comes back as a full record, and with the same bytes', async () => {
    const bytes = await jpeg(1200, 800);

    const { status, body: file } = await sendFile(
      await shop.customer(),
      bytes,
      'photo.JPG',
      {},
      '/api/files',
    );

    const url = `${shop.url}/warehouse/${file.id}`;
    expect(status).toBe(201);
    expect(file).toEqual({
      id: expect.any(String),
      name: 'photo',
      type: 'image/jpeg',
      extension: 'jpg',
      size: bytes.length,
      url,
      checksum: sha256(bytes),
      width: 1200,
      height: 800,
      title: null,
      alt_text: null,
      visibility: 'public',
      download_count: 0,
      created_at: expect.stringMatching(/Z$/),
      size_human: expect.stringMatching(/^\d(\.\d)? KB$/),
      path: expect.stringMatching(/^files\/\d{4}\/\d\d\/\d\d\/\w+$/),
      variants: { thumbnail: `${url}?size=150x150`, medium: `${url}?size=800xauto`, original: url },
    });
    expect((await shop.guest.get(url)).bytes).toEqual(bytes);
  });

  test('the content decides the type, and the name keeps its script but not its folders', async () => {
    const png = await upload(shop.admin, await picture().png().toBuffer(), 'C:\\Fotos\\../写真 "1"\r\n.jpg');
    const csv = await upload(shop.admin, 'BMW,3\nAudi,4\n', 'cars.csv');
    const empty = await upload(shop.admin, '', 'empty.txt');

    expect(png).toMatchObject({ name: '写真 "1"', type: 'image/png', extension: 'png' });
    expect(csv).toMatchObject({ type: 'text/csv', extension: 'csv', width: null, variants: null });
    expect(empty).toMatchObject({ size: 0, size_human: '0 B' });
    expect((await shop.guest.get(empty.url)).status).toBe(200);
  });

  test.each([
    ['part.stl', noise(684), 'application/octet-stream'],
    ['save.dat', noise(100), 'application/octet-stream'],
    ['offer.pdf', '\n%PDF-1.7\n', 'application/pdf'],
    ['memo.m4a', '\0\0\0\x18ftypmp42\0\0\0\0isommp42', 'video/mp4'],
    ['page.dat', '<html><script>alert(1)</script>', 'text/plain'],
  ])('%s keeps its name, and is served as what it holds', async (filename, bytes, type) => {
    const file = await upload(shop.admin, bytes, filename);

    const { headers } = await shop.guest.get(file.url);

    expect([`${file.name}.${file.extension}`, file.type]).toEqual([filename, type]);
    expect(headers['content-disposition']).toContain(filename);
    expect(headers['content-type'].split(';')[0]).toBe(type);
  });

  test('fields count before and after the file', async () => {
    const body = form(
      ['title', 'Sea view'],
      ['file', 'text', 'a.txt'],
      ['visibility', 'private'],
      ['alt_text', 'Ö'],
    );

    const file = await ok(shop.admin.post('/api/files/upload', body));

    expect(file).toMatchObject({ title: 'Sea view', visibility: 'private', alt_text: 'Ö' });
  });

  test('a wrong form is refused by name, and leaves nothing', () =>
    shop.leavingNothing(async () => {
      const file = ['file', noise(200_000), 'a.bin'];
      const bare = (...parts) => shop.admin.post('/api/files', form(...parts));
      const detailed = (...parts) => shop.admin.post('/api/files/upload', form(...parts));

      await refused(shop.guest.post('/api/files', form(file)), 401, 'token_required');
      for (const body of [{ file: 'x' }, 'plain text', undefined]) {
        await refused(shop.admin.post('/api/files', body), 415, 'unsupported_media_type');
      }
      await invalid(bare(), 'file');
      await invalid(bare(['file', 'only text']), 'file');
      await invalid(bare(['photo', 'x', 'a.txt']), 'file');
      await invalid(bare(file, file), 'file');
      await invalid(bare(file, ['title', 'x']), 'title');
      await invalid(detailed(file, ['title', 'x'.repeat(256)]), 'title');
      await invalid(detailed(file, ['title', 'a\0b']), 'title');
      await invalid(detailed(['visibility', 'secret'], file), 'visibility');
      await invalid(detailed(['colour', 'red'], file), 'colour');
      for (const type of ['multipart/form-data', 'multipart/form-data; boundary=other']) {
        await refused(
          shop.admin.post('/api/files', 'junk', { 'content-type': type }),
          400,
          'upload_incomplete',
        );
      }
    }));

  test('routes that take JSON still refuse forms and other bodies', async () => {
    const { id } = await upload(shop.admin);

    await refused(shop.admin.patch(`/api/files/${id}`, form(['title', 'x'])), 415, 'unsupported_media_type');
    await refused(shop.admin.patch(`/api/files/${id}`, 'title=x'), 415, 'unsupported_media_type');
  });

  test('a file of exactly the limit is taken, and one byte more is not', async () => {
    const bytes = noise(LIMIT + 1);

    const file = await upload(shop.admin, bytes.subarray(0, LIMIT), 'full.bin');

    expect(file.checksum).toBe(sha256(bytes.subarray(0, LIMIT)));
    await shop.leavingNothing(() => refused(sendFile(shop.admin, bytes, 'over.bin'), 413, 'file_too_large'));
  });

  test('an endless upload is answered with 413 while it is still sending', () =>
    shop.leavingNothing(async () => {
      const request = await beginUpload(shop.admin);

      await request.write(noise(LIMIT + MIB));

      expect(await refused(request.answer, 413, 'file_too_large')).toMatchObject({ max_size: LIMIT });
      request.abort();
    }));

  test('a client that sends everything before it reads still gets its 413', async () => {
    const request = await beginUpload(shop.admin);

    for (let sent = 0; sent < 3; sent++) expect(await request.write(noise(LIMIT))).toBeFalsy();

    await refused(request.finish(), 413, 'file_too_large');
  });

  test('an upload whose client vanishes leaves nothing', () =>
    shop.leavingNothing(async () => {
      const request = await beginUpload(await shop.customer());
      await request.write(noise(7 * MIB));
      await eventually(hasDraft);

      request.abort();
    }));

  test('a form that ends in the middle of its file is refused', () =>
    shop.leavingNothing(async () => {
      const request = await beginUpload(shop.admin);

      await refused(request.end(noise(100_000)), 400, 'upload_incomplete');
    }));

  test('a form with no file chosen is refused', async () => {
    const request = await beginUpload(shop.admin, { filename: '' });

    await invalid(request.finish(), 'file');
  });

  test('the connection serves the next request after a refusal', async () => {
    for (let round = 0; round < 3; round++) {
      const request = await beginUpload(shop.guest);
      await refused(request.end(noise(300_000)), 401, 'token_required');
      expect((await openRequest(shop.guest, 'GET', '/health/live').end()).status).toBe(200);
    }
  });

  describe('the image route', () => {
    const send = (bytes, part = 'image') =>
      shop.admin.post('/api/files/images', form([part, bytes, 'p.jpg']));

    test.each(['jpeg', 'png', 'gif', 'webp'])('takes a %s, under either name', async (format) => {
      const bytes = await picture(100, 4000).toFormat(format).toBuffer();

      for (const part of ['image', 'file']) {
        expect(await ok(send(bytes, part))).toMatchObject({
          type: `image/${format}`,
          width: 100,
          height: 4000,
        });
      }
    });

    test.each([
      [4032, 3024],
      [6048, 8064],
      [8192, 6144],
      [16_382, 3628],
    ])("takes a phone's photo of %dx%d pixels and 11 MiB", async (width, height) => {
      const bytes = Buffer.concat([await jpeg(width, height), noise(11 * MIB)], 11 * MIB);

      expect(await ok(send(bytes))).toMatchObject({ width, height, size: 11 * MIB });
    });

    test('names what is wrong with any other', () =>
      shop.leavingNothing(async () => {
        const whole = await jpeg(2000, 2000);

        await refused(send('not a picture'), 415, 'file_type_not_allowed');
        await refused(send(await picture().tiff().toBuffer()), 415, 'file_type_not_allowed');
        await refused(send(Buffer.concat([whole, noise(LIMIT)])), 413, 'file_too_large');
        await invalid(send(whole.subarray(0, whole.length / 2)), 'file', 'image_undecodable');
        await invalid(send(await jpeg(99, 200)), 'file', 'image_dimensions_invalid');
        const { detail } = await invalid(send(await jpeg(16_385, 200)), 'file', 'image_dimensions_invalid');
        expect(detail).toContain('16385x200');
      }));
  });

  describe('a batch', () => {
    const texts = (count) =>
      Array.from({ length: count }, (_, n) => [n % 2 ? 'files' : 'files[]', `${n}`, `${n}.txt`]);
    const send = (...parts) => shop.admin.post('/api/files/batch', form(...parts));

    test('stores up to ten files in their order, with the same details', async () => {
      const { data } = await ok(send(...texts(10), ['visibility', 'private']));

      expect(data.map(({ name, checksum, visibility }) => [name, checksum, visibility])).toEqual(
        texts(10).map(([, text]) => [text, sha256(text), 'private']),
      );
    });

    test('stores none if one is refused', () =>
      shop.leavingNothing(async () => {
        await invalid(send(...texts(11)), 'files');
        await refused(send(...texts(3), ['files', noise(LIMIT + 1), 'big.bin']), 413, 'file_too_large');
      }));
  });
});
