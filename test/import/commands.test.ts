import { parse } from 'csv-parse/sync';
import { execFileSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { catalogOf } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { counts, csv, importsOf, saved, windows1252 } from '../support/import.js';
import { useShop } from '../support/shop.js';
import { scratchFolder } from '../support/test-run.js';

const settings = { SHOP_CURRENCY: 'EUR', SHOP_TIME_ZONE: 'Europe/Berlin' };

describe('products:import', () => {
  const shop = useShop(settings);
  const { find } = importsOf(shop);

  test('a German price list and a folder of photos make a shop with pictures in two commands', async () => {
    const list = [
      'Preisliste Frühjahr;;;;',
      'Artikelnummer;Bezeichnung;Warengruppe;Preis;Bestand',
      '0017;Kaffeemühle;Küche > Geräte;1.234,50 €;3',
      'A-18;Tasse, groß;Küche;8,90 €;1.200',
      '',
    ];
    const photos = scratchFolder();
    for (const [name, background] of [
      ['0017.jpg', 'red'],
      ['0017_2.JPG', 'green'],
      ['A-18.jpg', 'blue'],
    ]) {
      saved(
        name,
        await sharp({ create: { width: 8, height: 8, channels: 3, background } })
          .jpeg()
          .toBuffer(),
        photos,
      );
    }

    const { code, stdout } = await shop.cli([
      'products:import',
      saved('Preisliste.csv', windows1252(list.join('\r\n'))),
    ]);
    expect(stdout).toContain('Artikelnummer as sku');
    expect(stdout).toContain('2 created, 0 updated, 0 unchanged.');
    expect(code).toBe(0);
    expect((await shop.cli(['files:import', photos, '--match', 'sku'])).code).toBe(0);

    const { data } = await ok(shop.guest.get('/api/products?category=kuche&sort=name'));
    expect(data.map(({ name, price, available, images }) => [name, price, available, images.length])).toEqual(
      [
        ['Kaffeemühle', 123450, 3, 2],
        ['Tasse, groß', 890, 1200, 1],
      ],
    );
    expect((await shop.guest.get(data[0].images[0].url)).headers['content-type']).toBe('image/jpeg');
  });

  test('a dry run takes options and standard input, and saves nothing', async () => {
    const options = [
      '--map',
      'Nr=sku',
      '--ignore',
      'EK',
      '--ignore',
      'Notiz',
      '--decimal',
      'comma',
      '--date-order',
      'dmy',
    ];
    const input = csv('Nr;name;price;sale_from;EK;Notiz', 'DRY;Mug;1.234;03/04/2131;1;x');
    const { code, json } = await shop.cli(['products:import', '-', '--dry-run', '--json', ...options], {
      input,
    });
    expect([code, json]).toMatchObject([0, { ...counts(1, 0, 0), errors: [] }]);
    expect(await find('DRY')).toBeUndefined();
  });

  test('faults fail the command, in words or as JSON', async () => {
    const file = saved('bad.csv', csv('sku,name,Price', 'X,Mug,$5'));
    const [plain, data] = [
      await shop.cli(['products:import', file]),
      await shop.cli(['products:import', file, '--json']),
    ];
    expect([plain.code, data.code]).toEqual([1, 1]);
    expect(plain.stderr).toMatch(
      /^Row 2, column Price: "\$5" is not in the shop's currency.*\n.*Nothing was imported/,
    );
    expect(data.json).toMatchObject({
      ...counts(0, 0, 0),
      errors: [{ row: 2, column: 'Price', field: 'price' }],
    });
  });

  test('a missing file is named', async () => {
    const { code, stderr } = await shop.cli(['products:import', 'nowhere.csv']);
    expect([code, stderr]).toEqual([1, expect.stringContaining('nowhere.csv does not exist')]);
  });
});

describe('products:export', () => {
  const [shop, empty] = [useShop(settings), useShop(settings)];
  const catalog = catalogOf(shop);
  const TOTAL = 9;
  let exported;

  beforeAll(async () => {
    for (const each of [shop, empty]) {
      for (const [name, type] of [
        ['Brand', 'text'],
        ['Offset', 'number'],
        ['Vegan', 'boolean'],
      ]) {
        await catalogOf(each).property(name, type);
      }
    }
    const parent = await catalog.category({ name: '=Home' });
    const child = await catalog.category({ name: 'Cups, mugs', parent_id: parent.id });
    const mug = await catalog.product({
      sku: '007',
      name: '=HYPERLINK("x")',
      excerpt: ' padded ',
      description: '- a\r\n- b; "c"\n',
      meta: { a: [1] },

      ext_title: '',
      meta_keywords: "'@x",
      meta_description: '#N/A',
      weight: 1.234,
      height: 1e-7,
      stock: 5,

      price: 123400,
      sale_price: 0,
      original_price: 5,
      sale_from: '2131-04-03T10:00:00.123Z',
      state: 'draft',

      properties: { brand: '+1', offset: -1.125, vegan: false },
      category_ids: [child.id, parent.id],
    });
    const master = await catalog.master({ name: 'Shoe', price: 5000, excerpt: 'Inherited' });
    await catalog.variant(master, { sku: '1E+12', stock: 0, properties: { brand: '' } });
    await catalog.variant(master, { sku: '@v', name: '', state: 'unlisted', price: 0 });
    await catalog.product({ type: 'variation', name: 'No SKU' });
    const booking = { unit: 'hour', time_zone: 'Asia/Tokyo', min_units: 2, buffer_minutes: 0 };
    const room = await catalog.product({ type: 'booking', name: '部屋', stock: 1, booking });
    await catalog.pool([room], { name: 'Rooms', pricing_strategy: 'average', reassign: true });
    await catalog.bundle([mug], { name: 'Set', max_per_cart: 2 });
    await catalog.product({ type: 'external', external_url: 'https://example.com/?a=1,2' });
    exported = (await shop.cli(['products:export'])).stdout;
  });

  test('writes stored values, no stock, and no cell that runs as a formula', () => {
    const rows = parse(exported, { columns: true });
    expect(rows).toHaveLength(TOTAL);
    expect(rows[0]).toMatchObject({ sku: '007', price: '1234.00', category: "'=Home > Cups, mugs|=Home" });
    expect(rows[2]).toMatchObject({ master: 'shoe', name: '', excerpt: '', price: '', state: '' });
    expect(rows[0]).not.toHaveProperty('stock');
    expect(rows.flatMap(Object.values).filter((cell) => /^[=+\-@\s]/.test(cell))).toEqual([]);
  });

  test('is read back unchanged', async () => {
    expect(await importsOf(shop).imported(exported)).toEqual(counts(0, 0, TOTAL));
  });

  test('follows a link, and keeps the permissions of the file that it replaces', async () => {
    const [file, link] = [saved('old.csv', 'old'), path.join(scratchFolder(), 'latest.csv')];
    chmodSync(file, 0o600);
    symlinkSync(file, link);
    expect((await shop.cli(['products:export', link])).code).toBe(0);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect(readFileSync(file, 'utf8')).toBe(`\uFEFF${exported}`);
    expect(statSync(file).mode & 0o777).toBe(0o600);
  });

  test('never puts a file in the place of a pipe or a folder', async () => {
    const folder = scratchFolder();
    const pipe = path.join(folder, 'pipe');
    execFileSync('mkfifo', [pipe]);
    for (const target of [pipe, folder]) {
      const { code, stderr } = await shop.cli(['products:export', target]);
      expect([code, stderr]).toEqual([1, expect.stringContaining('not a regular file')]);
    }
    expect(lstatSync(pipe).isFIFO()).toBe(true);
  });

  test('with stock, and for a German spreadsheet, it fills an empty shop with the same products', async () => {
    const file = path.join(scratchFolder(), 'products.csv');
    const options = ['--with-stock', '--delimiter', ';', '--decimal', 'comma'];
    expect((await shop.cli(['products:export', file, ...options, '--json'])).json.exported).toBe(TOTAL);
    expect(readdirSync(path.dirname(file))).toEqual(['products.csv']);
    expect(readFileSync(file, 'utf8')).toMatch(/^\uFEFFid;sku;.*;1234,00;/s);
    expect(await importsOf(shop).imported(readFileSync(file))).toEqual(counts(0, 0, TOTAL));
    expect(await importsOf(empty).imported(readFileSync(file))).toEqual(counts(TOTAL, 0, 0));

    const stored = (each) =>
      each.sql(`
        SELECT to_jsonb(p) - '{id,seq,master_id,created_at,updated_at}'::text[] AS product, to_jsonb(price) - 'product_id' AS price,
          ARRAY(SELECT name FROM product_categories JOIN categories c ON c.id = category_id WHERE product_id = p.id ORDER BY position),
          (SELECT count(*) FROM product_relations WHERE related_id = p.id AND type = 'single')
        FROM products p LEFT JOIN product_prices price ON price.product_id = p.id ORDER BY slug, sku`);
    expect(await stored(empty)).toEqual(await stored(shop));
  });
});
