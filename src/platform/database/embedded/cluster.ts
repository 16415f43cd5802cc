import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { appendFile, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartError } from '../../config/start-error.js';
import { claimablePort } from '../../network/ports.js';
import { errorCode, errorMessage } from '../../problems/causes.js';
import { binariesMajor, findBinaries } from './binaries.js';
import { findLauncher, type Launcher } from './launcher.js';
import { isAnswering, isRunning } from './processes.js';

const HOST = '127.0.0.1';
const USER = 'holdfast';

/** The built-in locale knows every script's case, and never changes with the system's C library. */
const LOCALE = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
const WAIT = ['--wait', '--timeout=600'];

const CONFIGURATION = `
listen_addresses = '${HOST}'
unix_socket_directories = ''
# Failed statements would bring users' data into the log.
log_min_error_statement = panic
log_error_verbosity = terse
log_checkpoints = off
`;

interface Server {
  port: number;
  status: string;
}

/** One PostgreSQL data folder and its server. Callers hold the folder's lock. */
export class Cluster {
  private readonly data: string;
  private readonly passwordFile: string;
  private readonly portFile: string;

  constructor(private readonly folder: string) {
    this.data = path.join(folder, 'cluster');
    this.passwordFile = path.join(folder, 'password');
    this.portFile = path.join(folder, 'port');
  }

  get exists(): boolean {
    return existsSync(this.data);
  }

  /** Works in a draft folder and renames it, so that a crash leaves no half-made cluster. */
  async create(): Promise<void> {
    const launcher = await this.launcher();
    const draft = path.join(this.folder, 'draft');
    const password = randomBytes(24).toString('base64url');
    await rm(draft, { recursive: true, force: true });
    await mkdir(draft, { mode: 0o700 });
    for (const file of [this.passwordFile, path.join(draft, 'password')]) {
      await writeFile(file, password, { mode: 0o600, flush: true });
    }
    await launcher.adopt(draft);

    const data = path.join(draft, 'cluster');
    const login = ['-U', USER, '--auth=scram-sha-256', `--pwfile=${path.join(draft, 'password')}`];
    const initdb = (ctype: string): Promise<void> =>
      launcher.run('initdb', ['-D', data, ...login, ...LOCALE, `--lc-ctype=${ctype}`]);
    // pg_trgm asks the C library what a letter is. Without C.UTF-8, which some systems lack, it knows only Latin.
    await initdb('C.UTF-8').catch(() => initdb('C'));
    await appendFile(path.join(data, 'postgresql.conf'), CONFIGURATION, { flush: true });
    await rename(data, this.data);
    await rm(draft, { recursive: true });
  }

  /** Starts the server unless it runs, as it still does after the program that started it was killed. */
  async start(): Promise<string> {
    return this.urlAt((await this.settledPort()) ?? (await this.launch()));
  }

  async stop(): Promise<void> {
    if (!(await this.server())) return;
    await (await this.launcher()).run('pg_ctl', ['stop', '-D', this.data, '-m', 'fast', ...WAIT]);
  }

  /** The server that `postmaster.pid` names, if a process has its id. That is quick to see, but no proof. */
  async recordedServer(): Promise<Server | null> {
    const record = await readFile(path.join(this.data, 'postmaster.pid'), 'utf8').catch((error: unknown) => {
      if (errorCode(error) === 'ENOENT') return '';
      throw error;
    });
    const [pid, , , port, , , , status = ''] = record.split('\n');
    return isRunning(Number(pid), 'postgres') ? { port: Number(port), status: status.trim() } : null;
  }

  /** After a crash of the machine any process may have the recorded id, and `pg_ctl` would signal it. */
  private async server(): Promise<Server | null> {
    const server = await this.recordedServer();
    return server && (await isAnswering(await this.urlAt(server.port))) ? server : null;
  }

  private async urlAt(port: number): Promise<string> {
    const password = await readFile(this.passwordFile, 'utf8');
    return `postgres://${USER}:${password}@${HOST}:${port}/postgres`;
  }

  /** Waits out a start or a stop that a killed program began. */
  private async settledPort(): Promise<number | null> {
    for (let tries = 0; tries < 6000; tries++) {
      const server = await this.server();
      if (!server || server.status === 'ready') return server?.port ?? null;
      await sleep(100);
    }
    throw new StartError(
      `The embedded PostgreSQL in ${this.data} neither starts nor stops. Its log is server.log there.`,
    );
  }

  /** Prefers the last port, where a server that outlived its database is still knocking. */
  private async launch(): Promise<number> {
    await this.requireSameMajor();
    const launcher = await this.launcher();
    const last = existsSync(this.portFile) ? Number(await readFile(this.portFile, 'utf8')) : 0;
    const port = await claimablePort(HOST, last).catch(() => claimablePort(HOST, 0));
    await writeFile(this.portFile, String(port));
    await launcher.adopt(this.data);
    await rm(path.join(this.data, 'postmaster.pid'), { force: true });

    const log = path.join(this.data, 'server.log');
    try {
      await launcher.run('pg_ctl', ['start', '-D', this.data, '-l', log, '-o', `-p ${port}`, ...WAIT]);
    } catch (error) {
      const lines = existsSync(log) ? (await readFile(log, 'utf8')).split('\n') : [];
      const reason = lines.findLast((line) => /FATAL|PANIC/.test(line)) ?? errorMessage(error);
      throw new StartError(`The embedded PostgreSQL in ${this.data} did not start: ${reason}`);
    }
    return port;
  }

  private async requireSameMajor(): Promise<void> {
    const theirs = Number.parseInt(await readFile(path.join(this.data, 'PG_VERSION'), 'utf8'));
    const ours = await binariesMajor();
    if (theirs === ours) return;
    throw new StartError(
      `The database in ${this.data} is of PostgreSQL ${theirs}, which the embedded PostgreSQL ${ours} can't open. ` +
        'With the Holdfast that made it, run "holdfast database:copy --to <url>" into an outside PostgreSQL, ' +
        'and set DATABASE_URL to that. "Upgrading" in docs/operations.md has the way back to an embedded one.',
    );
  }

  private async launcher(): Promise<Launcher> {
    return findLauncher(await findBinaries(), this.data);
  }
}
