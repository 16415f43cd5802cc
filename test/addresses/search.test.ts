import fc from 'fast-check';
import { GRAZ, linkAddress, listed, listedIds, makeAddress, outside, VIENNA } from '../support/addresses.js';
import { invalid, ok } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { atOnce } from '../support/waiting.js';

const shop = useShop();

const at = (latitude, longitude) => ({ latitude, longitude });
const nearby = (client, query) => listed(client, '/api/addresses/nearby', query);

describe('distance', () => {
  async function between(from, to, query = '') {
    const [a, b] = [await makeAddress(shop.admin, from), await makeAddress(shop.admin, to)];
    return shop.admin.get(`/api/addresses/${a.id}/distance/${b.id}${query}`);
  }

  test.each([
    [VIENNA, GRAZ, 144.5596],
    [at(0, 179.9), at(0, -179.9), 22.239],
    [at(2.5, 0), at(-2.5, 180), 20015.087],
    [at(90, 0), at(90, 120), 0],
  ])('from %j to %j is %d km', async (from, to, km) => {
    expect(await ok(between(from, to))).toEqual({
      distance: expect.closeTo(km, 3),
      unit: 'km',
      altitude_difference: null,
    });
  });

  test('it comes in miles, with the climb in metres', async () => {
    expect(
      await ok(between({ ...VIENNA, altitude: 171.1 }, { ...GRAZ, altitude: 353.3 }, '?unit=MI')),
    ).toEqual({
      distance: expect.closeTo(89.8262, 3),
      unit: 'mi',
      altitude_difference: 182.2,
    });
  });

  test('it needs coordinates at both ends', async () => {
    await invalid(between({ city: 'Wien' }, GRAZ), 'id', 'coordinates_missing');
    await invalid(between(VIENNA, { city: 'Graz' }), 'other_id', 'coordinates_missing');
    await invalid(between(VIENNA, GRAZ, '?unit=ft'), 'unit');
  });
});

describe('nearby', () => {
  test('the nearest come first, and a radius cuts the list off', async () => {
    const customer = await shop.customer();
    const [graz, vienna] = [await makeAddress(customer, GRAZ), await makeAddress(customer, VIENNA)];
    await makeAddress(customer, { city: 'Nowhere' });
    const centre = at('48°12′29.52″N', 16.3738);

    const all = await nearby(customer, centre);

    expect(all).toEqual([
      { ...vienna, distance: 0 },
      { ...graz, distance: expect.closeTo(144.5596, 3) },
    ]);
    expect(await nearby(customer, { ...centre, radius: 0 })).toHaveLength(1);
    expect(await nearby(customer, { ...centre, radius: 144.55 })).toHaveLength(1);
    expect(await nearby(customer, { ...centre, radius: all[1].distance })).toHaveLength(2);
    expect(await nearby(customer, { ...centre, radius: 90, unit: 'mi' })).toHaveLength(2);
    expect(
      await ok(customer.get('/api/addresses/nearby?latitude=48&longitude=16&limit=1&with_total=1')),
    ).toMatchObject({
      data: [{ id: vienna.id }],
      total: 2,
    });
  });

  test('paging through addresses at one spot gives each once', async () => {
    const ids = [];
    for (let n = 0; n < 7; n++) ids.push((await makeAddress(shop.admin, at(-33.9, 18.4))).id);

    expect(
      await listedIds(shop.admin, '/api/addresses/nearby', { ...at(-34, 18), radius: 99, limit: 2 }),
    ).toEqual(ids);
  });

  test('owner_type and link_type must hold for one and the same link', async () => {
    const link = (owner, fields) => linkAddress(shop.admin, outside(owner), fields);
    const { address: store } = await link('store', { type: 'pickup', address: at(10, 10) });
    const { address: depot } = await link('store', { type: 'warehouse', address: at(10, 10.1) });
    await link('store', { type: 'pickup', address_id: store.id });
    await link('carrier', { type: 'pickup', address_id: depot.id });
    await makeAddress(shop.admin, at(10, 10));
    const find = (query) =>
      listedIds(shop.admin, '/api/addresses/nearby', { ...at(10, 10), radius: 50, ...query });

    expect(await find({ owner_type: 'carrier' })).toEqual([depot.id]);
    expect(await find({ link_type: 'pickup' })).toEqual([store.id, depot.id]);
    expect(await find({ owner_type: 'store', link_type: 'pickup' })).toEqual([store.id]);
  });
});

test.each([
  ['longitude', 'nearby?latitude=1'],
  ['latitude', 'nearby?latitude=91&longitude=0'],
  ['latitude', 'nearby?latitude=&longitude=0'],
  ['radius', 'nearby?latitude=0&longitude=0&radius=-1'],
  ['unit', 'nearby?latitude=0&longitude=0&unit=m'],
  ['link_type', 'nearby?latitude=0&longitude=0&link_type=castle'],
  ['cursor', 'nearby?latitude=0&longitude=0&cursor=MQ'],
  ['south', 'within?south=2&north=1&west=0&east=1'],
  ['east', 'within?south=0&north=1&west=0&east=181'],
  ['west', 'within?south=0&north=1&east=1'],
])('a bad %s is refused by name: %s', async (field, search) => {
  const { errors } = await invalid(shop.admin.get(`/api/addresses/${search}`), field);

  expect(errors).toHaveLength(1);
});

describe('against a scan of every address', () => {
  const degrees = (min, max) => fc.integer({ min: min * 1e4, max: max * 1e4 }).map((n) => n / 1e4);
  const latitude = fc.oneof(
    degrees(-90, 90),
    degrees(88, 90),
    degrees(-90, -88),
    fc.constantFrom(90, -90, 0),
  );
  const longitude = fc.oneof(
    degrees(-180, 180),
    degrees(178, 180),
    degrees(-180, -178),
    fc.constantFrom(180, -180, 0),
  );
  const place = fc.record({ latitude, longitude }, { noNullPrototype: true });
  let all, server;

  beforeAll(async () => {
    const places = fc.sample(place, 300);
    await atOnce(6, async () => {
      while (places.length > 0) await makeAddress(shop.admin, places.pop());
    });
    // A table this small would be scanned, and it is the indexes that have to be right.
    // Only new connections get the setting, hence the second server.
    await shop.sql(`ALTER DATABASE ${new URL(shop.database.url).pathname.slice(1)} SET enable_seqscan = off`);
    server = await shop.anotherInstance();
    all = await shop.sql(
      'SELECT id, latitude, longitude FROM addresses WHERE latitude IS NOT NULL ORDER BY seq',
    );
  });

  function scanDistance(a, b, unit) {
    const [φ1, φ2, Δλ] = [a.latitude, b.latitude, b.longitude - a.longitude].map((d) => (d * Math.PI) / 180);
    const h = Math.sin((φ2 - φ1) / 2) ** 2 + Math.cos(φ1) * Math.cos(φ2) * Math.sin(Δλ / 2) ** 2;
    return 2 * { km: 6371, mi: 3958.8 }[unit] * Math.atan2(Math.sqrt(h), Math.sqrt(Math.max(0, 1 - h)));
  }

  test('nearby finds just those in the radius, nearest first', async () => {
    const radius = fc.oneof(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: 21_000 }));
    await fc.assert(
      fc.asyncProperty(place, radius, fc.constantFrom('km', 'mi'), async (centre, radius, unit) => {
        const inRadius = all.filter((address) => scanDistance(centre, address, unit) <= radius);
        const distances = inRadius
          .map((address) => scanDistance(centre, address, unit))
          .sort((a, b) => a - b);

        const found = await nearby(server.admin, { ...centre, radius, unit, limit: 100 });

        expect(found.map(({ id }) => id).sort()).toEqual(inRadius.map(({ id }) => id).sort());
        expect(found.map(({ distance }) => distance)).toEqual(distances.map((d) => expect.closeTo(d, 3)));
      }),
      { numRuns: 60 },
    );
  });

  test('nearby with no radius finds the nearest', async () => {
    await fc.assert(
      fc.asyncProperty(place, fc.integer({ min: 1, max: 30 }), async (centre, limit) => {
        const distances = all.map((address) => scanDistance(centre, address, 'km')).sort((a, b) => a - b);

        const { data } = await ok(
          server.admin.get(`/api/addresses/nearby?${new URLSearchParams({ ...centre, limit })}`),
        );

        expect(data.map((address) => scanDistance(centre, address, 'km'))).toEqual(
          distances.slice(0, limit).map((d) => expect.closeTo(d, 6)),
        );
      }),
      { numRuns: 60 },
    );
  });

  test('within finds just those in the box', async () => {
    const eastward = (from, to) => Math.round((to - from + 360) * 1e4) % 360e4;
    await fc.assert(
      fc.asyncProperty(place, place, async (a, b) => {
        const [south, north] = [a.latitude, b.latitude].sort((x, y) => x - y);
        const [west, east] = [a.longitude, b.longitude];
        const width = west === -180 && east === 180 ? Infinity : eastward(west, east);
        const inBox = all
          .filter(({ latitude }) => latitude >= south && latitude <= north)
          .filter(
            ({ latitude, longitude }) => Math.abs(latitude) === 90 || eastward(west, longitude) <= width,
          );

        const found = await listedIds(server.admin, '/api/addresses/within', {
          south,
          west,
          north,
          east,
          limit: 100,
        });

        expect(found).toEqual(inBox.map(({ id }) => id));
      }),
      { numRuns: 100 },
    );
  });
});
