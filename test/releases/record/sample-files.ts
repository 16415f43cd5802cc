import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ok } from '../../support/client.js';
import { scratchFolder } from '../../support/test-run.js';
import { beginUpload, jpeg, openChunks, upload } from '../../support/uploads.js';
import { eventually } from '../../support/waiting.js';

const TUS = { 'tus-resumable': '1.0.0' };
const CENTURY_AHEAD = pathToFileURL(path.resolve('test/releases/record/century-ahead.js'));

export async function fillFiles(sample, { mug }) {
  const { shop, customer, create, read, unfinished } = sample;
  const photo = await upload(shop.admin, await jpeg(120, 100), 'Tasse groß.jpg', { title: 'The mug' });
  const invoice = await upload(shop.admin, 'A sample invoice', 'invoice.txt', { visibility: 'private' });
  const note = await upload(customer, 'A sample note', 'note.txt');
  await create(`/api/models/product/${mug.id}/attachments`, { file_id: photo.id, as: 'gallery' });
  await ok(shop.admin.put(`/api/files/${invoice.id}/grants/${customer.user.id}`));

  const folder = scratchFolder();
  writeFileSync(path.join(folder, 'terms.txt'), 'Sample terms');
  expect((await shop.cli(['files:import', folder, '--assets', '--prefix', 'legal'])).code).toBe(0);

  const signer = await shop.anotherInstance({ NODE_OPTIONS: `--import ${CENTURY_AHEAD}` });
  const signed = new URL(
    (await ok(signer.as(shop.admin).post(`/api/files/${invoice.id}/temporary-url`))).url,
  );
  await signer.stop();

  read('guest', `/warehouse/${photo.id}`, `/warehouse/${photo.id}?size=50`, '/warehouse/legal/terms.txt');
  read('guest', signed.pathname + signed.search, `/api/models/product/${mug.id}/attachments`);
  read('customer', `/api/files/${invoice.id}`, `/api/files/${note.id}`, '/api/files');
  read('admin', '/api/files', `/api/files/${photo.id}/meta`);
  unfinished.uploads = await beginUploads(sample);
  unfinished.deletedBytes = await leaveDeletedBytes(sample);
}

/** Storage fails to delete a file's bytes, since a folder is in their place for that moment. */
async function leaveDeletedBytes({ shop }) {
  const { id } = await upload(shop.admin, 'Deleted', 'deleted.txt');
  const [{ key }] = await shop.sql('SELECT path AS key FROM files WHERE id = $1', [id]);
  const stored = path.join(shop.dataDir, 'files', key);
  rmSync(stored);
  mkdirSync(stored);
  await ok(shop.admin.delete(`/api/files/${id}`));
  await eventually(() => expect(shop.log).toContain('could not be deleted yet'));
  rmSync(stored, { recursive: true });
  writeFileSync(stored, 'Deleted');
  return key;
}

/** Two uploads that are half done and can go on, and one that a killed server left for the sweep. */
async function beginUploads({ shop, customer, read }) {
  const [first, rest] = ['The first half, ', 'and the second. '];
  const chunked = await openChunks(customer, Buffer.from(first + rest), 2, { filename: 'chunks.txt' });
  await ok(chunked.send(0));
  read('customer', chunked.route);

  const opened = await customer.post('/api/files/tus', undefined, {
    ...TUS,
    'upload-length': (first + rest).length,
  });
  const tus = new URL(opened.headers.location).pathname;
  await ok(
    customer.patch(tus, first, {
      ...TUS,
      'content-type': 'application/offset+octet-stream',
      'upload-offset': 0,
    }),
  );

  const doomed = await shop.anotherInstance();
  const cutOff = await beginUpload(doomed.as(customer));
  await cutOff.write(Buffer.alloc(8192, 'a'));
  await eventually(async () => expect(await shop.sql('SELECT FROM pending_objects')).not.toEqual([]));
  await doomed.stop('SIGKILL');
  return { first, rest, chunked: chunked.upload_id, tus };
}
