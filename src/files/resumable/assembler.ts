import { Injectable, Logger } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database, isProblem, Problem } from '../../platform/index.js';
import { DiskReserve } from '../pipeline/disk-reserve.js';
import { UploadPipeline } from '../pipeline/upload-pipeline.js';
import { DeletionQueue } from '../storage/deletion-queue.js';
import { Storage } from '../storage/storage.js';
import * as queries from './sessions.queries.js';
import type { ClaimedSession, UploadSession } from './sessions.queries.js';
import { UploadSessions } from './upload-sessions.js';

const POLL_MS = 100;

/** Turns a session's pieces into a file. It works under a lease, which lapses if its instance dies. */
@Injectable()
export class Assembler {
  private readonly logger = new Logger(Assembler.name);

  constructor(
    private readonly db: Database,
    private readonly sessions: UploadSessions,
    private readonly pipeline: UploadPipeline,
    private readonly storage: Storage,
    private readonly disk: DiskReserve,
    private readonly deletions: DeletionQueue,
  ) {}

  /** If the session has all its pieces, this assembles them, or waits for whoever is doing so. */
  async settle(session: UploadSession): Promise<UploadSession> {
    let current = session;
    while (current.status === 'assembling') {
      if (!(await this.tryAssembling(session.id))) await sleep(POLL_MS);
      current = await this.sessions.get(session.id);
    }
    if (current.status !== 'receiving') await this.deletions.settled();
    return current;
  }

  /** False if someone else is at it. A refusal fails the session, while an outage leaves it for another try. */
  async tryAssembling(id: string): Promise<boolean> {
    const session = await this.db.first(queries.claimAssembly, id);
    if (!session) return false;
    const seconds = queries.ASSEMBLY_LEASE_SECONDS;
    const renewal = setInterval(() => void this.lease(id, seconds), (seconds * 1000) / 3);
    try {
      await this.assemble(session).finally(() => clearInterval(renewal));
    } catch (error) {
      if (isProblem(error) && error.status < 500) await this.sessions.end(id, error);
      else {
        await this.lease(id, 0);
        throw error;
      }
    }
    return true;
  }

  private async assemble(session: ClaimedSession): Promise<void> {
    const { id, fileId, filename, details, size, fromCustomer } = session;
    // Otherwise each sweep would fill the disk to its reserve, only to give up again.
    if (fromCustomer) await this.disk.require(size ?? 0);
    const bytes = this.concatenated(await this.db.query(queries.findPieces, id));
    await this.pipeline.receiving(async (stage) => {
      // The session has counted against the quota all along.
      const staged = await stage({ filename, bytes }, { maxSize: Infinity, payer: null, fromCustomer });
      if (staged.size !== size) {
        throw new Problem('upload_size_mismatch', 'Storage has lost part of a chunk. Upload the file again.');
      }
      await this.db.transaction(async () => {
        const { ownerId } = await this.sessions.get(id);
        // Of two assemblers, after a lease that lapsed too early, only one gets to end the session.
        if (await this.sessions.end(id, null))
          await this.pipeline.commit(staged, details, { id: fileId, ownerId });
      });
    });
  }

  private async *concatenated(pieces: { key: string }[]): AsyncGenerator<Buffer> {
    for (const { key } of pieces) yield* this.storage.read(key);
  }

  private async lease(id: string, seconds: number): Promise<void> {
    await this.db.query(queries.setAssemblyLease, id, seconds).catch((err: unknown) => {
      this.logger.warn("An assembly's lease could not be changed", { err });
    });
  }
}
