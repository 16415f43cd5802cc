// Compiles src/ and migrations/ to dist/, with the mails' templates, and then the pages.
// It skips what is up to date. `npm run typecheck` checks the types.
import { transformFile } from '@swc/core';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { existsSync } from 'node:fs';
import path from 'node:path';

const filesIn = async (folder) =>
  existsSync(folder)
    ? (await readdir(folder, { recursive: true })).map((name) => path.join(folder, name))
    : [];
const outputOf = (source) => path.join('dist', source.replace(/\.ts$/, '.js'));

async function compile(source) {
  const output = outputOf(source);
  if (existsSync(output) && (await stat(output)).mtimeMs > (await stat(source)).ctimeMs) return;
  const code = source.endsWith('.ts') ? (await transformFile(source)).code : await readFile(source, 'utf8');
  await mkdir(path.dirname(output), { recursive: true });
  // A server or another command may be loading from dist/ at this moment.
  const draft = `${output}.${process.pid}`;
  await writeFile(draft, code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
  await rename(draft, output);
}

const sources = [...(await filesIn('src')), ...(await filesIn('migrations'))].filter(
  (file) => /\.(ts|liquid)$/.test(file) && !file.endsWith('.test.ts'),
);
await Promise.all(sources.map(compile));

const outputs = new Set(sources.map(outputOf));
for (const file of [...(await filesIn('dist/src')), ...(await filesIn('dist/migrations'))]) {
  if (/\.(js|d\.ts|liquid)$/.test(file) && !outputs.has(file.replace(/\.d\.ts$/, '.js')))
    await rm(file, { force: true });
}

await import('./build-pages.js');
