import { randomBytes } from 'node:crypto';
import type { Readable } from 'node:stream';
import { Problem } from '../../platform/index.js';

export type Bytes = AsyncIterable<Buffer> | Iterable<Buffer>;

/** Both ends count, as in HTTP. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

export interface OpenObject {
  /** Read it to its end, or destroy it. */
  readonly stream: Readable;
  readonly length: number;
}

export interface ListedObject {
  readonly key: string;
  readonly size: number;
  readonly modifiedAt: Date;
  /** Changes with the content. */
  readonly version: string;
}

/** In bytes. */
export interface DiskSpace {
  readonly size: number;
  readonly free: number;
}

/** What storage may need a disk for: the objects, or the copies of them that `withFile` lends. */
export type DiskUse = 'objects' | 'copies';

/** Where bytes are kept. It fails only with a `Problem`: its own, or the one that the bytes given to it threw. */
export abstract class Storage {
  /**
   * The object appears whole and durable, or not at all. `flush: false` is for what can be made again: it
   * doesn't wait for the disk, so a power cut may leave the object damaged.
   */
  abstract put(key: string, bytes: Bytes, options?: { flush: boolean }): Promise<void>;

  /** Null if there is no such object. */
  abstract open(key: string, range?: ByteRange): Promise<OpenObject | null>;

  /** Lends the object as a file on this machine, for libraries that must seek. */
  abstract withFile<Result>(key: string, use: (path: string) => Promise<Result>): Promise<Result>;

  /** The objects whose keys start with `prefix` and have no further slash. */
  abstract list(prefix: string): Promise<ListedObject[]>;

  /** The keys in a folder, whose name ends in a slash, and in all that are below it. */
  abstract keysUnder(folder: string): Promise<string[]>;

  /** Succeeds if there is no such object. */
  abstract delete(key: string): Promise<void>;

  /** Removes what a `put` has left that was cut short by a crash or an outage. */
  abstract abortWrites(key: string): Promise<void>;

  /** Null if that takes no disk of this machine. */
  abstract spaceFor(use: DiskUse): Promise<DiskSpace | null>;

  async *read(key: string): AsyncGenerator<Buffer> {
    const object = await this.open(key);
    if (!object) throw bytesMissing();
    yield* object.stream;
  }
}

export function bytesMissing(): Problem {
  return new Problem('file_bytes_missing', 'The file has a record, but storage no longer has its bytes.');
}

/** A key is never used twice, and can't be guessed: a public file's path finds the file. */
export function freshKey(folder: string): string {
  return `${folder}/${randomBytes(20).toString('hex')}`;
}
