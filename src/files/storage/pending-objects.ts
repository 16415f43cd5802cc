import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { Database, MINUTE, Problem, Scheduler, statement } from '../../platform/index.js';
import { StorageSettings } from '../files.settings.js';
import { DeletionQueue } from './deletion-queue.js';

const LEASE_END = `now() + interval '5 minutes'`;
const RENEWAL_MS = MINUTE;

const insertKey = statement<[key: string]>(
  `INSERT INTO pending_objects (key, expires_at) VALUES ($1, ${LEASE_END})`,
);

const renewKeys = statement<[keys: string[]]>(
  `UPDATE pending_objects SET expires_at = ${LEASE_END} WHERE key = ANY($1)`,
);

const deleteKeys = statement<[keys: string[]], { key: string }>(
  'DELETE FROM pending_objects WHERE key = ANY($1) RETURNING key',
);

const deleteLapsed = statement<[], { key: string }>(
  'DELETE FROM pending_objects WHERE expires_at < now() RETURNING key',
);

const findUnnamed = statement<[keys: string[]], { key: string }>(`
  SELECT k.key FROM unnest($1::text[]) AS k (key)
  WHERE NOT EXISTS (SELECT FROM files WHERE path = k.key)
    AND NOT EXISTS (SELECT FROM upload_pieces p WHERE p.key = k.key)`);

/**
 * A key is recorded here before its first byte is written, and the row that names it replaces that record
 * in one commit. So a crash leaves neither a row without bytes nor bytes that nobody knows of.
 */
@Injectable()
export class PendingObjects implements OnModuleDestroy {
  private readonly logger = new Logger(PendingObjects.name);
  private readonly held = new Set<string>();
  private readonly renewal = setInterval(() => void this.renew(), RENEWAL_MS).unref();

  constructor(
    private readonly db: Database,
    private readonly deletions: DeletionQueue,
    settings: StorageSettings,
    scheduler: Scheduler,
  ) {
    scheduler.add('discard-unfinished-uploads', settings.FILES_SWEEP_CRON, () =>
      db.transaction(async () => this.discard(await db.query(deleteLapsed))),
    );
  }

  /** Follow it with `release`, whatever happens. */
  async hold(key: string): Promise<void> {
    await this.db.query(insertKey, key);
    this.held.add(key);
  }

  /** Call it in the transaction that writes the row which names the key. */
  async keep(key: string): Promise<void> {
    if (!(await this.db.first(deleteKeys, [key]))) {
      throw new Problem('storage_unavailable', 'The upload was taken for abandoned. Send it again.');
    }
    this.db.afterCommit(() => this.held.delete(key));
  }

  /** Deletes the bytes of those keys that weren't kept. */
  async release(keys: readonly string[]): Promise<void> {
    const loose = keys.filter((key) => this.held.delete(key));
    if (loose.length === 0) return;
    try {
      await this.db.transaction(async () => {
        // A commit whose answer was lost may have kept a key after all. The first statement waits for it.
        await this.db.query(deleteKeys, loose);
        await this.discard(await this.db.query(findUnnamed, loose));
      });
      await this.deletions.settled();
    } catch (err) {
      this.logger.warn('An unfinished upload is left for the sweep', { err });
    }
  }

  onModuleDestroy(): void {
    clearInterval(this.renewal);
  }

  private discard(objects: { key: string }[]): Promise<void> {
    const keys = objects.map(({ key }) => key);
    return this.deletions.add(keys, { unfinished: true });
  }

  private async renew(): Promise<void> {
    if (this.held.size === 0) return;
    await this.db.query(renewKeys, [...this.held]).catch((err: unknown) => {
      this.logger.warn('The leases of running uploads could not be renewed', { err });
    });
  }
}
