// Installs the last commit outside the checkout, from a tarball and from a git URL, and uses it as a newcomer would:
// opens the pages, books a room with the demo's commands, then compiles and runs the script in docs/scripting.md.
// Run as root, it does the same as an ordinary user too. Last, it follows docs/extending.md with the example module.
// It needs the npm registry, git and curl.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

const NOBODY = 65534;
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const TOOLS = ['typescript', '@types/node'].map((name) => `${name}@${devDependencies[name]}`);
const QUIET = ['--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'];
/** None of the developer's settings, whose DATABASE_URL would get the demo's data. */
const CLEAN_ENV = { PATH: process.env.PATH, PORT: '0' };
const [, SCRIPT] = /```ts\n(\/\/ receive\.mts\n.*?)```/s.exec(readFileSync('docs/scripting.md', 'utf8'));

const run = (command, args, options) =>
  execFileSync(command, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'], ...options });

function install(project, source, flags) {
  mkdirSync(project);
  writeFileSync(path.join(project, 'package.json'), '{}');
  run('npm', ['install', source, ...TOOLS, ...QUIET, ...flags], { cwd: project });
  writeFileSync(path.join(project, 'receive.mts'), SCRIPT);
  const strict = ['--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node'];
  run('npx', ['tsc', ...strict, 'receive.mts'], { cwd: project, stdio: 'inherit' });
}

/** Calls `work` with the demo's address and the commands that it prints, and then stops the server. */
async function withDemo(project, options, work) {
  const bin = path.join(project, 'node_modules/.bin/holdfast');
  const server = spawn(bin, ['serve', '--demo'], { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(server, 'close');
  try {
    const tour = [];
    let port;
    for await (const line of createInterface(server.stdout)) {
      if (line.includes('curl -s')) tour.push(line);
      port = /listening on port (\d+)/.exec(line)?.[1];
      if (port) break;
    }
    server.stdout.resume();
    await work({ url: `http://127.0.0.1:${port}`, tour });
  } finally {
    server.kill();
    await closed;
  }
  assert.equal(server.exitCode, 0);
}

/** Both documents are served, and so is each file that they name. */
async function checkPages(url) {
  for (const page of ['admin', 'book']) {
    const files = [...(await (await fetch(`${url}/${page}`)).text()).matchAll(/(?:src|href)="([^"]+)"/g)];
    assert.ok(files.some(([, file]) => file.endsWith('.js')));
    for (const [, file] of files)
      assert.equal((await fetch(url + file, { method: 'HEAD' })).status, 200, file);
  }
}

async function use(project, uid) {
  const cwd = path.join(project, `shop-${uid}`);
  mkdirSync(cwd);
  const user = uid === process.getuid() ? {} : { uid, gid: uid };
  if (user.uid) chownSync(cwd, uid, uid);
  const options = { cwd, env: CLEAN_ENV, ...user };
  const receive = () => run(process.execPath, ['../receive.mjs', 'MUG-1', '12'], options);

  await withDemo(project, options, async ({ url, tour }) => {
    await checkPages(url);
    const answers = run('sh', ['-ec', tour.join('\n')], options);
    assert.equal(JSON.parse(answers.trim().split('\n').at(-1)).email, 'guest@example.com');
    assert.equal(receive(), 'MUG-1 has 12 on hand.\n');
  });
  assert.equal(receive(), 'MUG-1 has 24 on hand.\n');
}

/** Runs the commands at the top of the page on extending, from the tarball's installation on. */
async function extend(project, tarball) {
  cpSync('examples/reviews', project, { recursive: true });
  run('npm', ['install', tarball, ...QUIET], { cwd: project });
  const options = { cwd: project, env: CLEAN_ENV };
  run('npm', ['test'], options);
  writeFileSync(path.join(project, '.env'), 'HOLDFAST_MODULES=./dist/reviews.module.js\n');
  await withDemo(project, options, async ({ url }) => {
    const { data } = await (await fetch(`${url}/api/products`)).json();
    assert.deepEqual(await (await fetch(`${url}/api/products/${data[0].id}/reviews`)).json(), { data: [] });
    const summary = run('npx', ['holdfast', 'reviews:summary', data[0].slug, '--json'], options);
    assert.deepEqual(JSON.parse(summary), { count: 0, mean: null });
  });
}

const scratch = mkdtempSync(path.join(tmpdir(), 'holdfast-package-'));
try {
  chmodSync(scratch, 0o755);
  const clone = path.join(scratch, 'clone');
  run('git', ['clone', '--quiet', '.', clone]);
  const tarball = run('npm', ['pack', '--loglevel=error'], { cwd: clone }).trim().split('\n').at(-1);

  for (const [name, source, flags] of [
    ['tarball', path.join(clone, tarball), ['--ignore-scripts']],
    ['git', `git+${pathToFileURL(clone)}`, []],
  ]) {
    const project = path.join(scratch, name);
    install(project, source, flags);
    for (const uid of process.getuid() === 0 ? [0, NOBODY] : [process.getuid()]) {
      await use(project, uid);
      console.log(`Installed from ${[name, ...flags].join(' ')}, run as user ${uid}: ok`);
    }
  }
  await extend(path.join(scratch, 'reviews'), path.join(clone, tarball));
  console.log('The example module, on the tarball: ok');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
