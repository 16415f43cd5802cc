import { chmodSync, mkdtempSync } from 'node:fs';
import path from 'node:path';

/** What `start-postgres.js` has set up. */
export const testRun = JSON.parse(process.env.HOLDFAST_TEST);

/** A new folder, which is deleted when the run ends. */
export function scratchFolder(mode = 0o755) {
  const folder = mkdtempSync(path.join(testRun.scratch, 'case-'));
  chmodSync(folder, mode);
  return folder;
}
