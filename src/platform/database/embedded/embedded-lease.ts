import { Logger } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import lockfile from 'proper-lockfile';
import { StartError } from '../../config/start-error.js';
import { errorMessage } from '../../problems/causes.js';
import { Cluster } from './cluster.js';
import { isRunning } from './processes.js';

const WATCH_MS = 2000;

const logger = new Logger('EmbeddedPostgres');
const open = new Set<EmbeddedLease>();

/**
 * One user's share in the embedded server. Each leaves a file named for its process in `leases/`.
 * The first one in starts the server, and the last one out stops it.
 */
class EmbeddedLease {
  url = '';
  private readonly cluster: Cluster;
  private readonly leases: string;
  readonly name = `${process.pid}.${randomUUID()}`;
  private watch?: NodeJS.Timeout;

  constructor(private readonly folder: string) {
    this.cluster = new Cluster(folder);
    this.leases = path.join(folder, 'leases');
  }

  async take(create: boolean): Promise<void> {
    if (!create && !this.cluster.exists) {
      throw new StartError(
        `There is no database in ${path.dirname(this.folder)}. Check the working folder, DATA_DIR and ` +
          'DATABASE_URL, or make one with "holdfast serve" or "holdfast migrate".',
      );
    }
    await mkdir(this.leases, { recursive: true });
    await this.locked(async () => {
      if (!this.cluster.exists) await this.cluster.create();
      this.url = await this.cluster.start();
      await writeFile(path.join(this.leases, this.name), '');
    });
    open.add(this);
    this.watch = setInterval(() => void this.revive(), WATCH_MS).unref();
  }

  async release(): Promise<void> {
    if (!open.delete(this)) return;
    clearInterval(this.watch);
    await this.locked(async () => {
      for (const name of await readdir(this.leases)) {
        if (name === this.name || !isHeld(name)) await rm(path.join(this.leases, name), { force: true });
      }
      if ((await readdir(this.leases)).length === 0) await this.cluster.stop();
    });
  }

  /** Nobody else would restart a server that the system has killed. */
  private async revive(): Promise<void> {
    try {
      if (!this.cluster.exists || (await this.cluster.recordedServer())) return;
      await this.locked(async () => {
        if (open.has(this)) await this.cluster.start();
      });
    } catch (err) {
      logger.error('The embedded PostgreSQL has stopped and will not start', { err });
    }
  }

  private async locked(work: () => Promise<void>): Promise<void> {
    const unlock = await lockfile.lock(this.folder, {
      lockfilePath: path.join(this.folder, 'lock'),
      stale: 5000,
      retries: { retries: 12_000, factor: 1, minTimeout: 50 },
      onCompromised: (err) => logger.warn('The lock on the embedded PostgreSQL was taken over', { err }),
    });
    try {
      await work();
    } finally {
      await unlock();
    }
  }
}

/** A restarted container gives a new process the id of the killed one, so ours are known by name. */
function isHeld(name: string): boolean {
  const pid = Number.parseInt(name);
  return pid === process.pid ? [...open].some((lease) => lease.name === name) : isRunning(pid);
}

export async function leaseEmbedded(
  dataDir: string,
  { create }: { create: boolean },
): Promise<Pick<EmbeddedLease, 'url' | 'release'>> {
  const lease = new EmbeddedLease(path.join(dataDir, 'postgres'));
  try {
    await lease.take(create);
  } catch (error) {
    if (error instanceof StartError) throw error;
    throw new StartError(
      `Can't run the embedded PostgreSQL in DATA_DIR (${dataDir}): ${errorMessage(error)}`,
    );
  }
  return lease;
}

/** For the end of the process: an application that failed while starting can't be asked to close. */
export async function releaseEmbeddedLeases(): Promise<void> {
  for (const lease of open) await lease.release();
}
