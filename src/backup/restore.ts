import { keptObjects } from '../files/index.js';
import { loadSnapshot, type ReportProgress, withConnection } from '../platform/index.js';
import type { Backup } from './backup-reader.js';
import { fewAtOnce } from './few-at-once.js';
import type { Shop } from './shop.js';

export interface RestoreReport {
  readonly takenAt: string;
  readonly rows: number;
  readonly files: number;
  /** The keys of files that have a row, but that the backup lacks. */
  readonly missing: string[];
  /** Tables that somebody else had put beside ours. */
  readonly skipped: string[];
}

/**
 * Fills an empty shop. The bytes are durable before any row names them, and the rows come in one commit,
 * so a restore that fails can be run again.
 */
export async function restore(backup: Backup, shop: Shop, report: ReportProgress): Promise<RestoreReport> {
  const { snapshot, keys } = backup;
  const { copied, skipped } = await loadSnapshot(snapshot, shop.url, shop.schema, {
    advice:
      'A restore overwrites no shop. Stop the server and move DATA_DIR aside, or set DATABASE_URL to a new database.',
    first: () => fewAtOnce(keys, (key) => shop.storage.put(key, backup.readObject(key)), report),
    report,
  });
  const named = await withConnection(shop.url, shop.schema, keptObjects);
  const rows = Object.values(copied).reduce((sum, rows) => sum + rows, 0);
  const stored = new Set(keys);
  const missing = named.map(({ key }) => key).filter((key) => !stored.has(key));
  return { takenAt: snapshot.takenAt, rows, files: keys.length, missing, skipped };
}
