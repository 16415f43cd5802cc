import { catalogOf } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { counts, csv, fault, importsOf, saved, sparseCsv, warningsIn } from '../support/import.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const { send, imported, faultsOf, read } = importsOf(shop);
afterEach(() => shop.truncate('products, categories, properties'));

const HEADERS = {
  handle: ['Handle', 'URL handle'],
  title: ['Title', 'Title'],
  body: ['Body (HTML)', 'Description'],
  vendor: ['Vendor', 'Vendor'],
  category: ['Product Category', 'Product category'],
  type: ['Type', 'Type'],
  tags: ['Tags', 'Tags'],
  published: ['Published', 'Published on online store'],
  name1: ['Option1 Name', 'Option1 name'],
  value1: ['Option1 Value', 'Option1 value'],
  name2: ['Option2 Name', 'Option2 name'],
  value2: ['Option2 Value', 'Option2 value'],
  sku: ['Variant SKU', 'SKU'],
  grams: ['Variant Grams', 'Weight value (grams)'],
  tracker: ['Variant Inventory Tracker', 'Inventory tracker'],
  quantity: ['Variant Inventory Qty', 'Inventory quantity'],
  policy: ['Variant Inventory Policy', 'Continue selling when out of stock'],
  price: ['Variant Price', 'Price'],
  compareAt: ['Variant Compare At Price', 'Compare-at price'],
  taxable: ['Variant Taxable', 'Charge tax'],
  barcode: ['Variant Barcode', 'Barcode'],
  image: ['Image Src', 'Product image URL'],
  cost: ['Cost per item', 'Cost per item'],
  status: ['Status', 'Status'],
};
const exportWith = (headers, rows) =>
  sparseCsv(Object.keys(HEADERS), ...rows).replace(/^.*/, headers.join(','));
const headersOf = (age) => Object.values(HEADERS).map((names) => names[age]);
const exported = (...rows) => exportWith(headersOf(0), rows);

const single = (handle, fields) => ({
  handle,
  title: handle,
  name1: 'Title',
  value1: 'Default Title',
  price: '10.00',
  ...fields,
});

const SHOE = [
  {
    ...{
      handle: 'trail-shoe',
      title: 'Trail Shoe',
      body: '<p>Grippy</p>',
      vendor: 'Sample Works',
      type: 'Shoes',
    },
    ...{
      tags: 'trail, new',
      published: 'true',
      status: 'active',
      name1: 'Size',
      value1: '41',
      name2: 'Colour',
      value2: 'Red',
    },
    ...{
      sku: "'0041",
      grams: '310',
      tracker: 'shopify',
      quantity: '4',
      price: '80.00',
      compareAt: '95.00',
      cost: '30',
    },
  },
  {
    handle: 'trail-shoe',
    value1: '42',
    value2: 'Red',
    tracker: 'shopify',
    quantity: '0',
    price: '85.50',
    barcode: "'0012345",
  },
  { handle: 'trail-shoe', image: 'https://example.com/sole.jpg' },
];

test.each([
  ['old', headersOf(0)],
  ['new', headersOf(1)],
  ['lower-case', headersOf(0).map((header) => header.toLowerCase())],
])('rows that share a handle are one product, under the %s headers', async (_, headers) => {
  const file = exportWith(headers, [...SHOE, single('mug', { sku: 'MUG' })]);
  const report = await ok(send(file));

  expect(report).toMatchObject({
    format: 'shopify',
    created: 4,
    left_out: [headers.at(-2)],
    images: { listed: 1, queued: 0 },
  });
  expect(warningsIn(report)).toEqual([
    [null, 'unit'],
    [3, 'sku_made'],
  ]);
  const shoe = await read('trail-shoe');
  expect(shoe).toMatchObject({
    ...{ type: 'variable', name: 'Trail Shoe', state: 'active', description: '<p>Grippy</p>' },
    ...{ properties: { vendor: 'Sample Works' }, meta: { tags: ['trail', 'new'] } },
    variants: [
      {
        sku: '0041',
        price: 8000,
        original_price: 9500,
        stock: 4,
        weight: 310,
        properties: { size: '41', colour: 'Red' },
      },
      { sku: 'trail-shoe-42-red', price: 8550, available: 0, meta: { barcode: '0012345' } },
    ],
  });
  expect((await ok(shop.guest.get('/api/products?category=shoes'))).data).toMatchObject([{ id: shoe.id }]);
  const mug = await read('MUG');
  expect([mug.type, mug.slug, mug.price, mug.properties]).toEqual(['simple', 'mug', 1000, {}]);
  expect(await imported(file)).toEqual(counts(0, 0, 4));
});

test('a quantity counts only with a tracker, and nothing is ever oversold', async () => {
  const tracked = { tracker: 'shopify', policy: 'deny' };
  const report = await ok(
    send(
      exported(
        single('free', { quantity: '7' }),
        single('owed', { ...tracked, quantity: '-3' }),
        single('more', { ...tracked, quantity: '2', policy: 'continue' }),
      ),
    ),
  );

  expect(warningsIn(report)).toEqual([
    [3, 'stock_changed'],
    [4, 'oversell'],
  ]);
  expect(
    await Promise.all(['free', 'owed', 'more'].map(async (slug) => (await read(slug)).available)),
  ).toEqual([null, 0, 2]);
});

test('an export with no quantities leaves tracked products sold out, and says so', async () => {
  const report = await ok(
    send(csv('Handle,Title,Variant Inventory Tracker,Variant Price', 'cap,Cap,shopify,5')),
  );
  expect([warningsIn(report), (await read('cap')).available]).toEqual([[[null, 'stock_changed']], 0]);
});

test.each([
  [{ status: 'active', published: 'TRUE' }, { state: 'active' }],
  [{ status: 'Active', published: 'FALSE' }, { state: 'draft' }],
  [{ status: 'draft', published: 'TRUE' }, { state: 'draft' }],
  [{ status: 'archived', published: 'FALSE' }, { state: 'inactive' }],
  [{ compareAt: '10.00' }, { original_price: null }],
  [{ compareAt: '9.00' }, { original_price: null }],
  [{ taxable: 'false' }, { tax_category: 'exempt' }],
  [{ price: '16.528' }, { price: 1653 }],
  [{ grams: '1.250' }, { weight: 1.25 }],
  [{ title: "'Tis a hat" }, { name: "'Tis a hat" }],
  [
    { name1: 'Colour', value1: 'Olive' },
    { type: 'simple', properties: { colour: 'Olive' } },
  ],
  [{ sku: '4.00638E+12' }, { sku: null }],
])('%j gives %j', async (fields, expected) => {
  await imported(exported(single('hat', fields)));
  expect(await read('hat')).toMatchObject(expected);
});

test("Shopify's category goes before the merchant's type, unless it is only an id", async () => {
  const file = exported(
    single('a', { category: 'Apparel > Hats', type: 'Caps' }),
    single('b', { category: '173', type: 'Hats | Scarves' }),
  );
  expect((await ok(send(file))).new_categories).toEqual(['Apparel', 'Apparel > Hats', 'Hats | Scarves']);
});

test('SKUs that repeat or read alike are made the same on each run, in whatever order the options stand', async () => {
  const variant = (value1, sku) => ({
    handle: 'sock',
    title: 'Sock',
    name1: 'Size',
    value1,
    sku,
    price: '3',
  });
  const file = exported(
    variant('S', 'SOCK'),
    variant('M', 'SOCK'),
    variant('L/XL'),
    variant('L+XL'),
    variant('M'),
    single('cap', { sku: 'SOCK' }),
  );
  const report = await ok(send(file));

  expect(warningsIn(report)).toEqual([
    [3, 'sku_made'],
    [4, 'sku_made'],
    [5, 'sku_made'],
    [6, 'row_left_out'],
    [7, 'sku_made'],
  ]);
  expect((await read('sock')).variants.map(({ sku }) => sku)).toEqual([
    'SOCK',
    'sock-m',
    'sock-l-xl',
    expect.stringMatching(/^sock-l-xl-\w{6}$/),
  ]);
  expect((await read('cap')).sku).toBe('cap');
  expect(await imported(file)).toEqual(counts(0, 0, 6));
});

test("a second run leaves the shop's own additions alone", async () => {
  await imported(exported(...SHOE));
  await catalogOf(shop).property('Season', 'text');
  const { id, meta, properties } = await read('trail-shoe');
  await ok(
    shop.admin.patch(`/api/products/${id}`, {
      meta: { ...meta, shelf: 7 },
      properties: { ...properties, season: 'Spring' },
    }),
  );

  expect(await imported(exported(...SHOE))).toEqual(counts(0, 0, 3));
});

test('an option goes into a property of numbers only if all its values are numbers', async () => {
  await catalogOf(shop).property('Size', 'integer');
  await imported(exported(...SHOE));
  const report = await ok(send(exported(single('shirt', { name1: 'Size', value1: 'XL' }))));

  expect((await read('0041')).properties.size).toBe(41);
  expect([(await read('shirt')).properties, warningsIn(report)]).toEqual([
    { 'size-text': 'XL' },
    [[null, 'changed']],
  ]);
});

test("a fault names the file's own row and column, and nothing goes in", async () => {
  const file = exported(SHOE[0], { ...SHOE[1], price: 'ask' }, single('hat', { status: 'paused' }), {
    value1: 'M',
  });

  expect(await faultsOf(file)).toEqual([
    fault(3, 'Variant Price', 'not a number'),
    fault(4, 'Status', 'paused'),
    fault(5, 'Handle', 'no handle'),
  ]);
  expect(await shop.sql('SELECT FROM products')).toEqual([]);
});

test('--map puts another column in the place of one, or keeps it as a property', async () => {
  await imported(exported(...SHOE), [
    ['map', 'Cost per item=price'],
    ['map', 'Tags=property:Labels:text'],
  ]);
  expect(await read('trail-shoe')).toMatchObject({
    properties: { labels: 'trail, new' },
    variants: [{ price: 3000 }, { price: null }],
  });
});

test('--format settles what a file is taken for', async () => {
  const file = csv('Handle,Title,Vendor,Price', 'cap,Cap,Sample Works,5');
  expect(await faultsOf(file)).toEqual([fault(1, 'Vendor', 'not a known column')]);
  expect(await ok(send(file, { format: 'shopify' }))).toMatchObject({ format: 'shopify', created: 1 });
  expect(await faultsOf(exported(...SHOE), { format: 'holdfast' })).toContainEqual(
    fault(1, 'Body (HTML)', 'not a known'),
  );
  expect(await faultsOf(csv('price,stock', '1,2'), { format: 'shopify' })).toEqual([
    fault(null, null, '--format holdfast'),
  ]);
});

test('a file whose every column the options explain is read as before', async () => {
  const report = await ok(
    send(csv('Handle,Title,Variant SKU,Variant Price', 'cap,Cap,C-1,5'), [
      ['map', 'Variant SKU=sku'],
      ['ignore', 'Variant Price'],
    ]),
  );
  expect(report.format).toBe('holdfast');
});

test('the command says what it took the file for, what it left out and what it changed', async () => {
  const { stdout } = await shop.cli(['products:import', saved('products_export.csv', exported(...SHOE))]);

  expect(stdout.split('\n')).toEqual([
    'Read as a Shopify export.',
    'Left out: Cost per item.',
    expect.stringContaining('Weights are in grams'),
    'Row 3, column Variant SKU: The variant has no SKU, so this one gets trail-shoe-42-red.',
    'New categories: Shoes.',
    'New properties: vendor, size, colour.',
    '3 created, 0 updated, 0 unchanged.',
    'The file names 1 picture, which --images would fetch.',
    '',
  ]);
});
