import { Logger } from '@nestjs/common';
import type { Readable } from 'node:stream';
import { type ByteRange, bytesMissing, type Storage } from '../storage/storage.js';
import type { ServedFile } from './served-files.js';

export interface ContentFacts {
  readonly type: string;
  readonly size: number;
  /** Without its quotes. */
  readonly etag: string;
  readonly modifiedAt: Date;
  /** Whose copy it is, where the owner and admins get other bytes than the rest do. */
  readonly audience?: 'owner' | 'others';
}

/** Bytes that can be sent: a file, an asset or a rendition. */
export interface Content extends ContentFacts {
  /** If it is in memory. */
  readonly bytes?: Buffer;
  open(range?: ByteRange): Buffer | Promise<Buffer | Readable>;
}

const logger = new Logger('Storage');

export function contentInMemory(bytes: Buffer, facts: ContentFacts): Content {
  return {
    ...facts,
    bytes,
    open: (range) => (range ? bytes.subarray(range.start, range.end + 1) : bytes),
  };
}

export function contentInStorage(storage: Storage, key: string, facts: ContentFacts): Content {
  return {
    ...facts,
    async open(range) {
      const object = await storage.open(key, range);
      // With fewer bytes than the headers promise, the client would wait for the rest.
      if (object?.length === (range ? range.end - range.start + 1 : facts.size)) return object.stream;
      object?.stream.destroy();
      logBytesMissing(key);
      throw bytesMissing();
    },
  };
}

export function contentOfFile(
  storage: Storage,
  { path, type, size, checksum, createdAt }: ServedFile,
): Content {
  return contentInStorage(storage, path, { type, size, etag: checksum, modifiedAt: createdAt });
}

export function logBytesMissing(path: string): void {
  logger.error("A file's bytes are missing from storage", { path });
}
