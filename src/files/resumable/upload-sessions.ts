import { Injectable } from '@nestjs/common';
import { can } from '../../accounts/index.js';
import { type Actor, Broadcast, Database, Problem } from '../../platform/index.js';
import { UploadSettings } from '../files.settings.js';
import { DiskReserve } from '../pipeline/disk-reserve.js';
import { Quota } from '../pipeline/quota.js';
import { requireOpenToCustomers, requireSize } from '../pipeline/upload-limits.js';
import { DeletionQueue } from '../storage/deletion-queue.js';
import * as queries from './sessions.queries.js';
import type { Failure, NewSession, UploadSession } from './sessions.queries.js';

/** What a session's listeners hear: the position of a new piece, or that the session has ended. */
export type SessionEvent = number | 'ended';

export function newsTopic(sessionId: string): string {
  return `upload:${sessionId}`;
}

export function problemOf({ code, detail, extras }: Failure): Problem {
  return new Problem(code, detail, extras);
}

/** Uploads that arrive in pieces, by chunks or by tus. They live in the database, so any instance can go on. */
@Injectable()
export class UploadSessions {
  constructor(
    private readonly db: Database,
    private readonly quota: Quota,
    private readonly disk: DiskReserve,
    private readonly deletions: DeletionQueue,
    private readonly broadcast: Broadcast,
    private readonly settings: UploadSettings,
  ) {}

  /** Its whole size counts against the quota from now on. */
  open(session: NewSession, owner: Actor): Promise<UploadSession> {
    return this.db.transaction(async () => {
      await this.admit(session.size ?? 0, 0, owner);
      const opened = await this.db.one(queries.insertSession, session, owner.id);
      return (await this.db.first(queries.sealIfWhole, session.id)) ?? opened;
    });
  }

  async own(id: string, protocol: UploadSession['protocol'], actor: Actor): Promise<UploadSession> {
    const session = await this.get(id);
    if (session.protocol !== protocol) throw notFound(id);
    if (session.ownerId !== actor.id) throw new Problem('forbidden', 'Only its uploader may use an upload.');
    return session;
  }

  /** In a transaction, nobody else can change the session until that ends. */
  async get(id: string): Promise<UploadSession> {
    const query = this.db.inTransaction ? queries.lockSession : queries.findSession;
    const session = await this.db.first(query, id);
    if (!session) throw notFound(id);
    return session;
  }

  /** For a session that was opened without a size. */
  declareSize(id: string, size: number, owner: Actor): Promise<void> {
    return this.db.transaction(async () => {
      const session = await this.get(id);
      if (session.size !== null || size < session.receivedBytes) {
        const detail = 'Another request has changed the upload. Ask for its offset.';
        throw new Problem('upload_offset_mismatch', detail);
      }
      await this.admit(size, session.receivedBytes, owner);
      await this.db.query(queries.setSize, id, size);
      await this.db.query(queries.sealIfWhole, id);
    });
  }

  /** Marks it complete, or failed, and drops its pieces. False if it had ended already. */
  end(id: string, problem: Problem | null): Promise<boolean> {
    const failure = problem && { code: problem.code, detail: problem.detail, extras: problem.extras };
    return this.db.transaction(async () => {
      if (!(await this.db.first(queries.endSession, id, failure))) return false;
      await this.dropPieces(id);
      return true;
    });
  }

  /** A file that it has become stays. */
  async remove(id: string): Promise<void> {
    await this.db.transaction(async () => {
      await this.db.query(queries.lockAnySession, id);
      await this.dropPieces(id);
      await this.db.query(queries.deleteSession, id);
    });
    await this.deletions.settled();
  }

  async announce(id: string, news: SessionEvent): Promise<void> {
    await this.broadcast.publish(newsTopic(id), news);
  }

  private async admit(size: number, counted: number, owner: Actor): Promise<void> {
    requireSize(size, this.settings.FILES_MAX_RESUMABLE_SIZE_IN_BYTES, this.settings);
    if (can(owner, 'limits.exceed')) return;
    requireOpenToCustomers(this.settings);
    await this.quota.require(owner, size - counted);
    // The pieces and the file that they make are on the disk together.
    await this.disk.require(size - counted + size);
  }

  private async dropPieces(id: string): Promise<void> {
    const pieces = await this.db.query(queries.deletePieces, id);
    await this.deletions.add(pieces.map(({ key }) => key));
    await this.announce(id, 'ended');
  }
}

function notFound(id: string): Problem {
  return new Problem('upload_not_found', `There is no upload ${id}. It may have expired, or been cancelled.`);
}
