import { invalid, ok, refused } from '../support/client.js';
import { counts, csv, importsOf } from '../support/import.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const { imported, find } = importsOf(shop);
const preview = (file, options = '') =>
  shop.admin.post(`/api/products/import/preview?${options}`, file, { 'content-type': 'text/csv' });

afterEach(() => shop.truncate('products'));

describe('a preview', () => {
  test('lists what would be created and changed, and saves nothing', async () => {
    await imported(csv('sku,name,price,stock', 'M-1,Mug,5,3', 'P-1,Plate,7,1'));
    const file = csv(
      'sku,name,price,stock,category',
      'M-1,Mug,6,4,',
      'P-1,Plate,7,1,',
      'B-1,Bowl,9,2,Kitchen',
    );

    expect(await ok(preview(file))).toMatchObject({
      ...counts(1, 1, 1),
      errors: [],
      new_categories: ['Kitchen'],
      changes: [
        { row: 2, product_id: (await find('M-1')).id, sku: 'M-1', name: 'Mug', changed: ['price', 'stock'] },
        { row: 4, product_id: null, sku: 'B-1', name: 'Bowl', changed: [] },
      ],
    });
    expect(await find('B-1')).toBeUndefined();
  });

  test('shows every column of a file with faults, in its order', async () => {
    const file = csv('EK,Artikelnummer,Farbe,,Preis', '2,M-1,,x,cheap', '3,M-2,rot,,5');
    const { columns, errors, ...rest } = await ok(preview(file, 'ignore=EK'));

    expect(columns).toMatchObject([
      { position: 1, header: 'EK', field: null, is_ignored: true, sample: '2' },
      { position: 2, header: 'Artikelnummer', field: 'sku', sample: 'M-1' },
      { position: 3, header: 'Farbe', field: null, is_ignored: false, sample: 'rot' },
      { position: 4, header: '#4', field: null, sample: 'x' },
      { position: 5, header: 'Preis', field: 'price', sample: 'cheap' },
    ]);
    expect(errors.map(({ row, column }) => `${row} ${column}`)).toEqual(['1 Farbe', '1 #4', '2 Preis']);
    expect(rest).toMatchObject({ ...counts(0, 0, 0), changes: [] });
  });

  test("refuses a file that can't be read at all", async () => {
    await refused(preview(csv('one,two', '1,2')), 422, 'import_refused');
  });
});

test('an export is a download in the dialect asked for, which imports as unchanged', async () => {
  await imported(csv('sku,name,price,stock', 'M-1,Tässchen,5.50,37'));
  const plain = await shop.admin.get('/api/product-export');
  const german = await shop.admin.get(
    '/api/product-export?delimiter=semicolon&decimal=comma&with_stock=true',
  );

  expect(plain.headers).toMatchObject({
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': 'attachment; filename="products.csv"',
  });
  expect(plain.body).toMatch(/^\uFEFFsku,.*\n.*,Tässchen,.*,5\.50,/);
  expect(plain.body).not.toContain(',stock,');
  expect(german.body).toMatch(/;5,50;.*;37;/);
  expect(await imported(german.bytes)).toEqual(counts(0, 0, 1));
  await invalid(shop.admin.get('/api/product-export?delimiter=space'), 'delimiter');
});
