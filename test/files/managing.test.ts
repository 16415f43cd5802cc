import { invalid, ok, refused } from '../support/client.js';
import { useShopOn } from '../support/storage.js';
import { jpeg, upload } from '../support/uploads.js';
import { eventually } from '../support/waiting.js';

const shop = useShopOn('LOCAL');
const PRIVATE = { visibility: 'private' };

test('a customer lists their own files, and an admin all', async () => {
  const [ada, bob] = [await shop.customer(), await shop.customer()];
  await upload(ada, await jpeg(), 'Beach.jpg');
  await upload(ada, 'a,b', '100%.csv', { title: 'Prices' });
  await upload(bob, 'x', 'beach.txt');
  const names = async (client, query) =>
    (await ok(client.get(`/api/files?${query}`))).data.map(({ name }) => name);

  expect(await names(ada, '')).toEqual(['100%', 'Beach']);
  expect(await names(ada, `owner_id=${bob.user.id}`)).toEqual([]);
  expect(await names(ada, 'type=image/*')).toEqual(['Beach']);
  expect(await names(ada, 'type=text/csv')).toEqual(['100%']);
  expect(await names(ada, 'q=%25')).toEqual(['100%']);
  expect(await names(ada, 'q=price')).toEqual(['100%']);
  expect(await names(shop.admin, 'q=BEACH')).toEqual(['beach', 'Beach']);
  const first = await ok(ada.get('/api/files?limit=1&with_total=1'));
  expect([first.total, await names(ada, `cursor=${first.next_cursor}`)]).toEqual([2, ['Beach']]);
  await invalid(ada.get('/api/files?type=a%20b'), 'type.0');
});

test("only its owner and admins read, change or delete a file's record", async () => {
  const [owner, stranger] = [await shop.customer(), await shop.customer()];
  const file = await upload(owner, 'x', 'a.txt', { title: 'Old' });
  const url = `/api/files/${file.id}`;

  await refused(shop.guest.get(`${url}/meta`), 401, 'token_required');
  await refused(stranger.get(`${url}/meta`), 403, 'forbidden');
  await refused(stranger.patch(url, { title: 'Mine' }), 403, 'forbidden');
  await refused(stranger.delete(url), 403, 'forbidden');
  await refused(stranger.post(`${url}/temporary-url`), 403, 'forbidden');
  await refused(stranger.put(`${url}/grants/${stranger.user.id}`), 403, 'forbidden');
  await invalid(owner.patch(url, { size: 1 }), 'size');
  expect(await ok(owner.get(`${url}/meta`))).toEqual(file);

  const changed = await ok(shop.admin.patch(url, { name: '../b', title: null, alt_text: 'Alt' }));
  expect(changed).toEqual({ ...file, name: 'b', title: null, alt_text: 'Alt' });
});

test('deleting a file removes its attachments, bytes and renditions', () =>
  shop.leavingNothing(async () => {
    const owner = await shop.customer();
    const before = await shop.backend.keys();
    const file = await upload(owner, await jpeg(), 'a.jpg');
    await ok(owner.post('/api/models/user/me/attachments', { file_id: file.id }));
    await ok(shop.guest.get(`${file.url}?size=40`));

    expect((await owner.delete(`/api/files/${file.id}`)).status).toBe(204);

    await refused(shop.guest.get(`${file.url}?size=40`), 404, 'file_not_found');
    await refused(owner.delete(`/api/files/${file.id}`), 404, 'file_not_found');
    expect((await ok(owner.get('/api/models/user/me/attachments'))).data).toEqual([]);
    await eventually(async () => expect(await shop.backend.keys()).toEqual(before));
  }));

test("a deleted user's files stay, and their private ones stay private", async () => {
  const owner = await shop.customer();
  const [open, secret] = [await upload(owner), await upload(owner, 'x', 'x.txt', PRIVATE)];

  await ok(shop.admin.delete(`/api/users/${owner.user.id}`));

  expect(await ok(shop.guest.get(open.url))).toBe('Hello');
  await refused(shop.guest.get(secret.url), 403, 'file_private');
  expect(await ok(shop.admin.get(secret.url))).toBe('x');
});

test('a grant lets one more user read, until it is taken back', async () => {
  const [owner, friend] = [await shop.customer(), await shop.customer()];
  const file = await upload(owner, 'secret', 'a.txt', PRIVATE);
  const grant = `/api/files/${file.id}/grants/${friend.user.id}`;

  await ok(owner.put(grant));
  await ok(owner.put(grant));
  expect(await ok(friend.get(file.url))).toBe('secret');
  await refused((await shop.customer()).get(file.url), 403, 'file_private');

  await ok(owner.delete(grant));
  await refused(friend.get(file.url), 403, 'file_private');
  await refused(owner.put(`/api/files/${file.id}/grants/${crypto.randomUUID()}`), 404, 'user_not_found');
});

describe('a temporary URL', () => {
  const sign = (file, body) => shop.admin.post(`/api/files/${file.id}/temporary-url`, body);

  test('opens one private file and its renditions for 30 minutes, and is not logged', async () => {
    const [file, other] = [
      await upload(shop.admin, await jpeg(), 'a.jpg', PRIVATE),
      await upload(shop.admin, 'x', 'x', PRIVATE),
    ];

    const { status, body } = await sign(file);

    expect(status).toBe(201);
    expect((Date.parse(body.expires_at) - Date.parse(other.created_at)) / 60_000).toBeCloseTo(30, 0);
    expect(await shop.guest.get(body.url)).toMatchObject({
      status: 200,
      headers: { 'cache-control': 'private, no-store' },
    });
    expect((await shop.guest.get(`${body.url}&size=20`)).headers['content-type']).toBe('image/webp');
    await refused(shop.guest.get(body.url.replace(file.id, other.id)), 403, 'signature_invalid');
    await refused(shop.guest.get(body.url.replace('expires=', 'expires=9')), 403, 'signature_invalid');
    await refused(shop.guest.get(body.url.slice(0, -1)), 403, 'signature_invalid');
    expect(shop.log).not.toContain(new URL(body.url).searchParams.get('signature'));
  });

  test("is a grantee's to make too, and then ends with the grant", async () => {
    const [file, friend] = [await upload(shop.admin, 'secret', 'x.txt', PRIVATE), await shop.customer()];
    const grant = `/api/files/${file.id}/grants/${friend.user.id}`;
    const ask = () => friend.post(`/api/files/${file.id}/temporary-url`);
    await ok(shop.admin.put(grant));

    const { status, body } = await ask();

    expect(status).toBe(201);
    expect(await ok(shop.guest.get(body.url))).toBe('secret');
    await refused(shop.guest.get(body.url.replace(`${friend.user.id}.`, '')), 403, 'signature_invalid');
    await ok(shop.admin.delete(grant));
    await refused(shop.guest.get(body.url), 403, 'signature_expired');
    await refused(ask(), 403, 'forbidden');
  });

  test('expires when it was asked to', async () => {
    const file = await upload(shop.admin, 'x', 'x.txt', PRIVATE);

    const { url } = await ok(sign(file, { expires_in: 1 }));

    await eventually(() => refused(shop.guest.get(url), 403, 'signature_expired'));
    await invalid(sign(file, { expires_in: 0 }), 'expires_in');
  });
});
