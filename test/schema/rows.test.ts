import { node } from '../docs/manual.js';
import { createDatabase, sql } from '../support/database.js';
import { rowFaults } from './row-faults.js';

/** Where a statement's own conditions rule out the null that its column allows. */
const NEVER_NULL = /(^mastersOf\.id|^paddedSkus\.sku|\.reference\.(type|id)) may be null$/;

let database, declared;

beforeAll(async () => {
  const { stdout, stderr } = await node(['test/schema/declared-rows.js']);
  expect(stderr).toBe('');
  [database, declared] = [await createDatabase(), JSON.parse(stdout)];
});

afterAll(() => database?.drop());

const faults = async () =>
  (await rowFaults(database.url, declared)).filter((fault) => !NEVER_NULL.test(fault));

test('every entity and every fixed statement has the row that its type declares', async () => {
  expect(await faults()).toEqual([]);
});

test('no table escapes that check', async () => {
  const tables = await sql(
    database.url,
    `SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> 'migrations'`,
  );
  const isChecked = (table) => declared.some(({ text }) => new RegExp(`\\b${table}\\b`).test(text));
  expect(tables.map(({ tablename }) => tablename).filter((table) => !isChecked(table))).toEqual([]);
});

test('a column that is renamed, turns nullable or changes its type is noticed, inside JSON too', async () => {
  await sql(database.url, 'ALTER TABLE blackouts RENAME note TO remark');
  await sql(database.url, 'ALTER TABLE claims ALTER pinned DROP NOT NULL');
  await sql(database.url, 'ALTER TABLE order_history ALTER note TYPE int USING 0');

  expect(await faults()).toEqual(
    expect.arrayContaining([
      `Blackout can't be prepared: column "note" does not exist`,
      'claimsOfStay.pinned may be null',
      'readCart.lines.holds.pinned may be null',
      'orderById.history.note is a number, and is declared as null or string',
    ]),
  );
});
