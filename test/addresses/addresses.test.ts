import { randomUUID } from 'node:crypto';
import { AddressContacts1798070402000 } from '../../migrations/1798070402000-address-contacts.js';
import { GRAZ, linkAddress, listedIds, makeAddress, ME, VIENNA } from '../support/addresses.js';
import { item } from '../support/carts.js';
import { invalid, ok, refused } from '../support/client.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import { createGoods } from '../support/stock.js';
import { atOnce } from '../support/waiting.js';

const shop = useShop();

const CONTACT = { name: 'Ann Lee', company: 'Acme GmbH', phone: '+43 (1) 512-0' };

describe('making an address', () => {
  test('it is read back with every field, and formatted', async () => {
    const fields = {
      ...CONTACT,
      ...VIENNA,
      street_extra: 'Stiege 2',
      building: 'Curhaus',
      floor: 'B2',
      room: '12',
      state: 'Wien',
      county: 'Innere Stadt',
      altitude: 171.5,
      notes: 'Ring twice',
      meta: { door_code: { digits: [1, 2] } },
    };

    const { status, body } = await shop.admin.post('/api/addresses', fields);

    expect(status).toBe(201);
    expect(body).toEqual({
      ...fields,
      id: expect.any(String),
      formatted: {
        line: 'Acme GmbH, Ann Lee, Stephansplatz 3, Stiege 2, Curhaus, Floor B2, Room 12, 1010 Wien, Austria',
        lines: [
          'Acme GmbH',
          'Ann Lee',
          'Stephansplatz 3',
          'Stiege 2',
          'Curhaus, Floor B2, Room 12',
          '1010 Wien',
          'Austria',
        ],
        coordinates: '48.2082, 16.3738',
        dms: '48°12′29.52″N 16°22′25.68″E',
      },
      created_at: expect.stringMatching(/Z$/),
      updated_at: body.created_at,
      deleted_at: null,
    });
    expect(await ok(shop.admin.get(`/api/addresses/${body.id}`))).toEqual(body);
  });

  test('every field may be left out, null or blank', async () => {
    const address = await makeAddress(shop.admin, {
      street: null,
      city: ' ',
      country_code: '',
      latitude: '',
    });

    expect(address).toMatchObject({
      street: null,
      city: null,
      country_code: null,
      latitude: null,
      meta: null,
    });
    expect(address.formatted).toEqual({ line: '', lines: [], coordinates: null, dms: null });
  });

  test('zeros are values, in text and in coordinates', async () => {
    const zeros = { floor: '0', postal_code: '01067', latitude: 0, longitude: 0, altitude: 0 };

    const address = await makeAddress(shop.admin, zeros);

    expect(address).toMatchObject(zeros);
    expect(address.formatted).toMatchObject({ lines: ['Floor 0', '01067'], coordinates: '0, 0' });
  });

  test('values are taken as people type them', async () => {
    const typed = {
      country_code: ' at ',
      floor: 3,
      latitude: '48°12′29.52″N',
      longitude: `16° 22' 25.68" w`,
    };

    expect(await makeAddress(shop.admin, typed)).toMatchObject({
      country_code: 'AT',
      floor: '3',
      latitude: 48.2082,
      longitude: -16.3738,
    });
  });

  test('Kosovo is a country', async () => {
    const fields = { street: 'Rruga B 1', postal_code: '10000', city: 'Prishtinë', country_code: 'xk' };

    const { id, formatted } = await makeAddress(shop.admin, fields);

    expect(formatted.lines).toEqual(['Rruga B 1', '10000 Prishtinë', 'Kosovo']);
    expect(await listedIds(shop.admin, '/api/addresses', { country_code: 'XK' })).toEqual([id]);
  });

  test('extreme values are stored', async () => {
    const tiny = await makeAddress(shop.admin, { latitude: 89.9999, longitude: 1e-320, altitude: 5e-324 });
    const swelling = Array.from({ length: 255 }, (_, n) =>
      String.fromCodePoint(0x3300 + ((n * n) % 87)),
    ).join('');

    expect(tiny.longitude).toBe(0);
    expect(await makeAddress(shop.admin, { street: swelling, city: swelling })).toMatchObject({
      city: swelling,
    });
  });

  test.each([
    ['latitude', { latitude: 90.1, longitude: 0 }],
    ['longitude', { latitude: 0, longitude: -180.1 }],
    ['longitude', { latitude: 0 }],
    ['latitude', { latitude: null, longitude: 0 }],
    ['latitude', { latitude: '48°12′29.52″E', longitude: 0 }],
    ['latitude', { latitude: '48°61′N', longitude: 0 }],
    ['latitude', { latitude: '1e999', longitude: 0 }],
    ['longitude', { latitude: 0, longitude: true }],
    ['altitude', { altitude: 1e30 }],
    ['country_code', { country_code: 'UK' }],
    ['country_code', { country_code: 'XX' }],
    ['country_code', { country_code: 'AUT' }],
    ['street', { street: 'x'.repeat(256) }],
    ['phone', { phone: '1'.repeat(65) }],
    ['city', { city: 'Wi\0en' }],
    ['meta', { meta: [] }],
    ['zip', { zip: '1010' }],
  ])('a bad %s is refused by name: %j', async (field, fields) => {
    const { errors } = await invalid(shop.admin.post('/api/addresses', fields), field);

    expect(errors).toHaveLength(1);
  });
});

describe('changing an address', () => {
  test('only the given fields change, and null clears one', async () => {
    const { id } = await makeAddress(shop.admin, { ...VIENNA, notes: 'Ring twice', meta: { a: 1 } });

    const changed = await ok(shop.admin.patch(`/api/addresses/${id}`, { street: 'Graben 1', notes: null }));

    expect(changed).toMatchObject({ ...VIENNA, street: 'Graben 1', notes: null, meta: { a: 1 } });
    expect(changed.formatted.line).toBe('Graben 1, 1010 Wien, Austria');
    expect(await ok(shop.admin.patch(`/api/addresses/${id}`, {}))).toMatchObject({ street: 'Graben 1' });
  });

  test('no change leaves half a pair of coordinates', async () => {
    const path = `/api/addresses/${(await makeAddress(shop.admin)).id}`;

    await invalid(shop.admin.patch(path, { latitude: null }), 'latitude');
    await ok(shop.admin.patch(path, { latitude: null, longitude: null }));
    await invalid(shop.admin.patch(path, { latitude: 1 }), 'longitude');
  });

  test('changes to different fields at once all stay', async () => {
    const path = `/api/addresses/${(await makeAddress(shop.admin)).id}`;
    const changes = [{ street: 'A' }, { city: 'B' }, { floor: 'C' }, { room: 'D' }, { notes: 'E' }];

    await atOnce(changes.length, (n) => ok(shop.admin.patch(path, changes[n])));

    expect(await ok(shop.admin.get(path))).toMatchObject(Object.assign({}, ...changes));
  });
});

test('a deleted address is in no search until it is restored', async () => {
  const customer = await shop.customer();
  const address = await makeAddress(customer);
  const path = `/api/addresses/${address.id}`;
  const searches = ['', '/nearby?latitude=48&longitude=16', '/within?south=48&west=16&north=49&east=17'];
  const found = () => Promise.all(searches.map((search) => listedIds(customer, `/api/addresses${search}`)));

  expect((await customer.delete(path)).status).toBe(204);

  await refused(customer.get(path), 404, 'address_not_found');
  await refused(customer.patch(path, { city: 'Linz' }), 404, 'address_not_found');
  await refused(customer.delete(path), 404, 'address_not_found');
  expect(await found()).toEqual([[], [], []]);
  expect(await listedIds(customer, '/api/addresses?deleted=true')).toEqual([address.id]);

  expect(await customer.post(`${path}/restore`)).toMatchObject({ status: 200, body: address });
  expect(await found()).toEqual([[address.id], [address.id], [address.id]]);
  expect(await ok(customer.post(`${path}/restore`))).toEqual(address);
});

test("an order's copies keep the name, the company and the phone", async () => {
  const [customer, orders] = [await shop.customer(), ordersOf(shop)];
  const link = await linkAddress(customer, ME, { address: { ...VIENNA, ...CONTACT } });
  const addresses = { shipping_address: { link_id: link.id }, billing_address: { ...GRAZ, name: 'Bo Lee' } };
  const order = await orders.place([item(await createGoods(shop, { stock: 1 }))], addresses, customer);

  await ok(customer.patch(`/api/addresses/${link.address.id}`, { name: 'Cy', phone: null }));

  expect(await orders.read(order)).toMatchObject({
    shipping_address: CONTACT,
    billing_address: {
      name: 'Bo Lee',
      phone: null,
      formatted: { line: 'Bo Lee, Hauptplatz 1, 8010 Graz, Austria' },
    },
  });
});

test('an address from before an upgrade is found by its bare postal code, and has its duplicates', async () => {
  const customer = await shop.customer();
  const codes = ['00-950', '〒１００－０００５', '01.310–100', '-'];
  const stored = [];
  for (const postal_code of codes) stored.push(await makeAddress(customer, { postal_code }));
  const [migration, runner] = [new AddressContacts1798070402000(), { query: (text) => shop.sql(text) }];
  await migration.down(runner);
  expect(
    await shop.sql('SELECT postal_code_key AS key FROM addresses WHERE created_by = $1 ORDER BY seq', [
      customer.user.id,
    ]),
  ).toEqual(['00-950', '〒100-0005', '01.310–100', '-'].map((key) => ({ key })));

  await migration.up(runner);

  for (const [n, postal_code] of ['00950', '1000005', '01310100', '-'].entries()) {
    expect(await ok(customer.get(`/api/addresses?postal_code=${postal_code}`))).toMatchObject({
      data: [stored[n]],
    });
    const { id } = await makeAddress(customer, { postal_code });
    expect(await listedIds(customer, `/api/addresses/${id}/duplicates`)).toEqual([stored[n].id]);
  }
});

test('an unknown id is 404, and a malformed one 422', async () => {
  await refused(shop.admin.get(`/api/addresses/${randomUUID()}`), 404, 'address_not_found');
  await refused(shop.admin.post(`/api/addresses/${randomUUID()}/restore`), 404, 'address_not_found');
  await invalid(shop.admin.get('/api/addresses/7'), 'id');
});

describe('the list', () => {
  const ids = {};
  let customer;

  beforeAll(async () => {
    customer = await shop.customer();
    const addresses = {
      vienna: VIENNA,
      graz: GRAZ,
      munich: { street: 'Sendlinger Straße 8', city: 'München', country_code: 'DE', notes: '100% sure' },
      london: { street: '10 Downing Street', postal_code: 'SW1A 2AA', city: 'London', country_code: 'GB' },
    };
    for (const [name, fields] of Object.entries(addresses))
      ids[name] = (await makeAddress(customer, fields)).id;
  });

  test.each([
    [{ limit: 3 }, ['vienna', 'graz', 'munich', 'london']],
    [{ country_code: 'at' }, ['vienna', 'graz']],
    [{ city: 'MUNCHEN' }, ['munich']],
    [{ postal_code: 'sw1a2aa' }, ['london']],
    [{ has_coordinates: 'yes' }, ['vienna', 'graz']],
    [{ has_coordinates: '0' }, ['munich', 'london']],
    [{ q: 'platz' }, ['vienna', 'graz']],
    [{ q: 'sendlinger strasse 8, münchen' }, ['munich']],
    [{ q: 'Stephansplatz 3,' }, ['vienna']],
    [{ q: 'Graz,8010' }, ['graz']],
    [{ q: '%' }, ['munich']],
    [{ q: '_' }, []],
    [{ q: 'platz', city: 'Graz' }, ['graz']],
  ])('%j finds %j', async (query, names) => {
    expect(await listedIds(customer, '/api/addresses', query)).toEqual(names.map((name) => ids[name]));
  });

  test.each([
    ['00-950', { postal_code: '00950' }],
    ['00950', { postal_code: '00-950' }],
    ['〒100ー0005', { postal_code: '100 0005' }],
    ['00-950', { q: 'warszawa 00950' }],
    ['00950', { q: '00-950 Warszawa' }],
    ['00-950', { q: 'acme lee' }],
  ])('the address with the postal code %s is found by %j', async (postal_code, query) => {
    const owner = await shop.customer();
    const { id } = await makeAddress(owner, { ...CONTACT, postal_code, city: 'Warszawa' });
    await makeAddress(owner, { postal_code: '00-951', city: 'Warszawa' });

    expect(await listedIds(owner, '/api/addresses', query)).toEqual([id]);
  });

  test('it counts on request', async () => {
    expect(await ok(customer.get('/api/addresses?limit=1&with_total=true'))).toMatchObject({ total: 4 });
  });
});
