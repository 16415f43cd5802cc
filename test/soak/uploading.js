// The errands that store and delete files.
import { createHash } from 'node:crypto';
import sharp from 'sharp';

/** Past this size an object goes to S3 in parts. */
const S3_PART_BYTES = 5 * 1024 * 1024;
const CHUNKS = 3;

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** The start is fixed, so that chance never gives the bytes the signature of some format. */
const noise = (dice, size) => dice.bytes(size).fill(1, 0, 16);

function acknowledge(journal, id, bytes) {
  journal.files.set(id, { checksum: sha256(bytes), isDeleted: false });
  journal.count('files');
  return id;
}

async function upload({ api, journal }, bytes, name) {
  const form = new FormData();
  form.append('file', new Blob([bytes]), name);
  return acknowledge(journal, (await api.post('/api/files', form)).id, bytes);
}

function uploadFile(run, dice) {
  const size = dice.int(100, 200_000) + (dice.oneIn(6) ? S3_PART_BYTES : 0);
  return upload(run, noise(dice, size), 'data.bin');
}

/** Its variants are made by a background job. */
export async function uploadPicture(run, dice) {
  const raw = { width: 160, height: 160, channels: 3 };
  const picture = sharp(dice.bytes(raw.width * raw.height * raw.channels), { raw });
  return upload(run, await picture.jpeg().toBuffer(), 'picture.jpg');
}

async function uploadInChunks({ api, journal }, dice) {
  const size = dice.int(100, 50_000);
  const bytes = noise(dice, size * CHUNKS);
  const init = { filename: 'film.bin', filesize: bytes.length, total_chunks: CHUNKS };
  const { upload_id, file_id } = await api.post('/api/files/chunk/init', init);
  const answers = await Promise.all(
    Array.from({ length: CHUNKS }, (_, index) =>
      api.post(
        `/api/files/chunk/upload?upload_id=${upload_id}&chunk_index=${index}`,
        bytes.subarray(index * size, (index + 1) * size),
      ),
    ),
  );
  if (!answers.some(({ complete }) => complete)) throw new Error(`The upload ${upload_id} never completed.`);
  acknowledge(journal, file_id, bytes);
}

async function uploadAndDelete(run, dice) {
  const { api, journal } = run;
  const bytes = noise(dice, 1000);
  const id = await upload(run, bytes, 'draft.bin');
  journal.expect(bytes.equals(await api.get(`/api/files/${id}`)), `The file ${id} came back changed.`);
  // The answer to a deletion that succeeded may have been lost.
  await api.delete(`/api/files/${id}`, { refusals: ['file_not_found'] });
  journal.files.get(id).isDeleted = true;
  journal.count('deletions');
}

export const UPLOADING = [uploadFile, uploadPicture, uploadInChunks, uploadAndDelete];
