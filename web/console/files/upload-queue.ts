// The queue lives outside the screens, so uploads go on while their user is elsewhere in the console.
import { useSyncExternalStore } from 'react';
import { refresh } from '../../api/cache';
import { messageOf } from '../../api/problems';
import { tellDone, tellFailed } from '../../ui/toasts';
import { discardUpload, uploadFile, type Visibility } from '../uploads/upload';

export interface QueuedUpload {
  id: number;
  file: File;
  visibility: Visibility;
  status: 'waiting' | 'sending' | 'paused' | 'failed';
  /** How much has been sent, from 0 to 1. */
  share: number;
  error?: string;
  stopper?: AbortController;
}

/** A browser has six connections to a server, and the screens need some. */
const AT_ONCE = 3;

const listeners = new Set<() => void>();
let uploads: QueuedUpload[] = [];
let lastId = 0;

addEventListener('beforeunload', (event) => {
  if (uploads.some(({ status }) => status === 'sending')) event.preventDefault();
});

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useUploads(): QueuedUpload[] {
  return useSyncExternalStore(subscribe, () => uploads);
}

/** A file that is in the queue already goes on, and isn't sent twice. */
export function enqueue(files: File[], visibility: Visibility): void {
  for (const file of files) {
    const twin = uploads.find((upload) => upload.visibility === visibility && isSame(upload.file, file));
    if (!twin) replaceAll([...uploads, { id: ++lastId, file, visibility, status: 'waiting', share: 0 }]);
    else if (twin.status !== 'sending') resume(twin);
  }
}

export function pause({ id, stopper }: QueuedUpload): void {
  stopper?.abort();
  change(id, { status: 'paused' });
}

export function resume({ id }: QueuedUpload): void {
  change(id, { status: 'waiting', error: undefined });
}

export function cancel({ id, file, visibility, stopper }: QueuedUpload): void {
  stopper?.abort();
  remove(id);
  discardUpload(file, visibility).catch(tellFailed);
}

async function send({ id, file, visibility }: QueuedUpload): Promise<void> {
  const stopper = new AbortController();
  change(id, { status: 'sending', stopper });
  try {
    await uploadFile(file, {
      visibility,
      signal: stopper.signal,
      onProgress: (share) => change(id, { share }),
    });
    remove(id);
    if (uploads.length === 0) tellDone('Upload finished');
    await refresh();
  } catch (error) {
    if (!stopper.signal.aborted) change(id, { status: 'failed', error: messageOf(error) });
  }
}

function change(id: number, changes: Partial<QueuedUpload>): void {
  replaceAll(uploads.map((upload) => (upload.id === id ? { ...upload, ...changes } : upload)));
}

function remove(id: number): void {
  replaceAll(uploads.filter((upload) => upload.id !== id));
}

function replaceAll(next: QueuedUpload[]): void {
  uploads = next;
  for (const listener of listeners) listener();
  const waiting = uploads.find(({ status }) => status === 'waiting');
  if (waiting && uploads.filter(({ status }) => status === 'sending').length < AT_ONCE) void send(waiting);
}

function isSame(one: File, other: File): boolean {
  return one.name === other.name && one.size === other.size && one.lastModified === other.lastModified;
}
