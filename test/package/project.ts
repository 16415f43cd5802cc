import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { node, TSC } from '../docs/manual.js';
import { scratchFolder } from '../support/test-run.js';

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** A user's project outside the checkout, in which only these packages can be imported. */
export function projectWith(packages) {
  const project = scratchFolder();
  for (const name of packages) {
    const link = path.join(project, 'node_modules', name);
    mkdirSync(path.dirname(link), { recursive: true });
    symlinkSync(path.resolve('node_modules', name), link);
  }
  return project;
}

/** A project with the package laid out as npm would install it. `npm run check:package` makes real installations. */
export async function projectWithHoldfast(others) {
  const project = projectWith([...Object.keys(manifest.dependencies), ...others]);
  const installed = path.join(project, 'node_modules/holdfast');
  for (const entry of ['package.json', ...manifest.files])
    cpSync(entry, path.join(installed, entry), { recursive: true });
  const flags = manifest.scripts['build:types'].split(' ').slice(1);
  expect(await node([TSC, ...flags, '--outDir', path.join(installed, 'dist')])).toMatchObject({ code: 0 });
  return { project, installed };
}
