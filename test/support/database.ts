import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { testRun } from './test-run.js';

pg.types.setTypeParser(pg.types.builtins.INT8, Number);

export async function sql(url, text, values = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** A database of its own: migrated and with an admin, unless it is to be `empty`. */
export async function createDatabase({ empty = false, encoding = 'UTF8' } = {}) {
  const name = `${testRun.template}_${randomBytes(4).toString('hex')}`;
  const locale = encoding === 'UTF8' ? '' : `ENCODING ${encoding} LOCALE 'C' LOCALE_PROVIDER libc`;
  const template = empty ? 'template0' : testRun.template;
  await sql(testRun.serverUrl, `CREATE DATABASE ${name} TEMPLATE ${template} ${locale}`);
  return {
    url: Object.assign(new URL(testRun.serverUrl), { pathname: name }).href,
    drop: () => sql(testRun.serverUrl, `DROP DATABASE ${name} WITH (FORCE)`),
  };
}

/** Every row and constraint, as text. */
export function contentsOf(url, tables) {
  const rows = tables.map((table) => `SELECT '${table}' || t::text AS line FROM ${table} t`);
  const constraints = `SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid > 16383 AND contype <> 'n'`;
  return sql(url, `${[...rows, constraints].join(' UNION ALL ')} ORDER BY 1`);
}
