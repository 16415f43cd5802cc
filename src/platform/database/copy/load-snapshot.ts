import type { EntityManager } from 'typeorm';
import { StartError } from '../../config/start-error.js';
import type { ReportProgress } from '../../logging/report-progress.js';
import { type Schema, withConnection } from '../data-source.js';
import { migrate, schemaAsOf } from '../migrate.js';
import { recordedIn } from '../own-migrations.js';
import * as queries from './copy.queries.js';
import type { ForeignKey } from './copy.queries.js';
import { type CountedTable, type Snapshot, tablesIn } from './snapshot.js';

export interface CopyReport {
  /** The number of rows, by table. */
  copied: Record<string, number>;
  /** Tables that somebody else has put beside ours. */
  skipped: string[];
}

export interface LoadOptions {
  /** What to do instead, if the target is in use. */
  readonly advice: string;
  readonly report: ReportProgress;
  /** Runs once the target is known to be empty, and before any row is in it. */
  readonly first?: () => Promise<void>;
}

const BATCH = { rows: 500, characters: 4_000_000 };

/**
 * Fills an empty database from a snapshot, all or nothing. Unlike a dump it can go to an older PostgreSQL,
 * since the target gets its schema from the migrations that the snapshot had. It needs no superuser.
 */
export function loadSnapshot(
  snapshot: Snapshot,
  url: string,
  schema: Schema,
  { advice, report, first }: LoadOptions,
): Promise<CopyReport> {
  const schemaThen = schemaAsOf(snapshot, schema);
  return withConnection(url, schema, async (target) => {
    // Before migrating, which must not happen to another shop's database.
    const obstacle = await obstacleIn(target, snapshot);
    if (obstacle) throw new StartError(`The target is not empty: ${obstacle}. ${advice}`);
    await migrate(url, schemaThen);
    const present = await columnsByTable(target);
    const ours = snapshot.tables.filter(({ name }) => present.has(name));
    const changed = ours.find(({ name, columns }) => present.get(name) !== columns);
    if (changed) {
      throw new StartError(`The table ${changed.name} has other columns than its migrations give it.`);
    }
    await first?.();
    await fill(target, snapshot, ours, report);
    return {
      copied: Object.fromEntries(ours.map(({ name, rows }) => [name, rows])),
      skipped: snapshot.tables.filter((table) => !ours.includes(table)).map(({ name }) => name),
    };
  });
}

async function obstacleIn(target: EntityManager, { tables, migrations }: Snapshot): Promise<string | null> {
  const present = await columnsByTable(target);
  for (const { name } of tables.filter(({ name }) => present.has(name) && name !== queries.JOBS.name)) {
    const rows = await target.query<unknown[]>(`SELECT FROM ${name} LIMIT 1`);
    if (rows.length > 0) return `it has a shop's data, in the table ${name}`;
  }
  const later = (await recordedIn(target, 'migrations')).find((name) => !migrations.includes(name));
  return later ? `it has the later migration ${later}` : null;
}

async function columnsByTable(target: EntityManager): Promise<Map<string, string>> {
  return new Map((await tablesIn(target)).map(({ name, columns }) => [name, columns]));
}

async function fill(
  target: EntityManager,
  snapshot: Snapshot,
  tables: CountedTable[],
  report: ReportProgress,
): Promise<void> {
  const names = tables.map(({ name }) => name);
  const total = tables.reduce((sum, { rows }) => sum + rows, 0);
  await target.query(`BEGIN; ${queries.PLAIN_TEXT_FORMATS}`);
  // Rows refer to later rows, even within a table, so the references are checked once all are there.
  const keys = await target.query<ForeignKey[]>(queries.FOREIGN_KEYS, [names]);
  for (const { table, name } of keys) await target.query(`ALTER TABLE ${table} DROP CONSTRAINT ${name}`);
  // A module's migration may have put first rows into its table.
  await target.query(`TRUNCATE ${names.join(', ')}`);
  let done = 0;
  for (const table of tables) {
    for await (const batch of inBatches(snapshot.read(table))) {
      await target.query(queries.insertRows(table), [batch]);
      report((done += batch.length), total);
    }
  }
  for (const { table, name, definition } of keys) {
    await target.query(`ALTER TABLE ${table} ADD CONSTRAINT ${name} ${definition}`);
  }
  for (const { name, value } of snapshot.sequences) {
    await target.query('SELECT setval(to_regclass($1), $2)', [name, value]);
  }
  await target.query(`ANALYZE ${names.join(', ')}`);
  await target.query('COMMIT');
}

async function* inBatches(rows: AsyncIterable<string>): AsyncGenerator<string[]> {
  let [batch, characters]: [string[], number] = [[], 0];
  for await (const row of rows) {
    characters += row.length;
    if (batch.push(row) < BATCH.rows && characters < BATCH.characters) continue;
    yield batch;
    [batch, characters] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
