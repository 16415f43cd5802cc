import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { ok } from '../support/client.js';
import { createDatabase, sql } from '../support/database.js';
import { holdLock } from '../support/locks.js';
import { Instance, runCommand } from '../support/processes.js';
import { useShop } from '../support/shop.js';
import { createGoods } from '../support/stock.js';
import { scratchFolder } from '../support/test-run.js';
import { atOnce, eventually } from '../support/waiting.js';

const shop = useShop();

async function expectOnePlainLine(run, pattern) {
  const { code, stdout, stderr } = await run;
  expect(stderr).toMatch(/^holdfast: [^\n]+\n$/);
  expect(stderr).toMatch(pattern);
  expect([code, stdout]).toEqual([1, '']);
}

async function withEmptyDatabase(work, encoding) {
  const database = await createDatabase({ empty: true, encoding });
  await work({ DATABASE_URL: database.url, DATA_DIR: scratchFolder() }).finally(database.drop);
}

test('bad settings are named, from the environment and .env alike, before anything is created', async () => {
  const cwd = scratchFolder();
  writeFileSync(
    path.join(cwd, '.env'),
    '\uFEFFSHOP_TIME_ZONE=Mars/Olympus\r\nPORT=9300\r\nSHOP_CURRENCY=\r\n',
  );

  await expectOnePlainLine(
    runCommand(['serve'], { PORT: '99999' }, { cwd }),
    /PORT must be at most 65535; SHOP_TIME_ZONE must be a time zone/,
  );
  await expectOnePlainLine(runCommand(['serve'], { CLAIM_EXPIRY_CRON: 'often' }), /CLAIM_EXPIRY_CRON/);

  expect(existsSync(path.join(cwd, 'data'))).toBe(false);
});

test('a .env that cannot be read is named', async () => {
  const cwd = scratchFolder();
  mkdirSync(path.join(cwd, '.env'));

  await expectOnePlainLine(runCommand(['migrate'], {}, { cwd }), /Can't read the settings in \.env/);
});

test('a busy port is named', async () => {
  await expectOnePlainLine(shop.cli(['serve']), new RegExp(`PORT ${shop.env.PORT} .*in use`));
});

test('an unreachable database is named, without its password', async () => {
  const hangsUp = net.createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(hangsUp, 'listening');
  const run = runCommand(['serve'], {
    PORT: '0',
    DATABASE_URL: `postgres://shop:hunter2@127.0.0.1:${hangsUp.address().port}/shop`,
  });

  await expectOnePlainLine(run, /DATABASE_URL \(127\.0\.0\.1:\d+\/shop\)/).finally(() => hangsUp.close());

  expect((await run).stderr).not.toContain('hunter2');
});

test('a command neither creates nor migrates a database', async () => {
  const cwd = scratchFolder();
  await expectOnePlainLine(runCommand(['claims:release-expired'], {}, { cwd }), /There is no database in/);
  expect(existsSync(path.join(cwd, 'data'))).toBe(false);

  await withEmptyDatabase(async (env) => {
    await expectOnePlainLine(runCommand(['stock:audit'], env), /no Holdfast tables/);
    expect(await sql(env.DATABASE_URL, `SELECT FROM pg_tables WHERE schemaname = 'public'`)).toEqual([]);
  });
});

test('a database in another encoding is refused', () =>
  withEmptyDatabase(
    (env) => expectOnePlainLine(runCommand(['migrate'], env), /LATIN1.*needs UTF8/),
    'LATIN1',
  ));

test('a migration that fails is named, and leaves none of the tables', () =>
  withEmptyDatabase(async (env) => {
    await sql(env.DATABASE_URL, 'CREATE TABLE orders ()');

    await expectOnePlainLine(runCommand(['migrate'], env), /"orders" already exists/);

    expect(await sql(env.DATABASE_URL, `SELECT FROM pg_tables WHERE tablename = 'products'`)).toEqual([]);
  }));

test('instances that start together migrate once and create one admin', () =>
  withEmptyDatabase(async (env) => {
    const instances = [new Instance(env), new Instance(env), new Instance(env)];
    try {
      await atOnce(3, (n) => instances[n].start());

      const [[, email, password], ...others] = instances.flatMap(({ log }) => [
        ...log.matchAll(/admin (\S+) with the password (\S+)/g),
      ]);
      expect(others).toEqual([]);
      expect((await ok(instances[0].guest.post('/api/account/login', { email, password }))).user.role).toBe(
        'admin',
      );
      expect(
        await sql(env.DATABASE_URL, 'SELECT name FROM migrations GROUP BY name HAVING count(*) > 1'),
      ).toEqual([]);
    } finally {
      await atOnce(3, (n) => instances[n].stop());
    }
  }));

test('a database that is newer than the program is refused', async () => {
  await shop.sql(
    `INSERT INTO migrations (timestamp, name) VALUES (9999999999999, 'FromTheFuture9999999999999')`,
  );

  await expectOnePlainLine(
    shop.cli(['serve'], { env: { PORT: '0' } }),
    /newer than this program.*FromTheFuture/,
  );

  await shop.sql(`DELETE FROM migrations WHERE name LIKE 'FromTheFuture%'`);
});

test('SIGTERM lets a request in flight finish', async () => {
  const [mug, instance] = [await createGoods(shop), await shop.anotherInstance()];
  const blocker = await holdLock(shop, 'LOCK TABLE carts');
  const inFlight = instance.guest.post('/api/carts', { items: [{ product_id: mug.id }] });
  await eventually(async () =>
    expect(
      await shop.sql(`SELECT FROM pg_locks WHERE relation = 'carts'::regclass AND NOT granted`),
    ).toHaveLength(1),
  );

  const exitCode = instance.stop('SIGTERM');
  await eventually(() => expect(instance.guest.get('/health/live')).rejects.toThrow());
  await blocker.end();

  expect((await inFlight).status).toBe(201);
  expect(await exitCode).toBe(0);
});
