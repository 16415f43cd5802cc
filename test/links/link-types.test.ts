import { listed, outside } from '../support/addresses.js';
import { invalid, ok, refused } from '../support/client.js';
import { makeLinkType } from '../support/links.js';
import { useShop } from '../support/shop.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop();

const post = (fields) => shop.admin.post('/api/link-types', fields);

beforeEach(() => shop.truncate('link_types RESTART IDENTITY'));

test('a type is active by default, and is read by its id or its slug', async () => {
  const { status, body } = await post({ name: 'Similar products' });

  expect(status).toBe(201);
  expect(body).toEqual({
    id: 1,
    name: 'Similar products',
    slug: 'similar-products',
    is_active: true,
    is_public: false,
  });
  expect(await ok(shop.guest.get('/api/link-types/1'))).toEqual(body);
  expect(await ok(shop.guest.get('/api/link-types/Similar-Products'))).toEqual(body);
});

test.each([
  ['Zubehör & Co.', 'zubehor-co'],
  ['関連商品', '関連商品'],
  ['2131', 'type-2131'],
  ['Choices', 'type-choices'],
  ['❤', 'type'],
])('%s is found under the slug %s', async (name, slug) => {
  const type = await ok(post({ name }));

  expect(type.slug).toBe(slug);
  expect(await ok(shop.admin.get(`/api/link-types/${slug}`))).toEqual(type);
});

test('names and slugs are unique', async () => {
  await ok(post({ name: 'Up sell' }));

  await refused(post({ name: ' UP SELL ' }), 409, 'link_type_name_taken');
  await refused(post({ name: 'Other', slug: 'up-sell' }), 409, 'link_type_slug_taken');
  expect(await ok(post({ name: 'Up-sell' }))).toMatchObject({ id: 2, slug: 'up-sell-2' });
  await refused(shop.admin.patch('/api/link-types/2', { name: 'Up sell' }), 409, 'link_type_name_taken');
  await refused(shop.admin.patch('/api/link-types/2', { slug: 'up-sell' }), 409, 'link_type_slug_taken');
});

test('of racing requests, one gets a name and each gets its own slug', async () => {
  const twins = await atOnce(8, () => post({ name: 'Upsell' }));
  const lookalikes = await atOnce(8, (n) => ok(post({ name: `Gift${'!'.repeat(n)}` })));

  expect(statusCounts(twins)).toEqual({ 201: 1, 409: 7 });
  expect(new Set(lookalikes.map(({ slug }) => slug)).size).toBe(8);
});

test('a new name keeps the slug, until that is changed too', async () => {
  const type = await ok(post({ name: 'Upsell' }));

  expect(await ok(shop.admin.patch('/api/link-types/1', { name: 'UPSELL' }))).toEqual({
    ...type,
    name: 'UPSELL',
  });
  await ok(shop.admin.patch('/api/link-types/upsell', { slug: 'better', is_active: false }));

  expect(await ok(shop.admin.patch('/api/link-types/1', {}))).toEqual({
    id: 1,
    name: 'UPSELL',
    slug: 'better',
    is_active: false,
    is_public: false,
  });
});

test('a type can be deleted only once it has no links', async () => {
  const [type, base] = [await makeLinkType(shop), outside()];
  await type.link(base, [outside()]);

  await refused(shop.admin.delete(`/api/link-types/${type.id}`), 409, 'link_type_in_use');
  await type.abolish(base);

  expect((await shop.admin.delete(`/api/link-types/${type.id}`)).status).toBe(204);
  await refused(shop.admin.get(`/api/link-types/${type.id}`), 404, 'link_type_not_found');
});

test('only admins change types', async () => {
  await ok(post({ name: 'Upsell' }));
  const customer = await shop.customer();

  await refused(shop.guest.post('/api/link-types', { name: 'Mine' }), 401, 'token_required');
  await refused(customer.post('/api/link-types', { name: 'Mine' }), 403, 'forbidden');
  await refused(customer.patch('/api/link-types/1', { name: 'Mine' }), 403, 'forbidden');
  await refused(customer.delete('/api/link-types/1'), 403, 'forbidden');
});

test('bad input is refused by name', async () => {
  await invalid(post({ name: ' ' }), 'name');
  await invalid(post({ name: 'Upsell', slug: '7' }), 'slug');
  await invalid(post({ name: 'Upsell', slug: '/' }), 'slug');
  await invalid(shop.admin.get('/api/link-types/choices?key=name'), 'key');
  await refused(shop.admin.get('/api/link-types/99999999999999999999'), 404, 'link_type_not_found');
});

describe('with active and inactive types', () => {
  beforeEach(async () => {
    const active = { Old: false, Upsell: true, Easter: false, 'X-mas': false };
    for (const [name, is_active] of Object.entries(active)) await ok(post({ name, is_active }));
  });

  test('the list pages and filters', async () => {
    const names = async (query) =>
      (await listed(shop.admin, '/api/link-types', query)).map(({ name }) => name);

    expect(await names({ limit: 3 })).toEqual(['Old', 'Upsell', 'Easter', 'X-mas']);
    expect(await names({ is_active: true })).toEqual(['Upsell']);
    expect(await ok(shop.admin.get('/api/link-types?is_active=no&limit=1&with_total=1'))).toMatchObject({
      total: 3,
    });
  });

  test.each([
    ['', { 2: 'Upsell' }],
    ['include_inactive=false', { 2: 'Upsell' }],
    ['include_inactive=true', { 1: 'Old', 2: 'Upsell', 3: 'Easter', 4: 'X-mas' }],
    ['include_inactive=3,x-mas', { 2: 'Upsell', 3: 'Easter', 4: 'X-mas' }],
    ['include_inactive=1', { 1: 'Old', 2: 'Upsell' }],
    ['include_inactive=3,unknown&key=slug', { upsell: 'Upsell', easter: 'Easter' }],
  ])('the choices for "%s" are %j', async (query, choices) => {
    expect(await ok(shop.guest.get(`/api/link-types/choices?${query}`))).toEqual(choices);
  });
});
