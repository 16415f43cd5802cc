import { downloadBy } from '../support/browser-files.js';
import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { ok } from '../support/client.js';
import { deskOf, nights, NOON_ZONE, today } from '../support/desk.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import { createRoom } from '../support/stock.js';

const figure = (page, name) => page.getByRole('group', { name, exact: true });
const csvOf = (page) => downloadBy(page.getByRole('button', { name: 'Download CSV' }));

describeInBrowser('reports in the console', () => {
  const shop = useShop({ SHOP_TIME_ZONE: NOON_ZONE, SHOP_PRICES_INCLUDE_TAX: 'false' });
  const browser = useBrowser(shop);
  const open = (path, options) => browser.open(`/admin/reports${path}`, { as: shop.admin, ...options });

  test('a new shop is told what each report will show', async () => {
    const page = await open('', { refusals: [422] });
    await shows(page.getByRole('main'), 'No sales in this period');
    await expectAccessible(page);
    await page.getByRole('tab', { name: 'Taxes' }).click();
    await shows(page.getByRole('main'), 'No tax in this period');
    await page.getByRole('tab', { name: 'Occupancy' }).click();
    await shows(page.getByRole('main'), 'No nights to count');
    await page.getByLabel('Last day').fill('2001-01-01');
    await shows(page.getByRole('main'), 'Choose a last day that is on or after the first');
  });

  describe('with orders in dollars and yen', () => {
    beforeAll(async () => {
      const [desk, orders] = [deskOf(shop), ordersOf(shop)];
      await ok(shop.admin.post('/api/tax-rates', { name: 'VAT', percent: 10 }));
      const lake = await createRoom(shop, { name: 'Lake room', price: 10_000 });
      const attic = await createRoom(shop, { name: 'Attic', price: 6000 });
      await ok(shop.admin.put(`/api/products/${attic.id}/prices/JPY`, { unit_amount: 9000 }));
      await orders.act(await desk.book(lake, nights(1, 3)), 'pay');
      await desk.book(attic, nights(1, 2));
      await desk.book(attic, nights(3, 4), { currency: 'JPY' });
    });

    test('sales keep their currencies apart, and come by product and as CSV', async () => {
      const page = await open('');
      await shows(figure(page, 'Total sales'), '$286.00', '$26.00 of tax');
      await shows(figure(page, 'Orders'), /^Orders2/);
      await shows(figure(page, 'Paid'), '$220.00');
      await page.getByRole('img', { name: 'Total sales by day' }).locator('.recharts-rectangle').waitFor();
      await expectAccessible(page);

      await page.getByLabel('Period').selectOption('Today');
      await page.getByLabel('Grouping').selectOption('By product');
      await shows(page.getByRole('row'), /Lake room1\$200\.00\$20\.00\$220\.00/);
      await page.getByRole('radiogroup', { name: 'Currency' }).getByText('JPY').click();
      await page.reload();
      await shows(figure(page, 'Total sales'), '¥9,900');
      await shows(page.getByRole('row'), /Attic1¥9,000¥900¥9,900/);
      expect(await page.getByRole('main').innerText()).not.toContain('$');

      const { name, text } = await csvOf(page);
      expect(name).toBe(`sales-${today()}-to-${today()}.csv`);
      expect(text).toContain('Lake room,USD,1,200.00,20.00');
      expect(text).toContain('Attic,JPY,1,9000,900');
    });

    test('taxes are listed by rate, in the dark', async () => {
      const page = await open('/taxes', { colorScheme: 'dark' });
      await shows(page.getByRole('row'), 'VAT10%$260.00$26.00');
      await expectAccessible(page);
      expect((await csvOf(page)).text).toContain('VAT,10,USD,260.00,26.00');

      await page.getByLabel('Period').selectOption('Last year');
      await shows(page.getByRole('main'), 'No tax in this period');
    });

    test('occupancy counts up to and with the last day, for all rooms or one, on a phone', async () => {
      const page = await open(`/occupancy?from=${today(1)}&until=${today(4)}`, PHONE);
      await shows(figure(page, 'Occupancy'), '50%', '4 of 8 nights');
      await shows(figure(page, 'Revenue'), '$260.00');
      await shows(figure(page, 'Average rate'), '$86.67');
      await expectAccessible(page);

      await page.getByRole('radiogroup', { name: 'Currency' }).getByText('JPY').click();
      await shows(figure(page, 'Per available night'), '¥1,125');
      await shows(figure(page, 'Occupancy'), '4 of 8 nights');

      await page.getByLabel('Rooms').selectOption('Lake room');
      await shows(figure(page, 'Occupancy'), '2 of 4 nights');
      expect((await csvOf(page)).text).toContain(`${today(1)},USD,1,1,1,1,100.00,100.00,100.00`);
    });
  });
});
