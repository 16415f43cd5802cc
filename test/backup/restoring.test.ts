import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { releases } from '../releases/releases.js';
import { checkOut, createCart, item } from '../support/carts.js';
import { ok } from '../support/client.js';
import { contentsOf, sql } from '../support/database.js';
import { runCommand } from '../support/processes.js';
import { createGoods } from '../support/stock.js';
import { openBackend, useShopOn } from '../support/storage.js';
import { scratchFolder } from '../support/test-run.js';
import { jpeg, noise, openChunks, sha256, upload } from '../support/uploads.js';
import { eventually } from '../support/waiting.js';
import { backUp, newFolder, useTargets } from './backups.js';

const AWKWARD = 'a "quoted", (bracketed) {braced} back\\slash\n\tNULL \'é\' \u2028 🛏';
const ASSET = 'assets/logos/é 1/sign.svg';

const shop = useShopOn('LOCAL');
const newTarget = useTargets();
const film = noise(600_000);
let backup, photo, chunks;

const manifestOf = (folder) => JSON.parse(readFileSync(path.join(folder, 'backup.json'), 'utf8'));
const tablesOf = (folder) =>
  manifestOf(folder).tables.flatMap(({ name }) => (name.startsWith('graphile_worker') ? [] : name));
const jobsAt = (url) =>
  sql(url, `SELECT task_identifier, run_at, priority, max_attempts, locked_by FROM graphile_worker.jobs`);

/** A copy of the backup, after `change(pathOf)`. */
function changed(change) {
  const folder = newFolder();
  cpSync(backup.folder, folder, { recursive: true });
  change((file) => path.join(folder, file));
  return folder;
}

/** Changes the manifest as another program would have written it, with the right checksum. */
const withManifest = (fields) =>
  changed((pathOf) => {
    const [before, after] = [
      readFileSync(pathOf('backup.json')),
      JSON.stringify({ ...manifestOf(backup.folder), ...fields }),
    ];
    writeFileSync(pathOf('backup.json'), after);
    writeFileSync(
      pathOf('SHA256SUMS'),
      readFileSync(pathOf('SHA256SUMS'), 'utf8').replace(sha256(before), sha256(after)),
    );
  });

beforeAll(async () => {
  const mug = await createGoods(shop, {
    stock: 9,
    description: AWKWARD,
    meta: { AWKWARD, nothing: null },
    weight: 0.1 + 0.2,
  });
  await ok(checkOut(shop.guest, await createCart(shop.guest, item(mug))));
  photo = await upload(shop.admin, await jpeg(), 'photo.jpg');
  chunks = await openChunks(shop.admin, film, 2);
  await ok(chunks.send(0));
  await shop.backend.write(ASSET, '<svg/>');
  await shop.backend.write('assets/.hidden', 'never served');
  await eventually(async () => {
    expect(await jobsAt(shop.database.url)).toEqual([]);
    expect(await shop.sql('SELECT FROM renditions WHERE checksum IS NULL')).toEqual([]);
  });
  await shop.sql(`
    SELECT graphile_worker.add_job('later', '"x"', run_at => '2131-01-01Z', max_attempts => 3, priority => 1);
    UPDATE graphile_worker._private_jobs SET locked_at = now(), locked_by = 'the old server';
    CREATE TABLE "Somebody's/reports" AS SELECT 1 AS one;
    -- More than one piece of text, so that lines and characters are cut.
    INSERT INTO categories (name, slug) SELECT repeat('é🛏', 60) || n, n FROM generate_series(1, 3000) n`);
  backup = await backUp(shop);
  await shop.sql(`DROP TABLE "Somebody's/reports"`);
});

test('a restore has every row, constraint and waiting job, and says which tables are not ours', async () => {
  const target = await newTarget();
  const { json } = await target.restore(backup.folder);

  const skipped = [`"Somebody's/reports"`];
  const tables = tablesOf(backup.folder).filter((name) => !skipped.includes(name));
  expect(json).toEqual({ taken_at: backup.taken_at, rows: backup.rows - 1, files: 3, missing: [], skipped });
  expect(await contentsOf(target.url, tables)).toEqual(await contentsOf(shop.database.url, tables));
  expect(await jobsAt(target.url)).toEqual([
    {
      task_identifier: 'later',
      run_at: new Date('2131-01-01Z'),
      priority: 1,
      max_attempts: 3,
      locked_by: null,
    },
  ]);
});

test('a shop moves from disk to S3 with its files, assets and unfinished uploads, and makes its renditions again', async () => {
  const s3 = await openBackend('S3');
  try {
    const target = await newTarget(s3.env);
    await target.restore(backup.folder);
    expect(await s3.keys()).toEqual([ASSET, expect.stringMatching(/^chunks\//), photo.path]);
    const copy = await target.serve();

    const { file_id } = await ok(chunks.send(1, copy.admin));
    const { checksum } = await eventually(() => ok(copy.admin.get(`/api/files/${file_id}/meta`)));
    expect(checksum).toBe(sha256(film));
    const thumbnail = await copy.guest.get(new URL(photo.variants.thumbnail, copy.url).pathname);
    expect([thumbnail.status, thumbnail.headers['content-type']]).toEqual([
      200,
      expect.stringMatching(/^image/),
    ]);
    expect(await backUp(copy)).toMatchObject({ files: 3 });
  } finally {
    await s3.stop();
  }
});

test('only its owner can open a backup, and sha256sum can check it', () => {
  const modes = ['.', 'database', 'storage'].map(
    (name) => statSync(path.join(backup.folder, name)).mode & 0o777,
  );
  expect(modes).toEqual([0o700, 0o700, 0o700]);
  if (process.platform !== 'linux') return;
  expect(String(execFileSync('sha256sum', ['--check', 'SHA256SUMS'], { cwd: backup.folder }))).toContain(
    `${ASSET}: OK`,
  );
});

test('neither command overwrites anything', async () => {
  const before = readFileSync(path.join(backup.folder, 'SHA256SUMS'));
  const [saving, restoring] = await Promise.all(
    ['backup', 'restore'].map((name) => shop.cli([name, backup.folder])),
  );

  expect(saving).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^holdfast: \S+ is not empty\. .*\n$/),
  });
  expect(restoring).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^holdfast: The target is not empty: .*DATA_DIR.*\n$/),
  });
  expect(readFileSync(path.join(backup.folder, 'SHA256SUMS'))).toEqual(before);
});

test.each([
  ['a file', () => path.join(backup.folder, 'backup.json'), /is a file\./],
  [
    'a backup that was cut short',
    () => changed((at) => rmSync(at('SHA256SUMS'))),
    /still running, or was cut short/,
  ],
])('a backup is not made in %s', async (_place, folderOf, message) => {
  expect(await shop.cli(['backup', folderOf()])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(message),
  });
});

test.each([
  ['is elsewhere', (at) => rmSync(at('.'), { recursive: true }), /There is no backup in/],
  ['was cut short', (at) => rmSync(at('SHA256SUMS')), /was never finished/],
  [
    'has a changed table',
    (at) => appendFileSync(at('database/orders.gz'), '!'),
    /orders\.gz has changed\.$/m,
  ],
  ['lacks a file', (at) => rmSync(at(`storage/${ASSET}`)), /sign\.svg is missing\. .*take its line out/],
  ['lists nothing', (at) => writeFileSync(at('SHA256SUMS'), ''), /SHA256SUMS lacks backup\.json/],
  [
    'lists a file outside it',
    (at) => writeFileSync(at('SHA256SUMS'), `${sha256('')}  storage/../../x\n`),
    /line 1 of/,
  ],
])('a backup that %s is refused before anything is made', async (_fault, change, message) => {
  const DATA_DIR = scratchFolder();
  const { code, stderr } = await runCommand(['restore', changed(change)], { DATA_DIR });

  expect(stderr).toMatch(message);
  expect([code, readdirSync(DATA_DIR)]).toEqual([1, []]);
});

test.each([[{ format: 2 }], [{ migrations: ['Later2131000000000'] }]])(
  'the backup of a later Holdfast is refused: %j',
  async (fields) => {
    const { code, stderr } = await (await newTarget()).restore(withManifest(fields));
    expect([code, stderr]).toEqual([1, expect.stringMatching(/newer than this program.*Upgrade Holdfast/)]);
  },
);

test('a restore that fails leaves no rows, and can be run again', async () => {
  const blocked = path.join(scratchFolder(), 'files');
  const target = await newTarget({ FILES_LOCAL_FILE_DIR: blocked });
  writeFileSync(blocked, 'not a folder');
  expect((await target.restore(backup.folder)).stderr).toMatch(
    /^holdfast: Nothing was restored: The storage folder/,
  );
  rmSync(blocked);
  await sql(target.url, 'ALTER TABLE users ADD CONSTRAINT nobody CHECK (false)');
  expect((await target.restore(backup.folder)).stderr).toMatch(
    /^holdfast: Nothing was restored: .*"nobody".*\n$/,
  );
  expect(await sql(target.url, 'SELECT FROM products')).toEqual([]);

  await sql(target.url, 'ALTER TABLE users DROP CONSTRAINT nobody');
  expect((await target.restore(backup.folder)).code).toBe(0);
});

test('files that the shop has lost are named, and all else is saved', async () => {
  const [gone, spoilt] = [await upload(shop.admin, 'Gone'), await upload(shop.admin, 'Spoilt')];
  await shop.backend.remove(gone.path);
  await shop.backend.write(spoilt.path, 'Spoiled');
  const { code, json } = await shop.cli(['backup', newFolder(), '--json']);

  expect([code, json.files, json.faults.length]).toEqual([1, 4, 2]);
  expect(json.faults).toContainEqual({ path: gone.path, fault: 'missing' });
  expect(json.faults).toContainEqual({ path: spoilt.path, fault: 'corrupt' });
  expect((await (await newTarget()).restore(json.folder)).json).toMatchObject({
    files: 4,
    missing: [gone.path],
  });
});

test.each(releases())(
  'a shop that $commit stored is saved and restored as it was, and then migrates',
  async ({ read, pathOf }) => {
    const old = await newTarget({ FILES_LOCAL_FILE_DIR: path.resolve(pathOf('files')) });
    await sql(old.url, read('shop.sql'));
    const { folder } = await backUp({ cli: (args) => runCommand(args, old.env) });
    const { SHOP_CURRENCY } = JSON.parse(read('shop.json')).settings;
    const [target, migrated] = [await newTarget({ SHOP_CURRENCY }), await newTarget()];

    expect((await target.restore(folder)).code).toBe(0);

    expect(await contentsOf(target.url, tablesOf(folder))).toEqual(
      await contentsOf(old.url, tablesOf(folder)),
    );
    expect((await runCommand(['migrate', '--json'], target.env)).json.applied).not.toEqual([]);
    expect((await runCommand(['files:verify', '--json'], target.env)).json).toMatchObject({ faults: [] });
    await runCommand(['migrate'], migrated.env);
    expect((await migrated.restore(folder)).stderr).toContain('it has the later migration');
    expect(existsSync(path.join(migrated.env.DATA_DIR, 'files'))).toBe(false);
  },
);
