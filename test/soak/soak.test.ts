import { execFile } from 'node:child_process';

const TIME_LIMIT_MS = 600_000;

function soak(...args) {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      ['test/soak/run.js', ...args],
      { timeout: TIME_LIMIT_MS },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

test(
  'loses nothing, and recovers, when instances are killed and the database and storage go away',
  async () => {
    const seed = process.env.TEST_SEED ?? '20310115';
    const { code, stdout, stderr } = await soak('--seed', seed, '--seconds', '0', '--json');
    if (!stdout) throw new Error(`The run broke off:\n${stderr}`);

    const { findings, faults, work } = JSON.parse(stdout);
    expect(findings).toEqual([]);
    expect(code).toBe(0);
    expect(Object.keys(faults)).toEqual(
      expect.arrayContaining([
        'killInstance',
        'restartDatabase',
        'crashDatabase',
        'loseStorage',
        'loseStripe',
        'loseMailAndChannel',
      ]),
    );
    expect(Object.keys(work)).toEqual(
      expect.arrayContaining([
        'orders',
        'cancellations',
        'reassignments',
        'refunds',
        'parcels',
        'amendments',
        'imports of bookings',
        'check-ins',
        'deposits',
        'syncs',
        'rushes for a code',
        'closures and claims',
        'stocktakings',
        'changes of times',
        'large bookings',
        'files',
        'interrupted requests',
      ]),
    );
  },
  TIME_LIMIT_MS + 30_000,
);
