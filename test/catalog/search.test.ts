import { catalogOf, everyPage } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const { product, master, variant, property, change } = catalogOf(shop);
const search = async (q, more = '') =>
  (await everyPage(shop.guest, `/api/products?limit=2&q=${encodeURIComponent(q)}${more}`)).map(
    ({ name }) => name,
  );

beforeAll(async () => {
  await property('Brand', 'text');
  for (const fields of [
    { name: 'Scarf', description: '<p class="wide">Goes with a <b>leather</b> jacket</p>', price: 1 },
    { name: 'Leather jacket, lined', price: 3 },
    { name: 'Leather Jacket', sku: 'LJ-0017', price: 2 },
    { name: 'Crème Brûlée Torch', excerpt: "The chef's favourite" },
    { name: 'Красная шапка' },
    { name: '赤い帽子' },
    { name: 'Straßenbahn', sku: 'AB4711' },
    { name: 'Waterproof Coat', properties: { brand: 'Northwind' } },
    { name: 'Boat' },
    { name: 'Soap' },
    { name: '100%' },
    { name: '🎩' },
  ]) {
    await product(fields);
  }
  await variant(await master({ name: 'Trail Runner' }), { sku: 'TR-37', name: 'Midnight edition' });
});

test('the very name comes first, then names, then texts', async () => {
  expect(await search('leather jacket')).toEqual(['Leather Jacket', 'Leather jacket, lined', 'Scarf']);
  expect(await search('jacket leather', '&sort=price')).toEqual([
    'Scarf',
    'Leather Jacket',
    'Leather jacket, lined',
  ]);
  expect(await ok(shop.guest.get('/api/products?q=leather+jacket&limit=1&with_total=1'))).toMatchObject({
    total: 3,
  });
});

test.each([
  ['any case, no accents', 'CREME brulee', 'Crème Brûlée Torch'],
  ['accents that the name lacks', 'tórch', 'Crème Brûlée Torch'],
  ['an apostrophe of either kind', 'chef’s', 'Crème Brûlée Torch'],
  ['ß as ss', 'strassenbahn', 'Straßenbahn'],
  ['Cyrillic', 'ШАПКА', 'Красная шапка'],
  ['Japanese', '帽子', '赤い帽子'],
  ['an unfinished word', 'waterpr', 'Waterproof Coat'],
  ['two unfinished words', 'water coa', 'Waterproof Coat'],
  ['a part of a word', 'bahn', 'Straßenbahn'],
  ['a SKU', 'lj-0017', 'Leather Jacket'],
  ['a SKU without its hyphen', 'LJ0017', 'Leather Jacket'],
  ["a SKU's number", '4711', 'Straßenbahn'],
  ['a property', 'northwind', 'Waterproof Coat'],
  ["a variant's SKU", 'TR-37', 'Trail Runner'],
  ["a master's and a variant's words", 'midnight runner', 'Trail Runner'],
  ['swapped letters', 'tocrh', 'Crème Brûlée Torch'],
  ['a missing letter', 'trail runer', 'Trail Runner'],
  ['a letter too many', 'sooap', 'Soap'],
  ['two typos in a long word', 'waterprouff', 'Waterproof Coat'],
  ['a typo in Cyrillic', 'шпака', 'Красная шапка'],
  ['a word that is one letter from another', 'coat', 'Waterproof Coat'],
  ['a name with no word', '🎩', '🎩'],
])('%s: %s', async (_, q, name) => {
  expect(await search(q)).toEqual([name]);
});

test('a corrected search pages and counts like any other', async () => {
  expect(await search('jakcet')).toEqual(['Leather jacket, lined', 'Leather Jacket', 'Scarf']);
  expect(await ok(shop.guest.get('/api/products?q=jakcet&with_total=1'))).toMatchObject({ total: 3 });
});

test.each([
  'sofa',
  'waterproof boat',
  'LJ-0018',
  'wide',
  '%',
  '_',
  "'; --",
  '\\',
  'x:* | !y & (',
  'ﷺ'.repeat(200),
])('%.20s finds nothing', async (q) => {
  expect(await search(q)).toEqual([]);
});

test('a change is found at once', async () => {
  const lamp = await product({ name: 'Lantern' });

  await change(lamp, { name: 'Chandelier', description: `${'x'.repeat(50_000)} crystal` });

  expect([await search('lantern'), await search('crystal chandelier')]).toEqual([[], ['Chandelier']]);
});

test('only words that the caller can find now stop a correction', async () => {
  await product({ name: 'Quokka lamp' });
  const twin = await product({ name: 'Quokko', state: 'draft' });

  expect(await search('quokko')).toEqual(['Quokka lamp']);
  expect((await ok(shop.admin.get('/api/products?q=quokko+lamp'))).data).toEqual([]);
  await change(twin, { state: 'unlisted' });
  expect(await search('quokko')).toEqual(['Quokka lamp']);
  await change(twin, { state: 'active' });
  expect([await search('quokko'), await search('quokko lamp')]).toEqual([['Quokko'], []]);
  await ok(shop.admin.delete(`/api/products/${twin.id}`));
  expect(await search('quokko')).toEqual(['Quokka lamp']);
});

test('a misspelling that was corrected in the name still finds the product', async () => {
  await change(await product({ name: 'Sandles' }), { name: 'Sandels' });

  expect(await search('sandles')).toEqual(['Sandels']);
});

test("a draft's words don't crowd out a correction", async () => {
  const words = Array.from('abcdefghijklmnopqrstuvwxy', (letter) => `womba${letter}`);
  await product({ name: words.join(' '), state: 'draft' });
  await product({ name: 'Wombaz hat' });

  expect(await search('womba hat')).toEqual(['Wombaz hat']);
});
