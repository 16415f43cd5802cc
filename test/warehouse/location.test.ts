import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { ok } from '../support/client.js';
import { GEOTAGGED, geotaggedJpeg, hasLocation, jpegWith, tiff } from '../support/geotagged.js';
import { BACKENDS, useShopOn } from '../support/storage.js';
import { picture, sha256, upload } from '../support/uploads.js';

/** Each chunk of a PNG, with whether its checksum is right. */
function* chunksOf(png) {
  for (let at = 8; at < png.length; at += png.readUInt32BE(at) + 12) {
    const chunk = png.subarray(at + 4, at + 8 + png.readUInt32BE(at));
    yield {
      text: chunk.toString('latin1'),
      isSound: crc32(chunk) === png.readUInt32BE(at + 4 + chunk.length),
    };
  }
}

describe.each(BACKENDS)("a picture's location on %s", (backend) => {
  const shop = useShopOn(backend, { CORS_ORIGINS: 'https://shop.example' });
  let owner, stranger, photo, file;
  const routes = () => [
    file.url,
    `${file.url}?download=1`,
    `/warehouse/${file.path}`,
    `/api/files/${file.id}`,
  ];

  beforeAll(async () => {
    [owner, stranger, photo] = [await shop.customer(), await shop.customer(), await geotaggedJpeg()];
    file = await upload(owner, photo, 'garden.jpg');
  });

  test.each(Object.keys(GEOTAGGED))('is blanked in %s, whose pixels stay', async (kind) => {
    const uploaded = await GEOTAGGED[kind]();
    const { url, type } = await upload(owner, uploaded, 'photo');

    const { bytes } = await shop.guest.get(url);

    expect([bytes.length, bytes.equals(uploaded), hasLocation(bytes)]).toEqual([
      uploaded.length,
      false,
      false,
    ]);
    const { exif = '', xmp = '' } = await sharp(bytes).metadata();
    expect([exif, xmp].some(hasLocation)).toBe(false);
    for (const chunk of type === 'image/png' ? chunksOf(bytes) : [])
      expect(chunk).toEqual({
        text: expect.not.stringMatching(/^....(Raw profile|XML:\S+xmp\0[^\0])/),
        isSound: true,
      });
    const copy = await upload(owner, bytes, 'copy');
    const [before, after] = [await owner.get(`${url}?format=png`), await owner.get(`${copy.url}?format=png`)];
    expect([after.status, sha256(after.bytes)]).toEqual([200, sha256(before.bytes)]);
    expect(hasLocation(before.bytes)).toBe(false);
  });

  test('is blanked by every route for all but the owner and admins, and other metadata stays', async () => {
    const temporary = (await ok(owner.post(`/api/files/${file.id}/temporary-url`))).url;

    for (const url of [...routes(), temporary]) {
      for (const client of [shop.guest, stranger]) {
        const { bytes, body } = await client.get(url);
        expect([hasLocation(bytes), body.includes('Cam'), body.includes('Make="Phone"')]).toEqual([
          false,
          true,
          true,
        ]);
      }
      for (const client of [owner, shop.admin]) expect((await client.get(url)).bytes).toEqual(photo);
    }
    expect(file).toMatchObject({ checksum: sha256(photo), size: photo.length });
  });

  test('is blanked in every range', async () => {
    const { bytes } = await shop.guest.get(file.url);
    const pieces = [];

    for (let at = 0; at < photo.length; at += 73)
      pieces.push((await shop.guest.get(file.url, { range: `bytes=${at}-${at + 72}` })).bytes);

    expect(Buffer.concat(pieces)).toEqual(bytes);
    expect(hasLocation(bytes)).toBe(false);
  });

  test("no cache may keep the owner's copy, or take one copy for the other", async () => {
    for (const url of routes()) {
      const [own, blanked] = [(await owner.head(url)).headers, (await shop.guest.head(url)).headers];
      const statusWith = async (headers) => (await shop.guest.get(url, headers)).status;

      expect(own).toMatchObject({ 'cache-control': 'private, no-store', etag: `"${file.checksum}"` });
      expect(blanked).toMatchObject({
        'cache-control': 'public, max-age=3600',
        vary: 'Origin, Authorization',
      });
      expect(await statusWith({ 'if-none-match': blanked.etag })).toBe(304);
      expect(await statusWith({ 'if-none-match': own.etag })).toBe(200);
      expect(await statusWith({ 'if-modified-since': own['last-modified'] })).toBe(200);
      for (const validator of [own.etag, own['last-modified']])
        expect(await statusWith({ range: 'bytes=9-', 'if-range': validator })).toBe(200);
      expect((await owner.get(url, { 'if-none-match': blanked.etag })).bytes).toEqual(photo);
    }
  });

  test('is blanked in an asset', async () => {
    await shop.backend.write('assets/garden.jpg', photo);

    expect(hasLocation((await shop.guest.get('/warehouse/garden')).bytes)).toBe(false);
    expect((await shop.admin.get('/warehouse/garden')).bytes).toEqual(photo);
  });

  test('stays in a private picture, for those with whom it is shared', async () => {
    const { id, url } = await upload(owner, photo, 'damage.jpg', { visibility: 'private' });
    await ok(owner.put(`/api/files/${id}/grants/${stranger.user.id}`));

    expect((await stranger.get(url)).bytes).toEqual(photo);
    await ok(owner.patch(`/api/files/${id}`, { visibility: 'public' }));
    expect(hasLocation((await stranger.get(url)).bytes)).toBe(false);
  });

  test('a tag that points into the pixels blanks none of them', async () => {
    const uploaded = await jpegWith(['Exif\0\0', tiff({ latitudeAt: 900 })]);

    const { bytes } = await shop.guest.get((await upload(owner, uploaded, 'photo')).url);

    expect(bytes.subarray(812)).toEqual(uploaded.subarray(812));
  });

  test.each(['jpeg', 'png'])('a %s with no location is the same for everyone', async (format) => {
    const uploaded = await picture().withMetadata({ orientation: 6 }).toFormat(format).toBuffer();
    const { url, checksum } = await upload(owner, uploaded, 'photo');

    for (const client of [shop.guest, owner]) {
      expect(await client.get(url)).toMatchObject({
        bytes: uploaded,
        headers: { etag: `"${checksum}"`, 'cache-control': 'public, max-age=3600', vary: 'Origin' },
      });
    }
  });
});
