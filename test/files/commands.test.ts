import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { catalogOf } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { BACKENDS, useShopOn } from '../support/storage.js';
import { scratchFolder } from '../support/test-run.js';
import { jpeg, noise, upload } from '../support/uploads.js';

function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), bytes);
  }
  return folder;
}

describe.each(BACKENDS)('on %s', (backend) => {
  const shop = useShopOn(backend);

  test('files:verify passes intact files, and names missing and corrupt ones', async () => {
    const files = [];
    for (let n = 0; n < 10; n++) files.push(await upload(shop.admin));
    expect(await shop.cli(['files:verify'])).toMatchObject({
      code: 0,
      stdout: 'Checked 10 files: all are intact.\n',
      stderr: '',
    });

    await shop.backend.remove(files[1].path);
    await shop.backend.write(files[9].path, 'Jello');

    expect(await shop.cli(['files:verify', '--json'])).toMatchObject({
      code: 1,
      json: {
        checked: 10,
        faults: [
          { id: files[1].id, fault: 'missing' },
          { id: files[9].id, fault: 'corrupt' },
        ],
      },
    });
  });

  test('files:import --assets stores a folder for the warehouse, and replaces only what has changed', async () => {
    const folder = folderOf({ 'logo.svg': '<svg/>', 'legal/terms.txt': 'One' });
    const run = async () =>
      (await shop.cli(['files:import', folder, '--assets', '--prefix', 'site', '--json'])).json;
    const { rows } = await shop.traces();

    expect(await run()).toMatchObject({ imported: 2 });
    writeFileSync(path.join(folder, 'legal/terms.txt'), 'Two');
    expect(await run()).toMatchObject({ imported: 1, unchanged: 1 });

    expect(await ok(shop.guest.get('/warehouse/site/logo'))).toBe('<svg/>');
    expect(await ok(shop.guest.get('/warehouse/site/legal/terms.txt'))).toBe('Two');
    expect((await shop.traces()).rows).toEqual(rows);
  });
});

describe('with a catalogue', () => {
  const shop = useShopOn('LOCAL');
  const catalog = catalogOf(shop);
  const attached = async ({ id }) =>
    (await ok(shop.admin.get(`/api/models/product/${id}/attachments`))).data.map(
      ({ as, file }) => `${as} ${file.name}`,
    );

  test('files:import --to attaches a folder in its natural order, once', async () => {
    const product = await catalog.product();
    const bytes = await jpeg();
    const folder = folderOf({
      '10.jpg': bytes,
      '2.jpg': bytes,
      'more/2_1.jpg': bytes,
      '2_2.jpg': bytes,
      '.DS_Store': '',
      'Thumbs.db': '',
    });
    const run = () =>
      shop.cli(['files:import', folder, '--to', `product:${product.id}`, '--as', 'gallery', '--json']);

    expect(await run()).toMatchObject({ code: 0, json: { imported: 4 } });
    expect(await shop.leavingNothing(run)).toMatchObject({
      code: 0,
      json: { imported: 0, attached: 0, unchanged: 4 },
    });

    expect(await attached(product)).toEqual(['gallery 2', 'gallery 2_2', 'gallery 10', 'gallery 2_1']);
  });

  test('files:import --match sku finds products by name, and reports the rest', async () => {
    const [shoe, odd] = [await catalog.product({ sku: 'A-17' }), await catalog.product({ sku: 'A-17_3' })];
    const names = ['A-17_10.jpg', 'A-17_2.JPG', 'A-17.jpg', 'A-17_3.jpg', 'B-1.jpg'];
    const bytes = await jpeg();
    const folder = folderOf(Object.fromEntries(names.map((name) => [name, bytes])));

    const { code, stdout } = await shop.cli(['files:import', folder, '--match', 'sku']);

    expect(code).toBe(0);
    expect(stdout).toMatch(/^unmatched: .*B-1\.jpg/m);
    expect(await attached(shoe)).toEqual(['gallery A-17', 'gallery A-17_2', 'gallery A-17_10']);
    expect(await attached(odd)).toEqual(['gallery A-17_3']);
    expect((await ok(shop.admin.get('/api/files?q=B-1'))).data).toEqual([]);
  });

  test('files:import --visibility private never hands out a public copy from an earlier run', async () => {
    const folder = folderOf({ 'contract.txt': 'Terms' });
    const run = async (...options) =>
      (await shop.cli(['files:import', folder, '--json', ...options])).json.files[0];
    const open = await run();

    const closed = await run('--visibility', 'private');

    await refused(shop.guest.get(`/api/files/${closed.file_id}`), 403, 'file_private');
    await ok(shop.admin.patch(`/api/files/${open.file_id}`, { visibility: 'private' }));
    expect(await run()).toMatchObject({ status: 'unchanged', file_id: open.file_id });
  });

  test('text is no picture for image/*, whatever it is named or starts with', async () => {
    const folder = folderOf({ 'a.svg': 'Hello', 'b.gif': 'GIFTS to buy', 'c.svg': '<svg/>' });

    const { json } = await shop.cli(['files:import', folder, '--json'], {
      env: { FILES_ALLOWED_TYPES: 'image/*' },
    });

    expect(json.files.map(({ status }) => status)).toEqual(['failed', 'failed', 'imported']);
  });

  test('files:import goes on after a refused file, and then fails', async () => {
    const folder = folderOf({ 'a.bin': noise(100), 'b.txt': 'fine' });

    const { code, json } = await shop.cli(['files:import', folder, '--json'], {
      env: { FILES_ALLOWED_TYPES: 'txt' },
    });

    expect(code).toBe(1);
    expect(json.files).toMatchObject([
      { status: 'failed', error: expect.stringContaining('txt') },
      { status: 'imported' },
    ]);
  });

  test.each([
    [['absent'], 'no such file or folder'],
    [['.', '--to', 'product'], '--to must be a type and an id'],
    [['.', '--to', `product:${crypto.randomUUID()}`], 'There is no product'],
    [['.', '--as', 'gallery'], '--as needs --to or --match'],
  ])('files:import %j says what is wrong', async (args, message) => {
    expect(await shop.cli(['files:import', ...args])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
  });

  test('files:cleanup deletes only old files that are attached to nothing', async () => {
    const [old, young, used] = [await upload(shop.admin), await upload(shop.admin), await upload(shop.admin)];
    await ok(shop.admin.post('/api/models/job/1/attachments', { file_id: used.id }));
    const age = (days, ...files) =>
      shop.sql('UPDATE files SET created_at = now() - make_interval(days => $1) WHERE id = ANY($2)', [
        days,
        files.map(({ id }) => id),
      ]);
    await age(31, old, used);
    await age(29, young);

    expect((await shop.cli(['files:cleanup', '--dry-run', '--json'])).json).toMatchObject({
      files: [{ id: old.id }],
    });
    expect(await shop.backend.keys()).toContain(old.path);
    expect((await shop.cli(['files:cleanup', '--days', '30'])).stdout).toContain('Deleted 1 file, 5 B.');

    await refused(shop.admin.get(`/api/files/${old.id}/meta`), 404, 'file_not_found');
    expect(await shop.backend.keys()).not.toContain(old.path);
    for (const { url } of [young, used]) await ok(shop.guest.get(url));
  });
});
