import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { pipeline } from 'node:stream';
import { TLSSocket } from 'node:tls';
import { certificateFor } from '../support/certificate.js';
import { ok } from '../support/client.js';
import { createDatabase, sql } from '../support/database.js';
import { holdLock } from '../support/locks.js';
import { onLoopback } from '../support/loopback.js';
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

function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(path.join(folder, name), content);
  return folder;
}

test('a .env from an old Windows editor gives its password whole', () =>
  withEmptyDatabase(async (env) => {
    const text = '[shop]\r  \r  # Ours\r\tADMIN_EMAIL=ann@example.com\rADMIN_PASSWORD=K\xe4se f\xfcr 5 \x80';
    const instance = new Instance(env, [], folderWith({ '.env': Buffer.from(text, 'latin1') }));
    try {
      await instance.start();

      await ok(
        instance.guest.post('/api/account/login', { email: 'ann@example.com', password: 'Käse für 5 €' }),
      );
      expect(instance.log).toContain('Line 5 of .env: ADMIN_PASSWORD is read as Windows-1252');
    } finally {
      await instance.stop();
    }
  }));

test("a setting's line that cannot be read is refused by its number, without its value", async () => {
  const cwd = folderWith({ '.env': '# Ours\n\nADMIN_PASSWORD="hunter2\\"and-more"\n' });
  const run = shop.cli(['migrate'], { cwd });

  await expectOnePlainLine(run, /ADMIN_PASSWORD goes on after its closing quote.*line 3 of \.env/);

  expect((await run).stderr).not.toContain('hunter2');
});

test('a setting that would go unread is warned of, and the variables of other programs are not', async () => {
  const cwd = folderWith({
    '.env': 'shop_currency=EUR\nAPI_KEY=theirs\nPOSTGRES_PASSWORD=theirs\nask Ann for the rest\n',
    '.env.txt': 'SHOP_CURRENCY=EUR\n',
  });
  const env = { SHOP_TIMEZONE: 'Europe/Vienna', HOSTNAME: 'shop', host: 'theirs' };

  const { code, stderr } = await shop.cli(['migrate'], { cwd, env });

  expect(stderr.trim().split('\n')).toEqual([
    'holdfast: warning: .env.txt is not read. Settings go into a file named just .env.',
    'holdfast: warning: Line 4 of .env is skipped: it is neither NAME=value nor a comment.',
    'holdfast: warning: Line 1 of .env: shop_currency is not a setting. Did you mean SHOP_CURRENCY?',
    'holdfast: warning: In the environment, SHOP_TIMEZONE is not a setting. Did you mean SHOP_TIME_ZONE?',
  ]);
  expect(code).toBe(0);
});

test('.env.example gives no warning, with every line of it in use', async () => {
  const cwd = folderWith({ '.env': readFileSync('.env.example', 'utf8').replace(/^#(?=\w+=)/gm, '') });

  expect(await shop.cli(['migrate'], { cwd })).toMatchObject({ code: 0, stderr: '' });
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

test.each([
  ['localhost', 'sslmode=require', 'sslmode=verify-full'],
  ['db.internal', 'sslmode=verify-full&sslrootcert=ca.pem', 'sslmode=verify-ca&uselibpqcompat=true'],
])(
  'a private certificate for %s is refused under %s, with a way out that works',
  async (host, refused, advice) => {
    const { key, cert } = certificateFor(host);
    const cwd = folderWith({ 'ca.pem': cert });
    const target = new URL(shop.database.url);
    const front = await onLoopback(
      net.createServer(async (socket) => {
        await once(socket, 'data');
        socket.write('S');
        const secure = new TLSSocket(socket, { isServer: true, key, cert });
        pipeline(secure, net.connect(Number(target.port), target.hostname), secure, () => secure.destroy());
      }),
    );
    const migrate = (search) =>
      runCommand(
        ['migrate'],
        {
          DATABASE_URL: Object.assign(new URL(target), { host: `localhost:${front.port}`, search }).href,
        },
        { cwd },
      );
    try {
      expect(await migrate(refused)).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(`holdfast: .*(sslrootcert.*${advice}|${advice}&sslrootcert)`),
      });

      expect(await migrate(`${advice}&sslrootcert=ca.pem`)).toMatchObject({ code: 0, stderr: '' });
    } finally {
      await front.stop();
    }
  },
);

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
