import { stringify } from 'csv-stringify/sync';
import { ok } from '../support/client.js';
import { counts, csv, fault, importsOf, sparseCsv, warningsIn } from '../support/import.js';
import { useShop } from '../support/shop.js';
import { useTerms } from '../support/terms.js';

const shop = useShop();
const { send, imported, faultsOf, read } = importsOf(shop);
const terms = useTerms(shop);
afterEach(() => shop.truncate('products, categories, properties'));

const attribute = (number) =>
  ['name', 'value(s)', 'visible', 'global'].map((part) => `Attribute ${number} ${part}`);
const HEADERS = [
  ...'ID|Type|SKU|GTIN, UPC, EAN, or ISBN|Name|Published|Is featured?|Visibility in catalog|Short description|Description'.split(
    '|',
  ),
  ...'Date sale price starts|Date sale price ends|Tax status|Tax class|In stock?|Stock|Low stock amount'.split(
    '|',
  ),
  ...'Backorders allowed?|Sold individually?|Weight (kg)|Length (cm)|Width (cm)|Height (cm)|Allow customer reviews?'.split(
    '|',
  ),
  ...'Purchase note|Sale price|Regular price|Categories|Tags|Shipping class|Images|Download limit|Download expiry days'.split(
    '|',
  ),
  ...'Parent|Grouped products|Upsells|Cross-sells|External URL|Button text|Position'.split('|'),
  ...[
    'Download 1 ID',
    'Download 1 name',
    'Download 1 URL',
    ...attribute(1),
    'Attribute 1 default',
    ...attribute(2),
    'Meta: _note_1',
  ],
];

const USUAL = {
  Type: 'simple',
  Published: 1,
  'Visibility in catalog': 'visible',
  'In stock?': 1,
  Position: 0,
};
const exportWith = (headers, rows) => sparseCsv(headers, ...rows.map((row) => ({ ...USUAL, ...row })));
const exported = (...rows) => exportWith(HEADERS, rows);
const options = (number, name, values) =>
  Object.fromEntries(attribute(number).map((header, at) => [header, [name, values, 1, 0][at]]));
const variation = (ID, Parent, size, fields) => ({
  ID,
  Type: 'variation',
  Parent,
  'Regular price': 20,
  ...options(1, 'Size', size),
  ...fields,
});
const relationsOf = async (key) =>
  (await ok(shop.admin.get(`/api/products/${(await read(key)).id}/relations`))).data.map(
    ({ type, product }) => `${type} ${product.name}`,
  );

const SHOP = [
  variation(31, 'TEE', 'L', { SKU: 'TEE-L', Name: 'Tee - L', Stock: 3, Position: 2, 'Sale price': '17.5' }),
  {
    ID: 10,
    Type: 'variable',
    SKU: 'TEE',
    Name: 'Tee',
    'Weight (kg)': '.5',
    Categories: 'Clothing > Tees',
    ...options(1, 'Size', 'M, L'),
    ...options(2, 'Fabric', 'Cotton, Hemp'),
  },
  {
    ID: 11,
    Type: 'simple, downloadable, virtual',
    Name: 'Album',
    'Regular price': 15,
    Description: 'One\\nTwo \\\\n',
    Categories: 'Music > Albums, Music > Singles, Rock\\, Pop &amp; Soul',
    Tags: 'new, a\\,b',
    Upsells: 'TEE',
    'Cross-sells': 'id:12',
    'Download 1 ID': 'x',
    'Download 1 name': 'Zip',
    'Download 1 URL': 'https://example.com/a.zip',
  },
  { ID: 12, Name: 'Album', 'Regular price': 9 },
  { ID: 13, Type: 'grouped', SKU: 'ALL', Name: 'Collection', 'Grouped products': 'id:12, TEE' },
  variation(30, 'id:10', 'M', { Name: 'Tee - M', Position: 1 }),
];

async function expectTheShop() {
  expect(await read('tee')).toMatchObject({
    ...{ type: 'variable', sku: null, weight: 0.5, meta: { sku: 'TEE', woocommerce_id: '10' } },
    variants: [
      {
        sku: 'tee-m',
        name: 'Tee',
        price: 2000,
        available: null,
        properties: { size: 'M', fabric: 'Cotton, Hemp' },
      },
      { sku: 'TEE-L', current_price: 1750, available: 3, properties: { size: 'L' } },
    ],
  });
  expect((await read('tee')).properties).toEqual({ fabric: 'Cotton, Hemp' });
  expect(await read('album')).toMatchObject({
    ...{ type: 'simple', price: 1500, available: null, requires_shipping: false },
    ...{ description: 'One\nTwo \\n', meta: { tags: ['new', 'a,b'] } },
  });
  expect((await read('album-12')).price).toBe(900);
  expect((await relationsOf('album')).sort()).toEqual(['cross_sell Album', 'upsell Tee']);
  expect(await relationsOf('ALL')).toEqual(['related Album', 'related Tee']);
}

test('an export comes in with its variations, categories and relations, and a second run changes nothing', async () => {
  const report = await ok(send(exported(...SHOP)));

  expect(report).toMatchObject({
    format: 'woocommerce',
    created: 6,
    left_out: expect.arrayContaining(['Download 1 URL']),
  });
  expect(report.new_categories).toEqual([
    'Clothing',
    'Clothing > Tees',
    'Music',
    'Music > Albums',
    'Music > Singles',
    'Rock, Pop & Soul',
  ]);
  await expectTheShop();
  expect(await imported(exported(...SHOP))).toEqual(counts(0, 0, 6));
  expect(await imported(exported(...SHOP.with(4, { ...SHOP[4], 'Grouped products': 'TEE' })))).toEqual(
    counts(0, 1, 5),
  );
  expect(await relationsOf('ALL')).toEqual(['related Tee']);
});

describe('in a language that we know no word of', () => {
  /** It keeps what translations keep: numbers, units in brackets, and the names of standards. */
  const translated = (header, at) =>
    `стлб${'ж'.repeat(at)} ${header.match(/\d|\(..\)|GTIN|URL|:/g)?.join(' ') ?? ''}`;
  const inThatLanguage = (headers) =>
    exportWith(headers, SHOP).replace(/^.*\n/, stringify([headers.map(translated)]));

  test.each([
    ["today's", []],
    ['an older', ['GTIN, UPC, EAN, or ISBN']],
    ['the first', ['GTIN, UPC, EAN, or ISBN', 'Low stock amount', 'Download 1 ID']],
  ])('%s order of columns tells what they are', async (_, missing) => {
    expect(
      (await ok(send(inThatLanguage(HEADERS.filter((header) => !missing.includes(header)))))).format,
    ).toBe('woocommerce');
    await expectTheShop();
  });

  test.each([
    ['taken out', HEADERS.filter((header) => header !== 'Purchase note')],
    ['put in', HEADERS.toSpliced(HEADERS.indexOf('Purchase note'), 0, 'Mine')],
  ])('a column that was %s leads to a refusal, and not to wrong prices', async (_, headers) => {
    expect(await faultsOf(inThatLanguage(headers))).toEqual([fault(null, null, 'some have been moved')]);
  });
});

test.each([
  [{ 'In stock?': 1 }, { available: null }],
  [{ 'In stock?': 0 }, { available: 0 }],
  [{ 'In stock?': 0, Stock: 4 }, { available: 0 }],
  [{ 'In stock?': '1.0', Stock: '4.0' }, { available: 4 }],
  [{ 'In stock?': 'backorder', Stock: "'-2" }, { available: 0 }],
  [{ Stock: '2.5' }, { available: 2 }],
  [
    { 'Weight (kg)': '1,250', 'Length (cm)': '10-12' },
    { weight: 1.25, length: null },
  ],
  [{ Name: '' }, { name: 'X' }],
  [{ Published: 0 }, { state: 'inactive' }],
  [{ Published: "'-1" }, { state: 'draft' }],
  [{ 'Visibility in catalog': 'hidden' }, { state: 'unlisted' }],
  [{ 'Visibility in catalog': 'catalog' }, { state: 'active' }],
  [
    { 'Regular price': '12,50', 'Weight (kg)': '1.250' },
    { price: 1250, weight: 1.25 },
  ],
  [
    { 'Regular price': '', 'Sale price': 4 },
    { price: 400, sale_price: null },
  ],
  [
    { 'Sale price': 4, 'Date sale price ends': '2131-01-05 23:59:59' },
    { sale_until: '2131-01-05T23:59:59.000Z' },
  ],
  [{ 'Date sale price starts': '2131-01-05 0:00:00' }, { sale_from: null }],
  [{ 'Sold individually?': 1 }, { max_per_cart: 1 }],
  [{ 'Tax status': 'none' }, { tax_category: 'exempt' }],
  [{ Type: 'subscription, virtual' }, { type: 'simple', state: 'draft' }],
  [
    { Type: 'external', 'External URL': 'https://example.com/x' },
    { type: 'external', external_url: 'https://example.com/x' },
  ],
])('%j gives %j', async (fields, expected) => {
  await imported(exported({ SKU: 'X', Name: 'Cap', 'Regular price': 5, ...fields }));
  expect(await read('X')).toMatchObject(expected);
});

test('a tax class counts once a rate has its name', async () => {
  const file = exported({ SKU: 'X', Name: 'Book', 'Tax class': 'reduced-rate' });
  expect(warningsIn(await ok(send(file)))).toEqual([[2, 'tax_class']]);
  await terms.rate(7, { category: 'Reduced rate' });

  expect([await imported(file), (await read('X')).tax_category]).toEqual([counts(0, 1, 0), 'reduced rate']);
});

test("a parent's stock is dealt out to the variations that share it, and never multiplied", async () => {
  const parent = { ID: 1, Type: 'variable', Name: 'Tee', Stock: 7 };
  const file = exported(
    parent,
    variation(2, 'id:1', 'S'),
    variation(3, 'id:1', 'M', { Stock: 'parent' }),
    variation(4, 'id:1', 'L', { Stock: 9 }),
    variation(5, 'id:1', 'XL', { 'Regular price': '' }),
  );

  expect(warningsIn(await ok(send(file)))).toContainEqual([2, 'stock_changed']);
  expect((await read('tee')).variants.map(({ stock }) => stock)).toEqual([4, 3, 9, 0]);
});

test('translations that share a SKU each keep their own variations', async () => {
  const master = (ID, Name) => ({ ID, Name, Type: 'variable', SKU: 'T' });
  const sized = (ID, Name, size) => variation(ID, 'T', size, { Name });
  await imported(
    exported(
      master(1, 'Shirt'),
      sized(2, '', 'S'),
      master(3, 'Chemise'),
      sized(4, '', 'L'),
      sized(5, 'Shirt - M', 'M'),
    ),
  );

  const skusOf = async (slug) => (await read(slug)).variants.map(({ sku }) => sku);
  expect([await skusOf('shirt'), await skusOf('chemise')]).toEqual([['shirt-s', 'shirt-m'], ['chemise-l']]);
});

test('a short export in Dutch is known, as are attributes with no flags', async () => {
  const file = csv(
    'ID,Type,Naam,Gepubliceerd,Op voorraad?,Reguliere prijs,Naam eigenschap 1,Waarde eigenschap 1,Zichtbare eigenschap 1,Globale eigenschap 1',
    '9,simple,Mok,-1,0,5,Kleur,Rood,,',
  );
  await imported(file);
  expect(await read('mok')).toMatchObject({
    state: 'draft',
    manage_stock: true,
    stock: 0,
    price: 500,
    properties: { kleur: 'Rood' },
  });
});

test('what has no place here is left out, with its row', async () => {
  const report = await ok(
    send(
      exported(
        { ID: 1, Type: 'variable', Name: 'Tee', Upsells: 'GONE', ...options(1, 'Size', 'S, M') },
        variation(2, 'id:1', '', { SKU: 'ANY', Published: 0 }),
        variation(3, 'id:99', 'S'),
        variation(4, '', 'S', { SKU: 'LOST' }),
      ),
    ),
  );

  expect(warningsIn(report)).toEqual([
    [2, 'left_out'],
    [3, 'any_option'],
    [4, 'row_left_out'],
    [5, 'row_left_out'],
  ]);
  const { state, properties } = await read('ANY');
  expect([report.created, state, properties]).toEqual([2, 'inactive', {}]);
});

test('an export of a few columns changes only those, and its flag is no quantity', async () => {
  await imported(exported(...SHOP));
  expect(await ok(send(csv('SKU,Regular price,In stock?', 'TEE-L,22,1')))).toMatchObject({
    format: 'woocommerce',
    updated: 1,
  });
  expect(await read('TEE-L')).toMatchObject({ price: 2200, stock: 3, properties: { size: 'L' } });
});

test('in a list of our own, "In stock" counts only with quantities, and paths from one root are several', async () => {
  const list = (header, stock) =>
    csv(`sku,name,excerpt,state,${header},category`, `A,Song,,,${stock},"Music > Albums, Music > Singles"`);
  expect(await faultsOf(list('In stock?', 1))).toEqual([fault(1, 'In stock?', 'not how much')]);

  expect((await ok(send(list('In stock', 12)))).new_categories).toEqual([
    'Music',
    'Music > Albums',
    'Music > Singles',
  ]);
  expect((await read('A')).stock).toBe(12);
});

test('a product with no name is called by its ID, but a note below the table is no product', async () => {
  const file = (...rest) => csv('ID,Type,SKU,Name,In stock?,Regular price', '7,simple,,,1,5', ...rest);
  expect(await faultsOf(file('Checked on Monday'))).toEqual([fault(3, 'SKU', 'no SKU or slug')]);

  expect(warningsIn(await ok(send(file())))).toEqual([[2, 'changed']]);
  expect(await read('product-7')).toMatchObject({ name: 'Product 7', price: 500 });
});
