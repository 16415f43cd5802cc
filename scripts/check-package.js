// Installs the last commit outside the checkout, from a tarball and from a git URL, and uses it as a newcomer would:
// books a room with the demo's commands, then compiles and runs the script in docs/scripting.md.
// Run as root, it does the same as an ordinary user too. It needs the npm registry, git and curl.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

const NOBODY = 65534;
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const TOOLS = ['typescript', '@types/node'].map((name) => `${name}@${devDependencies[name]}`);
const [, SCRIPT] = /```ts\n(\/\/ receive\.mts\n.*?)```/s.exec(readFileSync('docs/scripting.md', 'utf8'));

const run = (command, args, options) =>
  execFileSync(command, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'], ...options });

function install(project, source, flags) {
  mkdirSync(project);
  writeFileSync(path.join(project, 'package.json'), '{}');
  const quiet = ['--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'];
  run('npm', ['install', source, ...TOOLS, ...quiet, ...flags], { cwd: project });
  writeFileSync(path.join(project, 'receive.mts'), SCRIPT);
  const strict = ['--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node'];
  run('npx', ['tsc', ...strict, 'receive.mts'], { cwd: project, stdio: 'inherit' });
}

async function use(project, uid) {
  const cwd = path.join(project, `shop-${uid}`);
  mkdirSync(cwd);
  const user = uid === process.getuid() ? {} : { uid, gid: uid };
  if (user.uid) chownSync(cwd, uid, uid);
  const options = { cwd, env: { PATH: process.env.PATH, PORT: '0' }, ...user };
  const receive = () => run(process.execPath, ['../receive.mjs', 'MUG-1', '12'], options);

  const bin = path.join(project, 'node_modules/.bin/holdfast');
  const server = spawn(bin, ['serve', '--demo'], { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(server, 'close');
  try {
    const tour = [];
    for await (const line of createInterface(server.stdout)) {
      if (line.includes('curl -s')) tour.push(line);
      if (line.includes('is listening')) break;
    }
    server.stdout.resume();
    const order = JSON.parse(
      run('sh', ['-ec', tour.join('\n')], options)
        .trim()
        .split('\n')
        .at(-1),
    );
    assert.equal(order.email, 'guest@example.com');
    assert.equal(receive(), 'MUG-1 has 12 on hand.\n');
  } finally {
    server.kill();
    await closed;
  }
  assert.equal(server.exitCode, 0);
  assert.equal(receive(), 'MUG-1 has 24 on hand.\n');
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
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
