import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { checkOut, createCart, item } from '../support/carts.js';
import { ok } from '../support/client.js';
import { sql } from '../support/database.js';
import { Instance, runCommand } from '../support/processes.js';
import { createRoom, days } from '../support/stock.js';
import { scratchFolder } from '../support/test-run.js';
import { atOnce, eventually } from '../support/waiting.js';

// One data folder through its life, so these tests run in order. Like a checkout under /root, it is closed to others.
const admin = { email: 'owner@example.com', password: 'first-password' };
const env = {
  DATA_DIR: path.join(scratchFolder(0o700), 'my shop'),
  ADMIN_EMAIL: admin.email,
  ADMIN_PASSWORD: admin.password,
};
const server = new Instance(env);
const inFolder = (...names) => path.join(env.DATA_DIR, 'postgres', ...names);
const pidFile = inFolder('cluster', 'postmaster.pid');
const postgresPid = () => Number.parseInt(readFileSync(pidFile, 'utf8'));

afterAll(async () => {
  await server.stop();
  if (existsSync(pidFile)) process.kill(postgresPid(), 'SIGQUIT');
});

test('the first start creates the database and the admin from the settings', async () => {
  await server.start();

  server.admin = server.as({ token: (await ok(server.guest.post('/api/account/login', admin))).authToken });

  expect(server.log).not.toContain(admin.password);
});

test('it listens only locally, behind a password in a private file', async () => {
  const url = (password) =>
    `postgres://holdfast:${password}@127.0.0.1:${readFileSync(inFolder('port'), 'utf8')}/postgres`;

  expect(statSync(inFolder('password')).mode & 0o777).toBe(0o600);
  await expect(sql(url('guess'), 'SELECT 1')).rejects.toThrow('password authentication failed');
  expect(
    await sql(
      url(readFileSync(inFolder('password'), 'utf8')),
      `SELECT current_setting('listen_addresses') AS host, current_setting('fsync') AS fsync`,
    ),
  ).toEqual([{ host: '127.0.0.1', fsync: 'on' }]);
});

test('a command shares it with the server, and leaves it running', async () => {
  const pid = postgresPid();

  expect((await runCommand(['stock:audit'], env)).code).toBe(0);

  expect(postgresPid()).toBe(pid);
  await ok(server.guest.get('/health/ready'));
});

test.each([
  ['the server', () => []],
  ['the server and PostgreSQL', () => [postgresPid()]],
])('after kill -9 of %s, the next start has all that was acknowledged', async (_what, others) => {
  const cart = await createCart(server.guest, item(await createRoom(server), days(1, 3)));
  const order = await ok(checkOut(server.guest, cart));

  await server.stop('SIGKILL');
  for (const pid of others()) process.kill(pid, 'SIGKILL');
  await server.start();

  expect(await ok(server.guest.get(`/api/carts/${cart.id}/order`))).toEqual(order);
});

test('PostgreSQL is started again if it dies under the server', async () => {
  const pid = postgresPid();

  process.kill(pid, 'SIGKILL');

  await eventually(() => expect(postgresPid()).not.toBe(pid));
  await eventually(() => ok(server.guest.post('/api/carts')));
});

test('SIGTERM stops it too', async () => {
  expect(await server.stop()).toBe(0);

  expect(existsSync(pidFile)).toBe(false);
});

test('commands that run at once with no server share it, and the last one out stops it', async () => {
  const runs = await atOnce(3, (n) => runCommand(['users:create', `user${n}@example.com`], env));

  expect(runs.map(({ code, stderr }) => [code, stderr])).toEqual(Array(3).fill([0, '']));
  expect(existsSync(pidFile)).toBe(false);
});

test("a process that has been given a dead PostgreSQL's id is left alone, whatever it is called", async () => {
  const script = `process.title = 'postgres'; console.log('Named'); process.stdin.resume()`;
  const stranger = spawn(process.execPath, ['-e', script]);
  await once(stranger.stdout, 'data');
  const port = readFileSync(inFolder('port'), 'utf8');
  writeFileSync(
    pidFile,
    [stranger.pid, inFolder('cluster'), 0, port, '', '127.0.0.1', '', 'ready', ''].join('\n'),
  );

  const run = await runCommand(['stock:audit'], env);

  const endedBy = stranger.signalCode;
  stranger.kill();
  expect([run.code, run.stderr, endedBy]).toEqual([0, '', null]);
});

test('the folder of another major version is refused with the way out', async () => {
  const file = inFolder('cluster', 'PG_VERSION');
  const ours = readFileSync(file, 'utf8');
  writeFileSync(file, '17\n');

  const { code, stderr } = await runCommand(['migrate'], env);

  writeFileSync(file, ours);
  expect(stderr).toMatch(new RegExp(`PostgreSQL 17.* ${ours.trim()}\\b.*database:copy --to.*DATABASE_URL`));
  expect(code).toBe(1);
});

describe('npm start', () => {
  const { start } = JSON.parse(readFileSync('package.json', 'utf8')).scripts;

  test('needs nothing of a POSIX shell', () => {
    expect(start).toMatch(/^node [\w./ ]+$/);
  });

  test.each([
    ['SIGTERM to npm', (pid) => process.kill(pid, 'SIGTERM')],
    ['Ctrl-C', (pid) => process.kill(-pid, 'SIGINT')],
  ])('%s stops the server and its PostgreSQL', async (_what, signal) => {
    // The build has been made, and other tests are running it.
    const npm = spawn('npm', ['start', '--ignore-scripts', '--no-update-notifier'], {
      env: { PATH: process.env.PATH, PORT: '0', DATABASE_URL: '', ...env },
      detached: true,
    });
    let output = '';
    npm.stdout.on('data', (text) => (output += text));
    await eventually(() => expect(output).toContain('is listening'));

    signal(npm.pid);

    // The server shares npm's output, which therefore closes only when both have ended.
    await once(npm, 'close');
    expect(existsSync(pidFile)).toBe(false);
  });
});
