// A shop tries an import, goes on selling elsewhere, and imports a newer export.
import fc from 'fast-check';
import { ok } from '../support/client.js';
import { counts, csv, fault, importsOf, warningsIn } from '../support/import.js';
import { useShop } from '../support/shop.js';
import { useTerms } from '../support/terms.js';

const shop = useShop();
const { send, imported, faultsOf, read, find } = importsOf(shop);
const terms = useTerms(shop);
const empty = () => shop.truncate('products, categories, properties');
afterEach(empty);

const catalogue = () => shop.sql('SELECT id, slug, sku, name FROM products ORDER BY seq');
const keysOf = (products) => products.map(({ slug, sku }) => [slug, sku].filter(Boolean).join(' '));

/** Imports both, and the second one twice. No product of the first may be lost or doubled but for `created`. */
async function after(first, second, created = 0) {
  await imported(first);
  const before = await catalogue();
  const report = await ok(send(second));
  const products = await catalogue();

  expect([report.created, products.slice(0, before.length).map(({ id }) => id)]).toEqual([
    created,
    before.map(({ id }) => id),
  ]);
  expect(await imported(second)).toMatchObject({ created: 0, updated: 0 });
  return { keys: keysOf(products), warnings: warningsIn(report) };
}

describe('from Shopify', () => {
  const exported = (...rows) =>
    csv('Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price,Variant Taxable', ...rows);
  const cap = (sku, handle = 'cap', title = 'Cap') => `${handle},${title},,,${sku},5,true`;
  const hat = (sizes, handle = 'hat') =>
    Object.entries(sizes).map(([size, sku]) => `${handle},Hat,Size,${size},${sku},9,true`);

  test.each([
    ['SKUs are filled in', hat({ S: '', M: '' }), hat({ S: 'H-S', M: 'H-M' }), ['hat', 'H-S', 'H-M']],
    ['a SKU is changed', [cap('OLD')], [cap('NEW')], ['cap NEW']],
    ['a handle is changed', [cap('C')], [cap('C', 'new-cap')], ['new-cap C']],
    [
      "a master's handle is changed",
      hat({ S: 'A', M: '' }),
      hat({ S: 'A', M: '' }, 'top'),
      ['top', 'A', 'hat-m'],
    ],
    ['an option is renamed', hat({ S: 'A', M: 'B' }), hat({ Small: 'A', M: 'B' }), ['hat', 'A', 'B']],
    [
      'variants with one SKU change places',
      hat({ S: 'A', M: 'A' }),
      hat({ M: 'A', S: 'A' }),
      ['hat', 'A', 'hat-m'],
    ],
  ])('%s', async (_, first, second, keys) => {
    expect((await after(exported(...first), exported(...second))).keys).toEqual(keys);
  });

  test.each([
    ['in another file', []],
    ['above it', [cap('C')]],
  ])('a new product %s takes neither the SKU nor the place of an older one', async (_, others) => {
    expect(await after(exported(cap('C')), exported(cap('C', 'mug', 'Mug'), ...others), 1)).toEqual({
      keys: ['cap C', 'mug mug'],
      warnings: [[2, 'sku_made']],
    });
  });

  test('a variant that has gone is named, and stays', async () => {
    expect(
      await after(exported(...hat({ S: 'A', M: 'B', L: 'C' })), exported(...hat({ S: 'A', L: 'C' }))),
    ).toEqual({
      keys: ['hat', 'A', 'B', 'C'],
      warnings: [[2, 'not_listed']],
    });
  });

  test.each([
    [{ S: 'A' }, { S: 'A', M: 'B' }, 'Hat has no variants here'],
    [{ S: 'A', M: 'B' }, { S: 'A' }, 'Hat has variants here'],
  ])('a product that goes from %j to %j is one fault, whose advice works', async (first, second, words) => {
    await imported(exported(...hat(first)));
    expect(await faultsOf(exported(...hat(second)))).toEqual([fault(2, null, words)]);

    await shop.admin.delete(`/api/products/${(await find('hat')).id}`);
    await imported(exported(...hat(second)));
    expect((await catalogue()).flatMap(({ sku }) => sku ?? [])).toEqual(Object.values(second));
  });

  test('a product that becomes taxable is taxed, and a category that was chosen here stays', async () => {
    await terms.rate(7, { category: 'books' });
    await imported(exported(cap('C').replace('true', 'false'), cap('B', 'book', 'Book')));
    await ok(shop.admin.patch(`/api/products/${(await find('B')).id}`, { tax_category: 'books' }));
    await imported(exported(cap('C'), cap('B', 'book', 'Book')));

    expect([(await read('C')).tax_category, (await read('B')).tax_category]).toEqual(['standard', 'books']);
  });

  test('whatever has changed, it is refused or has every price, and then a second run changes nothing', async () => {
    const sku = fc.constantFrom('', '', 'A', 'B', 'C', 'hat-s');
    const family = fc.dictionary(fc.constantFrom('S', 'M', 'L'), sku, { minKeys: 2, noNullPrototype: true });
    const file = fc.tuple(family, family, sku, sku);
    const fileOf = ([hats, tops, ofCap, ofMug], price) =>
      exported(cap(ofMug, 'mug', 'Mug'), ...hat(hats), ...hat(tops, 'top'), cap(ofCap)).replace(
        /,\d,true/g,
        `,${price},true`,
      );
    let taken = 0;

    await fc.assert(
      fc.asyncProperty(file, file, async (first, second) => {
        await empty();
        await imported(fileOf(first, 1));
        const { status } = await send(fileOf(second, 2));
        if (status === 422) return;
        taken++;
        const listed = Object.keys(second[0]).length + Object.keys(second[1]).length + 2;
        expect(await shop.sql('SELECT FROM product_prices WHERE unit_amount = 200')).toHaveLength(listed);
        expect(await imported(fileOf(second, 2))).toEqual(counts(0, 0, listed + 2));
      }),
      { seed: 19, numRuns: 40 },
    );
    expect(taken).toBeGreaterThan(10);
  });
});

describe('from WooCommerce', () => {
  const exported = (...rows) =>
    csv('ID,Type,SKU,Name,Parent,Upsells,Attribute 1 name,Attribute 1 value(s),Published,Tax class', ...rows);
  const simple = (id, name, sku = '', upsell = '') => `${id},simple,${sku},${name},,${upsell},,,1,`;
  const shirt = (name) => [
    `7,variable,,${name},,,Size,"S, M",1,`,
    `8,variation,,${name} - S,id:7,,Size,S,1,`,
    `9,variation,M,${name} - M,id:7,,Size,M,1,`,
  ];
  const MUG = simple(1, 'Mug');

  test.each([
    ['a product is renamed', [MUG, simple(2, 'Cap')], [MUG, simple(2, 'Hat')], ['mug', 'cap']],
    ['a SKU is added', [MUG], [simple(1, 'Mug', 'M')], ['mug M']],
    ['a SKU is changed', [simple(1, 'Mug', 'M')], [simple(1, 'Mug', 'N')], ['mug N']],
    ['a master is renamed', shirt('Shirt'), shirt('Tee'), ['shirt', 'shirt-s', 'M']],
  ])('%s', async (_, first, second, keys) => {
    expect((await after(exported(...first), exported(...second))).keys).toEqual(keys);
  });

  test('when the first of two namesakes has gone, the second is still the second', async () => {
    const rest = [simple(2, 'Mug'), simple(3, 'Cap', '', 'id:2')];
    await imported(exported(MUG, ...rest));
    expect(await imported(exported(...rest))).toEqual(counts(0, 0, 2));
  });

  test("another shop's products with the same numbers, or the same name, are others", async () => {
    const second = exported(simple(1, 'Plate'), simple(2, 'Bowl', 'B'), simple(3, 'Mug'));
    expect(await after(exported(MUG, simple(2, 'Cap', 'C')), second, 3)).toEqual({
      keys: ['mug', 'cap C', 'plate', 'bowl B', 'mug-3'],
      warnings: [
        [null, 'left_out'], // The file has no prices.
        [2, 'changed'],
        [3, 'changed'],
      ],
    });
  });

  test('a tax class that is taken off goes here too', async () => {
    await terms.rate(7, { category: 'reduced' });
    await after(exported(`${MUG}reduced`), exported(MUG));
    expect((await read('mug')).tax_category).toBe('standard');
  });
});
