import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const RECORDS = 'test/releases/records';

/** Every release that `npm run record-release` has recorded, named by its commit. */
export function releases() {
  return readdirSync(RECORDS).map((commit) => {
    const pathOf = (name) => path.join(RECORDS, commit, name);
    return { commit, pathOf, read: (name) => readFileSync(pathOf(name), 'utf8') };
  });
}
