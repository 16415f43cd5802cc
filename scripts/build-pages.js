// Builds web/ into dist/web, unless that is newer than everything it is made from.
import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';

const BUILT = 'dist/web/admin.html';

async function isUpToDate() {
  if (!existsSync(BUILT)) return false;
  const sources = (await readdir('web', { recursive: true }))
    .filter((name) => !name.endsWith('.d.ts'))
    .map((name) => path.join('web', name));
  const changes = await Promise.all([...sources, 'package-lock.json'].map((file) => stat(file)));
  const { mtimeMs: built } = await stat(BUILT);
  return changes.every(({ ctimeMs }) => ctimeMs < built);
}

if (!(await isUpToDate())) {
  console.error('Building the pages...');
  // Any other value would bundle React's debugging build.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  await build({ root: 'web', logLevel: 'warn' });
}
