import { once } from 'node:events';
import net from 'node:net';

/** The job queue's polling and listening, and the hourly and daily clean-ups, which no setting turns off. */
const BACKGROUND = /"graphile_worker"\.|^LISTEN |^\s*DELETE FROM \w+\s+WHERE [^;]*_at < now\(\)/;

const READY_FOR_QUERY = Buffer.from('Z\0\0\0\x05I');
const SHUTTING_DOWN = Buffer.from('E\0\0\0\x25SFATAL\0C57P01\0Mthe server stops\0\0');

/** Stands between a server and PostgreSQL, to record the statements that pass or to cut the line. */
export class DatabaseProxy {
  sockets = new Set();
  statements = [];
  /** The last statement of each round trip. */
  trips = [];
  isCut = false;
  /** Ends each connection as a stopping server does, in the very packet that says it is ready. */
  isStopping = false;
  /** The next transaction that runs such a statement commits, and its connection drops before it hears so. */
  losesCommitOf = null;
  /** Passes nothing on, and keeps the connections open, as a network that has failed does. */
  isSilent = false;

  /** Returns the URL to give the server. */
  async start(databaseUrl) {
    const target = new URL(databaseUrl);
    this.server = net.createServer((client) => {
      if (this.isCut) return client.destroy();
      const upstream = net.connect(Number(target.port), target.hostname);
      for (const socket of [client, upstream]) {
        this.sockets.add(socket.setNoDelay());
        socket.on('error', () => socket.destroy());
        socket.on('close', () =>
          [client, upstream].forEach((end) => (this.sockets.delete(end), end.destroy())),
        );
      }
      let isDoomed = false;
      const record = (text) => {
        this.statements.push(text);
        if (this.losesCommitOf?.test(text)) [isDoomed, this.losesCommitOf] = [true, null];
      };
      client.on('data', this.recorder(record));
      client.pipe(upstream).on('data', (chunk) => {
        if (this.isSilent) return;
        if (isDoomed && chunk.subarray(-READY_FOR_QUERY.length).equals(READY_FOR_QUERY))
          return client.destroy();
        const isLast = this.isStopping && chunk.subarray(-READY_FOR_QUERY.length).equals(READY_FOR_QUERY);
        if (isLast) client.end(Buffer.concat([chunk, SHUTTING_DOWN]));
        else client.write(chunk);
      });
    });
    await once(this.server.listen(0, '127.0.0.1').unref(), 'listening');
    return Object.assign(new URL(databaseUrl), { host: `127.0.0.1:${this.server.address().port}` }).href;
  }

  /** The statements that ran during `action`, less those that run by the clock. */
  async during(action) {
    this.statements = [];
    await action();
    return this.statements.filter((text) => !BACKGROUND.test(text));
  }

  async tripsDuring(action) {
    this.trips = [];
    await action();
    return this.trips.filter((text) => !BACKGROUND.test(text)).length;
  }

  cut() {
    this.isCut = true;
    for (const socket of this.sockets) socket.destroy();
  }

  mend() {
    this.isCut = false;
  }

  /** Reads one connection's messages: Query carries SQL, Parse names it, and Bind runs it by that name. */
  recorder(record) {
    const prepared = new Map();
    let [pending, typeLength, last] = [Buffer.alloc(0), 0, ''];
    return (chunk) => {
      pending = Buffer.concat([pending, chunk]);
      while (
        pending.length >= typeLength + 4 &&
        pending.length >= typeLength + pending.readInt32BE(typeLength)
      ) {
        const end = typeLength + pending.readInt32BE(typeLength);
        const type = pending.toString('latin1', 0, typeLength);
        const [first, second] = pending.toString('utf8', typeLength + 4, end).split('\0', 2);
        if (type === 'Q') record((last = first));
        if (type === 'P') prepared.set(first, second);
        if (type === 'B') record((last = prepared.get(second)));
        if (type === 'Q' || type === 'S') this.trips.push(last);
        // Only the first message has no type.
        [pending, typeLength] = [pending.subarray(end), 1];
      }
    };
  }
}

/** One more instance of a shop, whose statements go through a proxy. */
export async function proxiedInstance(shop, env = {}) {
  const proxy = new DatabaseProxy();
  // No frequent job may run into a count.
  const quiet = Object.fromEntries(
    [
      'CLAIM_EXPIRY',
      'PAYMENT_CHECK',
      'WEBHOOK_SWEEP',
      'FILES_SWEEP',
      'CALENDAR_SYNC',
      'CALENDAR_CONFLICT',
    ].map((job) => [`${job}_CRON`, '0 0 29 2 *']),
  );
  const instance = await shop.anotherInstance({
    DATABASE_URL: await proxy.start(shop.database.url),
    ...quiet,
    ...env,
  });
  return { instance, proxy };
}
