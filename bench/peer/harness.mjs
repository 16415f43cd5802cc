// Shared by the measuring script and the adapters. Everything talks to 127.0.0.1 only.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';

export const HOST = '127.0.0.1';
export const PRODUCTS = 1000; // products 1..1000 have ample stock; even ones have the photo
export const SCARCE = 8; // products 1001..1008 have a tracked stock of 5
export const port = (offset) => Number(process.env.PEER_PORT) + offset; // offset 0 is PostgreSQL
export const data = (...parts) => path.join(process.env.PEER_DATA, ...parts);
export const database = (name) => ({ host: HOST, port: port(0), user: 'bench', database: name });
export const range = (count, from = 1) => Array.from({ length: count }, (_, i) => from + i);
export const quantile = (values, q) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * q) - 1];
export const median = (values) => quantile(values, 0.5);

export async function sql(name, text) {
  const client = new pg.Client(database(name));
  await client.connect();
  return client.query(text).finally(() => client.end());
}

// Children are tracked so that exactly these, and nothing else, end with this process.
const children = new Set();
const track = (child) => (children.add(child), child.on('exit', () => children.delete(child)));
process.on('exit', () => children.forEach((child) => child.kill()));

export const launch = (command, ...args) => track(spawn(command, args, { stdio: ['ignore', 2, 2] }));
/** For a server that logs every request: its output goes to a file, as it would in production. */
export const launchLogged = (log, env, command, ...args) =>
  track(spawn(command, args, { env, cwd: data(), stdio: ['ignore', fs.openSync(log, 'w'), 2] }));
export function exec(command, ...args) {
  const running = promisify(execFile)(command, args, { timeout: 600_000 });
  track(running.child);
  return running;
}
export async function stop(child) {
  if (children.has(child) && child.kill()) await once(child, 'exit');
}

export const rssMb = (pid) =>
  fs.readFileSync(`/proc/${pid}/status`, 'utf8').match(/VmRSS:\s+(\d+)/)[1] / 1024;

// One request. Without an agent it uses a fresh connection, so no socket outlives the server's keep-alive.
export function send(port, { method = 'GET', path, headers, body }, agent = false) {
  return new Promise((resolve, reject) => {
    const request = http.request(
      { host: HOST, port, method, path, headers, agent, timeout: 60_000 },
      (response) =>
        response.toArray().then(
          (chunks) =>
            resolve({
              status: response.statusCode,
              headers: response.headers,
              body: Buffer.concat(chunks),
            }),
          reject,
        ),
    );
    request
      .on('timeout', () => request.destroy(new Error('timeout')))
      .on('error', reject)
      .end(body);
  });
}
export const post = (path, json, headers) => ({
  method: 'POST',
  path,
  headers: { 'content-type': 'application/json', ...headers },
  body: JSON.stringify(json),
});
export const curl = async (port, path, ...args) =>
  (
    await exec(
      'curl',
      '-sS',
      '--fail-with-body',
      '--noproxy',
      HOST,
      '-H',
      'Expect:',
      ...args,
      `http://${HOST}:${port}${path}`,
    )
  ).stdout;
