import { statfs } from 'node:fs/promises';
import type { DiskSpace } from './storage.js';

/** Null for a file system that tells no size, as some network mounts don't. */
export async function diskSpaceAt(folder: string): Promise<DiskSpace | null> {
  const { bsize, blocks, bavail } = await statfs(folder);
  return blocks > 0 ? { size: blocks * bsize, free: bavail * bsize } : null;
}
