import { Injectable } from '@nestjs/common';
import { can } from '../../accounts/index.js';
import { type Actor, databaseProblem, errorMessage, Problem } from '../../platform/index.js';
import { UploadSettings } from '../files.settings.js';
import { PendingObjects } from '../storage/pending-objects.js';
import { type Bytes, freshKey, Storage } from '../storage/storage.js';
import { DiskReserve } from './disk-reserve.js';
import { Quota } from './quota.js';
import { requireOpenToCustomers, requireSize } from './upload-limits.js';

export interface Allowance {
  /** That of one request's file, unless given. */
  readonly maxSize?: number;
  /** Whose quota the bytes count against. */
  readonly payer: Actor | null;
  /** For bytes that have no payer because their session has been counted. Otherwise the payer tells. */
  readonly fromCustomer?: boolean;
}

export interface PendingObject {
  readonly key: string;
  readonly size: number;
}

export type Write = (folder: string, bytes: Bytes, allowance: Allowance) => Promise<PendingObject>;

/** Parallel uploads learn of each other's bytes this often, and again at their ends. */
const RESERVATION_STEP = 4 * 1024 * 1024;

export function isFromCustomer({ payer, fromCustomer }: Allowance): boolean {
  return fromCustomer ?? isLimited(payer);
}

/** A command's or a script's upload has no payer. */
function isLimited(payer: Allowance['payer']): boolean {
  return payer != null && !can(payer, 'limits.exceed');
}

/** Streams bytes to storage, and cuts them off at the moment they pass a limit. */
@Injectable()
export class MeteredWriter {
  constructor(
    private readonly storage: Storage,
    private readonly pending: PendingObjects,
    private readonly quota: Quota,
    private readonly disk: DiskReserve,
    private readonly settings: UploadSettings,
  ) {}

  /** Whatever `work` writes and doesn't `keep` is gone by the time this returns. */
  async writing<Result>(work: (write: Write) => Promise<Result>): Promise<Result> {
    const keys: string[] = [];
    try {
      return await work(async (folder, bytes, allowance) => {
        const isCustomers = isFromCustomer(allowance);
        if (isCustomers) requireOpenToCustomers(this.settings);
        const object = { key: freshKey(folder), size: 0 };
        keys.push(object.key);
        await this.pending.hold(object.key);
        const metered = this.metered(object, unbroken(bytes), allowance);
        await this.storage.put(object.key, isCustomers ? this.disk.guard(metered) : metered);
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
    const customer = isLimited(payer) ? payer : null;
    let reserved = 0;
    let unchecked = 0;
    for await (const chunk of bytes) {
      object.size += chunk.length;
      requireSize(object.size, maxSize, this.settings);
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
