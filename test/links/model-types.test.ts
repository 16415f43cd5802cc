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
import { ok, refused } from '../support/client.js';
import { makeLinkType } from '../support/links.js';
import { useShop } from '../support/shop.js';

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
