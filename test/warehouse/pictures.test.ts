import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { catalogOf } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { heic } from '../support/heic.js';
import { useShop } from '../support/shop.js';
import { jpeg, noise, picture, sendFile, sha256, upload } from '../support/uploads.js';

const shop = useShop();

const RED = [200, 50, 50];
const BLUE = [30, 60, 200];

/** 400x200, red on the left and blue on the right. */
async function flag() {
  const input = await picture(200, 200, '#1e3cc8').png().toBuffer();
  return sharp(
    await picture(400, 200)
      .composite([{ input, left: 200, top: 0 }])
      .removeAlpha()
      .png()
      .toBuffer(),
  );
}

async function rendered(bytes, query) {
  const file = await upload(shop.admin, bytes, 'picture');
  const response = await shop.guest.get(`${file.url}?${query}`);
  expect(response.status).toBe(200);
  expect(file.variants).not.toBeNull();
  // Without colour management, as the simplest viewer would show it.
  const { data, info } = await sharp(response.bytes, { ignoreIcc: true })
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const pixel = (x, y) => [...data.subarray((y * info.width + x) * 4).subarray(0, 4)];
  return { file, pixel, metadata: await sharp(response.bytes).metadata() };
}

function expectColour(actual, expected, tolerance = 8) {
  const isNear = expected.every((value, channel) => Math.abs(value - actual[channel]) <= tolerance);
  expect({ actual, isNear }).toEqual({ actual, isNear: true });
}

test.each([
  [1, 400, 200, RED],
  [2, 400, 200, BLUE],
  [3, 400, 200, BLUE],
  [4, 400, 200, RED],
  [5, 200, 400, RED],
  [6, 200, 400, RED],
  [7, 200, 400, BLUE],
  [8, 200, 400, BLUE],
])(
  'a photo with orientation %d comes out upright at %dx%d, without its EXIF',
  async (orientation, width, height, corner) => {
    const exif = { IFD0: { Make: 'Phone' }, IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '48/1 12/1 0/1' } };
    const bytes = await (await flag()).withExif(exif).withMetadata({ orientation }).jpeg().toBuffer();

    const { file, pixel, metadata } = await rendered(bytes, `size=${width / 2}xauto&webp=false`);

    expect(file).toMatchObject({ width, height });
    expect(metadata).toMatchObject({ width: width / 2, height: height / 2 });
    expect([metadata.exif, metadata.orientation]).toEqual([undefined, undefined]);
    expectColour(pixel(5, 5), corner);
  },
);

test.each([
  ['a CMYK JPEG', (image) => image.withIccProfile('cmyk').jpeg(), 25],
  ['a CMYK TIFF', (image) => image.withIccProfile('cmyk').tiff({ compression: 'lzw' }), 25],
  ['a Display P3 JPEG', (image) => image.withIccProfile('p3').jpeg(), 5],
  ['a progressive JPEG', (image) => image.jpeg({ progressive: true }), 5],
  ['a 16-bit PNG', (image) => image.toColourspace('rgb16').png(), 5],
  ['a 16-bit TIFF', (image) => image.toColourspace('rgb16').tiff({ compression: 'none' }), 5],
  ['an AVIF', (image) => image.avif({ effort: 0 }), 8],
])('%s keeps its colours, in sRGB', async (_kind, encode, tolerance) => {
  const { pixel, metadata } = await rendered(await encode(await flag()).toBuffer(), 'size=100x50&format=png');

  expect(metadata).toMatchObject({ space: 'srgb', depth: 'uchar', hasProfile: false });
  expectColour(pixel(5, 5), RED, tolerance);
});

test("a phone's motion photo, with a video after its end, is a photo", async () => {
  const { pixel } = await rendered(Buffer.concat([await jpeg(), noise(200_000)]), 'size=20');

  expectColour(pixel(5, 5), RED);
});

test('a JPEG with stray bytes between its segments is a photo', async () => {
  const bytes = await jpeg();
  const scan = bytes.indexOf(Buffer.from([0xff, 0xda]));

  const { pixel } = await rendered(
    Buffer.concat([bytes.subarray(0, scan), Buffer.from([1, 2]), bytes.subarray(scan)]),
    'size=20',
  );

  expectColour(pixel(5, 5), RED);
});

test.each([
  ['a JPEG', 1, (image) => image.jpeg()],
  ['a JPEG', 2, (image) => image.jpeg()],
  ['a JPEG', 20, (image) => image.jpeg()],
  ['a progressive JPEG', 2, (image) => image.jpeg({ progressive: true })],
  ['a PNG', 12, (image) => image.png()],
  ['a GIF', 1, (image) => image.gif()],
])('%s without its last %d bytes is a picture', async (_kind, missing, encode) => {
  const bytes = (await encode((await flag()).resize(1200)).toBuffer()).subarray(0, -missing);

  const { pixel } = await rendered(bytes, 'size=100x50');

  expectColour(pixel(5, 45), RED);
  expectColour(pixel(95, 5), BLUE);
  await ok(sendFile(shop.admin, bytes, 'picture', {}, '/api/files/images'));
});

test.each([
  [0, 512, 384, RED],
  [1, 384, 512, BLUE],
  [3, 384, 512, RED],
])('a HEIC that is turned %d times comes out upright at %dx%d', async (turns, width, height, corner) => {
  const { file, pixel, metadata } = await rendered(
    heic({ columns: 2, rows: 3, turns }),
    'size=800xauto&webp=false',
  );

  expect(file).toMatchObject({ type: 'image/heic', width, height });
  expect(metadata).toMatchObject({ format: 'jpeg', width, height });
  expectColour(pixel(5, 5), corner);
  await ok(shop.guest.get(file.variants.thumbnail));
});

test('a HEIC in Display P3 is converted to sRGB', async () => {
  const { icc } = await sharp(await picture().withIccProfile('p3').png().toBuffer()).metadata();

  const { pixel, metadata } = await rendered(heic({ icc }), 'format=png');

  expect(metadata).toMatchObject({ hasProfile: false, hasAlpha: false });
  expectColour(pixel(5, 5), [218, 24, 40], 5);
});

test('transparency stays, and turns white only in a JPEG', async () => {
  const clear = await picture(100, 100, '#00000000').png().toBuffer();

  for (const query of ['', '&webp=false', '&format=avif'])
    expect((await rendered(clear, `size=20${query}`)).pixel(5, 5)[3]).toBe(0);
  expectColour((await rendered(clear, 'size=20&format=jpeg')).pixel(5, 5), [255, 255, 255]);
});

test('fill pads, where stretch and cover do not', async () => {
  const bytes = await (await flag()).jpeg().toBuffer();
  const topLeft = async (query) => (await rendered(bytes, `size=100&${query}`)).pixel(2, 2);

  expect((await topLeft('position=fill'))[3]).toBe(0);
  expectColour(await topLeft('position=fill&webp=false'), [255, 255, 255]);
  expectColour(await topLeft('position=stretch'), [...RED, 255]);
  expectColour(await topLeft('position=cover'), [...RED, 255]);
});

test.each(['gif', 'webp'])('an animated %s keeps its frames and their timing', async (format) => {
  const frames = await Promise.all(
    ['red', 'green', 'blue'].map((colour) => picture(120, 80, colour).png().toBuffer()),
  );
  const bytes = await sharp(frames, { join: { animated: true } })
    .toFormat(format, { delay: [100, 200, 300] })
    .toBuffer();

  for (const query of ['size=60x40', 'size=60xauto&webp=false']) {
    const { file, metadata } = await rendered(bytes, query);
    expect(file).toMatchObject({ width: 120, height: 80 });
    expect(metadata).toMatchObject({ width: 60, height: 40, pages: 3, delay: [100, 200, 300] });
  }
  expect((await rendered(bytes, 'size=60xauto&format=png')).metadata).toMatchObject({
    width: 60,
    height: 40,
  });
});

test.each([3, 6])(
  'an animated WebP is not turned by the orientation %d, as in browsers',
  async (orientation) => {
    const frames = [await (await flag()).toBuffer(), await (await flag()).flop().toBuffer()];
    const bytes = await sharp(frames, { join: { animated: true } })
      .withMetadata({ orientation })
      .webp()
      .toBuffer();

    for (const [format, pages] of [
      ['webp', 2],
      ['png', undefined],
    ]) {
      const { file, pixel, metadata } = await rendered(bytes, `size=100xauto&format=${format}`);

      expect(file).toMatchObject({ width: 400, height: 200 });
      expect([metadata.width, metadata.height, metadata.pages]).toEqual([100, 50, pages]);
      expectColour(pixel(5, 5), RED);
    }
  },
);

test('an animation that is too long to resize gives its first frame', async () => {
  const frames = await Promise.all(
    Array.from({ length: 101 }, (_, n) =>
      picture(8, 8, n % 2 ? 'blue' : 'red')
        .png()
        .toBuffer(),
    ),
  );
  const bytes = await sharp(frames, { join: { animated: true } })
    .gif()
    .toBuffer();

  const { metadata } = await rendered(bytes, 'size=1000');

  expect([metadata.width, metadata.pages]).toEqual([1000, undefined]);
});

test('a very tall picture is fitted to what WebP can hold', async () => {
  const { metadata } = await rendered(await jpeg(20, 40_000), 'size=800xauto');

  expect(metadata.height).toBe(16_383);
});

describe("a picture that cannot be resized has no variants, is not among a product's images, and", () => {
  async function reasonFor(bytes, code) {
    const file = await upload(shop.admin, bytes, 'picture');
    expect(sha256((await shop.guest.get(file.url)).bytes)).toBe(sha256(bytes));
    const product = await catalogOf(shop).product();
    await ok(shop.admin.post(`/api/models/product/${product.id}/attachments`, { file_id: file.id }));
    expect([file.variants, (await ok(shop.guest.get(`/api/products/${product.id}`))).images]).toEqual([
      null,
      [],
    ]);
    return (await refused(shop.guest.get(`${file.url}?size=100`), 422, code)).detail;
  }

  test('says that it is damaged, and not where it is stored', async () => {
    const whole = await jpeg(2000, 2000);

    for (const bytes of [
      whole.subarray(0, whole.length / 2),
      whole.subarray(0, 30),
      heic().subarray(0, -60),
    ]) {
      const reason = await reasonFor(bytes, 'image_undecodable');
      expect(reason).toContain('damaged');
      expect(reason).not.toContain(shop.dataDir);
    }
  });

  test('says that it is HEIC', async () => {
    const bytes = Buffer.concat([Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic', 'latin1'), noise(500)]);

    expect(await reasonFor(bytes, 'image_undecodable')).toMatch(/HEIC.*JPEG/);
  });

  test('says that its format is not one that can be decoded', async () => {
    const bytes = Buffer.concat([Buffer.from('8BPS\0\x01'), noise(500)]);

    expect(await reasonFor(bytes, 'image_undecodable')).toMatch(/photoshop.*JPEG/);
  });

  test('says that it has over 100 megapixels', async () => {
    const bytes = await picture(10, 10).png().toBuffer();
    bytes.writeUInt32BE(10_001, 16);
    bytes.writeUInt32BE(10_000, 20);
    bytes.writeUInt32BE(crc32(bytes.subarray(12, 29)), 29);

    expect(await reasonFor(bytes, 'image_too_many_pixels')).toMatch(/10001x10000.*100 megapixels/);
  });
});
