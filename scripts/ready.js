// Makes a checkout ready to run: installs when the lock file has changed, then builds.
// It runs before any dependency is there, and leaves standard output to the command that follows.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesIn = (lockFile) => JSON.parse(readFileSync(lockFile, 'utf8')).packages;

function isInstalled() {
  if (!existsSync('node_modules/.package-lock.json')) return false;
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, wanted]) => !path || wanted.optional || installed[path]?.version === wanted.version,
  );
}

if (!isInstalled()) {
  console.error('Installing dependencies...');
  const { status } = spawnSync(
    'npm ci --ignore-scripts --include=dev --no-audit --no-fund --loglevel=error',
    {
      shell: true,
      stdio: ['ignore', process.stderr, process.stderr],
    },
  );
  if (status !== 0) process.exit(status ?? 1);
}
await import('./build.js');
