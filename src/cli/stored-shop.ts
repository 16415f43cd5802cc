import type { Shop } from '../backup/index.js';
import { openStorage, StorageSettings, UploadSettings } from '../files/index.js';
import {
  databaseProblem,
  errorCode,
  errorMessage,
  leaseDatabase,
  type PlatformSettings,
  Problem,
  StartError,
} from '../platform/index.js';
import { loadSchema } from '../schema.js';

/** The database's lease ends with the process. */
export async function shopAt(settings: PlatformSettings, options: { create: boolean }): Promise<Shop> {
  const { url } = await leaseDatabase(settings, options);
  const storage = await openStorage(new StorageSettings(), new UploadSettings(), settings);
  return { url, storage, schema: await loadSchema() };
}

/** Says what a failure of the disk, the database or storage has come to. */
export function explaining(outcome: string): (error: unknown) => never {
  return (error) => {
    const cause = error instanceof Problem ? error : (databaseProblem(error) ?? (errorCode(error) && error));
    throw cause ? new StartError(`${outcome}: ${errorMessage(cause).replace(/\.?$/, '.')}`) : error;
  };
}
