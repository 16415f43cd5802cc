import { createHash, randomUUID } from 'node:crypto';
import { createDatabase, sql } from './database.js';
import { Instance, runCommand } from './processes.js';
import { scratchFolder } from './test-run.js';
import { eventually } from './waiting.js';

/** A server with a database and a data folder of its own. */
export class Shop extends Instance {
  others = [];

  async open(env = {}, database = undefined) {
    this.database = database ?? (await createDatabase());
    this.dataDir = scratchFolder();
    Object.assign(
      this.env,
      { DATABASE_URL: this.database.url, DATA_DIR: this.dataDir, RATE_LIMIT_PER_MINUTE: '0' },
      env,
    );
    return this.start();
  }

  /** Fails if any request met a fault of ours, whatever the test made of the answer. */
  async close() {
    await Promise.all([this, ...this.others].map((instance) => instance.stop('SIGKILL')));
    await this.database?.drop();
    const lines = [this, ...this.others].flatMap((instance) => instance.log.split('\n'));
    expect(lines.filter((line) => line.includes('"msg":"Internal error"'))).toEqual([]);
  }

  /** One more server on the same database and files. */
  async anotherInstance(env = {}) {
    const instance = new Instance({ ...this.env, PORT: '0', ...env });
    this.others.push(instance);
    return instance.start();
  }

  /** A new customer's client, with `.user.id`. It skips the password, whose hash is slow on purpose. */
  async customer(role = 'customer') {
    const token = randomUUID();
    const [user] = await this.sql(
      `WITH u AS (INSERT INTO users (email, role, password_hash) VALUES ($1, $3, '') RETURNING id, email),
            t AS (INSERT INTO tokens (user_id, hash, expires_at) SELECT id, $2, now() + interval '1 day' FROM u)
       SELECT * FROM u`,
      [`${randomUUID()}@example.com`, createHash('sha256').update(token).digest(), role],
    );
    return this.as({ token, user });
  }

  staff() {
    return this.customer('staff');
  }

  /** Runs a command on this shop: `shop.cli(['stock:audit', '--json'])`. */
  cli(args, { env, ...options } = {}) {
    return runCommand(args, { ...this.env, ...env }, options);
  }

  /** For what no route can do, such as ageing a row. */
  sql(text, values) {
    return sql(this.database.url, text, values);
  }

  /**
   * Empties tables, and those that refer to them. The server's jobs lock the same tables in another order,
   * so this gives way at once and tries again, where waiting could end in a deadlock.
   */
  async truncate(tables) {
    await eventually(() => this.sql(`SET lock_timeout = 1; TRUNCATE ${tables} CASCADE`));
  }
}

/** A shop for the tests of this file or `describe`. `env` may be a function, to use what an earlier hook made. */
export function useShop(env = {}) {
  const shop = new Shop();
  beforeAll(async () => void (await shop.open(typeof env === 'function' ? await env() : env)));
  afterAll(() => shop.close());
  return shop;
}
