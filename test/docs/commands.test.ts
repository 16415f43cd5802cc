import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ok } from '../support/client.js';
import { READY_FOR_THE_PUBLIC } from '../support/doctor.js';
import { useMailServer } from '../support/mail.js';
import { Instance, runCommand } from '../support/processes.js';
import { scratchFolder } from '../support/test-run.js';
import { page } from './manual.js';

/** The arguments and options that the manual lists, by command. */
const manual = Object.fromEntries(
  page('commands')
    .split(/^## /m)
    .slice(1)
    .map((section) => [
      section.split('\n')[0],
      [...section.matchAll(/^- `([^`]+)`/gm)].map(([, flag]) => flag),
    ]),
);

describe('the commands page', () => {
  test('has every command, and none that is gone', async () => {
    const { stdout } = await runCommand(['--help']);
    const names = [...stdout.split('Commands:')[1].matchAll(/^ {2}(\S+)/gm)].map(([, name]) => name);
    expect(names).toEqual([...Object.keys(manual), 'help']);
  });

  test.concurrent.each(Object.keys(manual))('agrees with %s --help', async (name) => {
    const { code, stdout } = await runCommand([name, '--help']);
    const [, usage] = /^Usage: holdfast \S+ \[options\](.*)/.exec(stdout);
    const options = [...stdout.matchAll(/^ {2}(--\S+(?: <\S+>)?)/gm)].map(([, flag]) => flag);

    expect(code).toBe(0);
    expect([...usage.split(' ').slice(1), ...options]).toEqual([
      ...manual[name],
      ...(name === 'serve' ? [] : ['--json']),
    ]);
  });
});

describe('on the embedded database', () => {
  const env = { DATA_DIR: scratchFolder(), ...READY_FOR_THE_PUBLIC };
  const server = new Instance(env);
  const { smtp } = useMailServer();

  afterAll(() => server.stop());

  /** Runs every command but `serve`, each building on the last. Returns the token that it made. */
  async function runEveryCommand(sku) {
    const cwd = scratchFolder();
    const email = `${sku}@example.com`;
    writeFileSync(path.join(cwd, 'in.csv'), `sku,name,type,price,stock\n${sku},Room ${sku},booking,90,1\n`);
    writeFileSync(path.join(cwd, 'stays.csv'), `product,from,until\n${sku},2131-06-01,2131-06-02\n`);
    writeFileSync(path.join(cwd, `${sku}.txt`), `The house rules of ${sku}`);
    const NIGHT = ['--from', '2131-01-01', '--until', '2131-01-02'];
    const steps = {
      migrate: [[], { applied: expect.any(Array) }],
      doctor: [[], { ok: true }],
      'users:create': [[email, '--admin'], { email, role: 'admin' }],
      'users:password': [[email], { password: expect.any(String) }],
      'tokens:create': [[email], { authToken: expect.any(String) }],
      'products:import': [['in.csv'], { created: 1 }],
      'bookings:import': [['stays.csv'], { created: 1 }],
      'products:export': [['out.csv'], { file: 'out.csv' }],
      'stock:adjust': [[sku, '4'], { stock: 5 }],
      'stock:audit': [[], { ok: true }],
      'claims:release-expired': [[], { released: 0 }],
      'pools:validate': [[sku], { valid: true }],
      occupancy: [[sku, '--from', '2131-01-01', '--until', '2131-01-03'], { name: `Room ${sku}` }],
      'calendars:sync': [[], { ok: true }],
      'mail:test': [[email], { to: email }, { SMTP_URL: smtp.url }],
      'reports:sales': [NIGHT, { data: [] }],
      'reports:taxes': [NIGHT, { data: [] }],
      'reports:occupancy': [[...NIGHT, '--product', sku], { data: [{ available: 5 }] }],
      'files:import': [[`${sku}.txt`, '--match', 'sku', '--as', 'document'], { imported: 1 }],
      'files:verify': [[], { faults: [] }],
      'files:cleanup': [['--days', '0'], { count: 0 }],
      backup: [['backup'], { faults: [] }],
      restore: [['backup'], { skipped: [] }, { DATA_DIR: 'restored' }],
      'database:copy': [['--to-dir', 'copy'], { skipped: [] }],
    };
    expect(['serve', ...Object.keys(steps)].sort()).toEqual(Object.keys(manual).sort());

    const results = {};
    for (const [name, [args, json, settings]] of Object.entries(steps)) {
      results[name] = await runCommand([name, ...args, '--json'], { ...env, ...settings }, { cwd });
      expect({ name, ...results[name] }).toMatchObject({ name, code: 0, stderr: '', json });
    }
    return results['tokens:create'].json.authToken;
  }

  test('every command works without the server and with it, on the same shop', async () => {
    const tokens = [await runEveryCommand('alone')];
    await server.start();
    tokens.push(await runEveryCommand('beside'));

    for (const token of tokens) {
      const { data } = await ok(server.as({ token }).get('/api/products?sort=name'));
      expect(data).toMatchObject([
        { sku: 'alone', stock: 5 },
        { sku: 'beside', stock: 5 },
      ]);
    }
  }, 900_000);
});
