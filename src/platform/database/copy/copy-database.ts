import type { QueryRunner } from 'typeorm';
import { StartError } from '../../config/start-error.js';
import { errorCode, errorMessage } from '../../problems/causes.js';
import { connect, type Schema } from '../data-source.js';
import { migrate, requireMigrated } from '../migrate.js';
import * as queries from './copy.queries.js';
import type { ForeignKey, Sequence, Table } from './copy.queries.js';

export interface CopyReport {
  /** The number of rows, by table. */
  copied: Record<string, number>;
  /** Tables that somebody else has put beside ours. */
  skipped: string[];
}

type ReportProgress = (done: number, total: number) => void;

const BATCH_ROWS = 500;

/**
 * Copies a shop as it stands at one instant into an empty database, all or nothing. Unlike a dump it can go
 * to an older PostgreSQL, since the target gets its schema from the migrations. It needs no superuser.
 */
export function copyDatabase(
  urls: { from: string; to: string },
  schema: Schema,
  report: ReportProgress,
): Promise<CopyReport> {
  return withConnection(urls.from, schema, async (source) => {
    await requireMigrated(source.dataSource, schema);
    const tables = await rowsOf<Table>(source, queries.TABLES);
    return withConnection(urls.to, schema, async (target) => {
      // Before migrating, which must not happen to another shop's database.
      await requireEmpty(target, await sharedTables(target, tables));
      await migrate(urls.to, schema);
      const ours = await sharedTables(target, tables);
      const skipped = tables.filter((table) => !ours.includes(table)).map(({ name }) => name);
      return { copied: await copySnapshot(source, target, ours, report), skipped };
    }).catch(explainFailure);
  });
}

async function copySnapshot(
  source: QueryRunner,
  target: QueryRunner,
  tables: Table[],
  report: ReportProgress,
): Promise<CopyReport['copied']> {
  await source.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${queries.PLAIN_TEXT_FORMATS}`);
  await target.query(`BEGIN; ${queries.PLAIN_TEXT_FORMATS}`);
  const copied: CopyReport['copied'] = {};
  let [done, total] = [0, 0];
  for (const { name } of tables) total += copied[name] = await countRows(source, name);

  // Rows refer to later rows, even within a table, so the references are checked once all are there.
  const keys = await rowsOf<ForeignKey>(target, queries.FOREIGN_KEYS, [Object.keys(copied)]);
  for (const { table, name } of keys) await target.query(`ALTER TABLE ${table} DROP CONSTRAINT ${name}`);
  // A module's migration may have put first rows into its table.
  await target.query(`TRUNCATE ${Object.keys(copied).join(', ')}`);
  for (const table of tables) await copyRows(source, target, table, (rows) => report((done += rows), total));
  for (const { table, name, definition } of keys) {
    await target.query(`ALTER TABLE ${table} ADD CONSTRAINT ${name} ${definition}`);
  }

  // Sequences ignore snapshots. Read last, they are past every value that was copied.
  for (const { name, value } of await rowsOf<Sequence>(source, queries.USED_SEQUENCES)) {
    await target.query('SELECT setval(to_regclass($1), $2)', [name, value]);
  }
  await target.query(`ANALYZE ${Object.keys(copied).join(', ')}`);
  await target.query('COMMIT');
  return copied;
}

/** A row goes as PostgreSQL's own text for it, so no value passes through a JavaScript type. */
async function copyRows(
  source: QueryRunner,
  target: QueryRunner,
  { name, columns }: Table,
  onBatch: (rows: number) => void,
): Promise<void> {
  await source.query(`DECLARE batch NO SCROLL CURSOR FOR SELECT (t.*)::text AS text FROM ${name} t`);
  for (;;) {
    const rows = await rowsOf<{ text: string }>(source, `FETCH ${BATCH_ROWS} FROM batch`);
    if (rows.length === 0) break;
    await target.query(
      `INSERT INTO ${name} (${columns}) OVERRIDING SYSTEM VALUE SELECT ${columns} FROM unnest($1::${name}[])`,
      [rows.map(({ text }) => text)],
    );
    onBatch(rows.length);
  }
  await source.query('CLOSE batch');
}

async function sharedTables(target: QueryRunner, tables: Table[]): Promise<Table[]> {
  const present = new Set((await rowsOf<Table>(target, queries.TABLES)).map(({ name }) => name));
  return tables.filter(({ name }) => present.has(name));
}

async function requireEmpty(target: QueryRunner, tables: Table[]): Promise<void> {
  for (const { name } of tables) {
    if ((await rowsOf(target, `SELECT FROM ${name} LIMIT 1`)).length === 0) continue;
    throw new StartError(`The target is not empty: its table ${name} has rows. Copy into a new database.`);
  }
}

async function countRows(runner: QueryRunner, table: string): Promise<number> {
  const [row] = await rowsOf<{ count: number }>(runner, `SELECT count(*) FROM ${table}`);
  return row?.count ?? 0;
}

function rowsOf<Row>(runner: QueryRunner, text: string, values?: unknown[]): Promise<Row[]> {
  return runner.query(text, values) as Promise<Row[]>;
}

/** Closing the connection rolls back whatever was not committed. */
async function withConnection<Result>(
  url: string,
  schema: Schema,
  work: (runner: QueryRunner) => Promise<Result>,
): Promise<Result> {
  const dataSource = await connect(url, schema, 2);
  try {
    return await work(dataSource.createQueryRunner());
  } finally {
    await dataSource.destroy();
  }
}

function explainFailure(error: unknown): never {
  // Connecting words its refusals for DATABASE_URL, which here is the side that works.
  if (error instanceof StartError) throw new StartError(error.message.replace('DATABASE_URL', '--to'));
  throw errorCode(error) ? new StartError(`Nothing was copied: ${errorMessage(error)}.`) : error;
}
