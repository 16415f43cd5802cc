import { randomUUID } from 'node:crypto';
import { catalogOf } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShopOn } from '../support/storage.js';
import { jpeg, noise, sendFile, sha256, upload } from '../support/uploads.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShopOn('LOCAL', { FILES_MAX_SIZE_IN_BYTES: '10000' });
const named = (name) => upload(shop.admin, name, `${name}.txt`);

/** A record in the caller's own system, with nothing attached yet. */
function newJob() {
  const url = `/api/models/job/${randomUUID()}/attachments`;
  return {
    url,
    post: (body) => shop.admin.post(url, body),
    attach: async (name, fields) => ok(shop.admin.post(url, { file_id: (await named(name)).id, ...fields })),
    names: async (query = '') =>
      (await ok(shop.admin.get(`${url}?${query}`))).data.map(({ file }) => file.name),
  };
}

test('the same file and role again changes nothing, and another role is another attachment', async () => {
  const [job, file] = [newJob(), await named('plan')];

  const first = await job.post({ file_id: file.id, as: 'document', order: 2, meta: { page: 1 } });
  const again = await job.post({ file_id: file.id, as: 'document', order: 9 });
  const bare = await atOnce(6, () => job.post({ file_id: file.id }));

  expect(first).toMatchObject({ status: 201 });
  expect(first.body).toEqual({ id: expect.any(String), as: 'document', order: 2, meta: { page: 1 }, file });
  expect([again.status, again.body]).toEqual([200, first.body]);
  expect(statusCounts(bare)).toEqual({ 200: 5, 201: 1 });
  expect(bare[0].body).toMatchObject({ as: null, order: null, meta: {} });
});

test("a picture in two roles is once among a product's images, at its first place", async () => {
  const { id } = await catalogOf(shop).product();
  const front = await upload(shop.admin, await jpeg(), 'front.jpg');
  const logo = await upload(shop.admin, '<svg xmlns="http://www.w3.org/2000/svg"/>', 'logo.svg');
  for (const [file, as, order] of [
    [front, 'gallery', 3],
    [logo, 'logo', 2],
    [front, 'thumbnail', 1],
    [logo, 'icon', null],
  ])
    await ok(shop.admin.post(`/api/models/product/${id}/attachments`, { file_id: file.id, as, order }));

  expect((await ok(shop.guest.get(`/api/products/${id}`))).images).toMatchObject([
    { file_id: front.id, as: 'thumbnail' },
    { file_id: logo.id, as: 'logo' },
  ]);
});

test('the list goes by order with nulls last, then by age, page after page', async () => {
  const job = newJob();
  const orders = { d: null, b: 1, a: 0, e: null, c: 1 };
  const made = {};
  for (const [name, order] of Object.entries(orders))
    made[name] = await job.attach(name, { order, as: order ? 'x' : 'y' });

  const paged = [];
  for (let cursor = ''; cursor !== null;) {
    const page = await ok(shop.admin.get(`${job.url}?limit=2&with_total=1&cursor=${cursor}`));
    expect(page.total).toBe(5);
    paged.push(...page.data.map(({ file }) => file.name));
    cursor = page.next_cursor;
  }

  expect(paged).toEqual(['a', 'b', 'c', 'd', 'e']);
  expect(await job.names('as=x')).toEqual(['b', 'c']);
  expect(await job.names(`file_id=${made.e.file.id}`)).toEqual(['e']);
});

test("replace detaches the role's others, also when several race", async () => {
  const job = newJob();
  const old = await job.attach('old', { as: 'logo' });
  await job.attach('kept', { as: 'banner' });
  const files = await atOnce(6, (n) => named(`new${n}`));

  await Promise.all(files.map(({ id }) => ok(job.post({ file_id: id, as: 'logo', replace: true }))));

  expect(await job.names()).toEqual(['kept', expect.stringMatching(/^new/)]);
  await ok(shop.guest.get(old.file.url));
});

test("a role's first attachment is found, and avatar falls back to profile_image", async () => {
  const job = newJob();
  const first = async (role) => (await ok(shop.admin.get(`${job.url}/roles/${role}`))).file.name;
  await refused(shop.admin.get(`${job.url}/roles/avatar`), 404, 'attachment_not_found');

  await job.attach('second', { as: 'profile_image', order: 2 });
  await job.attach('first', { as: 'profile_image', order: 1 });
  expect(await first('avatar')).toBe('first');
  await job.attach('avatar', { as: 'avatar', order: 5 });

  expect([await first('avatar'), await first('profile_image')]).toEqual(['avatar', 'first']);
});

test('an attachment is changed field by field, but not into a twin or through another model', async () => {
  const job = newJob();
  const attachment = await job.attach('a', { as: 'one', order: 1, meta: { a: 1 } });
  await ok(job.post({ file_id: attachment.file.id, as: 'two' }));
  const change = (changes, { url } = job) => shop.admin.patch(`${url}/${attachment.id}`, changes);

  expect(await ok(change({ order: null }))).toEqual({ ...attachment, order: null });
  expect(await ok(change({ as: null, meta: { b: 2 } }))).toEqual({
    ...attachment,
    as: null,
    order: null,
    meta: { b: 2 },
  });
  await refused(change({ as: 'two' }), 409, 'attachment_exists');
  await refused(change({ order: 1 }, newJob()), 404, 'attachment_not_found');
  await invalid(change({ order: 2 ** 40 }), 'order');
});

test('reordering numbers the named files from 0, with the rest of their role after them', async () => {
  const job = newJob();
  const [a, b, c] = [
    await job.attach('a', { as: 'g', order: 0 }),
    await job.attach('b', { as: 'g' }),
    await job.attach('c', { as: 'g' }),
  ];
  await ok(job.post({ file_id: c.file.id, as: 'other', order: 7 }));
  const reorder = (attachments, as) =>
    shop.admin.put(`${job.url}/order`, { file_ids: attachments.map(({ file }) => file.id), as });
  const orders = async () =>
    (await ok(shop.admin.get(job.url))).data.map(({ file, order }) => `${file.name}${order}`);

  expect((await ok(reorder([c, b], 'g'))).data).toMatchObject([
    { id: c.id, order: 0 },
    { id: b.id, order: 1 },
  ]);

  expect(await orders()).toEqual(['c0', 'b1', 'a2', 'c7']);
  await invalid(reorder([a, c], 'other'), 'file_ids');
  await invalid(reorder([a, a]), 'file_ids');
  expect(await orders()).toEqual(['c0', 'b1', 'a2', 'c7']);
});

test('detaching goes by id, file, role, both or all, and never deletes the file', async () => {
  const job = newJob();
  const [a, b, c] = [
    await job.attach('a'),
    await job.attach('b', { as: 'x' }),
    await job.attach('c', { as: 'x' }),
  ];
  for (const { file } of [b, c]) await ok(job.post({ file_id: file.id, as: 'y' }));
  await job.attach('d');
  const after = async (suffix) => (
    await ok(shop.admin.delete(job.url + suffix)),
    (await job.names()).join('')
  );

  await invalid(shop.admin.delete(job.url), 'all');
  await invalid(shop.admin.delete(`${job.url}?all=false`), 'all');
  await invalid(shop.admin.delete(`${job.url}?as=x&fileid=${b.file.id}`), 'fileid');
  expect(await after(`/${a.id}`)).toBe('bcbcd');
  expect(await after(`?file_id=${b.file.id}&as=x`)).toBe('cbcd');
  expect(await after(`?file_id=${c.file.id}`)).toBe('bd');
  expect(await after('?as=y')).toBe('d');
  expect(await after('?all=true')).toBe('');

  await refused(shop.admin.delete(`${job.url}/${a.id}`), 404, 'attachment_not_found');
  for (const { file } of [a, b, c]) await ok(shop.guest.get(file.url));
});

describe('uploading and attaching at once', () => {
  test('takes a form', async () => {
    const job = newJob();
    await job.attach('old', { as: 'report' });
    const fields = { as: 'report', order: 3, meta: '{"year":2131}', replace: 'true', title: 'Report' };

    const { status, body } = await sendFile(shop.admin, 'text', 'new.txt', fields, job.url);

    expect(status).toBe(201);
    expect(body).toMatchObject({
      as: 'report',
      order: 3,
      meta: { year: 2131 },
      file: { name: 'new', title: 'Report' },
    });
    expect(await job.names()).toEqual(['new']);
  });

  test('takes contents, as text or base64', async () => {
    const job = newJob();
    const bytes = noise(100);

    const text = await ok(job.post({ contents: 'ä,b', name: 'prices', extension: 'csv' }));
    const binary = await ok(
      job.post({ contents: bytes.toString('base64'), name: 'a', extension: 'bin', encoding: 'base64' }),
    );

    expect(text.file).toMatchObject({ name: 'prices', type: 'text/csv', checksum: sha256('ä,b') });
    expect(binary.file.checksum).toBe(sha256(bytes));
  });

  test('happens once for one idempotency key', async () => {
    const job = newJob();
    const send = () =>
      shop.admin.post(
        job.url,
        { contents: 'x', name: 'once', extension: 'txt' },
        { 'idempotency-key': job.url },
      );

    expect(statusCounts(await atOnce(3, send))).toEqual({ 201: 3 });
    expect(await job.names()).toEqual(['once']);
  });

  test('does neither if either fails', async () => {
    const job = newJob();
    await job.attach('old', { as: 'logo' });
    const contents = { contents: 'x', name: 'a', extension: 'txt' };

    await shop.leavingNothing(async () => {
      await refused(
        sendFile(shop.admin, noise(10_001), 'a', { as: 'logo', replace: 1 }, job.url),
        413,
        'file_too_large',
      );
      await invalid(sendFile(shop.admin, 'x', 'a', { order: 'first' }, job.url), 'order');
      await invalid(sendFile(shop.admin, 'x', 'a', { meta: '{' }, job.url), 'meta');
      await invalid(sendFile(shop.admin, 'x', 'a', { meta: '{"a":"\\u0000"}' }, job.url), 'meta.a');
      await refused(
        sendFile(shop.admin, 'x', 'a', {}, `/api/models/product/${randomUUID()}/attachments`),
        404,
        'model_not_found',
      );
      await invalid(job.post({}), 'file_id');
      await invalid(job.post({ ...contents, file_id: randomUUID() }), 'contents');
      await invalid(job.post({ ...contents, name: undefined }), 'name');
      await invalid(job.post({ ...contents, contents: 'not base64!', encoding: 'base64' }), 'contents');
      await refused(job.post({ file_id: randomUUID(), as: 'logo', replace: true }), 404, 'file_not_found');
    });

    expect(await job.names()).toEqual(['old']);
  });
});

test('the 19 built-in roles are listed for anyone', async () => {
  const { data } = await ok(shop.guest.get('/api/attachment-roles'));

  expect(data).toHaveLength(19);
  expect(data[1]).toEqual({
    value: 'profile_image',
    label: 'Profile Image',
    group: 'identity',
    is_image: true,
  });
  expect(data.filter(({ is_image, group }) => is_image !== (group === 'identity'))).toMatchObject([
    { value: 'gallery' },
  ]);
});

test('a file tells which models use it', async () => {
  const [file, product] = [await named('manual'), await catalogOf(shop).product({ name: 'Kettle' })];
  await ok(
    shop.admin.post(`/api/models/product/${product.id}/attachments`, { file_id: file.id, as: 'download' }),
  );
  await ok(shop.admin.post('/api/models/job/17/attachments', { file_id: file.id }));
  const usesOf = async ({ id }) => (await ok(shop.admin.get(`/api/attachments?file_id=${id}`))).data;

  expect(await usesOf(file)).toMatchObject([
    { as: 'download', model_type: 'product', model_id: product.id, model: { name: 'Kettle' } },
    { as: null, model_type: 'job', model_id: '17', model: null },
  ]);
  expect(await usesOf(await named('spare'))).toEqual([]);
});
