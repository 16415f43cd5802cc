import { Logger as WorkerLogger, runMigrations } from 'graphile-worker';
import { type DataSource, type EntityManager, MigrationExecutor } from 'typeorm';
import { StartError } from '../config/start-error.js';
import { errorMessage } from '../problems/causes.js';
import { connect, type Schema } from './data-source.js';
import { nameOf, OWN_TABLE, pendingOwnMigrations, recordedIn, runOwnMigrations } from './own-migrations.js';

export interface MigrationNames {
  readonly migrations: string[];
  readonly ownMigrations: string[];
}

/** Brings the database up to date, and returns the names of the migrations that this took. */
export async function migrate(url: string, schema: Schema): Promise<string[]> {
  const dataSource = await connect(url, schema, 3);
  try {
    // Instances that start together take turns, and the later ones find nothing to do.
    // The lock ends with its connection.
    await dataSource.createQueryRunner().query(`SELECT pg_advisory_lock(hashtextextended('migrate', 0))`);
    const pending = await pendingMigrations(dataSource);
    await runMigrations({ connectionString: url, logger: new WorkerLogger(() => () => undefined) });
    const own = await pendingOwnMigrations(dataSource, schema);
    const runner = dataSource.createQueryRunner();
    // Closing the connection rolls back whatever was not committed.
    await runner.startTransaction();
    if (pending.length > 0) await new MigrationExecutor(dataSource, runner).executePendingMigrations();
    await runOwnMigrations(runner, own);
    await runner.commitTransaction();
    return [...pending, ...own.keys()];
  } catch (error) {
    throw error instanceof StartError
      ? error
      : new StartError(`Can't migrate the database: ${errorMessage(error)}.`);
  } finally {
    await dataSource.destroy();
  }
}

export async function requireMigrated(dataSource: DataSource, schema: Schema): Promise<void> {
  const pending = await pendingMigrations(dataSource);
  if (pending.length + (await pendingOwnMigrations(dataSource, schema)).size === 0) return;
  const state = pending.length === dataSource.migrations.length ? 'has no Holdfast tables' : 'is out of date';
  throw new StartError(`The database ${state}. Check DATABASE_URL and DATA_DIR, or run "holdfast migrate".`);
}

/** Those of a module that has been taken out don't count. */
export async function appliedMigrations(connection: EntityManager, schema: Schema): Promise<MigrationNames> {
  const migrations = await recordedIn(connection, 'migrations');
  if (migrations.length === 0) {
    throw new StartError('The database has no Holdfast tables. Check DATABASE_URL and DATA_DIR.');
  }
  requireKnown(migrations, schema.migrations.map(nameOf));
  const own = await recordedIn(connection, OWN_TABLE);
  return { migrations, ownMigrations: schema.ownMigrations.map(nameOf).filter((name) => own.includes(name)) };
}

/** The schema with only these migrations. */
export function schemaAsOf({ migrations, ownMigrations }: MigrationNames, schema: Schema): Schema {
  requireKnown(migrations, schema.migrations.map(nameOf));
  const known = schema.ownMigrations.map(nameOf);
  const unknown = ownMigrations.find((name) => !known.includes(name));
  if (unknown) {
    throw new StartError(
      `The shop had a module of its own, with the migration ${unknown}. Name that module in HOLDFAST_MODULES.`,
    );
  }
  return {
    ...schema,
    migrations: schema.migrations.filter((migration) => migrations.includes(nameOf(migration))),
    ownMigrations: schema.ownMigrations.filter((migration) => ownMigrations.includes(nameOf(migration))),
  };
}

async function pendingMigrations(dataSource: DataSource): Promise<string[]> {
  const known = dataSource.migrations.map((migration) => migration.constructor.name);
  const applied = await recordedIn(dataSource, 'migrations');
  requireKnown(applied, known);
  return known.filter((name) => !applied.includes(name));
}

function requireKnown(applied: string[], known: string[]): void {
  const unknown = applied.find((name) => !known.includes(name));
  if (!unknown) return;
  throw new StartError(
    `The database is newer than this program: it has the migration ${unknown}. Upgrade Holdfast.`,
  );
}
