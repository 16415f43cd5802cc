// Sends load to one target, and checks every response.
import fs from 'node:fs';
import http from 'node:http';
import { HOST, PRODUCTS, data, exec, quantile, range, send } from './harness.mjs';

const CONNECTIONS = 16;

/** The scenarios that take several requests. Each is a method of the target. */
export const FLOWS = ['checkout', 'bookRoom', 'bookInPool'];

export async function timed(action) {
  const began = performance.now();
  const value = await action();
  return [performance.now() - began, value];
}

async function wrk({ port, requests, expect }, seconds) {
  const raw = requests.map(({ method = 'GET', path, headers, body = '' }) => {
    const all = {
      host: `${HOST}:${port}`,
      ...headers,
      ...(body && { 'content-length': Buffer.byteLength(body) }),
    };
    return `${method} ${path} HTTP/1.1\r\n${Object.entries(all)
      .map(([k, v]) => `${k}: ${v}\r\n`)
      .join('')}\r\n${body}`;
  });
  fs.writeFileSync(data('requests'), raw.join('\x01'));
  const { stdout, stderr } = await exec(
    'wrk',
    '-t1',
    `-c${CONNECTIONS}`,
    `-d${seconds}s`,
    '--timeout',
    '10s',
    '-s',
    'check.lua',
    `http://${HOST}:${port}`,
    '--',
    data('requests'),
    expect,
  );
  return { ...JSON.parse(stdout.trim().split('\n').at(-1)), sample: stderr };
}

// Closed loop in Node: slower than wrk, but it runs several-step flows and counts the requests in flight at the end.
async function loop(action, seconds) {
  const agent = new http.Agent({ keepAlive: true }); // lives for one run only, so its sockets never idle out
  const until = performance.now() + seconds * 1000;
  const times = [];
  let [next, failed, sample] = [0, 0, ''];
  const [ms] = await timed(() =>
    Promise.all(
      range(CONNECTIONS).map(async () => {
        while (performance.now() < until) {
          await timed(() => action(next++, agent)).then(
            ([took]) => times.push(took),
            (error) => (failed++, (sample = error.message)),
          );
        }
      }),
    ),
  );
  agent.destroy();
  return { ok: times.length, failed, sample, seconds: ms / 1000, p99: quantile(times, 0.99) };
}

export function drive(target, scenario, seconds, slow) {
  if (FLOWS.includes(scenario))
    return loop((i, agent) => target[scenario]((i % PRODUCTS) + 1, agent), seconds);
  if (!slow) return wrk(target.load[scenario], seconds);
  const { port, requests, expect } = target.load[scenario];
  return loop(async (i, agent) => {
    const { status, body } = await send(port, requests[i % requests.length], agent);
    if (status >= 300 || !body.includes(expect) || body.includes('"errors"'))
      throw new Error(`${status} ${body.subarray(0, 200)}`);
  }, seconds);
}
