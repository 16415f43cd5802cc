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
export async function createDatabase({ empty = false } = {}) {
  const name = `${testRun.template}_${randomBytes(4).toString('hex')}`;
  await sql(testRun.serverUrl, `CREATE DATABASE ${name} TEMPLATE ${empty ? 'template0' : testRun.template}`);
  return {
    url: Object.assign(new URL(testRun.serverUrl), { pathname: name }).href,
    drop: () => sql(testRun.serverUrl, `DROP DATABASE ${name} WITH (FORCE)`),
  };
}
