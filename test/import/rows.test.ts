import { catalogOf } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { counts, csv, fault, importsOf } from '../support/import.js';
import { useShop } from '../support/shop.js';
import { days } from '../support/stock.js';

const shop = useShop();
const { send, imported, faultsOf, read, find, ledgerOf } = importsOf(shop);
const catalog = catalogOf(shop);

const listed = async (query) =>
  (await ok(shop.guest.get(`/api/products?${query}`))).data.map(({ slug }) => slug);
const itemsOf = async (key) =>
  (await ok(shop.admin.get(`/api/products/${(await find(key)).id}/relations?type=single`))).data.map(
    ({ product }) => product.sku,
  );

beforeAll(async () => {
  await catalog.property('Size', 'integer');
  await catalog.property('Brand', 'text');
});

describe('creating and updating', () => {
  test('a second run changes nothing, and only rows that differ are written', async () => {
    const file = csv('sku,name,price,stock', 'A-1,Red cap,10,5', 'A-2,Red cap,0,', 'A-3,Red cap 2,,0');
    await catalog.product({ name: 'Red cap' });
    expect(await imported(file)).toEqual(counts(3, 0, 0));
    expect(await read('A-1')).toMatchObject({ slug: 'red-cap-2', price: 1000, stock: 5, manage_stock: true });
    expect(await read('A-2')).toMatchObject({ slug: 'red-cap-3', price: 0, available: null });
    expect(await read('A-3')).toMatchObject({ slug: 'red-cap-2-2', price: null, available: 0 });

    const version = () => shop.sql(`SELECT xmin::text, xmax::text FROM products WHERE sku = 'A-2'`);
    const before = await version();
    expect(await imported(file)).toEqual(counts(0, 0, 3));
    expect(await imported(file.replace('10,5', '12,3'))).toEqual(counts(0, 1, 2));
    expect(await version()).toEqual(before);
    expect(await ledgerOf(await read('A-1'))).toEqual([-2, 5]);
    expect(await listed('q=red+cap&price_min=1200')).toEqual(['red-cap-2']);
  });

  test('a new price or level shows in the list without its words being indexed again', async () => {
    const file = (price, level) =>
      csv('sku,name,type,master,price,stock', `,Sandal,variable,,9,`, `SANDAL-1,,,sandal,${price},${level}`);
    const versions = (table) =>
      shop.sql(
        `SELECT l.xmin::text FROM ${table} l JOIN products p ON p.id = product_id WHERE slug = 'sandal'`,
      );
    await imported(file(10, ''));
    const [words, prices] = [await versions('product_listings'), await versions('listed_prices')];

    expect(await imported(file(10, 0))).toEqual(counts(0, 1, 1));
    expect(await listed('q=sandal&in_stock=false')).toEqual(['sandal']);
    expect(await versions('listed_prices')).toEqual(prices);

    expect(await imported(file(77, 2))).toEqual(counts(0, 1, 1));
    expect(await listed('q=sandal&price_min=7700&in_stock=true')).toEqual(['sandal']);
    expect(await versions('product_listings')).toEqual(words);
  });

  test("a variant with only a sale price or an original price keeps following its master's price, through an export too", async () => {
    const file = csv(
      'sku,name,type,master,price,sale_price,original_price',
      ',Loafer,variable,,100,,',
      'LOAFER-1,,,loafer,,80,',
      'LOAFER-2,,,loafer,,,150',
    );
    expect(await imported(file)).toEqual(counts(3, 0, 0));
    expect(await imported(file)).toEqual(counts(0, 0, 3));
    expect(await imported(csv('sku,price', 'LOAFER-1,'))).toEqual(counts(0, 0, 1));
    expect(await imported((await shop.cli(['products:export'])).stdout)).toMatchObject({ updated: 0 });
    expect(await listed('q=loafer&price_max=8000')).toEqual(['loafer']);

    await imported(csv('slug,price', 'loafer,70'));
    expect(await read('LOAFER-1')).toMatchObject({ price: 7000, sale_price: 8000, current_price: 7000 });
    expect(await read('LOAFER-2')).toMatchObject({ price: 7000, original_price: 15000 });

    await imported(csv('sku,sale_price', 'LOAFER-1,'));
    expect((await read('LOAFER-1')).inherited).toContain('sale_price');
    await imported(csv('sku,name,type,master', 'LOAFER-2,Odd loafer,simple,'));
    expect(await read('LOAFER-2')).toMatchObject({ price: null, original_price: null });
  });

  test('a missing column or an empty stock cell changes nothing, and another empty cell means null', async () => {
    const properties = { size: 3, brand: 'Acme' };
    await catalog.product({
      sku: 'E',
      state: 'draft',
      excerpt: 'Short',
      weight: 2,
      price: 500,
      stock: 4,
      properties,
    });
    expect(await imported(csv('sku,excerpt,price,stock,state,type,slug,property:size', 'E,,,,,,,'))).toEqual(
      counts(0, 1, 0),
    );
    const product = await read('E');
    expect(product).toMatchObject({
      name: 'Thing',
      state: 'draft',
      excerpt: null,
      weight: 2,
      price: null,
      stock: 4,
    });
    expect(product.properties).toEqual({ brand: 'Acme' });
  });

  test('a product is found by slug, and with no key column by its name', async () => {
    expect(await imported(csv('name,price', 'Tea towel,4'))).toEqual(counts(1, 0, 0));
    expect(await imported(csv('name,price', 'Tea towel,5'))).toEqual(counts(0, 1, 0));
    expect(await faultsOf(csv('name,price', 'Tea-towel!,5'))).toEqual([fault(2, 'slug', 'Another product')]);
    expect(await imported(csv('slug,sku', 'tea-towel,TT'))).toEqual(counts(0, 1, 0));
    expect(await read('TT')).toMatchObject({ slug: 'tea-towel', price: 500 });
    expect(await faultsOf(csv('slug,sku,name', 'tea-towel,TT-2,Copy'))).toEqual([
      fault(2, 'slug', 'Another product'),
    ]);
    expect(await faultsOf(csv('slug,sku', 'tea-towel,', ',TT'))).toEqual([fault(3, 'sku', 'same product')]);
  });

  test('the file goes in whole or not at all, and every fault is reported', async () => {
    const file = csv(
      'sku,name,type,price,sale_price,stock,weight,property:size,category',
      'OK,Fine,,1,,1,,,Never made',
      'F-1,,,abc,2,1.5,-1,,',
      'OK,Twice,,1,,,,,',
      'F-2,Sale,,,2,,,big,',
      'F-3,Master,variable,,,,,,',
      'F-4,Link,external,,,3,,,',
      'F-5,Odd,gadget,,,,,,',
    );
    expect(await faultsOf(file)).toEqual([
      fault(3, 'price', '"abc"'),
      fault(3, 'weight', 'at least 0'),
      fault(3, 'stock', 'whole number'),
      fault(3, 'name', 'required'),
      fault(4, 'sku', 'Row 2'),
      fault(5, 'property:size', 'not a number'),
      fault(5, 'sale_price', 'price of its own'),
      fault(6, 'sku', 'A master has no SKU'),
      fault(7, 'stock', 'no stock of its own'),
      fault(8, 'type', 'must be one of'),
    ]);
    expect(await find('OK')).toBeUndefined();
    expect(await shop.sql(`SELECT FROM categories WHERE name = 'Never made'`)).toEqual([]);
  });

  test('categories are found by slug, name or path, and made when missing', async () => {
    const kitchen = await catalog.category({ name: 'Kitchen' });
    const file = csv(
      'sku,name,category',
      'K-1,Pan,Kitchen > Pans|Offers',
      'K-2,Wok,kitchen>pans',
      'K-3,Bin,kitchen',
    );
    expect((await ok(send(file))).new_categories).toEqual(['Kitchen > Pans', 'Offers']);
    expect(await listed('category=pans&sort=name')).toEqual(['pan', 'wok']);
    expect((await read('K-3')).category_ids).toEqual([kitchen.id]);
    expect(await imported(file)).toEqual(counts(0, 0, 3));
    expect(await imported(csv('sku,category', 'K-1,"Pans, offers"', 'K-2,'))).toEqual(counts(0, 1, 1));
    expect(await listed('category=pans')).toEqual(['pan']);

    await imported(csv('sku,category', 'K-2,Garden > Pans'));
    expect(await faultsOf(csv('sku,category', 'K-2,Pans'))).toEqual([fault(2, 'category', 'pans, pans-2')]);
  });
});

describe('masters and pools', () => {
  const header = 'sku,slug,type,name,master,price,stock,property:size';
  const shoes = csv(header, 'S-38,,,,Runner,,2,38', ',,variable,Runner,,50,,', 'S-39,,,,runner,60,0,39');

  test('variants join their master wherever it stands, and inherit from it', async () => {
    expect(await imported(shoes)).toEqual(counts(3, 0, 0));
    expect((await read('runner')).variants).toMatchObject([
      { sku: 'S-38', name: 'Runner', price: 5000, stock: 2 },
      { sku: 'S-39', price: 6000 },
    ]);
    expect(await listed('property[size]=39')).toEqual(['runner']);
    expect(await imported(shoes)).toEqual(counts(0, 0, 3));
  });

  test('two variants may swap their properties, but not share them', async () => {
    expect(await imported(csv('sku,property:size', 'S-38,39', 'S-39,38'))).toEqual(counts(0, 2, 0));
    expect(await faultsOf(csv('sku,master,property:size', 'S-40,runner,38'))).toEqual([
      fault(2, 'master', 'S-39 already has'),
    ]);
  });

  test('variants may not read alike through what they inherit', async () => {
    const boots = (colour, ...rows) =>
      csv(
        'sku,slug,type,name,master,property:size,property:tint:text',
        `,boot,variable,Boot,,,${colour}`,
        ...rows,
      );
    const pair = ['B-1,,,,boot,37,', 'B-2,,,,boot,37,red'];

    expect(await faultsOf(boots('red', ...pair))).toEqual([fault(4, 'master', 'B-1 already has')]);
    expect(await imported(boots('blue', ...pair))).toMatchObject({ created: 3 });
    expect(await faultsOf(boots('red'))).toEqual([fault(2, 'master', 'B-1 already has')]);
  });

  test('a product leaves the list as it becomes a variant, and its master forgets it as it leaves', async () => {
    await imported(csv('sku,name,price,property:size', 'S-50,Clog,5,50'));
    await imported(csv('sku,type,master', 'S-50,variation,runner'));
    expect(await listed('property[size]=50')).toEqual(['runner']);
    await imported(csv('sku,type,master', 'S-50,simple,'));
    expect(await listed('property[size]=50')).toEqual(['clog']);
  });

  test('links that the API refuses are refused', async () => {
    const bundle = await catalog.bundle([await catalog.product()], { sku: 'BUNDLE' });
    const file = csv(
      'sku,slug,type,name,master,pool,stock',
      ',walker,variable,Walker,,,',
      ',yard,pool,Yard,,,',
      'S-38,,,,walker,,',
      'L-1,,,,nobody,,',
      'L-2,,simple,Plain,walker,,',
      'L-3,,,Item,,walker,',
      `BUNDLE,,,${bundle.name},,yard,3`,
      ',runner,grouped,Runner,,,',
    );
    expect(await faultsOf(file)).toEqual([
      fault(4, 'master', 'already a variant of Runner'),
      fault(5, 'master', '"nobody"'),
      fault(6, 'master', 'must be a variation'),
      fault(7, 'pool', 'only a pool has items'),
      fault(8, 'stock', 'is a bundle'),
      fault(8, 'pool', 'is a bundle'),
      fault(9, 'type', "can't become grouped"),
    ]);
  });

  test('a master has at most 1,000 variants, and a pool as many items', async () => {
    const rows = (row) => Array.from({ length: 1001 }, (_, n) => row(n));
    const file = csv(
      'sku,type,name,master,pool',
      ',variable,Big,,',
      ',pool,Wide,,',
      ...rows((n) => `V${n},,,big,`),
      ...rows((n) => `I${n},,Item,,wide`),
    );
    expect(await faultsOf(file)).toEqual([
      fault(1004, 'master', 'at most 1000'),
      fault(2005, 'pool', 'at most 1000'),
    ]);
    expect(await imported(file.replace(/^[VI]1000,.*\n/gm, ''))).toEqual(counts(2002, 0, 0));
  });

  test("a pool gets its items in the file's order, and they can be booked", async () => {
    const file = csv(
      'sku,type,name,pool,price,stock,booking.min_units',
      'ROOMS,pool,Rooms,,,,2',
      'R-2,booking,Two,ROOMS,90,1,',
      'R-1,booking,One,rooms,80,1,',
    );
    expect(await imported(file)).toEqual(counts(3, 0, 0));
    expect(await itemsOf('rooms')).toEqual(['R-2', 'R-1']);
    expect((await read('rooms')).booking.min_units).toBe(2);
    expect(await catalog.claim(await find('rooms'), days(1, 3))).toMatchObject([
      { product_id: (await find('R-1')).id },
    ]);
    expect(await imported(file)).toEqual(counts(0, 0, 3));
  });
});

describe('live claims', () => {
  test.each([{}, { dry_run: true }])('keep their stock, their type and their pool (%j)', async (options) => {
    expect(await faultsOf(csv('sku,stock', 'R-1,0', 'R-2,0'), options)).toEqual([
      fault(2, 'stock', 'live claims'),
    ]);
    expect(await faultsOf(csv('sku,type', 'R-1,simple', 'R-2,simple'), options)).toEqual([
      fault(2, 'type', 'live claims'),
    ]);
    expect(await faultsOf(csv('sku,pool', 'R-1,', 'R-2,'), options)).toEqual([
      fault(2, 'pool', 'live claims'),
    ]);
    expect(await itemsOf('rooms')).toEqual(['R-2', 'R-1']);
  });

  test('an unclaimed item may leave its pool', async () => {
    expect(await imported(csv('sku,pool', 'R-2,'))).toEqual(counts(0, 1, 0));
    expect(await itemsOf('rooms')).toEqual(['R-1']);
  });

  test('stock starts being managed only at a level that covers them', async () => {
    await catalog.claim(await catalog.product({ sku: 'U', type: 'booking', manage_stock: false }), {
      quantity: 3,
      ...days(1, 2),
    });
    expect(await faultsOf(csv('sku,stock', 'U,2'))).toEqual([fault(2, 'stock', 'live claims on 3')]);
    await imported(csv('sku,stock', 'U,3'));
    expect(await read('U')).toMatchObject({ manage_stock: true, stock: 3 });
  });
});
