import { transformFileSync } from '@swc/core';
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { manifest, projectWith } from '../package/project.js';

export const SOURCES = ['examples/reviews/src', 'test/modules/samples'].flatMap((folder) =>
  readdirSync(folder).map((name) => path.join(folder, name)),
);

/** A user's project that has this checkout as `holdfast`, and the example and the samples compiled in `dist/`. */
export function projectWithModules() {
  const folder = projectWith(Object.keys(manifest.dependencies));
  symlinkSync(path.resolve(), path.join(folder, 'node_modules/holdfast'));
  const write = (name, text) => {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  };
  write('package.json', '{ "type": "module" }');
  for (const source of SOURCES)
    write(`dist/${path.basename(source, '.ts')}.js`, transformFileSync(source).code);
  return { folder, write, compiled: (name) => path.join(folder, `dist/${name}.module.js`) };
}
