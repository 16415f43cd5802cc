import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { findLauncher } from './launcher.js';

const binaries = mkdtempSync(path.join(tmpdir(), 'holdfast-launcher-'));
chmodSync(binaries, 0o755);
afterAll(() => rmSync(binaries, { recursive: true }));

function launcherWith(program, script) {
  writeFileSync(path.join(binaries, program), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return findLauncher(binaries, path.join(binaries, 'cluster'));
}

test('a start returns though the server keeps the output of pg_ctl open, as it does on Windows', async () => {
  const launcher = await launcherWith('pg_ctl', 'while [ -e "$0" ]; do sleep 1; done &');

  await expect(launcher.run('pg_ctl', ['start'])).resolves.toBeUndefined();
}, 20_000);

test('a program that fails is quoted', async () => {
  const launcher = await launcherWith('initdb', 'echo No space left >&2; exit 1');

  await expect(launcher.run('initdb', [])).rejects.toThrow('No space left');
});
