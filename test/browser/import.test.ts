import path from 'node:path';
import { chooseBy, downloadBy } from '../support/browser-files.js';
import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { counts, csv, importsOf, saved } from '../support/import.js';
import { useShop } from '../support/shop.js';

describeInBrowser('importing and exporting products in the console', () => {
  const shop = useShop();
  const browser = useBrowser(shop);
  const { find, imported, read } = importsOf(shop);
  afterEach(() => shop.sql('TRUNCATE products, categories, properties CASCADE'));

  const open = (options) => browser.open('/admin/products/import', { as: shop.admin, ...options });
  const choose = (page, file) => chooseBy(page.getByRole('button', { name: /^Choose a file/ }), file);
  const rowsOf = (page, name) => page.getByRole('region', { name }).getByRole('row');

  async function importAll(page, products) {
    await page.getByRole('button', { name: `Import ${products}` }).click();
    await shows(page.getByRole('main'), 'The import is done');
  }

  test("an admin sees a fault's row and column, mends the file, and imports it under the same name", async () => {
    await imported(csv('sku,name,price', 'M-1,Mug,5'));
    const lines = ['Artikelnummer;Bezeichnung;Preis;Warengruppe', 'M-1;Mug;6,50;', 'P-1;Plate;cheap;Kitchen'];
    const file = saved('list.csv', csv(...lines));
    const page = await open();
    await choose(page, file);

    await shows(rowsOf(page, 'Faults'), /^3Preis"cheap"/);
    expect(await page.getByLabel('Import Bezeichnung as').inputValue()).toBe('name');
    expect(await page.getByRole('button', { name: /^Import/ }).count()).toBe(0);
    await expectAccessible(page);

    saved('list.csv', csv(...lines).replace('cheap', '12,00'), path.dirname(file));
    await choose(page, file);
    await shows(page.getByRole('region', { name: 'Ready' }), '1 new, 1 changed', 'New categories: Kitchen');
    await shows(rowsOf(page, 'Changes'), /Mug.*Changedprice/, /Plate.*New/);
    expect(await find('P-1')).toBeUndefined();
    await expectAccessible(page);

    await importAll(page, '2 products');
    expect([await read('M-1'), await read('P-1')]).toMatchObject([
      { price: 650 },
      { name: 'Plate', price: 1200 },
    ]);
  });

  test('unknown columns and ambiguous cells are settled on the page, in its own words', async () => {
    const header = 'sku,name,"Cost,\nnet",Colour,Quantity,price,price,sale_price,sale_from';
    const page = await open({ colorScheme: 'dark', ...PHONE });
    await choose(page, saved('list.csv', csv(header, 'C-1,Cap,3,Red,7,"1,234",9,5,03/04/2131')));
    await shows(rowsOf(page, 'Faults'), 'say what it holds', 'decimal mark under Options', 'order of dates');
    expect(await page.getByRole('main').innerText()).not.toContain('--');
    await expectAccessible(page);

    await page.getByLabel('Import Cost, net as').selectOption('Leave out');
    await page.getByLabel('Import Colour as').selectOption('New property: Colour');
    await page.getByLabel('Import Quantity as').selectOption('Stock');
    await page.getByLabel('Import price as').last().selectOption('Leave out');
    await page.getByLabel('Decimal mark').selectOption('point');
    await page.getByLabel('Order of dates').selectOption('Day first');
    await importAll(page, '1 product');
    expect(await read('C-1')).toMatchObject({
      price: 123_400,
      stock: 7,
      properties: { colour: 'Red' },
      sale_from: expect.stringContaining('2131-04-03'),
    });
  });

  test('choices outlive a mended file, except for a column that is gone', async () => {
    const page = await open();
    await choose(page, saved('list.csv', csv('sku,name,Cost,Note', 'C-1,,3,x')));
    await page.getByLabel('Import Cost as').selectOption('Price');
    await page.getByLabel('Import Note as').selectOption('Leave out');
    await choose(page, saved('list.csv', csv('Cost,sku,name', '3,C-1,Cap')));
    await importAll(page, '1 product');
    expect(await read('C-1')).toMatchObject({ price: 300 });
  });

  test('a file that is no sheet says so, and the sample sheet imports as it is', async () => {
    const page = await open({ refusals: [415] });
    await expectAccessible(page);
    const sample = await downloadBy(page.getByRole('button', { name: 'Download a sample sheet' }));
    await choose(page, saved('list.pdf', '%PDF-1.4\n'));
    await shows(page.getByRole('alert'), 'not CSV');

    await choose(page, saved(sample.name, sample.bytes));
    await importAll(page, '7 products');
    expect(await read('SHIRT-M')).toMatchObject({
      type: 'variation',
      price: 2500,
      properties: { size: 'M' },
    });
  });

  test('an export comes in the chosen format, and has nothing to import', async () => {
    await imported(csv('sku,name,price,stock', 'M-1,Tässchen,5.50,37'));
    const page = await open();
    await page.getByRole('button', { name: 'Export' }).click();
    await page.getByLabel('Format').selectOption('comma');
    await page.getByLabel('Include stock levels').check();
    await expectAccessible(page);
    const { name, bytes, text } = await downloadBy(
      page.getByRole('button', { name: 'Download', exact: true }),
    );

    expect(text).toMatch(/^\uFEFFsku;.*\n.*;Tässchen;.*;5,50;.*;37;/);
    expect(await imported(bytes)).toEqual(counts(0, 0, 1));
    await choose(page, saved(name, bytes));
    await shows(page.getByRole('main'), 'There is nothing to import');
    const fields = await page
      .getByLabel(/^Import .* as$/)
      .evaluateAll((all) => all.map(({ value }) => value));
    expect(fields).toEqual(text.slice(1).split('\n')[0].split(';'));
  });

  test('staff may not import', async () => {
    const page = await open({ as: await shop.staff() });
    await shows(page.getByRole('main'), 'This screen is for admins');
  });
});
