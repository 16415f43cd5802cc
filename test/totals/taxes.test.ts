import { createCart, item } from '../support/carts.js';
import { catalogOf } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { csv, fault, importsOf } from '../support/import.js';
import { useShop } from '../support/shop.js';
import { changeProduct, createGoods, createRoom, days, query } from '../support/stock.js';
import { BERLIN, changeCart, MONTREAL, useTerms } from '../support/terms.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop({
  SHOP_COUNTRY: 'ca',
  SHOP_REGION: 'Ontario',
  SHOP_POSTAL_CODE: 'M5V 2T6',
  SHOP_TIME_ZONE: 'Pacific/Kiritimati',
});
const { rate, method, percentOff } = useTerms(shop);
const { master, variant } = catalogOf(shop);
const { guest, admin } = shop;

const percentsIn = ({ taxes }) => taxes.map(({ percent }) => percent);
const cartOf = async (products, details) =>
  ok(changeCart(guest, await createCart(guest, ...products.map((it) => item(it, days(1, 2)))), details));
const percentsAt = async (shipping_address) =>
  percentsIn(await cartOf([await createGoods(shop)], { shipping_address }));
const requestRate = (fields) => admin.post('/api/tax-rates', { name: 'Tax', percent: 5, ...fields });

describe('which rate applies', () => {
  test('is the most specific in each layer', async () => {
    await rate(4, { postal_prefix: 'h2x-1' });
    await rate(0);
    await rate(1, { country_code: 'CA' });
    await rate(3, { country_code: 'CA', postal_prefix: 'H2' });
    await rate(2, { country_code: 'CA', region: 'QC' });
    await rate(9.975, { country_code: 'CA', region: 'QC', layer: 2 });

    expect(await percentsAt(MONTREAL)).toEqual([4, 9.975]);
    expect(await percentsAt({ ...MONTREAL, postal_code: 'H2Y 1C6' })).toEqual([3, 9.975]);
    expect(await percentsAt({ ...MONTREAL, postal_code: null })).toEqual([2, 9.975]);
    expect(await percentsAt({ country_code: 'CA', state: 'AB' })).toEqual([1]);
    expect(await percentsAt({ ...MONTREAL, country_code: 'US' })).toEqual([0]);
  });

  test.each(['QC', 'Québec', 'ca-qc'])('goes by the region %s, as a code or a name', async (region) => {
    await rate(9.975, { region });
    const percents = await Promise.all(
      ['q.c.', ' QUEBEC', 'Québec', 'CA-QC', 'ON'].map((state) => percentsAt({ ...MONTREAL, state })),
    );

    expect(percents).toEqual([[9.975], [9.975], [9.975], [9.975], []]);
  });

  test('goes by a region that has no code, as it is spelt, and the doctor asks if that is meant', async () => {
    await rate(7, { country_code: 'DE', region: 'Büsingen' });
    await rate(5, { region: 'QC' });
    const { findings } = await ok(admin.get('/api/doctor'));

    expect(findings.filter(({ code }) => code === 'tax_region_unknown')).toMatchObject([
      { message: expect.stringContaining('Büsingen') },
    ]);
    expect(await percentsAt({ ...BERLIN, state: 'büsingen' })).toEqual([7]);
  });

  test("goes by the order's date in the shop's zone, and not by the stay's", async () => {
    const [{ today }] = await shop.sql(
      `SELECT (now() AT TIME ZONE 'Pacific/Kiritimati')::date::text AS today`,
    );
    await rate(1, { until: today });
    await rate(2, { from: today, until: '2130-01-01' });
    await rate(3, { from: '2130-01-01' });

    expect(percentsIn(await cartOf([await createRoom(shop)], {}))).toEqual([2]);
  });

  test("goes by the product's category, which variants inherit", async () => {
    await Promise.all([rate(20), rate(10, { category: 'Books ' })]);
    const books = await master({ price: 1000, tax_category: 'BOOKS' });
    const products = [
      await variant(books),
      await variant(books, { tax_category: 'standard' }),
      await createGoods(shop, { tax_category: 'exempt' }),
    ];

    expect(products.map(({ tax_category }) => tax_category)).toEqual(['books', 'standard', 'exempt']);
    expect((await cartOf(products, {})).items.map(({ tax }) => tax)).toEqual([100, 200, 0]);
  });
});

describe('where things are taxed', () => {
  const PARIS = { country_code: 'FR' };
  const taxesWith = async (details) => {
    const products = [
      await createGoods(shop),
      await createGoods(shop, { requires_shipping: false }),
      await createRoom(shop, { price: 1000 }),
    ];
    return (await cartOf(products, details)).items.map(({ tax }) => tax / 10);
  };
  beforeEach(() =>
    Promise.all([
      rate(13, { region: 'ON', postal_prefix: 'M5' }),
      rate(19, { country_code: 'DE' }),
      rate(20, PARIS),
    ]),
  );

  test.each([
    ['at the shop while there is no address', {}, [13, 13, 13]],
    ['at the shop while no address has a country', { shipping_address: { city: 'Berlin' } }, [13, 13, 13]],
    [
      'at the shipping address, the billing address and the shop',
      { shipping_address: BERLIN, billing_address: PARIS },
      [19, 20, 13],
    ],
    ['at the shipping address if it is the only one', { shipping_address: BERLIN }, [19, 19, 13]],
    ['at the billing address if it is the only one', { billing_address: PARIS }, [20, 20, 13]],
  ])('shipped goods, other goods and bookings: %s', async (_, details, percents) => {
    expect(await taxesWith(details)).toEqual(percents);
  });

  test('a pickup: at the shop', async () => {
    const { id } = await method(0, { is_pickup: true });
    expect(
      await taxesWith({ shipping_method_id: id, shipping_address: BERLIN, billing_address: PARIS }),
    ).toEqual([13, 20, 13]);
  });

  test("a cart's quote: at that cart's address", async () => {
    const cart = await cartOf([], { shipping_address: BERLIN });
    const { id } = await createGoods(shop);

    expect(await ok(guest.get(`/api/carts/${cart.id}/quote${query({ product_id: id })}`))).toMatchObject({
      tax_total: 190,
      total: 1190,
    });
  });
});

describe('shipping is taxed', () => {
  const shipped = async (products, fields) =>
    cartOf(products, { shipping_method_id: (await method(1000, fields)).id });
  beforeEach(() => Promise.all([rate(20), rate(10, { category: 'books' })]));

  test('as the goods that it carries, by their value after discounts', async () => {
    const [book, gift] = [
      await createGoods(shop, { tax_category: 'books' }),
      await createGoods(shop, { tax_category: 'exempt' }),
    ];
    const mug = await createGoods(shop, { price: 4000 });
    await percentOff(50, { product_ids: [mug.id] });

    expect((await shipped([book, gift, mug, await createRoom(shop)])).shipping_tax).toBe(25 + 0 + 100);
  });

  test('as those goods even if they cost nothing', async () => {
    await percentOff(100);
    expect(await shipped([await createGoods(shop, { tax_category: 'books' })])).toMatchObject({
      shipping_tax: 100,
      total: 1100,
    });
  });

  test.each([
    ['books', 100],
    ['exempt', 0],
  ])('as %s if its method says so', async (tax_category, tax) => {
    expect((await shipped([await createGoods(shop)], { tax_category })).shipping_tax).toBe(tax);
  });
});

describe('setting up a rate', () => {
  test('it is listed, read, changed and deleted', async () => {
    const made = await rate(9.975, { region: 'QC', from: '2131-01-01' });
    const path = `/api/tax-rates/${made.id}`;
    expect(made).toMatchObject({
      percent: 9.975,
      category: 'standard',
      country_code: 'CA',
      layer: 1,
      from: '2131-01-01',
      until: null,
    });

    const changed = await ok(admin.patch(path, { region: null, until: '2132-01-01' }));
    expect(changed).toEqual({ ...made, region: null, until: '2132-01-01' });
    expect((await ok(admin.get('/api/tax-rates'))).data).toEqual([changed]);
    await ok(admin.delete(path));
    await refused(admin.get(path), 404, 'tax_rate_not_found');
  });

  test.each([
    [{ percent: 100.0001 }, 'percent'],
    [{ percent: 9.97501 }, 'percent'],
    [{ percent: -1 }, 'percent'],
    [{ postal_prefix: 'M5*' }, 'postal_prefix'],
    [{ postal_prefix: 'M4, M5' }, 'postal_prefix'],
    [{ category: 'Exempt' }, 'category'],
    [{ country_code: 'Canada' }, 'country_code'],
    [{ from: '2131-01-01', until: '2131-01-01' }, 'until'],
  ])('%j is refused', async (fields, field) => {
    await invalid(requestRate(fields), field);
  });

  test('one that would tie is refused, however its place is spelt', async () => {
    const { id } = await rate(5, { region: 'QC', postal_prefix: 'H2X', until: '2131-01-01' });
    const twin = { country_code: 'CA', region: 'Québec', postal_prefix: 'h2 x' };

    expect(
      await invalid(requestRate({ ...twin, from: '2130-12-31' }), 'layer', 'tax_rates_tie'),
    ).toMatchObject({ tax_rate_id: id });
    const successor = await rate(6, { ...twin, from: '2131-01-01' });
    await invalid(admin.patch(`/api/tax-rates/${successor.id}`, { from: null }), 'layer', 'tax_rates_tie');
    for (const difference of [
      { layer: 2 },
      { category: 'books' },
      { region: 'ON' },
      { region: null },
      { postal_prefix: 'H2' },
    ]) {
      expect((await requestRate({ ...twin, ...difference })).status).toBe(201);
    }
  });

  test('of several that tie and come at once, one is kept', async () => {
    expect(statusCounts(await atOnce(8, () => requestRate()))).toEqual({ 201: 1, 422: 7 });
  });
});

describe('a tax category', () => {
  test('that no rate names is refused for a product and for a variant', async () => {
    const { id } = await master();
    const fields = { tax_category: 'reduced' };

    await invalid(
      admin.post('/api/products', { name: 'Book', ...fields }),
      'tax_category',
      'unknown_tax_category',
    );
    await invalid(admin.patch(`/api/products/${id}`, fields), 'tax_category', 'unknown_tax_category');
    await invalid(
      admin.post(`/api/products/${id}/variants`, { sku: 'V', ...fields }),
      'tax_category',
      'unknown_tax_category',
    );
  });

  test('whose last rate is deleted stays on its products, and the doctor tells of it', async () => {
    const { id } = await rate(7, { category: 'flowers' });
    const roses = await createGoods(shop, { tax_category: 'flowers' });
    const warnings = async () =>
      (await ok(admin.get('/api/doctor'))).findings.filter(({ message }) => message.includes('"flowers"'));
    expect(await warnings()).toEqual([]);
    await ok(admin.delete(`/api/tax-rates/${id}`));

    expect(await changeProduct(shop, roses, { name: 'Roses', tax_category: 'flowers' })).toMatchObject({
      tax_category: 'flowers',
    });
    expect(await warnings()).toMatchObject([{ code: 'tax_category_without_rate', severity: 'warning' }]);
  });

  test('is a column of the import and the export', async () => {
    const { imported, faultsOf, read } = importsOf(shop);
    await rate(7, { category: 'reduced' });
    const header = 'sku,name,price,Steuerklasse,requires_shipping';

    expect(await faultsOf(csv(header, 'E1,E-book,9,redcued,no'))).toEqual([
      fault(2, 'Steuerklasse', 'redcued'),
    ]);
    await imported(csv(header, 'E1,E-book,9, Reduced ,no', 'P1,Pen,2,,'));
    expect([await read('E1'), await read('P1')]).toMatchObject([
      { tax_category: 'reduced', requires_shipping: false },
      { tax_category: 'standard', requires_shipping: true },
    ]);
    const { stdout: exported } = await shop.cli(['products:export']);
    expect(exported.split('\n')[0]).toContain('tax_category,requires_shipping');
    expect(await imported(exported)).toMatchObject({ created: 0, updated: 0 });
  });
});

describe('a shop that has not said where it is', () => {
  const nowhere = useShop();

  test("can't have a rate for a region alone, and is warned of rates that its bookings miss", async () => {
    const create = (fields) => nowhere.admin.post('/api/tax-rates', { name: 'Tax', percent: 5, ...fields });
    await invalid(create({ region: 'QC' }), 'country_code');
    await ok(create({ region: 'QC', country_code: 'CA' }));

    const { findings } = await ok(nowhere.admin.get('/api/doctor'));
    expect(
      findings.filter(({ code }) => code === 'shop_place_unknown').map(({ setting }) => setting),
    ).toEqual(['SHOP_COUNTRY', 'SHOP_REGION']);
  });
});
