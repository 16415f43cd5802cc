// One PostgreSQL server for the whole run: the embedded one, or the one at TEST_DATABASE_URL.
// Each test file copies a template database that is migrated and has an admin.
import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { leaseEmbedded } from '../../dist/src/platform/database/embedded/embedded-lease.js';
import { bundle } from './bundle.js';
import { SHORT_LIVED } from './node-flags.js';

export default async function startPostgres() {
  const scratch = await mkdtemp(path.join(tmpdir(), 'holdfast-test-'));
  await chmod(scratch, 0o755);
  const outside = process.env.TEST_DATABASE_URL;
  const lease = outside ? undefined : await leaseEmbedded(scratch, { create: true });
  const serverUrl = outside ?? lease.url;
  const template = `holdfast_test_${randomBytes(4).toString('hex')}`;

  const server = new pg.Client(serverUrl);
  await server.connect();
  globalThis.stopPostgres = async () => {
    if (outside) await server.query(`DROP DATABASE IF EXISTS ${template}`);
    await server.end();
    await lease?.release();
    await rm(scratch, { recursive: true, force: true });
  };

  try {
    if (!outside) {
      // Nothing on this server outlives the run. The tests of crashes have servers of their own.
      await server.query('ALTER SYSTEM SET fsync = off');
      await server.query('SELECT pg_reload_conf()');
    }
    await server.query(`CREATE DATABASE ${template}`);
    const env = { DATABASE_URL: Object.assign(new URL(serverUrl), { pathname: template }).href };
    const main = path.resolve('dist/src/main.js');
    const bundled = [path.resolve('test/support/run-bundle.js'), path.join(scratch, 'holdfast.cjs')];
    const run = (...args) =>
      promisify(execFile)(process.execPath, [...SHORT_LIVED, ...args], { env, cwd: scratch });
    await Promise.all([run(main, 'migrate'), bundle(main, bundled[1])]);
    await run(...bundled, 'users:create', 'admin@example.com', '--admin', '--password', 'admin-password');
    const adminToken = (await run(...bundled, 'tokens:create', 'admin@example.com')).stdout.trim();
    process.env.HOLDFAST_TEST = JSON.stringify({
      serverUrl,
      template,
      adminToken,
      scratch,
      main,
      bundled: process.env.TEST_UNBUNDLED ? undefined : bundled,
    });
  } catch (error) {
    await globalThis.stopPostgres();
    throw error;
  }
}
