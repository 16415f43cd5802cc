import { Injectable } from '@nestjs/common';
import { Broadcast, Database, Problem, statement } from '../../platform/index.js';
import type { StoredFile } from '../file.entity.js';
import { BoundedCache } from './bounded-cache.js';

/** What it takes to serve a file. */
export type ServedFile = Pick<
  StoredFile,
  'id' | 'ownerId' | 'name' | 'extension' | 'type' | 'size' | 'path' | 'checksum' | 'visibility' | 'createdAt'
>;

const TOPIC = 'file-changed';
const CACHED_FILES = 10_000;
/** For a connection that has died without either end noticing, and so brings no news. */
const MAX_AGE_MS = 30_000;

const SELECT = `
  SELECT id, owner_id AS "ownerId", name, extension, type, size, path, checksum, visibility,
    created_at AS "createdAt"
  FROM files`;

const findById = statement<[id: string], ServedFile>(`${SELECT} WHERE id = $1`);
const findByPath = statement<[path: string], ServedFile>(`${SELECT} WHERE path = $1`);

const countDownload = statement<[id: string]>(
  'UPDATE files SET download_count = download_count + 1 WHERE id = $1',
);

export function fileNotFound(id: string): Problem {
  return new Problem('file_not_found', `There is no file ${id}.`);
}

/** Finds files to serve, from memory for as long as this instance would hear of a change. */
@Injectable()
export class ServedFiles {
  private readonly cache = new BoundedCache<{ file: ServedFile; readAt: number }>(CACHED_FILES);
  private changes = 0;

  constructor(
    private readonly db: Database,
    private readonly broadcast: Broadcast,
  ) {
    broadcast.subscribe(TOPIC, (id) => this.forget(String(id)));
    broadcast.onGap(() => {
      this.changes++;
      this.cache.clear();
    });
  }

  async byId(id: string): Promise<ServedFile | undefined> {
    const cached = this.cached(id);
    if (cached) return cached;
    const [readAt, { changes }] = [performance.now(), this];
    const file = await this.db.first(findById, id);
    // A change that was heard of during the query may be newer than its row.
    if (file && changes === this.changes && this.broadcast.isListening) this.cache.set(id, { file, readAt });
    return file;
  }

  /** Whether `byId` would still give this very record. */
  isCurrent(file: ServedFile): boolean {
    return this.cached(file.id) === file;
  }

  byPath(path: string): Promise<ServedFile | undefined> {
    return this.db.first(findByPath, path);
  }

  async countDownload(id: string): Promise<void> {
    await this.db.query(countDownload, id);
  }

  /** Call it in the transaction that changes or deletes the file. */
  async changed(id: string): Promise<void> {
    await this.broadcast.publish(TOPIC, id);
    this.db.afterCommit(() => this.forget(id));
  }

  private cached(id: string): ServedFile | undefined {
    const entry = this.cache.get(id);
    return entry && performance.now() - entry.readAt < MAX_AGE_MS ? entry.file : undefined;
  }

  private forget(id: string): void {
    this.changes++;
    this.cache.delete(id);
  }
}
