import { ok } from '../support/client.js';
import { counts, csv, fault, importsOf, warningsIn } from '../support/import.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const { send, imported, faultsOf, read } = importsOf(shop);
afterEach(() => shop.truncate('products, properties'));

describe('--ignore-unknown', () => {
  test('is suggested for columns that are safe to lose, and leaves them out', async () => {
    const file = csv('sku,name,price,Supplier,Shelf,Empty', 'A,Mug,5,Sample Works,7,');
    expect(await faultsOf(file)).toEqual(
      ['Supplier', 'Shelf', 'Empty'].map((header) => fault(1, header, '--ignore-unknown')),
    );
    expect(await ok(send(file, { ignore_unknown: true }))).toMatchObject({
      created: 1,
      left_out: ['Supplier', 'Shelf'],
      warnings: [],
    });
  });

  test.each([
    ['Qty', 'stock'],
    ['Retail price', 'price'],
  ])(
    'is not suggested for "%s", which may be the %s, and warns when it leaves it out',
    async (header, field) => {
      const file = csv(`sku,name,${header}`, 'A,Mug,5');
      const [[, , advice]] = await faultsOf(file);
      expect([
        advice.includes(`--map "${header}=${field}"`),
        /--ignore-unknown|property/.test(advice),
      ]).toEqual([true, false]);
      expect(warningsIn(await ok(send(file, { ignore_unknown: true })))).toEqual([[1, 'left_out']]);
    },
  );

  test('excuses no known column that is at fault', async () => {
    expect(await faultsOf(csv('sku,name,Price EUR', 'A,Mug,5'), { ignore_unknown: true })).toEqual([
      fault(1, 'Price EUR', 'currency'),
    ]);
  });
});

test('--decimal is suggested only where the mark could divide thousands', async () => {
  const faults = await faultsOf(csv('sku,name,price', 'A,Mug,1.5', 'B,Mug,1.234', 'C,Mug,16.6583'));
  expect(faults.map(([, , message]) => message.includes('--decimal'))).toEqual([true, false]);
});

test.each([
  ['sku,name,price,stock', 'A,Mug,5,2', 'Total,,5,2'],
  ['sku,name,price,stock', 'A,Mug,5,2', ',,5,2'],
  ['name,price', 'Mug,5', 'Summe:,5'],
  ['sku,name,price', 'A,Mug,5', ',Subtotal (mugs),5', 'B,Cup,3'],
])('a row of totals is named as such: %s / %s / %s', async (...lines) => {
  expect(await faultsOf(csv(...lines))).toEqual([fault(3, null, 'a row of totals')]);
});

test('so is one that says more than that, if it holds the sums', async () => {
  const groups = [
    'Mug;1,50;2',
    'Cup;1.000;3',
    'Kitchen total;1.001,50;5',
    'Mop;4;1',
    'Zwischensumme Bad;4;1',
  ];
  expect(await faultsOf(csv('name;price;stock', ...groups, 'TOTAL STOCK;;6'))).toEqual(
    [4, 6, 7].map((row) => fault(row, null, 'a row of totals')),
  );
});

test('of two columns for one field, either can be left out as the message says', async () => {
  const file = csv('sku,name,VK netto,VK brutto', 'A,Mug,10,11.90');
  const [[, , advice]] = await faultsOf(file);
  await imported(file, { ignore: /"(#\d)" is that one/.exec(advice)[1] });
  expect((await read('A')).price).toBe(1190);
});

test('a product may be called Total', async () => {
  expect(await imported(csv('name,price', 'Cup,5', 'Total Care,5', 'Jug,3', 'Total Repair,4'))).toEqual(
    counts(4, 0, 0),
  );
  expect(await imported(csv('sku,name,price', 'A,Mug,5', '17,Total,5'))).toEqual(counts(2, 0, 0));
});

test('variants with no SKU, or with one that repeats, get one from their master and options', async () => {
  const rows = ['variable,,Runner,,,', ',,,runner,38,Red', ',RUN,,runner,39,Red', ',RUN,,runner,40,Red'];
  const report = await ok(
    send(csv('type,sku,name,master,property:Size:integer,property:Colour:text', ...rows)),
  );

  expect(warningsIn(report)).toEqual([
    [3, 'sku_made'],
    [5, 'sku_made'],
  ]);
  expect((await read('runner')).variants.map(({ sku }) => sku)).toEqual([
    'runner-red-38',
    'RUN',
    'runner-red-40',
  ]);
  expect(await imported(csv('master,property:colour,property:size', 'runner,Red,38'))).toEqual(
    counts(0, 0, 1),
  );
});

test('a list can relate its products, in its order', async () => {
  await imported(csv('sku,name,upsell', 'A,Mug,C|b-cup|A', 'B,B cup,', 'C,Jug,'));
  const { data } = await ok(shop.admin.get(`/api/products/${(await read('A')).id}/relations`));

  expect(data.map(({ type, product }) => [type, product.sku])).toEqual([
    ['upsell', 'C'],
    ['upsell', 'B'],
  ]);
  expect(await faultsOf(csv('sku,related', 'A,Z'))).toEqual([fault(2, 'related', '"Z"')]);
});
