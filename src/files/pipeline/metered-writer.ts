import { Injectable } from '@nestjs/common';
import { type Actor, databaseProblem, errorMessage, Problem } from '../../platform/index.js';
import { humanSize } from '../content/human-size.js';
import { UploadSettings } from '../files.settings.js';
import { PendingObjects } from '../storage/pending-objects.js';
import { type Bytes, freshKey, Storage } from '../storage/storage.js';
import { Quota } from './quota.js';

export interface Allowance {
  /** That of one request's file, unless given. */
  readonly maxSize?: number;
  /** Whose quota the bytes count against. */
  readonly payer: Actor | null;
}

export interface PendingObject {
  readonly key: string;
  readonly size: number;
}

export type Write = (folder: string, bytes: Bytes, allowance: Allowance) => Promise<PendingObject>;

/** Parallel uploads learn of each other's bytes this often, and again at their ends. */
const RESERVATION_STEP = 4 * 1024 * 1024;

export function tooLarge(maxSize: number): Problem {
  const detail = `The upload is larger than the limit of ${humanSize(maxSize)} (${maxSize} bytes).`;
  return new Problem('file_too_large', detail, { max_size: maxSize });
}

/** Streams bytes to storage, and cuts them off at the moment they pass a limit. */
@Injectable()
export class MeteredWriter {
  constructor(
    private readonly storage: Storage,
    private readonly pending: PendingObjects,
    private readonly quota: Quota,
    private readonly settings: UploadSettings,
  ) {}

  /** Whatever `work` writes and doesn't `keep` is gone by the time this returns. */
  async writing<Result>(work: (write: Write) => Promise<Result>): Promise<Result> {
    const keys: string[] = [];
    try {
      return await work(async (folder, bytes, allowance) => {
        const object = { key: freshKey(folder), size: 0 };
        keys.push(object.key);
        await this.pending.hold(object.key);
        await this.storage.put(object.key, this.metered(object, unbroken(bytes), allowance));
        return object;
      });
    } finally {
      await this.pending.release(keys);
    }
  }

  /** Call it in the transaction that writes the row which names the object. */
  keep(key: string): Promise<void> {
    return this.pending.keep(key);
  }

  private async *metered(
    object: { key: string; size: number },
    bytes: Bytes,
    { maxSize = this.settings.FILES_MAX_SIZE_IN_BYTES, payer }: Allowance,
  ): AsyncGenerator<Buffer> {
    const customer = payer?.isAdmin === false ? payer : null;
    let reserved = 0;
    let unchecked = 0;
    for await (const chunk of bytes) {
      object.size += chunk.length;
      if (object.size > maxSize) throw tooLarge(maxSize);
      if (customer && object.size > unchecked) {
        reserved = object.size;
        unchecked = Math.min(await this.reserve(object, customer), reserved + RESERVATION_STEP);
      }
      yield chunk;
    }
    if (customer && object.size > reserved) await this.reserve(object, customer);
  }

  /** Storage would take a bare error of the database for its own. */
  private reserve({ key, size }: PendingObject, payer: Actor): Promise<number> {
    return this.quota.reserve(key, payer, size).catch((error: unknown) => {
      throw databaseProblem(error) ?? error;
    });
  }
}

/** Blames the sender, and not storage, for bytes that break off. */
async function* unbroken(bytes: Bytes): AsyncGenerator<Buffer> {
  try {
    yield* bytes;
  } catch (cause) {
    throw cause instanceof Problem ? cause : uploadIncomplete(cause);
  }
}

export function uploadIncomplete(cause: unknown): Problem {
  const detail = `The upload can't be read to its end (${errorMessage(cause)}).`;
  return new Problem('upload_incomplete', detail, {}, { cause });
}
