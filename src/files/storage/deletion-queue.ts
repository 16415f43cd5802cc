import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Database, InFlight, Scheduler, statement } from '../../platform/index.js';
import { StorageSettings } from '../files.settings.js';
import { Storage } from './storage.js';

interface Discarded {
  key: string;
  /** Its write may have been cut short. */
  unfinished: boolean;
}

const AT_ONCE = 16;

const insertKeys = statement<[keys: readonly string[], unfinished: boolean]>(`
  INSERT INTO discarded_objects (key, unfinished) SELECT unnest($1::text[]), $2 ON CONFLICT DO NOTHING`);

const deleteKeys = statement<[keys: string[]]>('DELETE FROM discarded_objects WHERE key = ANY($1)');

// In random order, so that a key which storage refuses to delete doesn't hold up the same others each time.
const readLeftovers = statement<[], Discarded>(
  'SELECT key, unfinished FROM discarded_objects ORDER BY random() LIMIT 10000',
);

const HOLD = `hashtextextended('hold-deletions', 0)`;

const checkHold = statement<[], { isFree: boolean | null }>(
  `SELECT pg_try_advisory_xact_lock_shared(${HOLD}) AS "isFree"`,
);

/**
 * No bytes that a row names from now on are deleted during `work`, by any instance: the sweep does it afterwards.
 * A deletion looks for the hold after its commit, so one that finds none was committed before `work` began.
 */
export async function withoutDeletions<Result>(
  connection: EntityManager,
  work: () => Promise<Result>,
): Promise<Result> {
  await connection.query(`SET idle_session_timeout = 0; SELECT pg_advisory_lock(${HOLD})`);
  const result = await work();
  // It fails if the connection, and the hold with it, has been lost meanwhile.
  await connection.query(`SELECT pg_advisory_unlock(${HOLD})`);
  return result;
}

/**
 * The only way in which bytes are deleted: their keys are queued in the transaction that drops their rows.
 * Nothing is deleted merely because no row names it, as an empty or restored database would wipe the bucket.
 */
@Injectable()
export class DeletionQueue implements OnModuleDestroy {
  private readonly logger = new Logger(DeletionQueue.name);
  private readonly purges = new InFlight();

  constructor(
    private readonly db: Database,
    private readonly storage: Storage,
    settings: StorageSettings,
    scheduler: Scheduler,
  ) {
    scheduler.add('delete-discarded-objects', settings.FILES_SWEEP_CRON, async () =>
      this.purge(await db.query(readLeftovers)),
    );
  }

  /** The bytes go once the open transaction commits. If that fails, the sweep tries again. */
  async add(keys: readonly string[], { unfinished = false } = {}): Promise<void> {
    if (keys.length === 0) return;
    await this.db.query(insertKeys, keys, unfinished);
    this.db.afterCommit(() => {
      this.purges.add(this.purge(keys.map((key) => ({ key, unfinished }))));
    });
  }

  /** Waits for the deletions that are under way. */
  settled(): Promise<void> {
    return this.purges.settled();
  }

  onModuleDestroy(): Promise<void> {
    return this.settled();
  }

  private async purge(objects: Discarded[]): Promise<void> {
    try {
      if (objects.length === 0 || !(await this.db.one(checkHold)).isFree) return;
      for (let start = 0; start < objects.length; start += AT_ONCE) {
        const batch = objects.slice(start, start + AT_ONCE);
        await this.db.query(deleteKeys, await Promise.all(batch.map((object) => this.remove(object))));
      }
    } catch (err) {
      this.logger.warn('Discarded bytes could not be deleted yet', { err });
    }
  }

  private async remove({ key, unfinished }: Discarded): Promise<string> {
    await this.storage.delete(key);
    if (unfinished) await this.storage.abortWrites(key);
    return key;
  }
}
