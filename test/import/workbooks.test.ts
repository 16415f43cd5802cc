import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { catalogOf } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { counts, csv, fault, importsOf, saved, warningsIn } from '../support/import.js';
import { useShop } from '../support/shop.js';
import { scratchFolder } from '../support/test-run.js';
import { serialOf, swollenWorkbook, workbook, zipped } from '../support/workbook.js';

const shop = useShop({ SHOP_CURRENCY: 'EUR', SHOP_TIME_ZONE: 'Europe/Berlin' });
const { send, imported, faultsOf, read } = importsOf(shop);
afterEach(() => shop.truncate('products, categories, properties'));

const list = (...rows) => workbook({ List: rows });
const one = (fields) => list(['sku', 'name', ...Object.keys(fields)], ['X', 'Mug', ...Object.values(fields)]);
const exported = async () => (await shop.admin.get('/api/product-export?format=xlsx&with_stock=true')).bytes;

test('a workbook gives the same shop as its CSV', async () => {
  await imported(
    csv(
      'sku;name;price;stock;weight;sale_price;sale_until',
      '0017;Käse & Brot;1.234,50;1200;1,234;19,99;03.04.2131 15:30',
    ),
  );
  const file = await list(
    ['Preisliste'],
    [],
    [null, 'Artikelnummer', 'Bezeichnung', 'Preis', 'Bestand', 'Gewicht', 'Angebotspreis', 'Angebot bis'],
    [
      null,
      [17, '0000'],
      'Käse & Brot',
      [1234.5, '#,##0.00\\ [$€-407]'],
      [1200, 3],
      1.234,
      19.989999999999998,
      [serialOf('2131-04-03T15:30'), 22],
    ],
  );

  expect(await ok(send(file))).toMatchObject({ ...counts(0, 0, 1), sheet: 'List', warnings: [] });
});

test.each([
  [
    'a date that hides its time',
    { price: 5, sale_price: 4, sale_until: [serialOf('2131-04-03T15:30'), 'dd.mm.yy'] },
    { sale_until: '2131-04-02T22:00:00.000Z' },
  ],
  [
    'a time of day',
    { type: 'booking', 'booking.check_in': [0.625, 20], 'booking.check_out': [11 / 24, 'h:mm AM/PM'] },
    { booking: { check_in: '15:00', check_out: '11:00' } },
  ],
  ['a fraction', { 'property:Size:text': [10.5, 12] }, { properties: { size: '10 1/2' } }],
  ['a long number', { 'property:EAN:text': 4006381333931 }, { properties: { ean: '4006381333931' } }],
  ['a price that its format shortens', { price: [12.49, '0'] }, { price: 1249 }],
  ['a truth value', { manage_stock: { xml: '<c t="b"><v>1</v></c>' } }, { manage_stock: true }],
  [
    "a formula's result",
    {
      price: { xml: '<c><f>2*3</f><v>6</v></c>' },
      excerpt: { xml: '<c t="str"><f>A1</f><v>a_x000A_b</v></c>' },
    },
    { price: 600, excerpt: 'a\nb' },
  ],
  [
    'a text in several fonts',
    {
      excerpt: {
        xml: '<c t="inlineStr"><is><r><t>東</t></r><r><t>京</t></r><rPh><t>トウ</t></rPh></is></c>',
      },
    },
    { excerpt: '東京' },
  ],
])('%s is read as it is meant', async (_, fields, expected) => {
  await imported(await one(fields));
  expect(await read('X')).toMatchObject(expected);
});

test("a Mac's dates count from 1904", async () => {
  const rows = [
    ['sku', 'name', 'price', 'sale_price', 'sale_from'],
    ['X', 'Mug', 5, 4, [serialOf('2131-01-10T00:00') - 1462, 14]],
  ];
  await imported(await workbook({ rows }, { from1904: true }));
  expect((await read('X')).sale_from).toBe('2131-01-09T23:00:00.000Z');
});

test('a worked-out price counts as it is shown, with a warning', async () => {
  expect(warningsIn(await ok(send(await one({ price: [16.658333, 2] }))))).toEqual([[2, 'rounded']]);
  expect((await read('X')).price).toBe(1666);
});

test.each([
  ['price', 16.658333, 'too many decimals'],
  ['price', [5, '[$£-809]0.00'], "not in the shop's currency"],
  ['price', { xml: '<c t="e"><v>#CALC!</v></c>' }, "a spreadsheet's error"],
  ['price', { xml: '<c><f>B2*2</f><v></v></c>' }, 'without its result'],
  ['weight', [0.3, 9], 'not a number'],
  ['weight', '1.234', 'ambiguous'],
  ['master', [serialOf('2131-03-04T00:00'), 16], 'turned into a date'],
  ['master', 123456789012345680, 'cut off'],
  ['master', [4006380000000, 11], 'cut off'],
])('%s %j would be misread, and is refused', async (field, cell, words) => {
  expect(await faultsOf(await one({ length: 1.5, [field]: cell }))).toEqual([fault(2, field, words)]);
});

test('the first sheet that shows is read, unless another is named', async () => {
  const sheet = (sku) => [
    ['sku', 'name'],
    [sku, 'Mug'],
  ];
  const file = await workbook(
    { Old: sheet('O'), Now: sheet('N'), Notes: [['Read me']], Später: sheet('L') },
    { hidden: ['Old'] },
  );
  const sheetRead = async (options) => (await ok(send(file, options))).sheet;

  expect([await sheetRead(), await sheetRead({ sheet: 'später' }), await sheetRead({ sheet: 1 })]).toEqual([
    'Now',
    'Später',
    'Old',
  ]);
  for (const sheet of ['Notes', 'Nope'])
    expect(await faultsOf(file, { sheet })).toEqual([fault(null, null, '"Später" with --sheet')]);
  await invalid(send(csv('sku', 'A'), { sheet: 'Now' }), 'sheet');
});

describe('what unpacks past the limit is refused', () => {
  const tooLarge = async (file) =>
    expect((await refused(send(file), 413, 'import_too_large')).detail).toContain('unpacked');

  test('whether the archive admits its size or not', async () => {
    for (const lies of [false, true]) await tooLarge(await swollenWorkbook(65 * 1024 * 1024, { lies }));
  });

  test('as are many cells that share one long text, and many that lie far out', async () => {
    const text = 'x'.repeat(1_000_000);
    await tooLarge(await list(['sku', 'name'], ...Array(70).fill(['A', text])));
    await tooLarge(await list(['sku', 'name'], ...Array(5000).fill([{ xml: '<c r="XFD1"><v>1</v></c>' }])));
  });
});

test('an archive that is no workbook, or a damaged one, says so', async () => {
  const whole = await one({ price: 5 });
  const flipped = Buffer.from(whole);
  flipped[whole.indexOf('xl/worksheets/s0.xml') + 60] ^= 1;
  const unfinished = await workbook(
    { List: [] },
    { parts: { 'xl/worksheets/s0.xml': '<worksheet><sheetData><row>' } },
  );

  for (const file of [await zipped({ 'content.xml': '<a/>' }), whole.subarray(0, -30), flipped, unfinished])
    expect((await refused(send(file), 415, 'import_not_csv')).detail).toContain('damaged');
});

test('an export as a workbook keeps SKUs as text, and reads back unchanged', async () => {
  const catalog = catalogOf(shop);
  const skus = ['0017', '1E5', '3/4', '1E+5', '4-Mar', '=1+1', '="7"', "'7", 'TRUE'];
  for (const sku of skus) await catalog.product({ sku, price: 123450, weight: 0.1 + 0.2, stock: 3 });
  const file = path.join(scratchFolder(), 'Products.XLSX');

  expect((await shop.cli(['products:export', file, '--with-stock'])).stdout).toContain('Wrote 9 products');
  expect(await imported(readFileSync(file))).toEqual(counts(0, 0, 9));
  await shop.truncate('products');
  expect((await shop.cli(['products:import', saved('any-name', readFileSync(file))])).code).toBe(0);
  expect(await shop.sql('SELECT sku, stock FROM products ORDER BY seq')).toEqual(
    skus.map((sku) => ({ sku, stock: 3 })),
  );
});

test('any text comes back from a workbook as it went in', async () => {
  const piece = fc.constantFrom(
    'a',
    ' ',
    '\n',
    '\r',
    '\t',
    '\x01',
    '<',
    '&',
    '"',
    "'",
    '=',
    '-',
    '_x0041_',
    '_x005F',
    '😀',
    '\uffff',
    '#N/A',
    '1',
  );
  const texts = fc.sample(
    fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join('')),
    80,
  );
  for (const description of texts) await catalogOf(shop).product({ description });

  expect(await imported(await exported())).toEqual(counts(0, 0, texts.length));
});

test('a text that no cell can hold stops the export, and names its product', async () => {
  await catalogOf(shop).product({ name: 'Saga', description: 'x'.repeat(40_000) });
  expect(
    (await refused(shop.admin.get('/api/product-export?format=xlsx'), 422, 'validation_failed')).detail,
  ).toContain('Saga');
});
