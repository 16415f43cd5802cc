import fc from 'fast-check';
import { parseEnv } from 'node:util';
import { parseEnvFile } from './env-file.js';

const parse = (content) => parseEnvFile(Buffer.from(content));
const valuesOf = (content) =>
  Object.fromEntries([...parse(content).entries.values()].map(({ name, value }) => [name, value]));
const remarksOn = (content) => {
  const { entries, skipped } = parse(content);
  return [...skipped, ...[...entries.values()].flatMap(({ fault, doubt }) => fault ?? doubt ?? [])];
};

test.each([
  '   \nSHOP_CURRENCY=EUR',
  '  # A comment, with a = and a "\nSHOP_CURRENCY=EUR',
  '[shop]\n; A comment\n// Another\nREM A third\nSHOP_CURRENCY=EUR',
  '\tSHOP_CURRENCY\t=\t"EUR"\t',
  '\u00a0SHOP_CURRENCY\u00a0=\u00a0EUR\u00a0',
  '\uFEFF# One file\n\uFEFF\u200bSHOP_CURRENCY=EUR\n\x1a',
  'export  SHOP_CURRENCY=EUR # euros',
  'SET SHOP_CURRENCY=EUR',
  'set "SHOP_CURRENCY=EUR"',
  "$env:SHOP_CURRENCY = 'EUR';",
  'SHOP_CURRENCY: EUR',
  'SHOP_CURRENCY=“EUR” # euros',
  'SHOP_CURRENCY=„EUR“',
  'SHOP_CURRENCY=‘EUR’',
  'SHOP_CURRENCY=\nSHOP_CURRENCY=EUR',
])('%j sets the currency', (text) => {
  for (const lineEnd of ['\n', '\r\n', '\r', '\r\r\n']) {
    const content = text.replaceAll('\n', lineEnd);
    expect([valuesOf(content), remarksOn(content)]).toEqual([{ SHOP_CURRENCY: 'EUR' }, []]);
  }
});

const utf16 = (text) => Buffer.from(text, 'utf16le');
const [FIRST, SECOND] = ['A=1\r\n', 'B=Käse für 5 €\r\n'];

test.each([
  ['UTF-16LE', utf16(`\uFEFF${FIRST}${SECOND}`)],
  ['UTF-16BE', utf16(`\uFEFF${FIRST}${SECOND}`).swap16()],
  ['UTF-16LE with no mark', utf16(`#Лавка\r\n${FIRST}${SECOND}`)],
  ['UTF-16BE with no mark', utf16(FIRST + SECOND).swap16()],
  ['UTF-8 that PowerShell has appended to', Buffer.concat([Buffer.from(FIRST), utf16(SECOND)])],
  ['Windows-1252', Buffer.from(`${FIRST}B=\x93K\xe4se f\xfcr 5 \x80\x94`, 'latin1')],
  [
    'UTF-8 under a comment in Windows-1252',
    Buffer.concat([Buffer.of(35, 0xe4, 10), Buffer.from(FIRST + SECOND)]),
  ],
])('%s is decoded', (_encoding, bytes) => {
  expect(valuesOf(bytes)).toEqual({ A: '1', B: 'Käse für 5 €' });
});

test('a Windows path in double quotes keeps its backslashes', () => {
  expect(valuesOf('A="C:\\new shop\\"')).toEqual({ A: 'C:\\new shop\\' });
});

test.each([
  ['A=pass#word', 'pass', { doubt: /ends at its #/ }],
  ["A='tis", "'tis", { doubt: /no closing quote/ }],
  ['A="open', '"open', { doubt: /no closing quote/ }],
  ['A="one" two', 'one', { doubt: /after its closing quote/ }],
  ["A='it''s'", 'it', { fault: /after its closing quote/ }],
  ['A=1', '1', { doubt: /replaces its value on line 1/ }],
])('%s is remarked on, and leaves the next line alone', (text, value, { fault, doubt }) => {
  const { entries } = parse(`A="0\n"\n${text}\nB="2"`);

  expect(entries.get('A')).toMatchObject({ line: 3, value });
  expect(entries.get('A')[fault ? 'fault' : 'doubt']).toMatch(fault ?? doubt);
  expect(entries.get('B')).toMatchObject({ line: 4, value: '2' });
});

test('a stray quote does not swallow a setting unnoticed', () => {
  expect(remarksOn("A='tis\nSHOP_CURRENCY=EUR\n# The owners'")).toEqual([
    expect.stringContaining('stays open'),
  ]);
  expect(remarksOn('A="-----BEGIN-----\nQQ==\n-----END-----"')).toEqual([]);
});

test('a line with no = is a fault of the name that it starts with, or else is skipped', () => {
  expect(remarksOn('Our shop\nSHOP_CURRENCY EUR\n- PORT=80\nHOST')).toEqual([
    1,
    3,
    4,
    'needs a = before its value',
  ]);
});

test("a file in Node's own syntax is read as Node reads it", () => {
  const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters) });
  const value = fc.oneof(
    textOf('an =:;$\\ä€"\'').map((text) => `x${text}`),
    fc
      .tuple(fc.constantFrom('"', "'", '`'), textOf('an =#\\\n"\'`ä'))
      .map(([quote, text]) => `${quote}x${text.replaceAll(quote, '')}${quote}`),
  );
  const part = fc.constantFrom;
  const entry = fc
    .tuple(part('', 'export '), part('A', 'b_2', 'set', 'c.d'), part('=', ' = '), value, part('', ' # Why'))
    .map((parts) => parts.join(''));
  const file = fc.tuple(fc.array(fc.oneof(entry, part('# A=1', 'E='))), part('\n', '\r\n', '\n\n'));

  fc.assert(
    fc.property(file, ([lines, lineEnd]) => {
      const text = lines.map((line) => line + lineEnd).join('');
      expect(valuesOf(text)).toEqual({ ...parseEnv(text) });
    }),
  );
});
