import { execFile } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import http from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import pg from 'pg';
import { Cluster } from '../../dist/src/platform/database/embedded/cluster.js';
import { ChannelServer } from '../support/channel.js';
import { MailServer } from '../support/smtp-server.js';
import { startS3 } from '../support/s3-server.js';
import { StripeServer } from '../support/stripe-server.js';
import { Instance, MAIN } from './instance.js';
import { until } from './patience.js';

const EVERY_SECOND = '* * * * * *';

/** Holds lapse and schedules turn within the run, so that they too meet the faults. */
const SETTINGS = {
  PORT: '0',
  RATE_LIMIT_PER_MINUTE: '0',
  CART_HOLD_SECONDS: '3',
  CLAIM_EXPIRY_CRON: EVERY_SECOND,
  PAYMENT_METHODS: 'manual,stripe',
  PAYMENT_CHECK_CRON: EVERY_SECOND,
  FILES_SWEEP_CRON: EVERY_SECOND,
  WEBHOOK_SWEEP_CRON: EVERY_SECOND,
  WEBHOOK_RETRY_SECONDS: '1',
  WEBHOOK_TIMEOUT_SECONDS: '3',
  CALENDAR_SYNC_CRON: '*/2 * * * * *',
  CALENDAR_CONFLICT_CRON: EVERY_SECOND,
  CALENDAR_TIMEOUT_SECONDS: '3',
  MAIL_SWEEP_CRON: EVERY_SECOND,
  MAIL_RETRY_SECONDS: '1',
  MAIL_TIMEOUT_SECONDS: '3',
  MAIL_LIMIT_PER_ADDRESS: '0',
  MAIL_LIMIT_PER_CLIENT: '0',
};

/** Two instances, their PostgreSQL, their S3 server, their Stripe, their SMTP server, a channel and a receiver of their webhooks, all on loopback. */
export class Site {
  instances = [];
  /** `order.created <id>`, for each event that has arrived. */
  delivered = new Set();

  async open() {
    this.folder = await mkdtemp(path.join(tmpdir(), 'holdfast-soak-'));
    await chmod(this.folder, 0o755);
    await this.createDatabase();
    this.s3 = await startS3();
    this.stripe = await new StripeServer().start();
    this.smtp = await new MailServer().start();
    this.channel = await new ChannelServer().start();
    const receiverHost = await this.startReceiver();
    this.receiverUrl = `http://${receiverHost}/`;
    this.options = {
      cwd: this.folder,
      env: {
        ...SETTINGS,
        ...this.s3.env,
        ...this.stripe.env,
        DATABASE_URL: this.databaseUrl,
        SMTP_URL: this.smtp.url,
        OUTBOUND_ALLOW_HOSTS: `${receiverHost},${new URL(this.channel.url).host}`,
      },
    };
    this.instances = ['instance A', 'instance B'].map((name) => new Instance(name, this.options));
    await Promise.all(this.instances.map((instance) => instance.start()));
    this.adminToken = (await this.cli('tokens:create', 'admin@example.com', '--json')).authToken;
  }

  async close() {
    await Promise.all(this.instances.map((instance) => instance.kill()));
    this.receiver?.close().closeAllConnections();
    await this.s3?.stop();
    for (const server of [this.stripe, this.smtp, this.channel]) await server?.stop();
    await this.database?.stop();
    if (this.folder) await rm(this.folder, { recursive: true, force: true });
  }

  async createDatabase() {
    this.databaseFolder = path.join(this.folder, 'postgres');
    await mkdir(this.databaseFolder);
    // Below the range that the system hands out, so that nothing is given the port while the server is down.
    await writeFile(path.join(this.databaseFolder, 'port'), String(randomInt(20_000, 30_000)));
    this.database = new Cluster(this.databaseFolder);
    await this.database.create();
    this.databaseUrl = await this.database.start();
  }

  /** SIGQUIT ends the server with no checkpoint and no goodbye, so its next start recovers from the log. */
  async crashDatabase() {
    const pidFile = path.join(this.databaseFolder, 'cluster', 'postmaster.pid');
    process.kill(Number.parseInt(await readFile(pidFile, 'utf8')), 'SIGQUIT');
    await until('PostgreSQL is gone', () => !existsSync(pidFile));
  }

  async startReceiver() {
    this.receiver = http.createServer((request, response) => {
      const chunks = [];
      request.on('data', (chunk) => chunks.push(chunk));
      request.on('end', () => {
        const { type, data } = JSON.parse(Buffer.concat(chunks));
        this.delivered.add(`${type} ${data.id}`);
        response.end();
      });
    });
    await once(this.receiver.listen(0, '127.0.0.1'), 'listening');
    return `127.0.0.1:${this.receiver.address().port}`;
  }

  /** A command's JSON, which a failing audit prints too. */
  cli(...args) {
    return new Promise((resolve, reject) => {
      execFile(process.execPath, [MAIN, ...args], this.options, (error, stdout) =>
        stdout ? resolve(stdout) : reject(error),
      );
    }).then(JSON.parse);
  }

  async sql(text, values) {
    const client = new pg.Client(this.databaseUrl);
    await client.connect();
    try {
      return (await client.query(text, values)).rows;
    } finally {
      await client.end();
    }
  }
}
