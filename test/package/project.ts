import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { scratchFolder } from '../support/test-run.js';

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
