import path from 'node:path';
import { chooseBy, downloadBy } from '../support/browser-files.js';
import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { ok } from '../support/client.js';
import { counts, csv, importsOf, saved } from '../support/import.js';
import { PictureServer } from '../support/picture-server.js';
import { useShop } from '../support/shop.js';
import { day } from '../support/stock.js';
import { eventually } from '../support/waiting.js';
import { workbook } from '../support/workbook.js';
import { region } from './steps/controls.js';
import { buyVariant } from './steps/guest.js';

describeInBrowser('importing and exporting products in the console', () => {
  const pictures = new PictureServer();
  beforeAll(() => pictures.start());
  afterAll(() => pictures.stop());
  const shop = useShop({ OUTBOUND_ALLOW_HOSTS: '127.0.0.1' });
  const browser = useBrowser(shop);
  const { find, imported, read } = importsOf(shop);
  afterEach(() => shop.truncate('products, categories, properties'));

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

  test('a shoe comes in from Shopify with its pictures, and a guest buys it by size', async () => {
    const file = csv(
      'Handle,Title,Body (HTML),Option1 Name,Option1 Value,Variant Inventory Tracker,Variant Inventory Qty,Variant Price,Image Src,Cost per item',
      `runner,Runner,"<p style=""color: red"">Light &amp; fast<img src=""//example.com/a.png""></p><ul>\n<li>Mesh</li></ul>",Size,41,shopify,2,80,${pictures.url}/red.png,30`,
      `runner,,,,42,shopify,3,85,${pictures.url}/gone.png,30`,
    );
    const page = await open();
    await choose(page, saved('products_export.csv', file));
    await shows(page.getByRole('main'), 'This is read as a Shopify export');
    await shows(rowsOf(page, 'Good to know'), 'so this one gets runner-42');
    expect(
      await page.getByLabel(/^Import .* as$/).evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel)),
    ).toEqual(['Import Cost per item as']);
    await expectAccessible(page);
    await shows(rowsOf(page, 'Changes'), /^342runner-42New/);
    await page.getByLabel('Fetch the 2 pictures').check();
    await importAll(page, '3 products');
    await shows(region(page, 'Pictures'), '1 picture fetched, 1 failed', /3http\S+gone\.png/, 'status 404');
    await expectAccessible(page);

    const guest = await browser.open('/book/runner');
    const picture = guest.getByRole('img', { name: 'Runner' }).first();
    await eventually(async () =>
      expect(await picture.evaluate((img) => img.naturalWidth)).toBeGreaterThan(0),
    );
    expect(await guest.getByText('Light & fast').innerText()).toBe('Light & fast\n\n• Mesh');
    const { id } = await buyVariant(guest, { slug: 'runner' }, { options: ['42'] });
    expect((await ok(shop.admin.get(`/api/orders/${id}`))).items).toMatchObject([
      { sku: 'runner-42', price: 8500 },
    ]);
    expect((await read('runner-42')).stock).toBe(2);
  });

  test("a workbook's later sheet is chosen, and its unknown columns are left out at once", async () => {
    const page = await open({ refusals: [422] });
    await choose(
      page,
      saved(
        'list.xlsx',
        await workbook({
          Notes: [['Read me']],
          List: [
            ['sku', 'name', 'Shelf'],
            ['W-1', 'Wok', 7],
          ],
        }),
      ),
    );
    await shows(page.getByRole('alert'), 'Choose one of "Notes", "List" under Options');
    await page.getByLabel('Sheet', { exact: true }).selectOption('Sheet 2');
    await shows(rowsOf(page, 'Faults'), '"Shelf" is not a known column');
    await page.getByLabel("Leave out every column that isn't known").check();
    await importAll(page, '1 product');

    await page.getByRole('button', { name: 'Export' }).click();
    const { name, bytes } = await downloadBy(page.getByRole('button', { name: 'Download', exact: true }));
    expect([path.extname(name), await imported(bytes)]).toEqual(['.xlsx', counts(0, 0, 1)]);
  });

  test('staff bring bookings along, once the row that has no room is mended', async () => {
    await imported(csv('sku,name,type,price,stock', 'BARN,Barn,booking,90,1'));
    const stays = (second) =>
      saved(
        'stays.csv',
        csv(
          'Room,Arrival,Departure,Guest,Price',
          `Barn,${day(1)},${day(3)},Sample Ann,150`,
          `Barn,${second},${day(5)},Sample Bo,170`,
        ),
      );
    const page = await browser.open('/admin/orders', { as: await shop.staff() });
    await page.getByRole('link', { name: 'Import bookings' }).click();
    await choose(page, stays(day(2)));
    await page.getByLabel('Import Price as').selectOption('Total');
    await shows(rowsOf(page, 'Faults'), /^3RoomBarn has 0 free/);
    expect(await page.getByRole('main').innerText()).not.toContain('--');
    await expectAccessible(page);

    await choose(page, stays(day(3)));
    await importAll(page, '2 bookings');
    await page.getByRole('link', { name: 'See the orders' }).click();
    await shows(page.getByRole('row'), /Sample Ann.*\$150\.00/, /Sample Bo.*\$170\.00/);
  });

  test('staff may not import products', async () => {
    const page = await open({ as: await shop.staff() });
    await shows(page.getByRole('main'), 'This screen is for admins');
  });
});
