// Writes one folder of `records/`. `run.js` starts it.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ok } from '../../support/client.js';
import { createDatabase } from '../../support/database.js';
import { Shop } from '../../support/shop.js';
import { StripeServer } from '../../support/stripe.js';
import { testRun } from '../../support/test-run.js';
import { contractOf } from '../contract/contract.js';
import { readingsOf } from '../readings.js';
import { RECORDS } from '../releases.js';
import { ADMIN, fillShop, SETTINGS } from './sample-shop.js';

const { commit, checkout } = JSON.parse(process.env.RELEASE);
const folder = path.join(RECORDS, commit);
const write = (name, value) =>
  writeFileSync(path.join(folder, `${name}.json`), `${JSON.stringify(value, null, 1)}\n`);

const shop = new Shop();
const stripe = new StripeServer();

beforeAll(async () => {
  Object.assign(testRun, { main: path.join(checkout, 'dist/src/main.js'), bundled: undefined });
  await stripe.start();
  await shop.open(
    { ...SETTINGS, ...stripe.env, ADMIN_PASSWORD: ADMIN.password },
    await createDatabase({ empty: true }),
  );
  shop.admin.token = (await ok(shop.guest.post('/api/account/login', ADMIN))).authToken;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
});

afterAll(() => Promise.all([shop.close(), stripe.stop()]));

test(`records the contract of ${commit}`, async () => {
  for (const [part, value] of Object.entries(await contractOf(checkout, shop))) write(part, value);
});

test(`records a shop as ${commit} stores it`, async () => {
  const { requests, ...things } = await fillShop(shop, stripe);
  await shop.stop();
  const recordedAt = Date.now();

  cpSync(path.join(shop.dataDir, 'files'), path.join(folder, 'files'), { recursive: true });
  const flags = ['--no-owner', '--no-privileges', '--no-comments', '--inserts'];
  const dump = execFileSync('pg_dump', [...flags, shop.database.url], {
    encoding: 'utf8',
    env: { ...process.env, PGTZ: 'UTC' },
  });
  // Without psql's own commands, any client can run it.
  writeFileSync(path.join(folder, 'shop.sql'), dump.replace(/^\\(un)?restrict .*\n/gm, ''));
  const tables = [...dump.matchAll(/^CREATE TABLE (public\.\w+)/gm)].map(([, table]) => table);
  expect({ emptyTables: tables.filter((table) => !dump.includes(`INSERT INTO ${table} `)) }).toEqual({
    emptyTables: [],
  });

  // Reading comes last, since it counts downloads.
  const readings = await readingsOf(await shop.start(), things.tokens, requests);
  expect(readings.filter(({ status }) => status >= 400)).toEqual([]);
  write('shop', { recordedAt, settings: SETTINGS, stripe: stripe.account, ...things, readings });
}, 600_000);
