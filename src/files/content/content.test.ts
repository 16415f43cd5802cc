import fc from 'fast-check';
import { crc32 } from 'node:zlib';
import { sniff, SNIFFED_BYTES } from './content-type.js';
import { nameWith, parseFileName } from './file-name.js';
import { humanSize } from './human-size.js';
import { matchesAny } from './type-patterns.js';

const latin1 = (text) => Buffer.from(text, 'latin1');

/** The entries of a ZIP file, uncompressed, as its start shows them. */
function zip(entries) {
  const parts = Object.entries(entries).flatMap(([name, text]) => {
    const header = Buffer.alloc(30);
    header.write('PK\x03\x04\x14', 'latin1');
    [crc32(text), text.length, text.length].forEach((value, index) =>
      header.writeUInt32LE(value, 14 + 4 * index),
    );
    header.writeUInt16LE(name.length, 26);
    return [header, latin1(name), latin1(text)];
  });
  return Buffer.concat(parts);
}

const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';
const JPEG = latin1('\xff\xd8\xff\xe0\0\x10JFIF\0');

test.each([
  ['a JPEG under its long extension', JPEG, 'jpeg', 'image/jpeg', 'jpeg'],
  ['a JPEG posing as a page', JPEG, 'html', 'image/jpeg', 'jpg'],
  ['text posing as a JPEG', latin1('<?php ?>'), 'jpg', 'text/plain', 'txt'],
  ['junk posing as a PDF', latin1('\x01\x02\x03'), 'pdf', 'application/octet-stream', 'bin'],
  ['a PDF posing as text', latin1('%PDF-1.4\n'), 'txt', 'application/pdf', 'pdf'],
  ['a list that starts like a bitmap', latin1('BMW;3\n'), 'csv', 'text/csv', 'csv'],
  ['a list in UTF-16', Buffer.from('\ufeffa;b\r\n', 'utf16le'), 'csv', 'text/csv', 'csv'],
  ['a list in a code page', latin1('Gr\xf6\xdfe;1\r\n'), 'csv', 'text/csv', 'csv'],
  ['JSON', latin1('{}'), 'json', 'application/json', 'json'],
  ['an SVG with a prolog', latin1('<?xml version="1.0"?>\n<svg/>'), 'svg', 'image/svg+xml', 'svg'],
  ['an SVG with no extension', latin1('<?xml version="1.0"?>\n<svg >'), null, 'image/svg+xml', 'svg'],
  ['an SVG under another name', latin1('<svg/>'), 'png', 'image/svg+xml', 'svg'],
  ['text posing as an SVG', latin1('Hello'), 'svg', 'text/plain', 'txt'],
  ['text posing as a zipped SVG', latin1('Hello'), 'svgz', 'text/plain', 'svgz'],
  ['a page posing as an SVG', latin1('<!-- <svg> --><html><svg/></html>'), 'svg', 'text/plain', 'txt'],
  ['other XML posing as an SVG', latin1('<?xml version="1.0"?><svgs/>'), 'svg', 'application/xml', 'xml'],
  ['junk posing as an SVG', latin1('\x01\x02\x03'), 'svg', 'application/octet-stream', 'bin'],
  ['text that starts like a GIF', latin1('GIFTS to buy'), 'gif', 'text/plain', 'txt'],
  ['text that starts like a bitmap', latin1('BMW M\xfcnchen'), null, 'text/plain', null],
  ['text that starts like a sound', latin1('FORMULA 1'), 'bak', 'text/plain', 'bak'],
  ['text with no extension', latin1('all: build'), null, 'text/plain', null],
  ['an old Word file', latin1('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0'), 'doc', 'application/msword', 'doc'],
  [
    'a Word file',
    zip({ '[Content_Types].xml': `<Override ContentType="${DOCX}.main+xml"/>` }),
    'zip',
    DOCX,
    'docx',
  ],
  [
    'a Word file whose table of types comes late',
    zip({ '_rels/.rels': 'x', 'word/document.xml': 'x' }),
    'docx',
    DOCX,
    'docx',
  ],
  ['an archive posing as a Word file', zip({ 'a.exe': 'x' }), 'docx', 'application/zip', 'zip'],
  ['a format that is an archive inside', zip({ 'doc.kml': 'x' }), 'kmz', 'application/zip', 'kmz'],
])('%s gets its type', async (_what, head, given, type, extension) => {
  expect(await sniff(head, given)).toEqual({ type, extension });
});

const BINARY = latin1('\x01\x02\x03\0\0\0');
const mp4 = (brand) => latin1(`\0\0\0\x18ftyp${brand}\0\0\0\0isommp42`);
const SQLITE = latin1('SQLite format 3\0\x10\0');
const ELF = latin1('\x7fELF\x02\x01\x01\0');
const UNKNOWN = 'application/octet-stream';

test.each([
  ['stl', BINARY, UNKNOWN, true],
  ['dat', BINARY, UNKNOWN, true],
  ['sav', BINARY, UNKNOWN, true],
  ['pdf', latin1('\r\n%PDF-1.7\n\x01'), 'application/pdf', true],
  ['pdf', Buffer.from('\ufeff%PDF-1.4\n'), 'application/pdf', true],
  ['m4a', mp4('mp42'), 'video/mp4', true],
  ['m4a', mp4('3gp4'), 'video/3gpp', true],
  ['mov', mp4('isom'), 'video/mp4', true],
  ['heif', mp4('heic'), 'image/heic', true],
  ['ai', latin1('%PDF-1.6\n'), 'application/pdf', true],
  ['nef', latin1('MM\0*\0\x03\0\0'), 'image/tiff', true],
  ['dll', latin1('MZ\x90\0\x03'), 'application/x-msdownload', true],
  ['pdf', latin1('<html><script></script>%PDF-1.4\n'), 'text/plain', false],
  ['stl', latin1('<?php ?>'), 'text/plain', false],
  ['dat', latin1('1 2 3'), 'text/plain', false],
  ['key', latin1('-----BEGIN PUBLIC KEY-----'), 'text/plain', false],
  ['dat', zip({ 'a.exe': 'x' }), 'application/zip', false],
  ['doc', latin1('{\\rtf1 a}'), 'application/rtf', false],
  ['iso', BINARY, UNKNOWN, false],
  ['dmg', BINARY, UNKNOWN, false],
  ['mp3', BINARY, UNKNOWN, false],
  ['fbx', latin1('; FBX 7.4.0 project file'), 'text/plain', false],
  ['apk', zip({ 'a.txt': 'x' }), 'application/zip', false],
  ['gpkg', SQLITE, 'application/x-sqlite3', false],
  ['axf', ELF, 'application/x-elf', false],
  ['dat', ELF, 'application/x-elf', false],
  ['bak', JPEG, 'image/jpeg', false],
])(
  '.%s stays on %#, and passes a list that names it only if the content fits',
  async (given, head, type, fits) => {
    const content = await sniff(head, given);

    expect(content).toMatchObject({ type, extension: given });
    expect(matchesAny([given], content)).toBe(fits);
  },
);

test.each([
  ['stl', JPEG, 'jpg'],
  ['stl', zip({ 'a.exe': 'x' }), 'zip'],
  ['aspx', JPEG, 'jpg'],
  ['m4a', ELF, 'elf'],
  ['doc', ELF, 'elf'],
  ['mp4', mp4('qt  '), 'mov'],
  ['jpg', mp4('mp42'), 'mp4'],
  ['png', BINARY, 'bin'],
  ['mp3', latin1('<html>Not found</html>'), 'txt'],
  ['pdf', latin1(`${' '.repeat(1024)}%PDF-1.4`), 'txt'],
])('.%s is belied by %#', async (given, head, extension) => {
  expect(await sniff(head, given)).toMatchObject({ extension });
});

const ROOT = '<svg xmlns="http://www.w3.org/2000/svg"/>';

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${ROOT}`)],
  ['UTF-16', Buffer.from(`\ufeff${ROOT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${ROOT}`, 'utf16le').swap16()],
  ['a long licence', Buffer.from(`<!-- ${'Ask <someone@example.com>.\n'.repeat(500)} -->\n${ROOT}`)],
  ['a style sheet', Buffer.from(`<?xml version="1.0"?>\r\n<?xml-stylesheet href="a.css"?>${ROOT}`)],
  ['entities', Buffer.from(`<!DOCTYPE svg PUBLIC "a" "b" [\n<!ENTITY ns "c">\n]>\n${ROOT}`)],
  ['a namespace prefix', Buffer.from('<s:svg xmlns:s="http://www.w3.org/2000/svg"/>')],
])('an SVG with %s is an SVG', async (_what, head) => {
  expect(await sniff(head, 'svg')).toEqual({ type: 'image/svg+xml', extension: 'svg' });
});

const PNG_START = '\x89PNG\r\n\x1a\n\0\0\0\rIHDR' + '\x01'.repeat(17);
const LONG = 'x'.repeat(200_000);

test.each([
  ['a TIFF with its directory at the end', latin1(`II*\0\0\0\x03\0${LONG}`), 'image/tiff'],
  ['a PNG with much metadata', latin1(`${PNG_START}\0\x03\0\0iTXt${LONG}`), 'image/png'],
  ['an MP3 with cover art', latin1(`ID3\x03\0\0\0\x0c\0\0${LONG}`), 'audio/mpeg'],
  ['an archive with a large first entry', zip({ 'a.txt': LONG }), 'application/zip'],
  [
    'a Word file with a large picture first',
    zip({ 'word/media/a.png': LONG, 'word/document.xml': 'x' }),
    DOCX,
  ],
])('%s is known by its start', async (_what, bytes, type) => {
  expect((await sniff(bytes.subarray(0, SNIFFED_BYTES), null)).type).toBe(type);
});

test.each([
  ['jpeg', 'image/jpeg', 'jpg', true],
  ['image/*', 'image/png', 'png', true],
  ['image/*', 'application/pdf', 'pdf', false],
  ['kmz', 'application/zip', 'kmz', true],
  ['csv', 'application/octet-stream', 'csv', false],
])('%s allows %s named .%s: %s', (pattern, type, extension, expected) => {
  expect(matchesAny([pattern], { type, extension })).toBe(expected);
});

test.each([
  ['C:\\Users\\me\\Photo.JPG', 'Photo', 'jpg'],
  ['../../backup.tar.gz', 'backup.tar', 'gz'],
  ['Minutes 12.03', 'Minutes 12.03', null],
  ['.env', '.env', null],
  ['..', 'file', null],
  ['Mu\u0308nchen\u202e\t.png', 'München', 'png'],
  ['می\u200cخواهم.pdf', 'می\u200cخواهم', 'pdf'],
])('%j is named %j', (text, name, extension) => expect(parseFileName(text)).toEqual({ name, extension }));

test('any text gives a name that is safe to store and to put in a header', () => {
  const unit = fc.oneof(
    fc.constantFrom('/', '\\', '.', '\0', '\r', '\ud800', ' '),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 100, size: 'max' }), (text) => {
      const { name } = parseFileName(text);
      expect(name).toMatch(/^[^/\\\p{Cc}\p{Cs}]{1,255}$/u);
    }),
  );
});

test('a name gets an extension only if it has none', () => {
  expect([nameWith('a', 'pdf'), nameWith('a.txt', 'pdf'), nameWith('a', null)]).toEqual([
    'a.pdf',
    'a.txt',
    'a',
  ]);
});

test.each([
  [0, '0 B'],
  [1023, '1023 B'],
  [1536, '1.5 KB'],
  [245_760, '240 KB'],
  [1024 ** 2 - 1, '1 MB'],
  [5 * 1024 ** 3, '5 GB'],
])('%d bytes are %s', (bytes, text) => expect(humanSize(bytes)).toBe(text));
