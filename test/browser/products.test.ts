import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { catalogOf } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { claim, createGoods, createPool, day, days, NIGHTLY, readProduct } from '../support/stock.js';
import { button, field, fill, press } from './steps/controls.js';
import {
  addPhoto,
  create,
  makeShoe,
  openTab,
  pickProduct,
  samplePhoto,
  save,
  submitDialog,
} from './steps/products.js';

describeInBrowser('products in the console', () => {
  const shop = useShop();
  const browser = useBrowser(shop);
  const catalog = catalogOf(shop);
  const edit = ({ id }, tab = '', options = {}) =>
    browser.open(`/admin/products/${id}/${tab}`, { as: shop.admin, ...options });
  const listOf = async ({ id }, route) => (await ok(shop.admin.get(`/api/products/${id}/${route}`))).data;

  test("the list leaves a pool's rooms out until one asks, and its filters survive a reload", async () => {
    const category = await catalog.category({ name: 'Pantry' });
    await createGoods(shop, {
      name: '<img src=x onerror=alert(1)> jam',
      price: 450,
      category_ids: [category.id],
    });
    await createGoods(shop, { name: 'Old mug', state: 'draft', stock: 0 });
    await createPool(shop, { name: 'Cabins', price: 9000 }, [{ name: 'Cabin 1', state: 'retired' }]);
    const page = await browser.open('/admin/products', { as: shop.admin, colorScheme: 'dark' });
    const rows = page.locator('tbody tr');
    async function showsOnly(text) {
      await rows.filter({ hasNotText: text }).first().waitFor({ state: 'detached' });
      await shows(rows, text);
    }

    await shows(rows, '$90.00 / night', '1 free now', 'Sold out');
    expect(await rows.count()).toBe(3);
    await expectAccessible(page);
    await fill(page, { Kind: { choose: 'Rooms in pools' } });
    await showsOnly('Through its pool');
    await fill(page, { Kind: { choose: 'Goods' }, State: { choose: 'Draft' } });
    await showsOnly('Old mug');
    await fill(page, { State: { choose: 'Any state' }, Category: { choose: 'Pantry' } });
    await page.reload();
    await showsOnly('<img src=x onerror=alert(1)> jam');
    await page.goto('/admin/products?q=cabin+1');
    await showsOnly('Cabin 1');
  });

  test('a shoe gets its sizes at once, and the grid saves prices and stock', async () => {
    const page = await browser.open('/admin/products', { as: shop.admin, refusals: [409] });
    const shoe = { id: await makeShoe(page, { name: 'Trail shoe', price: '89', sizes: [41, 42], stock: 3 }) };
    await button(page, 'Add variants').click();
    expect(await field(page, 'Values').inputValue()).toBe('41, 42');
    await expectAccessible(page);
    await submitDialog(page, 'Add', { Values: '41, 42, 43' });
    await shows(page.getByRole('main'), 'The variant TRAIL-SHOE-43 has no stock.');

    await fill(page, {
      'Stock of 41': 1,
      'SKU of 42': 'TRAIL-SHOE-41',
      'Price of 43': '94.50',
      'Stock of 43': 5,
    });
    await button(page, 'Save').click();
    await shows(page.getByRole('row', { name: /^42/ }), 'Another product has the SKU TRAIL-SHOE-41.');
    await fill(page, { 'SKU of 42': 'TS-42', 'State of 42': { choose: 'Unavailable' } });
    await save(page);
    await button(page, 'Move 43 earlier').click();
    await shows(page.locator('tbody tr').nth(1), '43');

    expect((await readProduct(shop, shoe)).variants).toMatchObject([
      { sku: 'TRAIL-SHOE-41', properties: { size: '41' }, current_price: 8900, stock: 1 },
      { sku: 'TRAIL-SHOE-43', properties: { size: '43' }, current_price: 9450, stock: 5 },
      { sku: 'TS-42', state: 'unavailable', stock: 3 },
    ]);
    await expectAccessible(page);

    await page.getByRole('link', { name: '41', exact: true }).click();
    await fill(page, { Weight: '0.75' });
    await save(page);
    const [variant] = (await readProduct(shop, shoe)).variants;
    expect(variant).toMatchObject({
      weight: 0.75,
      inherited: expect.arrayContaining(['name', 'state', 'price']),
    });
  });

  test("a field's error shows beside it, nothing typed is lost, and a colleague's change stays", async () => {
    await createGoods(shop, { sku: 'TAKEN' });
    await catalog.category({ name: 'Kitchen' });
    await catalog.property('Litres', 'number');
    const mug = await createGoods(shop, { name: 'Mug' });
    const page = await edit(mug, '', { refusals: [409] });
    await fill(page, {
      Name: 'Big mug',
      SKU: 'TAKEN',
      'Add a property': { choose: 'Litres' },
      Litres: '0.50',
    });
    await fill(page, {
      State: { choose: 'Unlisted' },
      'Tax category': { choose: 'Exempt' },
      'Your own data': '{',
    });
    await page.getByRole('combobox', { name: 'Categories' }).fill('Kit');
    await page.getByRole('option', { name: 'Kitchen' }).click();
    await catalog.change(mug, { excerpt: 'From a colleague' });
    await button(page, 'Save').click();
    await shows(page.getByRole('main'), 'This must be a JSON object');

    await fill(page, { 'Your own data': '{"shelf": 2}' });
    await button(page, 'Save').click();
    await shows(page.getByRole('region', { name: 'Selling' }), 'Another product has the SKU TAKEN.');
    expect(await field(page, 'SKU').getAttribute('aria-invalid')).toBe('true');
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Prices' }).click();
    await submitDialog(page, 'Back');

    await fill(page, { SKU: 'MUG-2' });
    await save(page);
    expect(await readProduct(shop, mug)).toMatchObject({
      name: 'Big mug',
      sku: 'MUG-2',
      state: 'unlisted',
      tax_category: 'exempt',
      excerpt: 'From a colleague',
      properties: { litres: 0.5 },
      category_ids: [expect.any(String)],
      meta: { shelf: 2 },
    });
  });

  test('deleting asks first', async () => {
    const mug = await createGoods(shop, { name: 'Cracked mug' });
    const page = await edit(mug);
    await button(page, 'Delete').click();
    await shows(page.getByRole('dialog'), 'Delete Cracked mug?');
    await submitDialog(page, 'Delete');
    await page.getByRole('heading', { name: 'Products' }).waitFor();
    expect((await shop.admin.get(`/api/products/${mug.id}`)).status).toBe(404);
  });

  test('pictures are uploaded, ordered by dragging and by keyboard, described and removed', async () => {
    const mug = await createGoods(shop);
    const page = await edit(mug, 'pictures');
    const pictures = page.getByRole('listitem');
    const order = async () => (await readProduct(shop, mug)).images.map(({ alt_text }) => alt_text);
    for (const [place, colour] of ['red', 'green', 'blue'].entries()) {
      await addPhoto(page, await samplePhoto(`${colour}.png`, colour));
      await button(page, `Describe picture ${place + 1}`).click();
      await submitDialog(page, 'Save', { 'What it shows': colour });
    }

    await page.getByAltText('blue').dragTo(page.getByAltText('red'));
    await shows(pictures.first(), 'blue');
    expect(await order()).toEqual(['blue', 'red', 'green']);
    await button(page, 'Move picture 2 later').press('Enter');
    await shows(pictures.last(), 'red');
    await button(page, 'Remove picture 1').click();
    await submitDialog(page, 'Remove');
    expect(await order()).toEqual(['green', 'red']);

    await press(page, 'Choose from Files');
    await shows(page.getByRole('list', { name: 'Files' }), 'blue.png');
    expect(await button(page, /^red\.png/).count()).toBe(0);
    await expectAccessible(page);
    await button(page, /^blue\.png/).click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await order()).toEqual(['green', 'red', 'blue']);

    const broken = { name: 'broken.png', mimeType: 'image/png', buffer: Buffer.from('no picture') };
    await page.locator('input[type=file]').setInputFiles(broken);
    await shows(page.getByRole('alert'), "broken.png: This isn't a picture");
    await expectAccessible(page);
  });

  test('a bundle is made of products, and a product gets related ones', async () => {
    const pole = await createGoods(shop, { name: 'Pole', price: 1500, stock: 5 });
    await createGoods(shop, { name: 'Tarp', price: 3000 });
    const page = await browser.open('/admin/products/new?type=bundle', { as: shop.admin });
    await fill(page, { Name: 'Camping kit', Price: '50' });
    await pickProduct(page, 'Tarp');
    await pickProduct(page, 'Pole');
    const kit = { id: await create(page) };
    await openTab(page, 'Bundle');
    await button(page, 'Quantity of Pole: 1').click();
    await submitDialog(page, 'Save', { 'How many in one bundle': 2 });
    await button(page, 'Move Pole earlier').click();
    await shows(page.locator('tbody tr').first(), 'Pole');
    await shows(page.getByRole('region', { name: 'What guests save' }), '$60.00', '$10.00');
    expect(await readProduct(shop, kit)).toMatchObject({ is_bundle: true, available: 2 });
    await expectAccessible(page);

    await openTab(page, 'Related');
    await button(page, 'Add to “Related products”').click();
    await pickProduct(page, 'Pole');
    await expectAccessible(page);
    await submitDialog(page, 'Add', { 'Show this product with them too': true });
    expect(await listOf(pole, 'relations')).toMatchObject([{ type: 'related', product: kit }]);
    await button(page, 'Remove Pole').click();
    await submitDialog(page, 'Remove');
    expect(await listOf(kit, 'relations?type=related')).toEqual([]);
  });

  test('staff adjust stock on a phone, and the ledger shows it', async () => {
    const mug = await createGoods(shop, { stock: 10 });
    await claim(shop, mug, { quantity: 2 });
    const page = await edit(mug, 'stock', { as: await shop.staff(), refusals: [409], ...PHONE });
    await button(page, 'Adjust stock').click();
    await submitDialog(page, 'Save', { 'How many': 5, Note: 'Delivery', Reference: 'DN-7' });
    await button(page, 'Adjust stock').click();
    await fill(page, { 'What happened': { choose: 'I counted them' }, 'How many there are': 1 });
    await button(page, 'Save').click();
    await shows(page.getByRole('dialog'), 'This would leave fewer than are reserved or booked');
    await submitDialog(page, 'Save', { 'How many there are': 12 });

    await shows(page.getByRole('group', { name: 'Free now' }), '10');
    await shows(page.getByRole('table'), 'Delivery · DN-7', '+5', '-3');
    expect((await listOf(mug, 'stock')).map(({ change, stock }) => [change, stock])).toEqual([
      [-3, 12],
      [5, 15],
      [10, 10],
    ]);
    await expectAccessible(page);
  });

  test('staff read a product and close it for some dates, and can change nothing else', async () => {
    const pool = await createPool(shop, { name: 'Huts', price: 5000, booking: NIGHTLY }, [{ name: 'Hut 1' }]);
    await claim(shop, pool, days(1, 3));
    const page = await edit(pool, '', { as: await shop.staff(), refusals: [409] });
    const main = page.getByRole('main');
    expect(await field(page, 'Name').isDisabled()).toBe(true);
    await expectAccessible(page);
    for (const tab of [
      'Details',
      'Rooms',
      'Pictures',
      'Prices',
      'Booking rules',
      'Fees',
      'Related',
      'Seasonal rates',
    ]) {
      await openTab(page, tab);
      await page.getByRole('status', { name: 'Loading' }).first().waitFor({ state: 'detached' });
      expect(await main.getByRole('button', { name: /Add|Save|Remove|Delete|Edit|Move|\$/ }).count()).toBe(0);
    }
    expect(await main.getByRole('link', { name: 'Channels' }).count()).toBe(0);

    await openTab(page, 'Closed dates');
    await button(page, 'Add closure').click();
    await fill(page, { 'Closed from': day(2), 'Open again': day(6), Note: 'Painting' });
    await button(page, 'Save').click();
    await shows(page.getByRole('alert'), 'Someone has booked or is holding it in that time.');
    await submitDialog(page, 'Save', { 'Closed from': day(3) });
    expect(await listOf(pool, 'blackouts')).toMatchObject([
      { from: `${day(3)}T15:00:00.000Z`, until: `${day(6)}T11:00:00.000Z`, note: 'Painting' },
    ]);

    await page.goto('/admin/products/new');
    await shows(main, 'This screen is for admins');
  });
});
