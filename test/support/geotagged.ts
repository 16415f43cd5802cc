import { crc32, deflateSync } from 'node:zlib';
import { heic } from './heic.js';
import { picture } from './uploads.js';

/** The seconds of the latitude, which read the same in either byte order. */
const SECONDS = Buffer.from('SEES');

export const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description rdf:about=""
  xmlns:exif="http://ns.adobe.com/exif/1.0/" xmlns:tiff="http://ns.adobe.com/tiff/1.0/"
  xmlns:drone-dji="http://www.dji.com/drone-dji/1.0/"
  exif:GPSLatitude="48,12.3456N" drone-dji:GpsLongtitude='+16.3456' tiff:Make="Phone">
  <exif:GPSLongitude>16,22.3456E</exif:GPSLongitude>
</rdf:Description></rdf:RDF></x:xmpmeta>`;

/** Whether anything of the location in `tiff()` or `XMP` can be read in the bytes. */
export const hasLocation = (bytes) => bytes.includes(SECONDS) || bytes.includes('.3456');

/** A TIFF of 2x2 grey pixels with a make and a latitude. EXIF has the same form. */
export function tiff({ order = 'II', big = false, latitudeAt = 700 } = {}) {
  const bytes = Buffer.alloc(800);
  const word = big ? 8 : 4;
  const write = (value, at, size) => {
    const digits = Buffer.from(value.toString(16).padStart(size * 2, '0'), 'hex');
    (order === 'II' ? digits.reverse() : digits).copy(bytes, at);
    return at + size;
  };
  const directory = (start, entries) => {
    let at = write(entries.length, start, big ? 8 : 2);
    for (const [tag, type, count, value] of entries) {
      at = write(count, write(type, write(tag, at, 2), 2), word);
      if (typeof value === 'string') bytes.write(value, at);
      else write(value, at, { 3: 2, 4: 4 }[type] ?? word);
      at += word;
    }
  };
  write(big ? 43 : 42, bytes.write(order), 2);
  if (big) write(8, 4, 2);
  write(16, word, word);
  directory(16, [
    ...[256, 257].map((side) => [side, 3, 1, 2]),
    [258, 3, 1, 8],
    [262, 3, 1, 1],
    [271, 2, 4, 'Cam'],
    [273, 4, 1, 796],
    [279, 4, 1, 4],
    [0x8825, 4, 1, 500],
  ]);
  directory(500, [
    [1, 2, 2, 'N'],
    [2, 5, 3, latitudeAt],
  ]);
  [48, 1, 12, 1, SECONDS.readUInt32BE(), 1e8].forEach((value, n) => write(value, 700 + 4 * n, 4));
  return bytes.fill(200, 796);
}

export async function jpegWith(...segments) {
  const bytes = await picture(60, 40).jpeg().toBuffer();
  const framed = segments.map((parts) => {
    const segment = Buffer.concat([
      Buffer.from([0xff, 0xe1, 0, 0]),
      ...parts.map((part) => Buffer.from(part)),
    ]);
    segment.writeUInt16BE(segment.length - 2, 2);
    return segment;
  });
  return Buffer.concat([bytes.subarray(0, 2), ...framed, bytes.subarray(2)]);
}

/** The chunk comes after the pixels, where a reader of headers would miss it. */
async function pngWith(type, ...parts) {
  const bytes = await picture(60, 40).png().toBuffer();
  const chunk = Buffer.concat(['size', type, ...parts, 'hash'].map((part) => Buffer.from(part)));
  chunk.writeUInt32BE(chunk.length - 12);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return Buffer.concat([bytes.subarray(0, -12), chunk, bytes.subarray(-12)]);
}

const bySharp = (format) => () =>
  picture(60, 40)
    .withExif({ IFD3: { GPSLatitudeRef: 'N', GPSLatitude: `48/1 12/1 ${SECONDS.readUInt32BE()}/100000000` } })
    .withXmp(XMP)
    .toFormat(format)
    .toBuffer();

export const geotaggedJpeg = () =>
  jpegWith(['Exif\0\0', tiff({ order: 'MM' })], ['http://ns.adobe.com/xap/1.0/\0', XMP]);

const hexProfile = () => `\nexif\n     800\n${tiff().toString('hex').replace(/.{72}/g, '$&\n')}\n`;

/** Pictures with a location, in each place where one is written. */
export const GEOTAGGED = {
  'a JPEG': geotaggedJpeg,
  'a JPEG with a second picture and a video after it': async () =>
    Buffer.concat([
      await jpegWith(),
      Buffer.alloc(600_000),
      await geotaggedJpeg(),
      Buffer.from('\0\0\0\x1e\xa9xyz\0\x12\x15\xc7+48.3456+016.3456/', 'latin1'),
    ]),
  'a PNG': bySharp('png'),
  'a PNG with EXIF': () => pngWith('eXIf', tiff()),
  'a PNG with XMP': () => pngWith('iTXt', 'XML:com.adobe.xmp\0\0\0\0\0', XMP),
  'a PNG with compressed XMP': () => pngWith('iTXt', 'XML:com.adobe.xmp\0\x01\0\0\0', deflateSync(XMP)),
  'a PNG with EXIF in hex': () => pngWith('tEXt', 'Raw profile type exif\0', hexProfile()),
  'a PNG with compressed EXIF in hex': () =>
    pngWith('zTXt', 'Raw profile type APP1\0\0', deflateSync(hexProfile())),
  'a PNG with EXIF as text': () => pngWith('tEXt', 'exif:GPSLatitude\0', '48/1, 12.3456/1'),
  'a WebP': bySharp('webp'),
  'an AVIF': bySharp('avif'),
  'a HEIC': () => heic({ exif: tiff({ order: 'MM' }), xmp: XMP }),
  'a TIFF': () => tiff(),
  'a TIFF with XMP': bySharp('tiff'),
  'a BigTIFF': () => tiff({ big: true }),
};
