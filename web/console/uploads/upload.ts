import { Upload } from 'tus-js-client';
import { api, byId, dataOf } from '../../api/client';
import { isRefusal } from '../../api/problems';
import type { Schema } from '../../api/types';
import { connection, reasonOf } from './connection';

export type Visibility = Schema<'File'>['visibility'];

interface Options {
  visibility?: Visibility;
  /** The share that has been sent, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** Pauses the upload: the server keeps what it has, for the next call with this file. */
  signal?: AbortSignal;
}

/** Within what most proxies take in one request. */
const CHUNK_BYTES = 8 * 1024 * 1024;

/** Uploads a file, going on from where an earlier upload of it stopped, even one before a reload. */
export async function uploadFile(file: File, options: Options = {}): Promise<Schema<'File'>> {
  const { visibility = 'public', onProgress, signal } = options;
  const upload = await resumed(file, visibility, signal);
  signal?.throwIfAborted();
  await new Promise((resolve, reject) => {
    upload.options.onProgress = (sent, size) => onProgress?.(size === 0 ? 1 : sent / size);
    upload.options.onSuccess = resolve;
    upload.options.onError = (error) => reject(reasonOf(error));
    signal?.addEventListener('abort', () => {
      upload.abort().then(() => reject(new DOMException('The upload was stopped.', 'AbortError')), reject);
    });
    upload.start();
  });
  // A file has the id of its upload.
  return dataOf(api.GET('/api/files/{id}/meta', byId(upload.url?.split('/').at(-1) ?? '')));
}

/** Has the server drop what it holds of an upload that was paused or broke off. */
export async function discardUpload(file: File, visibility: Visibility = 'public'): Promise<void> {
  const upload = await resumed(file, visibility);
  await upload.abort(true).catch((error: unknown) => {
    const reason = reasonOf(error);
    if (!isRefusal(reason, 'upload_not_found', 'upload_failed')) throw reason;
  });
}

async function resumed(file: File, visibility: Visibility, signal?: AbortSignal): Promise<Upload> {
  const upload = new Upload(file, {
    ...connection(signal),
    chunkSize: CHUNK_BYTES,
    metadata: { filename: file.name, filetype: file.type, visibility },
    // A private file must never go on from a public upload.
    fingerprint: () => Promise.resolve(JSON.stringify([file.name, file.size, file.lastModified, visibility])),
    removeFingerprintOnSuccess: true,
  });
  const [previous] = await upload.findPreviousUploads();
  if (previous) upload.resumeFromPreviousUpload(previous);
  return upload;
}
