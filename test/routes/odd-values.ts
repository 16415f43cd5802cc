// Values to put in the place of a good one. No text here is a URL, but for those of `urls`.
import { PICTURE } from './things.js';

const nested = (depth) => (depth === 0 ? 1 : { deeper: nested(depth - 1) });

const SCALARS = [undefined, null, true, 0, -1, 1.5, 1e308, '', 'text'];
const CONTAINERS = [[], [null], ['a', 'a'], [[]], {}, { toString: 1 }];
const UNSTORABLE = ['a\0b', '\ud800', nested(40), JSON.parse('{"__proto__": {"role": "admin"}}')];
/** Of the wrong type, or impossible to store. Validation should stop nearly all of them. */
export const MISFITS = [...SCALARS, ...CONTAINERS, ...UNSTORABLE];

const LOOKALIKES = [' ', '0', '-1', '99999999999999999999', 'null', 'constructor', '__proto__'];
const SYNTAX = ['..', '../..', '%', '_', '\\', `'"; --`, '$1 :name ?', '{a,b}', '(a|*[', 'a & !b:*', '<b>'];
const CHARACTERS = ['a\r\nb', '\u202e\u0301', 'İß', '🛏️', 'ﷺ'];
const TEXTS = [...LOOKALIKES, ...SYNTAX, ...CHARACTERS];

const DATES = ['0000-01-01', '0001-01-01', '1969-12-31', '2131-01-01', '2131-02-30', '2133-12-31'];
const FAR_OFF = ['9999-12-31', '9999-12-31T23:59:59-23:59', '0001-01-01T00:00:00+23:59', '+275760-09-13'];
const TIMES = ['2131-01-02T23:59:60Z', '2131-01-01T00:00:00.0001Z', '2131-01-02T24:00', 'infinity'];
const MOMENTS = [...DATES, ...FAR_OFF, ...TIMES];

const NUMBERS = [0, 1, -1, 2, 2 ** 15, 2 ** 31 - 1, 2 ** 31, 2 ** 53 - 1, 1 - 2 ** 53];
const FRACTIONS = [0.1, 5e-324, 1e-7, 1e21, 1e308, 90, -90, 180, -180];
const NO_ID = '00000000-0000-0000-0000-000000000000';

const SINGLE_KEYS = [0, -1, 2 ** 53 - 1, 1e300, 'text', null, {}];
const NUMBERED_KEYS = [[], [0], [0, 0], [2 ** 40, 2 ** 40], [null, 0], [0, 0, 0]];
const CURSOR_KEYS = [
  ...SINGLE_KEYS,
  ...NUMBERED_KEYS,
  ...[null, 'text', '', 0.5, 1e300, 2 ** 53 - 1].flatMap((key) => [
    [key, NO_ID],
    [key, 1],
    [key, key, NO_ID],
  ]),
];

/** Text that the document calls a plain string, but the server reads further. By the field's name. */
const TEXTS_BY_NAME = [
  [/(^|_)(from|until|at)$/, MOMENTS],
  [/^cursor$/, CURSOR_KEYS.map((key) => Buffer.from(JSON.stringify(key)).toString('base64url'))],
  [/currency/, ['JPY', ' kwd ', 'EUR', 'XXX']],
  [/time_zone/, ['Pacific/Kiritimati', 'Etc/GMT+12', '+23:59', 'EST', 'Factory']],
  [/^(latitude|longitude|south|west|north|east)$/, ['90°0′0″S', '48°61′N', '180°W', '1e-400', 'NaN']],
  [/^size$/, ['1', '1x4096', '4097', '0x0', 'autoxauto', 'autox1']],
  [/^(\w+_)?type$/, ['product', 'category', 'user', 'order', 'file', 'job', 'image/*', '*/*']],
  [/^range$/, ['bytes=0-0', 'bytes=-0', 'bytes=5-1', 'bytes=0-1,3-4', 'bytes=99999999999999999999-']],
  [/^upload-(length|offset)$/, ['1', '6', '1e3', '1.5', String(2 ** 31), String(2 ** 53 - 1)]],
  [
    /^upload-metadata$/,
    ['filename', 'filename AA==', 'filename /w==,title AA==', 'visibility eA==', 'a b,a b'],
  ],
  [
    /^content-type$/,
    ['application/json', 'multipart/form-data', 'multipart/form-data; boundary=x', 'text/csv'],
  ],
];

/** Text that is no URL at all, or that names the test's own server. */
export function urls(website) {
  const { host } = new URL(website);
  const malformed = ['', 'not a url', '/path', 'http://', 'http://[', `http://${host}:x`];
  const paths = ['/%', '/%00', '/%ED%A0%80.txt', '/..', '/a b', '/🛏️?#', `/${'a'.repeat(1900)}`];
  return [...malformed, `ftp://${host}`, `http://a:b@${host}`, ...paths.map((path) => website + path)];
}

/** At the edges of what a shape allows, so that many get past validation. `ids` are those of real things. */
export function edgesOf(shape, name, ids) {
  if (shape.enum) return shape.enum;
  if (shape.format === 'binary') return files();
  if (shape.format === 'uuid') return [NO_ID, ...ids];
  switch (shape.type) {
    case 'boolean':
      return [true, false];
    case 'integer':
      return [...bounds(shape), ...NUMBERS];
    case 'number':
      return [...bounds(shape), ...NUMBERS, ...FRACTIONS];
    case 'object':
      return [{}, nested(28), ...TEXTS.map((text) => ({ [text]: text })), { from: 1, until: [] }];
    default:
      return [...texts(shape, name), ...(/(^|_)id$|^identifier$/.test(name) ? [NO_ID, ...ids] : [])];
  }
}

function bounds({ minimum, maximum }) {
  return [minimum, minimum - 1, maximum, maximum + 1].filter(Number.isFinite);
}

function texts({ maxLength = 3000, example }, name) {
  // Wide characters that don't compress, and one that grows when it is normalised, overflow an index's entry.
  const wide = Array.from({ length: maxLength }, (_, index) =>
    String.fromCharCode(0x4e00 + ((index * 7919) % 20_000)),
  );
  const long = ['a'.repeat(maxLength), 'a'.repeat(maxLength + 1), wide.join(''), 'ﷺ'.repeat(maxLength)];
  const known = TEXTS_BY_NAME.flatMap(([pattern, values]) => (pattern.test(name) ? values : []));
  return [...known, ...(example ? [example] : []), ...TEXTS, ...long];
}

function files() {
  const contents = ['', '\0', '<svg', 'sku,name\n"', 'GIF89a', 'PK\x03\x04', PICTURE.subarray(0, 60)];
  return [
    ...contents.map((bytes) => ({ filename: 'odd.png', bytes })),
    ...[...TEXTS, '', '.', 'a\0.png', '\ud800', 'a'.repeat(3000)].map((filename) => ({
      filename,
      bytes: PICTURE,
    })),
  ];
}
