import type { PlatformSettings } from '../config/platform.settings.js';
import { leaseEmbedded } from './embedded/embedded-lease.js';

/** A database that stays up until it is released. */
export interface DatabaseLease {
  readonly url: string;
  release(): Promise<void>;
}

export async function leaseDatabase(
  settings: PlatformSettings,
  options: { create: boolean },
): Promise<DatabaseLease> {
  if (settings.DATABASE_URL) return { url: settings.DATABASE_URL, release: () => Promise.resolve() };
  return leaseEmbedded(settings.DATA_DIR, options);
}
