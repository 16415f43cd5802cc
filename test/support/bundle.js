// The tests start Holdfast hundreds of times, and two thirds of a start go into finding and compiling its files and
// those of its packages. So most tests start the same code from one file, which `run-bundle.js` runs.
import { build } from 'esbuild';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

/** Other packages look for these, and do without them. */
const OPTIONAL = [
  'typescript',
  '@nestjs/microservices',
  '@nestjs/websockets',
  '@nestjs/platform-express',
  '@fastify/view',
];

async function contentsOf(file) {
  if (file === path.resolve('dist/src/cli/preload.js')) return 'export function preloadApplication() {}';
  // What looks for something beside itself still looks where it was built or installed.
  const code = (await readFile(file, 'utf8'))
    .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(file)))
    .replace(/(?<!(const|let|var) )\b__dirname\b/g, JSON.stringify(path.dirname(file)));
  // The packages that Holdfast loads on first use are left to Node too.
  const isOurs = file.startsWith(path.resolve('dist') + path.sep);
  return isOurs ? code.replace(/\bimport\((?='[^.])/g, 'importPackage(') : code;
}

export async function bundle(main, outfile) {
  const setup = (bundler) =>
    bundler.onLoad({ filter: /\.[cm]?js$/ }, async (file) => ({ contents: await contentsOf(file.path) }));
  await build({
    entryPoints: [main],
    outfile,
    bundle: true,
    platform: 'node',
    keepNames: true,
    minifyWhitespace: true,
    legalComments: 'none',
    lineLimit: 200,
    supported: { 'dynamic-import': false },
    external: [...OPTIONAL, 'sharp'],
    plugins: [{ name: 'keep-places', setup }],
    logLevel: 'error',
  });
}
