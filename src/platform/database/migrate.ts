import { Logger as WorkerLogger, runMigrations } from 'graphile-worker';
import { type DataSource, MigrationExecutor } from 'typeorm';
import { StartError } from '../config/start-error.js';
import { errorMessage } from '../problems/causes.js';
import { connect, type Schema } from './data-source.js';
import { pendingOwnMigrations, recordedIn, runOwnMigrations } from './own-migrations.js';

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

async function pendingMigrations(dataSource: DataSource): Promise<string[]> {
  const known = dataSource.migrations.map((migration) => migration.constructor.name);
  const applied = await recordedIn(dataSource, 'migrations');
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown) {
    throw new StartError(
      `The database is newer than this program: it has the migration ${unknown}. Upgrade Holdfast.`,
    );
  }
  return known.filter((name) => !applied.includes(name));
}
