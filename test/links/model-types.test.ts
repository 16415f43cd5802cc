import {
  assignAddress,
  linkAddress,
  listed,
  listedIds,
  ME,
  modelPath,
  outside,
  userOf,
  VIENNA,
} from '../support/addresses.js';
import { catalogOf } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { makeLinkType } from '../support/links.js';
import { useShop } from '../support/shop.js';
import { jpeg, upload } from '../support/uploads.js';

const shop = useShop();

const made = async (type, path, fields) => ({ type, id: (await ok(shop.admin.post(path, fields))).id });
const product = (fields) => made('product', '/api/products', { name: 'Thing', ...fields });
const category = () => made('category', '/api/categories', { name: 'Things' });
const user = async () => userOf(await shop.customer());

async function file(client = shop.admin, visibility = 'public') {
  const form = new FormData();
  form.append('visibility', visibility);
  form.append('file', new Blob(['Keep dry.']), 'notes.txt');
  return { type: 'file', id: (await ok(client.post('/api/files/upload', form))).id };
}

test('models of every type share one group, each with its summary', async () => {
  const type = await makeLinkType(shop);
  const models = [await product(), await category(), await user(), await file()];

  const { data } = await type.link(outside(), models);

  expect(data).toMatchObject(models.map((ref) => ({ ...ref, model: { id: ref.id } })));
  expect(data.map(({ model }) => model.name)).toEqual([
    'Thing',
    'Things',
    null,
    expect.stringContaining('notes'),
  ]);
});

test.each([
  ['products', product],
  ['categories', category],
  ['users', user],
  ['files', file],
])('deleting one of the %s removes what hangs on it, and nothing else', async (collection, make) => {
  const [type, model, company, job] = [await makeLinkType(shop), await make(), outside('company'), outside()];
  const [own, companys] = [await linkAddress(shop.admin, model), await linkAddress(shop.admin, company)];
  const assignments = [
    await assignAddress(shop.admin, model, companys),
    await assignAddress(shop.admin, job, own),
  ];
  await ok(shop.admin.post(`${modelPath(model)}/attachments`, { file_id: (await file()).id }));
  await type.link(model, [company, job]);
  await type.link(model, [company], { based_on: 'pair' });
  const attachments = () => shop.sql('SELECT FROM attachments WHERE model_id = $1', [model.id]);
  expect(await attachments()).toHaveLength(1);

  await ok(shop.admin.delete(`/api/${collection}/${model.id}`));

  expect(await attachments()).toEqual([]);
  expect(await shop.sql('SELECT FROM address_links WHERE id = $1', [own.id])).toEqual([]);
  expect(
    await shop.sql('SELECT FROM address_assignments WHERE id = ANY($1)', [assignments.map(({ id }) => id)]),
  ).toEqual([]);
  expect(await shop.sql('SELECT FROM link_group_members WHERE model_id = $1', [model.id])).toEqual([]);
  expect(await type.storedGroups()).toHaveLength(1);
  expect(await type.linksOf(company)).toEqual([job]);
  expect(await listed(shop.admin, `${modelPath(company)}/addresses`)).toEqual([companys]);
  expect(await ok(shop.admin.get(`/api/addresses/${own.address.id}`))).toEqual(own.address);
});

describe("a product's links", () => {
  test('show a guest the catalogue, without drafts, users, private files or outside records', async () => {
    const [type, base] = [await makeLinkType(shop), await product()];
    const [shown, draft] = [
      [await product(), await category(), await file()],
      await product({ state: 'draft' }),
    ];
    await type.link(base, [
      ...shown,
      draft,
      await product({ state: 'inactive' }),
      await user(),
      await file(shop.admin, 'private'),
      outside(),
    ]);
    await type.link(base, [draft], { based_on: 'hidden' });
    const client = shop.guest;

    expect(await type.linksOf(base, { client })).toEqual(shown);
    expect(await type.groupsOf(base, { client })).toMatchObject([{ models: [base, ...shown] }]);
    expect(await type.linksOf(base)).toHaveLength(8);
    await refused(client.get(type.path(draft)), 404, 'model_not_found');
  });

  test("carry each product's current price and first image, as its page has them", async () => {
    const { master, variant, pool, read } = catalogOf(shop);
    const shoe = await master({ price: 100 });
    const size = await variant(shoe, { price: 900, sale_price: 700 });
    const seats = await pool([await product({ price: 300, stock: 1 })]);
    await ok(shop.admin.put(`/api/products/${size.id}/prices/EUR`, { unit_amount: 650 }));
    const linked = [shoe, size, seats, await product()].map(({ id }) => ({ type: 'product', id }));
    for (const [order, visibility] of ['private', 'public', 'public'].entries()) {
      const { id } = await upload(shop.admin, await jpeg(120, 100), 'photo.jpg', { visibility });
      await ok(shop.admin.post(`${modelPath(linked[0])}/attachments`, { file_id: id, order }));
    }
    const [type, base] = [await makeLinkType(shop), await product()];
    await type.link(base, linked);
    const [image] = (await read(shoe)).images;

    const { data } = await ok(shop.guest.get(type.path(base)));

    expect(data.map(({ model }) => model)).toMatchObject([
      { id: shoe.id, name: 'Thing', slug: shoe.slug, currency: 'USD', current_price: 700, image },
      { sku: size.sku, current_price: 700, image },
      { current_price: 300, image: null },
      { current_price: null, image: null },
    ]);
    const [group] = (await ok(shop.guest.get(`${type.path(base, 'link-groups')}?currency=eur`))).data;
    expect(group.models[1].model).toMatchObject({ currency: 'EUR', current_price: 650, image });
  });

  test('stay under an inactive type, hidden from all but admins', async () => {
    const [type, base, other] = [await makeLinkType(shop), await product(), await product()];
    await type.link(base, [other]);

    await ok(shop.admin.patch(`/api/link-types/${type.id}`, { is_active: false }));

    for (const client of [shop.guest, await shop.customer()]) {
      expect(await type.linksOf(base, { client })).toEqual([]);
      expect(await type.groupsOf(base, { client })).toEqual([]);
    }
    expect(await type.linksOf(base)).toEqual([other]);

    await ok(shop.admin.patch(`/api/link-types/${type.id}`, { is_active: true }));
    expect(await type.linksOf(base, { client: shop.guest })).toEqual([other]);
  });
});

describe('a public link type', () => {
  const client = () => ({ client: shop.guest });

  test('shows shoppers the links of an outside record, from both ends, while it is public and active', async () => {
    const type = await makeLinkType(shop, { is_public: true });
    const [outfit, shirt, hat] = [{ type: 'outfit', id: '7' }, await product(), await product()];
    const change = (fields) => ok(shop.admin.patch(`/api/link-types/${type.id}`, fields));
    await type.link(outfit, [shirt, hat]);

    expect(type.is_public).toBe(true);
    expect(await type.linksOf(shirt, client())).toEqual([outfit, hat]);
    expect(await type.linksOf(outfit, client())).toEqual([shirt, hat]);
    expect(await type.groupsOf(outfit, { client: await shop.customer() })).toMatchObject([
      { models: [outfit, shirt, hat] },
    ]);
    expect(await listedIds(shop.guest, '/api/link-types', { is_public: true })).toEqual([type.id]);

    await change({ is_active: false });
    expect(await type.linksOf(outfit, client())).toEqual([]);

    await change({ is_active: true, is_public: false });
    expect(await type.linksOf(shirt, client())).toEqual([hat]);
    await refused(shop.guest.get(type.path(outfit)), 401, 'token_required');
  });

  test("opens nothing else: no draft, user or private file, nor the record's attachments", async () => {
    const type = await makeLinkType(shop, { is_public: true });
    const [outfit, shirt, draft, owner] = [
      outside('outfit'),
      await product(),
      await product({ state: 'draft' }),
      await user(),
    ];
    await type.link(outfit, [draft, owner, await file(shop.admin, 'private'), shirt]);

    expect(await type.linksOf(outfit, client())).toEqual([shirt]);
    await refused(shop.guest.get(type.path(draft)), 404, 'model_not_found');
    await refused(shop.guest.get(type.path(owner)), 401, 'token_required');
    await refused(shop.guest.get(`${modelPath(outfit)}/attachments`), 401, 'token_required');
    await refused(shop.guest.post(type.path(outfit), { models: [shirt] }), 401, 'token_required');
  });
});

describe("a product's addresses", () => {
  test("don't show one customer's address to another", async () => {
    const [owner, stranger, thing] = [await shop.customer(), await shop.customer(), await product()];
    const home = await linkAddress(owner, ME);
    const link = await linkAddress(shop.admin, thing, { address_id: home.address.id });
    const assignment = await assignAddress(shop.admin, thing, home);
    const seenBy = (client) =>
      Promise.all(
        ['addresses', 'address-assignments'].map((list) => listedIds(client, `${modelPath(thing)}/${list}`)),
      );

    expect(await seenBy(owner)).toEqual([[link.id], [assignment.id]]);
    expect(await seenBy(stranger)).toEqual([[], []]);
    await refused(stranger.get(`/api/address-links/${link.id}`), 404, 'address_link_not_found');
    await refused(
      stranger.get(`/api/address-assignments/${assignment.id}`),
      404,
      'address_assignment_not_found',
    );
    await refused(
      stranger.post('/api/models/user/me/address-assignments', { address_link_id: link.id, role: 'pickup' }),
      404,
      'address_link_not_found',
    );
  });

  test('are changed by admins only', async () => {
    const [customer, thing] = [await shop.customer(), await product()];
    const home = await linkAddress(customer, ME);
    const link = await linkAddress(shop.admin, thing, { address_id: home.address.id });
    const assignment = await assignAddress(shop.admin, thing, home);

    await refused(customer.post(`${modelPath(thing)}/addresses`, { address: VIENNA }), 403, 'forbidden');
    for (const path of [`/api/address-links/${link.id}`, `/api/address-assignments/${assignment.id}`]) {
      await refused(customer.patch(path, { label: 'Mine' }), 403, 'forbidden');
      await refused(customer.delete(path), 403, 'forbidden');
    }
  });
});

test('a customer gives their own file an address, and uses it', async () => {
  const customer = await shop.customer();
  const photo = await file(customer);

  const link = await linkAddress(customer, photo, { type: 'point_of_interest' });

  expect(await listed(customer, `${modelPath(photo)}/addresses`)).toEqual([link]);
  expect(await assignAddress(customer, ME, link)).toMatchObject({ address: link.address });
});
