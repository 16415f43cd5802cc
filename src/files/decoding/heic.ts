import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { MINUTE } from '../../platform/index.js';
import type { ImageFile } from '../content/images.js';
import type { HeicTask } from './heic.worker.js';

/**
 * The picture as a TIFF, since sharp has no decoder for HEVC. The one here blocks its thread and never
 * gives memory back, so each picture gets a thread that ends with it.
 */
export async function decodeHeic(bytes: Buffer, { primary, hasAlpha, icc }: ImageFile): Promise<Uint8Array> {
  const worker = new Worker(new URL('heic.worker.js', import.meta.url), {
    workerData: { bytes, primary, hasAlpha, icc } satisfies HeicTask,
    // The flags of a script, such as --input-type, would keep the thread from starting.
    execArgv: [],
    // libheif prints its complaints, which don't belong in the log.
    stdout: true,
  });
  try {
    const [tiff] = (await once(worker, 'message', { signal: AbortSignal.timeout(2 * MINUTE) })) as [
      Uint8Array,
    ];
    return tiff;
  } finally {
    await worker.terminate();
  }
}
