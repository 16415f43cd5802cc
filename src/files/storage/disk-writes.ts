import { createWriteStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import type { Bytes } from './storage.js';

/** What arrives during one write goes into the next, up to this much. */
export const BATCH_BYTES = 1024 * 1024;

/** With `flush`, it returns once the disk has the file. */
export async function writeNewFile(path: string, bytes: Bytes, flush: boolean): Promise<void> {
  const file = await open(path, 'wx');
  await pipeline(bytes, createWriteStream('', { fd: file, flush, highWaterMark: BATCH_BYTES }));
}

/** Makes a folder's entries durable. Windows has no such call, and journals them by itself. */
export async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path);
  try {
    await folder.sync();
  } finally {
    await folder.close();
  }
}
