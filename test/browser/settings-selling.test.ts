import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { createCart, item } from '../support/carts.js';
import { catalogOf } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { BERLIN, changeCart, enterCode, useTerms } from '../support/terms.js';
import { field, fill } from './steps/controls.js';
import {
  addCode,
  addShippingMethod,
  addTax,
  errorOf,
  finish,
  openRecord,
  pick,
  startRecord,
} from './steps/settings.js';

describeInBrowser('the settings for selling, in dinars of 1,000 fils', () => {
  const shop = useShop({ SHOP_CURRENCY: 'KWD', SHOP_TIME_ZONE: 'Asia/Kuwait' });
  const browser = useBrowser(shop);
  const terms = useTerms(shop);
  const catalog = catalogOf(shop);
  const all = async (path) => (await ok(shop.admin.get(`/api/${path}`))).data;

  test("a tax, a code and a shipping method reach a cart's totals", async () => {
    const page = await browser.open('/admin/settings/taxes', { as: shop.admin });
    await shows(page.getByRole('main'), 'No tax is charged');
    await addTax(page, { name: 'VAT', percent: 12.5, country: 'Germany' });
    await shows(page.getByRole('row'), 'Germany', '12.5%');
    await addCode(page, { code: 'HELLO', amount: '2.250' });
    await shows(page.getByRole('row'), 'KWD 2.250 off · code HELLO');
    await addShippingMethod(page, { name: 'Parcel', price: '1.25', countries: ['Germany'] });
    await shows(page.getByRole('row'), 'KWD 1.250');
    await expectAccessible(page);

    const cart = await createCart(shop.guest, item(await catalog.product({ price: 21_000, stock: 1 })));
    const [method] = await all('shipping-methods');
    await ok(changeCart(shop.guest, cart, { shipping_address: BERLIN, shipping_method_id: method.id }));
    expect(method.countries).toEqual(['DE']);
    expect(await ok(enterCode(shop.guest, cart, 'hello'))).toMatchObject({
      discount_total: 2250,
      shipping_total: 1250,
      tax_total: 2500,
      total: 22_500,
    });
  });

  test('errors show beside their fields, also folded ones, and a last day is included', async () => {
    await terms.rate(5);
    const page = await browser.open('/admin/settings/taxes?edit=new', {
      as: shop.admin,
      refusals: [422],
      colorScheme: 'dark',
    });
    const dialog = page.getByRole('dialog');
    const add = () => dialog.getByRole('button', { name: 'Add tax rate' }).click();
    await fill(dialog, { Name: 'Levy', Rate: 120 });
    await add();
    expect(await errorOf(dialog, 'Rate')).toMatch(/at most 100/);
    await fill(dialog, { Rate: 9.975 });
    await add();
    await shows(dialog.getByRole('alert'), 'Another rate has this tax category and place');

    await dialog.getByText('More options', { exact: true }).click();
    await fill(dialog, { Layer: 11, 'Last day': '2131-12-31' });
    await dialog.getByText('More options', { exact: true }).click();
    await add();
    expect(await errorOf(dialog, 'Layer')).toMatch(/at most 10/);
    await expectAccessible(page);
    await fill(dialog, { Layer: 2 });
    await finish(dialog, 'Add tax rate');

    await shows(page.getByRole('row'), '9.975%', 'through Dec 31, 2131');
    expect(await all('tax-rates')).toContainEqual(
      expect.objectContaining({ name: 'Levy', percent: 9.975, layer: 2, until: '2132-01-01' }),
    );
  });

  test("a discount's conditions are saved in the shop's zone, survive an edit, and it is deleted after asking", async () => {
    const bike = await catalog.product({ name: 'Bike' });
    const gifts = await catalog.category({ name: 'Gifts' });
    const page = await browser.open('/admin/settings/discounts?edit=new', { as: shop.admin });
    const dialog = page.getByRole('dialog');
    await fill(dialog, { Name: 'Spring', Percentage: 15 });
    await dialog.getByText('What it applies to').click();
    await pick(dialog, 'Products', 'Bike');
    await pick(dialog, 'Categories', 'Gifts');
    await dialog.getByText('Dates and limits').click();
    await fill(dialog, {
      'Lowest subtotal': 30,
      'Fewest nights or hours': 7,
      Starts: '2131-03-01T09:00',
      'Most uses in all': 50,
    });
    await dialog.getByLabel('Never combine').check();
    await expectAccessible(page);
    await finish(dialog, 'Add discount');
    await shows(page.getByRole('row'), 'From Mar 1, 2131', '0 of 50');
    const [made] = await all('discounts');
    expect(made).toMatchObject({
      code: null,
      value: 15,
      product_ids: [bike.id],
      category_ids: [gifts.id],
      min_subtotal: 30_000,
      min_units: 7,
      from: '2131-03-01T06:00:00.000Z',
      exclusive: true,
    });

    await openRecord(page, 'Spring');
    await page.reload();
    await shows(dialog, 'Bike', 'Gifts');
    await field(dialog, 'Gives').selectOption('Free shipping');
    await finish(dialog, 'Save');
    expect(await all('discounts')).toEqual([{ ...made, type: 'free_shipping', value: null }]);

    await openRecord(page, 'Spring');
    await dialog.getByRole('button', { name: 'Delete' }).click();
    await shows(dialog, 'Delete this discount?');
    await finish(dialog, 'Delete');
    await shows(page.getByRole('main'), 'No discounts yet');
  });

  test('a shipping method has prices by weight, in another currency, from a phone', async () => {
    const page = await browser.open('/admin/settings/shop', { as: shop.admin, ...PHONE });
    await shows(page.getByRole('row'), 'KWD', 'Asia/Kuwait', 'SHOP_LOCALE');
    await expectAccessible(page);
    await page.getByLabel('Section').selectOption('Shipping');
    await shows(page.getByRole('heading'), 'Shipping');

    const dialog = await startRecord(page, 'shipping', 'shipping method');
    await dialog.getByText('More options').click();
    // The figure stays when the currency changes, though dinars have three decimals and yen none.
    await fill(dialog, { Name: 'Courier', Price: '600', Currency: { choose: 'JPY' } });
    await fill(dialog, { 'Up to a weight of': 2.5, 'Free from': '10,000' });
    await dialog.getByRole('button', { name: 'Add a heavier step' }).click();
    await dialog.getByRole('group', { name: 'Step 2' }).getByLabel('Price').fill('1,200');
    await expectAccessible(page);
    await finish(dialog, 'Add shipping method');

    await shows(page.getByRole('row'), '¥600 – ¥1,200');
    const rates = [
      { up_to_weight: 2.5, amount: 600 },
      { up_to_weight: null, amount: 1200 },
    ];
    expect(await all('shipping-methods')).toMatchObject([{ currency: 'JPY', free_from: 10_000, rates }]);
  });
});
