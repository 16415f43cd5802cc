// npm run record-release -- <commit>: builds that commit apart from this checkout, and has `record.ts` record it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const [revision] = process.argv.slice(2);
if (!revision || !process.env.TEST_DATABASE_URL) {
  console.error('Usage: TEST_DATABASE_URL=<a PostgreSQL 15> npm run record-release -- <commit>');
  process.exit(2);
}

const run = (command, args, options) => execFileSync(command, args, { stdio: 'inherit', ...options });
const commit = execFileSync('git', ['rev-parse', '--short=7', `${revision}^{commit}`], {
  encoding: 'utf8',
}).trim();
const checkout = mkdtempSync(path.join(tmpdir(), 'holdfast-release-'));
try {
  run('git', ['clone', '--quiet', '--no-checkout', '.', checkout]);
  run('git', ['checkout', '--quiet', commit], { cwd: checkout });
  run(process.execPath, ['scripts/ready.js'], { cwd: checkout });
  // Jest gives the recording the tests' own servers and clients.
  run('npm', ['test', '--', '--testRegex', 'record/record\\.ts$'], {
    env: { ...process.env, RELEASE: JSON.stringify({ commit, checkout }) },
  });
} finally {
  rmSync(checkout, { recursive: true, force: true });
}
