import pg from 'pg';
import { DataSource, type DataSourceOptions, DefaultNamingStrategy } from 'typeorm';
import { StartError } from '../config/start-error.js';
import { errorMessage } from '../problems/causes.js';

/** The application's tables. The platform is handed them, and knows none by name. */
export type Schema = Required<Pick<DataSourceOptions, 'entities' | 'migrations'>>;

const OLDEST_POSTGRES = 15;

// Instants must not pass through this machine's time zone on their way in.
pg.defaults.parseInputDatesAsUTC = true;

const types = new pg.TypeOverrides();
// Money and counters are bigint, and every limit keeps them far below 2^53.
types.setTypeParser(pg.types.builtins.INT8, Number);
// A calendar date is no instant, so it stays text.
types.setTypeParser(pg.types.builtins.DATE, String);

class SnakeCaseColumns extends DefaultNamingStrategy {
  override columnName(property: string, customName: string | undefined): string {
    return customName ?? property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}

export async function connect(url: string, schema: Schema, poolSize: number): Promise<DataSource> {
  const dataSource = await openPool(url, schema, poolSize);
  const [{ major }] = await dataSource.query<[{ major: number }]>(
    `SELECT current_setting('server_version_num')::int / 10000 AS major`,
  );
  if (major >= OLDEST_POSTGRES) return dataSource;
  await dataSource.destroy();
  throw new StartError(
    `DATABASE_URL leads to PostgreSQL ${major}, and Holdfast needs ${OLDEST_POSTGRES} or later.`,
  );
}

async function openPool(url: string, schema: Schema, poolSize: number): Promise<DataSource> {
  try {
    return await new DataSource({
      type: 'postgres',
      driver: pg,
      ...schema,
      poolSize,
      applicationName: 'holdfast',
      connectTimeoutMS: 10_000,
      installExtensions: false,
      namingStrategy: new SnakeCaseColumns(),
      // JIT compilation costs more than any of our statements takes to run, and the default cost of a random
      // read, which assumes spinning disks, makes prepared plans scan whole tables.
      extra: {
        connectionString: url,
        types,
        keepAlive: true,
        idleTimeoutMillis: 0,
        options: '-c jit=off -c random_page_cost=1.1 -c TimeZone=UTC',
      },
    }).initialize();
  } catch (error) {
    throw new StartError(
      `Can't connect to the database at DATABASE_URL (${placeOf(url)}): ${errorMessage(error)}.`,
    );
  }
}

/** The URL without its password. */
function placeOf(url: string): string {
  if (!URL.canParse(url)) return 'not a valid URL';
  const { host, pathname } = new URL(url);
  return host + pathname;
}
