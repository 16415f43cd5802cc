import type { EntityManager } from 'typeorm';
import { assetKey, ASSETS } from './asset-key.js';
import type { Storage } from './storage.js';

/** An object that can't be made again, as a rendition can. */
export interface KeptObject {
  readonly key: string;
  /** Null if none is on record. */
  readonly checksum: string | null;
}

/** Those that the database names: files, and the pieces of unfinished uploads. */
export function keptObjects(connection: EntityManager): Promise<KeptObject[]> {
  return connection.query(
    'SELECT path AS key, checksum FROM files UNION ALL SELECT key, NULL FROM upload_pieces',
  );
}

/** Assets have no rows. One under a name that is never served is left out. */
export async function keptAssets(storage: Storage): Promise<KeptObject[]> {
  return (await storage.keysUnder(ASSETS))
    .filter((key) => assetKey(key.slice(ASSETS.length)) !== null)
    .map((key) => ({ key, checksum: null }));
}
