// A built Holdfast on an embedded database of its own, for a benchmark to load. Everything stays on loopback.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import pg from 'pg';

export const MAIN = fileURLToPath(new URL('../../dist/src/main.js', import.meta.url));

/** Runs `work` with a fresh server, and removes it afterwards. */
export async function withServer(settings, work, flags = []) {
  const folder = await mkdtemp(path.join(tmpdir(), 'holdfast-bench-'));
  await chmod(folder, 0o755);
  const env = {
    PATH: process.env.PATH,
    DATA_DIR: folder,
    PORT: '0',
    RATE_LIMIT_PER_MINUTE: '0',
    ...settings,
  };
  const child = spawn(process.execPath, [MAIN, 'serve', ...flags], {
    env,
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  let db;
  try {
    const url = `http://127.0.0.1:${await listeningPort(child)}`;
    const cli = async (...args) =>
      (await promisify(execFile)(process.execPath, [MAIN, ...args], { env, cwd: folder })).stdout;
    const token = (await cli('tokens:create', 'admin@example.com')).trim();
    const read = (name) => readFileSync(path.join(folder, 'postgres', name), 'utf8');
    db = new pg.Client(`postgres://holdfast:${read('password')}@127.0.0.1:${read('port')}/postgres`);
    await db.connect();
    return await work({
      ...{ url, token, env, folder, cli, pid: child.pid },
      sql: async (text, values) => (await db.query(text, values)).rows,
      api: (method, route, body) => call(url + route, method, body, token),
    });
  } finally {
    await db?.end();
    child.kill();
    await closed;
    await rm(folder, { recursive: true, force: true });
  }
}

async function listeningPort(child) {
  for await (const line of createInterface(child.stdout)) {
    const [, port] = /listening on port (\d+):/.exec(line) ?? [];
    if (!port) continue;
    setImmediate(() => child.stdout.resume());
    return port;
  }
  throw new Error('The server did not start.');
}

/** A JSON request as the admin. It throws unless it succeeds, with the problem as the error's `cause`. */
async function call(url, method, body, token) {
  const headers = { authorization: `Bearer ${token}`, ...(body && { 'content-type': 'application/json' }) };
  const response = await fetch(url, { method, headers, body: body && JSON.stringify(body) });
  const answer = response.status === 204 ? undefined : await response.json();
  if (!response.ok) throw new Error(`${method} ${url}: ${answer.detail}`, { cause: answer });
  return answer;
}
