import type { Type } from '@nestjs/common';
import pg from 'pg';
import {
  AbstractLogger,
  DataSource,
  DefaultNamingStrategy,
  type EntityManager,
  type MigrationInterface,
} from 'typeorm';
import { StartError } from '../config/start-error.js';
import { errorMessage } from '../problems/causes.js';
import { columnTypes } from './column-types.js';
import { snakeCase } from './columns.js';
import { connectionAdvice } from './connection-advice.js';
import { PooledClient } from './pooled-client.js';

/** The application's tables. The platform is handed them, and knows none by name. */
export interface Schema {
  readonly entities: Type[];
  readonly migrations: Type<MigrationInterface>[];
  /** Of the shop's own modules. They run after the others, whatever their names. */
  readonly ownMigrations: Type<MigrationInterface>[];
}

/** How long a server lets a lock be waited for, and a statement run. */
export interface TimeLimits {
  readonly waitMs: number;
  readonly statementMs: number;
}

const OLDEST_POSTGRES = 15;

/** PostgreSQL gets this long to say that a statement has run out of time. */
const SILENCE_GRACE_MS = 5000;

class SnakeCaseColumns extends DefaultNamingStrategy {
  override columnName(property: string, customName: string | undefined): string {
    return customName ?? snakeCase(property);
  }

  override joinColumnName(relation: string, referenced: string): string {
    return snakeCase(`${relation}_${referenced}`);
  }

  override joinTableColumnName(table: string, property: string, column?: string): string {
    return snakeCase(`${table}_${column ?? property}`);
  }
}

/** TypeORM would print a failed migration, which its caller reports too. */
class SilentLogger extends AbstractLogger {
  protected writeLog(): void {}
}

export async function connect(
  url: string,
  schema: Schema,
  poolSize: number,
  limits?: TimeLimits,
): Promise<DataSource> {
  const dataSource = await openPool(url, schema, poolSize, limits);
  const [{ major, encoding }] = await dataSource.query<[{ major: number; encoding: string }]>(
    `SELECT current_setting('server_version_num')::int / 10000 AS major, current_setting('server_encoding') AS encoding`,
  );
  if (major >= OLDEST_POSTGRES && encoding === 'UTF8') return dataSource;
  await dataSource.destroy();
  throw new StartError(
    major < OLDEST_POSTGRES
      ? `DATABASE_URL leads to PostgreSQL ${major}, and Holdfast needs ${OLDEST_POSTGRES} or later.`
      : `DATABASE_URL leads to a database in the encoding ${encoding}, and Holdfast needs UTF8.`,
  );
}

/** One connection, for work that has no application around it. Closing it rolls back whatever was not committed. */
export async function withConnection<Result>(
  url: string,
  schema: Schema,
  work: (connection: EntityManager) => Promise<Result>,
): Promise<Result> {
  const dataSource = await connect(url, schema, 2);
  try {
    return await work(dataSource.createQueryRunner().manager);
  } finally {
    await dataSource.destroy();
  }
}

async function openPool(
  url: string,
  schema: Schema,
  poolSize: number,
  limits?: TimeLimits,
): Promise<DataSource> {
  try {
    return await new DataSource({
      type: 'postgres',
      driver: pg,
      entities: schema.entities,
      migrations: schema.migrations,
      poolSize,
      applicationName: 'holdfast',
      connectTimeoutMS: 10_000,
      logger: new SilentLogger(),
      installExtensions: false,
      namingStrategy: new SnakeCaseColumns(),
      // JIT compilation costs more than any of our statements takes to run, and the default cost of a random
      // read, which assumes spinning disks, makes prepared plans scan whole tables.
      extra: {
        Client: PooledClient,
        connectionString: url,
        types: columnTypes,
        keepAlive: true,
        idleTimeoutMillis: 0,
        options: `-c jit=off -c random_page_cost=1.1 -c TimeZone=UTC ${limits ? timeoutOptions(limits) : ''}`,
        silenceMs: limits && limits.statementMs + SILENCE_GRACE_MS,
      },
    }).initialize();
  } catch (error) {
    const failure = `Can't connect to the database at DATABASE_URL (${placeOf(url)}): ${errorMessage(error)}.`;
    const advice = connectionAdvice(error);
    throw new StartError(advice ? `${failure} ${advice}` : failure);
  }
}

function timeoutOptions({ waitMs, statementMs }: TimeLimits): string {
  return `-c lock_timeout=${waitMs} -c statement_timeout=${statementMs}`;
}

/** The URL without its password. */
function placeOf(url: string): string {
  if (!URL.canParse(url)) return 'not a valid URL';
  const { host, pathname } = new URL(url);
  return host + pathname;
}
