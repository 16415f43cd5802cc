import {
  assignAddress,
  linkAddress,
  listed,
  listedIds,
  makeAddress,
  ME,
  modelPath,
  outside,
  userOf,
  VIENNA,
} from '../support/addresses.js';
import { ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop();

const SEARCHES = [
  '/api/addresses',
  '/api/addresses?q=stephansplatz&owner_type=user',
  '/api/addresses/nearby?latitude=48.2082&longitude=16.3738',
  '/api/addresses/nearby?latitude=48.2082&longitude=16.3738&radius=5&link_type=other',
  '/api/addresses/within?south=-90&west=10&north=90&east=-170',
];

describe("another customer's address", () => {
  let owner, stranger, link, assignment, own;

  beforeAll(async () => {
    [owner, stranger] = [await shop.customer(), await shop.customer()];
    link = await linkAddress(owner, ME);
    assignment = await assignAddress(owner, ME, link);
    own = await linkAddress(stranger, ME);
  });

  afterEach(async () => {
    expect(await listed(owner, '/api/models/user/me/addresses')).toEqual([link]);
    expect(await listed(owner, '/api/models/user/me/address-assignments')).toEqual([assignment]);
  });

  test('is in no search and no count, but admins find it', async () => {
    for (const search of [...SEARCHES, `/api/addresses/${own.address.id}/duplicates`]) {
      const expected = search.endsWith('duplicates') ? [] : [own.address.id];
      expect(await listedIds(stranger, search)).toEqual(expected);
      expect(
        await ok(stranger.get(`${search}${search.includes('?') ? '&' : '?'}with_total=1`)),
      ).toMatchObject({
        total: expected.length,
      });
      expect(await listedIds(shop.admin, search)).toContain(link.address.id);
      await refused(shop.guest.get(search), 401, 'token_required');
    }
  });

  test('is not found by any route that takes its id', async () => {
    const [theirs, mine] = [link.address.id, own.address.id];
    const requests = [
      ['GET', `/api/addresses/${theirs}`],
      ['PATCH', `/api/addresses/${theirs}`, { city: 'Linz' }],
      ['DELETE', `/api/addresses/${theirs}`],
      ['POST', `/api/addresses/${theirs}/restore`],
      ['GET', `/api/addresses/${theirs}/duplicates`],
      ['GET', `/api/addresses/${theirs}/distance/${mine}`],
      ['GET', `/api/addresses/${mine}/distance/${theirs}`],
      ['POST', `/api/addresses/${theirs}/merge`, { duplicate_id: mine }],
      ['POST', `/api/addresses/${mine}/merge`, { duplicate_id: theirs }],
      ['POST', '/api/models/user/me/addresses', { address_id: theirs }],
    ];

    for (const request of requests) await refused(stranger.request(...request), 404, 'address_not_found');
  });

  test('is not reached through its link or assignment', async () => {
    const use = { address_link_id: link.id, role: 'pickup' };
    const mine = await assignAddress(stranger, ME, own);

    for (const [method, body] of [['GET'], ['PATCH', { label: 'Mine' }], ['DELETE']]) {
      await refused(
        stranger.request(method, `/api/address-links/${link.id}`, body),
        404,
        'address_link_not_found',
      );
      await refused(
        stranger.request(method, `/api/address-assignments/${assignment.id}`, body),
        404,
        'address_assignment_not_found',
      );
    }
    await refused(
      stranger.post('/api/models/user/me/address-assignments', use),
      404,
      'address_link_not_found',
    );
    await refused(stranger.patch(`/api/address-assignments/${mine.id}`, use), 404, 'address_link_not_found');
  });

  test('is not reached through its owner, and outside records are for admins', async () => {
    for (const path of [modelPath(userOf(owner)), modelPath(outside())]) {
      await refused(stranger.get(`${path}/addresses`), 403, 'forbidden');
      await refused(stranger.get(`${path}/address-assignments`), 403, 'forbidden');
      await refused(stranger.post(`${path}/addresses`, { address: VIENNA }), 403, 'forbidden');
      await refused(
        stranger.post(`${path}/address-assignments`, { address_link_id: own.id, role: 'a' }),
        403,
        'forbidden',
      );
    }
  });
});

test('a customer has an address that an admin linked to them, for as long as the link lasts', async () => {
  const customer = await shop.customer();
  const link = await linkAddress(shop.admin, userOf(customer));
  const path = `/api/addresses/${link.address.id}`;

  expect(await listedIds(customer, '/api/addresses')).toEqual([link.address.id]);
  expect(await ok(customer.patch(path, { floor: '2' }))).toMatchObject({ floor: '2' });

  await ok(customer.delete(`/api/address-links/${link.id}`));
  await refused(customer.get(path), 404, 'address_not_found');
});

test('a customer sees, but cannot change, an address that another owner also has', async () => {
  const customer = await shop.customer();
  const { address } = await linkAddress(customer, ME);
  const spare = await makeAddress(customer);
  const shared = await linkAddress(shop.admin, outside('company'), { address_id: address.id });
  const path = `/api/addresses/${address.id}`;

  await refused(customer.patch(path, { city: 'Linz' }), 403, 'address_shared');
  await refused(customer.delete(path), 403, 'address_shared');
  await refused(customer.post(`${path}/merge`, { duplicate_id: spare.id }), 403, 'address_shared');
  await refused(
    customer.post(`/api/addresses/${spare.id}/merge`, { duplicate_id: address.id }),
    403,
    'address_shared',
  );
  expect(await ok(customer.get(path))).toEqual(address);
  await ok(shop.admin.patch(path, { floor: '1' }));

  await ok(shop.admin.delete(`/api/address-links/${shared.id}`));
  expect(await ok(customer.patch(path, { city: 'Linz' }))).toMatchObject({ city: 'Linz', floor: '1' });
});
