import { item } from '../support/carts.js';
import { catalogOf } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { ordersOf } from '../support/orders.js';
import { useShopOn } from '../support/storage.js';
import { beginUpload, jpeg, noise, sendFile, upload } from '../support/uploads.js';
import { eventually } from '../support/waiting.js';

const shop = useShopOn('LOCAL');
const catalog = catalogOf(shop);
const on = (type, id) => `/api/models/${type}/${id}/attachments`;
const fileIds = async (client, url) => (await ok(client.get(url))).data.map(({ file }) => file.id);

test("a customer changes only their own user's attachments, with files of their own", async () => {
  const [ada, bob] = [await shop.customer(), await shop.customer()];
  const [own, foreign] = [await upload(ada), await upload(bob)];
  const mine = on('user', ada.user.id);

  const { id } = await ok(ada.post(on('user', 'me'), { file_id: own.id, as: 'avatar' }));

  expect(await fileIds(shop.admin, mine)).toEqual([own.id]);
  await refused(ada.post(mine, { file_id: foreign.id }), 403, 'forbidden');
  for (const url of [
    on('user', bob.user.id),
    on('product', (await catalog.product()).id),
    on('file', own.id),
    on('job', 1),
  ]) {
    await refused(ada.post(url, { file_id: own.id }), 403, 'forbidden');
  }
  for (const request of [
    bob.get(mine),
    bob.get(`${mine}/roles/avatar`),
    bob.patch(`${mine}/${id}`, { order: 1 }),
    bob.put(`${mine}/order`, { file_ids: [own.id] }),
    bob.delete(`${mine}/${id}`),
    bob.delete(`${mine}?all=true`),
    bob.get(on('job', 1)),
  ]) {
    await refused(request, 403, 'forbidden');
  }
  await refused(bob.delete(`${on('user', 'me')}/${id}`), 404, 'attachment_not_found');
  await refused(shop.guest.get(mine), 401, 'token_required');
});

test.each(['product', 'category'])(
  "anyone reads a visible %s's attachments, less the private files",
  async (type) => {
    const url = on(type, (await catalog[type]()).id);
    const [secret, open] = [
      await upload(shop.admin, await jpeg(), 'a', { visibility: 'private' }),
      await upload(shop.admin, await jpeg(), 'b'),
    ];
    for (const { id } of [secret, open]) await ok(shop.admin.post(url, { file_id: id, as: 'gallery' }));
    const grantee = await shop.customer();
    await ok(shop.admin.put(`/api/files/${secret.id}/grants/${grantee.user.id}`));

    expect(await fileIds(shop.guest, url)).toEqual([open.id]);
    expect(await fileIds(await shop.customer(), `${url}?file_id=${secret.id}`)).toEqual([]);
    expect((await ok(shop.guest.get(`${url}?with_total=1`))).total).toBe(1);
    expect((await ok(shop.guest.get(`${url}/roles/gallery`))).file.id).toBe(open.id);
    for (const reader of [grantee, shop.admin])
      expect(await fileIds(reader, url)).toEqual([secret.id, open.id]);
  },
);

test("a file that is uploaded onto an order is private, and the order's owner gets signed URLs", async () => {
  const [buyer, stranger] = [await shop.customer(), await shop.customer()];
  const order = await ordersOf(shop).place(
    [item(await catalog.product({ price: 100, stock: 1 }))],
    {},
    buyer,
  );
  const url = on('order', order.id);

  await ok(sendFile(shop.admin, await jpeg(), 'ticket.jpg', { as: 'invoice', visibility: 'public' }, url));

  const [{ file }] = (await ok(buyer.get(url))).data;
  expect(file.visibility).toBe('private');
  for (const signed of [file.url, file.variants.thumbnail]) await ok(shop.guest.get(signed));
  await refused(stranger.get(`/warehouse/${file.id}`), 403, 'file_private');
  await refused(stranger.get(url), 404, 'model_not_found');
  await refused(buyer.delete(`${url}?all=true`), 403, 'forbidden');
});

test("a draft's attachments are hidden with it", async () => {
  const url = on('product', (await catalog.product({ state: 'draft' })).id);

  await ok(shop.admin.post(url, { file_id: (await upload(shop.admin)).id }));

  await refused(shop.guest.get(url), 404, 'model_not_found');
});

test('deleting a model removes its attachments, and leaves their files', async () => {
  const customer = await shop.customer();
  const file = await upload(customer);
  await ok(customer.post(on('user', 'me'), { file_id: file.id }));

  await ok(shop.admin.delete(`/api/users/${customer.user.id}`));

  expect(await shop.sql('SELECT FROM attachments WHERE file_id = $1', [file.id])).toEqual([]);
  await ok(shop.guest.get(file.url));
});

test('an upload onto a model that is deleted meanwhile leaves no file', () =>
  shop.leavingNothing(async () => {
    const { user } = await shop.customer();
    const request = await beginUpload(shop.admin, { route: on('user', user.id) });
    await request.write(noise(100_000));
    await eventually(async () => expect(await shop.sql('SELECT FROM pending_objects')).toHaveLength(1));

    await ok(shop.admin.delete(`/api/users/${user.id}`));

    await refused(request.finish(), 404, 'model_not_found');
  }));

test('attaching a file that is just being deleted either comes first or is refused', async () => {
  for (let round = 0; round < 10; round++) {
    const { id } = await upload(shop.admin);

    const [attached] = await Promise.all([
      shop.admin.post(on('job', 'race'), { file_id: id }),
      ok(shop.admin.delete(`/api/files/${id}`)),
    ]);

    expect([201, 404]).toContain(attached.status);
  }
  expect(await fileIds(shop.admin, on('job', 'race'))).toEqual([]);
});

test('a customer cannot detach a private file that an admin has put on them', async () => {
  const customer = await shop.customer();
  const contract = { contents: 'Terms', name: 'contract', extension: 'txt', as: 'contract' };
  const { id, file } = await ok(
    shop.admin.post(on('user', customer.user.id), { ...contract, visibility: 'private' }),
  );

  await refused(customer.delete(`${on('user', 'me')}/${id}`), 404, 'attachment_not_found');
  await ok(customer.post(on('user', 'me'), { ...contract, replace: true }));
  await ok(customer.delete(`${on('user', 'me')}?all=true`));

  expect(await fileIds(shop.admin, on('user', customer.user.id))).toEqual([file.id]);
});
