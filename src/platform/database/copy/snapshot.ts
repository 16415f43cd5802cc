import type { EntityManager } from 'typeorm';
import type { Schema } from '../data-source.js';
import { appliedMigrations, type MigrationNames } from '../migrate.js';
import * as queries from './copy.queries.js';
import type { Sequence, Table } from './copy.queries.js';

export interface CountedTable extends Table {
  rows: number;
}

/** A database as it stood at one instant, with all that it takes to make another like it. */
export interface Snapshot extends MigrationNames {
  readonly takenAt: string;
  readonly tables: CountedTable[];
  readonly sequences: Sequence[];
  /** The rows as text. Read one table to its end before the next. */
  read(table: Table): AsyncIterable<string>;
}

const BATCH_ROWS = 500;

/** Whatever `work` reads through the connection is of the snapshot's instant too. It holds up no writer. */
export async function withSnapshot<Result>(
  connection: EntityManager,
  schema: Schema,
  work: (snapshot: Snapshot) => Promise<Result>,
): Promise<Result> {
  await connection.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${queries.PLAIN_TEXT_FORMATS}`);
  const [{ now }] = await connection.query<[{ now: Date }]>('SELECT now()');
  const migrations = await appliedMigrations(connection, schema);
  const tables: CountedTable[] = [];
  for (const table of await tablesIn(connection)) {
    const [{ rows }] = await connection.query<[{ rows: number }]>(
      `SELECT count(*) AS rows FROM (${queries.selectRows(table)}) t`,
    );
    tables.push({ ...table, rows });
  }
  const result = await work({
    ...migrations,
    takenAt: now.toISOString(),
    tables,
    // Sequences ignore snapshots. Read after it was taken, they are past every value in it.
    sequences: await connection.query<Sequence[]>(queries.USED_SEQUENCES),
    read: (table) => rowsOf(connection, table),
  });
  await connection.query('COMMIT');
  return result;
}

export async function tablesIn(connection: EntityManager): Promise<Table[]> {
  return [...(await connection.query<Table[]>(queries.TABLES)), queries.JOBS];
}

async function* rowsOf(connection: EntityManager, table: Table): AsyncGenerator<string> {
  await connection.query(`DECLARE batch NO SCROLL CURSOR FOR ${queries.selectRows(table)}`);
  for (;;) {
    const rows = await connection.query<{ text: string }[]>(`FETCH ${BATCH_ROWS} FROM batch`);
    if (rows.length === 0) break;
    for (const { text } of rows) yield text;
  }
  await connection.query('CLOSE batch');
}
