import { ok } from '../support/client.js';
import { runScript } from '../support/script.js';
import { useShopOn } from '../support/storage.js';
import { sha256 } from '../support/uploads.js';

const shop = useShopOn('LOCAL');

const script = (body) =>
  runScript(
    shop,
    `
    const { createReadStream } = await import('node:fs');
    const { Uploads: uploads, Files: files, Attachments: attachments } = services;
    const admin = { id: crypto.randomUUID(), isAdmin: true };
    const job = { type: ' Job', id: '7' };
    ${body}`,
  );

test("a script stores text, bytes and streams, and gets the routes' defaults and trimming", async () => {
  const listed = await script(`
    const bytes = new TextEncoder().encode('..Grüße').subarray(2);
    for (const contents of ['Grüße', bytes, new Blob([bytes]).stream()]) {
      const { id } = await uploads.store({ filename: 'note.txt', contents });
      await files.update(id, { title: ' Note ' }, admin);
      await attachments.attach(job, id, { as: ' report ' });
    }
    return (await files.list({ type: 'TXT' }, admin)).items.length;`);

  const expected = { as: 'report', file: { checksum: sha256('Grüße'), title: 'Note' } };
  expect(listed).toBe(3);
  expect((await ok(shop.admin.get('/api/models/job/7/attachments'))).data).toMatchObject([
    expected,
    expected,
    expected,
  ]);
});

test('a script is refused what a route would refuse, and leaves nothing', async () => {
  const refusals = {
    "uploads.store({ filename: ' ', contents: 'a' })": 'filename',
    "uploads.store({ filename: 'a' })": 'contents',
    "uploads.store({ filename: 'a', contents: createReadStream('README.md', 'utf8') })": 'contents',
    "uploads.store({ filename: 'a', contents: createReadStream('absent') })": 'upload_incomplete',
    "uploads.store({ filename: 'a', contents: 'a', ownerId: admin.id })": 'user_not_found',
    "uploads.fromUrl({ url: ' ' }, admin)": 'url',
    'files.list({ limit: 101 }, admin)': 'limit',
    "files.update(admin.id, { path: 'files/other' }, admin)": 'path',
    "files.delete('7')": 'id',
    'attachments.attach(job, admin.id, { order: 0.5 })': 'order',
    "attachments.attach({ type: 'no such', id: '7' }, admin.id)": 'type',
    "attachments.update(job, admin.id, { as: '' })": 'as',
    'attachments.reorder(job, { file_ids: [admin.id, admin.id] })': 'file_ids',
    "attachments.detach(job, '7')": 'attachment_id',
  };
  const calls = Object.keys(refusals).map((call) => `await refusal(${call})`);

  const causes = await shop.leavingNothing(() => script(`return [${calls.join(', ')}];`));

  expect(causes).toEqual(Object.values(refusals));
});
