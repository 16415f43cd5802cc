import { Injectable } from '@nestjs/common';
import { Database, databaseProblem, Problem, statement } from '../../platform/index.js';
import { UploadSettings } from '../files.settings.js';
import { BATCH_BYTES } from '../storage/disk-writes.js';
import { type Bytes, type DiskSpace, Storage } from '../storage/storage.js';

/** A tenth of the disk up to this, so that a small disk isn't all reserve. */
const MAX_DEFAULT_RESERVE = 2 * 1024 ** 3;

/** An upload looks at the disk this often. */
const STEP = 1024 * 1024;

/** The most that a running upload adds to the disk before its next look: a step, and what it has buffered. */
const UNSEEN_BYTES = STEP + 2 * BATCH_BYTES;

const countWrites = statement<[], { count: number }>('SELECT count(*) FROM pending_objects');

/** Keeps customers' uploads out of the last of a disk, without which the database would stop. */
@Injectable()
export class DiskReserve {
  /** Of the temporary copies that this process is making or using. */
  private copiedBytes = 0;

  constructor(
    private readonly db: Database,
    private readonly storage: Storage,
    private readonly settings: UploadSettings,
  ) {}

  /** An early refusal, which sets nothing aside: otherwise a size that is merely declared would shut others out. */
  async require(bytes: number): Promise<void> {
    this.requireOn(await this.storage.spaceFor('objects'), bytes);
  }

  /** Cuts off the bytes of a pending object in time, whatever the running uploads of all instances add. */
  async *guard(bytes: Bytes): AsyncGenerator<Buffer> {
    const isOnDisk = (await this.storage.spaceFor('objects')) !== null;
    let unchecked = Infinity;
    for await (const chunk of bytes) {
      unchecked += chunk.length;
      if (isOnDisk && unchecked > STEP) {
        await this.require((await this.runningWrites()) * UNSEEN_BYTES);
        unchecked = chunk.length;
      }
      yield chunk;
    }
  }

  /** For `work` that borrows an object of this size as a file. */
  async allowingCopy<Result>(size: number, work: () => Promise<Result>): Promise<Result> {
    const needed = (this.copiedBytes += size);
    try {
      this.requireOn(await this.storage.spaceFor('copies'), needed);
      return await work();
    } finally {
      this.copiedBytes -= size;
    }
  }

  private requireOn(disk: DiskSpace | null, bytes: number): void {
    if (!disk) return;
    const reserve =
      this.settings.FILES_DISK_RESERVE_IN_BYTES ?? Math.min(disk.size / 10, MAX_DEFAULT_RESERVE);
    if (disk.free - bytes >= reserve) return;
    throw new Problem('storage_full', "The shop's disk is too full for this upload. Try again later.");
  }

  /** Storage would take a bare error of the database for its own. */
  private async runningWrites(): Promise<number> {
    const { count } = await this.db.one(countWrites).catch((error: unknown) => {
      throw databaseProblem(error) ?? error;
    });
    return count;
  }
}
