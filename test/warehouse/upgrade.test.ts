import sharp from 'sharp';
import { Pictures1798070401000 } from '../../migrations/1798070401000-pictures.js';
import { ok } from '../support/client.js';
import { geotaggedJpeg, hasLocation } from '../support/geotagged.js';
import { heic } from '../support/heic.js';
import { useShopOn } from '../support/storage.js';
import { jpeg, picture, sha256 } from '../support/uploads.js';
import { eventually } from '../support/waiting.js';

const shop = useShopOn('LOCAL');
const [migration, runner] = [new Pictures1798070401000(), { query: (text) => shop.sql(text) }];

/** A file as version 0.1.0 stored it, with renditions of these sizes from the oldest on. */
async function stored(bytes, type, [width, height], renditions = []) {
  const path = `files/${sha256(bytes)}`;
  await shop.backend.write(path, bytes);
  const [{ id }] = await shop.sql(
    `INSERT INTO files (name, type, size, path, checksum, width, height, visibility)
     VALUES ('photo', $1, $2, $3, $4, $5, $6, 'public') RETURNING id`,
    [type, bytes.length, path, sha256(bytes), width, height],
  );
  for (const size of renditions) {
    await shop.sql(
      `INSERT INTO renditions (key, source_key, name, file_id, is_variant, size, checksum)
       VALUES ($1, $2, $1, $3, false, $4, '')`,
      [`renditions/old/${size}`, path, id, size],
    );
  }
  return () => ok(shop.admin.get(`/api/files/${id}/meta`));
}

test('pictures that were stored before the upgrade are served as new ones are', async () => {
  const frames = await Promise.all(['red', 'blue'].map((colour) => picture(60, 40, colour).png().toBuffer()));
  const turned = sharp(frames, { join: { animated: true } }).withMetadata({ orientation: 6 });
  const animation = await stored(await turned.webp().toBuffer(), 'image/webp', [40, 60], [1]);
  const phone = await stored(heic(), 'image/heic', [256, 128]);
  const damaged = await stored((await jpeg(2000, 2000)).subarray(0, 9000), 'image/jpeg', [2000, 2000]);
  const geotagged = await stored(await geotaggedJpeg(), 'image/jpeg', [60, 40], [45e6, 9e6, 8e6, 2]);

  await migration.up(runner);

  await eventually(async () => expect(await shop.sql('SELECT FROM graphile_worker.jobs')).toEqual([]));
  expect(await animation()).toMatchObject({ width: 60, height: 40 });
  expect(await damaged()).toMatchObject({ width: null, variants: null });
  for (const file of [phone, animation, geotagged])
    await ok(shop.guest.get((await file()).variants.thumbnail));
  expect(hasLocation((await shop.guest.get((await geotagged()).url)).bytes)).toBe(false);
  expect(await shop.sql(`SELECT size FROM renditions WHERE key LIKE '%/old/%' ORDER BY seq`)).toEqual([
    { size: 8e6 },
    { size: 2 },
  ]);
});

test('undoing the migration takes back the work that it queued', async () => {
  await shop.stop();
  await shop.sql('DELETE FROM renditions');
  await migration.up(runner);
  expect(await shop.sql('SELECT FROM graphile_worker.jobs')).toHaveLength(3);

  await migration.down(runner);

  expect(await shop.sql('SELECT FROM graphile_worker.jobs')).toEqual([]);
});
