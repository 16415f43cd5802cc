import { Injectable } from '@nestjs/common';
import { Database, Problem } from '../../platform/index.js';
import { MeteredWriter, type PendingObject } from '../pipeline/metered-writer.js';
import { DeletionQueue } from '../storage/deletion-queue.js';
import * as queries from './sessions.queries.js';
import type { UploadSession } from './sessions.queries.js';
import { UploadSessions } from './upload-sessions.js';

export const PIECES_FOLDER = 'chunks';

/** Each piece of a session is an object in storage, and a row. */
@Injectable()
export class SessionPieces {
  constructor(
    private readonly db: Database,
    private readonly sessions: UploadSessions,
    private readonly writer: MeteredWriter,
    private readonly deletions: DeletionQueue,
  ) {}

  /** A chunk replaces an earlier one of its index. One that comes after the last is dropped. */
  putChunk(id: string, index: number, piece: PendingObject): Promise<UploadSession> {
    return this.db.transaction(async () => {
      const session = await this.sessions.get(id);
      if (session.status !== 'receiving') return session;
      const earlier = await this.db.first(queries.findPiece, id, index);
      const received = session.received + (earlier ? 0 : 1);
      const bytes = session.receivedBytes + piece.size - (earlier?.size ?? 0);
      if (received === session.totalChunks && bytes !== session.size) {
        await this.sessions.end(id, sizeMismatch(bytes, session));
        return this.sessions.get(id);
      }
      if (bytes > (session.size ?? 0)) throw sizeMismatch(bytes, session);
      if (earlier) await this.deletions.add([earlier.key]);
      return this.record(id, index, piece, [received, bytes]);
    });
  }

  /** The offset is checked under the session's lock, which is all the locking that tus needs across instances. */
  append(id: string, offset: number, piece: PendingObject): Promise<UploadSession> {
    return this.db.transaction(async () => {
      const { status, size, received, receivedBytes } = await this.sessions.get(id);
      const bytes = offset + piece.size;
      if (status !== 'receiving' || offset !== receivedBytes || bytes > (size ?? Infinity)) {
        const detail = `Another request has taken the upload to ${receivedBytes} bytes.`;
        throw new Problem('upload_offset_mismatch', detail);
      }
      return this.record(id, offset, piece, [received + 1, bytes]);
    });
  }

  async missingChunks({ id, status, totalChunks }: UploadSession): Promise<number[]> {
    if (status !== 'receiving') return [];
    const present = new Set((await this.db.query(queries.findPositions, id)).map(({ position }) => position));
    const indexes = Array.from({ length: totalChunks ?? 0 }, (_, index) => index);
    return indexes.filter((index) => !present.has(index));
  }

  private async record(
    id: string,
    position: number,
    { key, size }: PendingObject,
    totals: [received: number, receivedBytes: number],
  ): Promise<UploadSession> {
    await this.writer.keep(key);
    const session = await this.db.one(queries.putPiece, id, position, key, size, ...totals);
    const sealed = await this.db.first(queries.sealIfWhole, id);
    // The last piece is announced once the file exists.
    if (!sealed) await this.sessions.announce(id, position);
    return sealed ?? session;
  }
}

function sizeMismatch(bytes: number, { size }: UploadSession): Problem {
  const detail = `The chunks add up to ${bytes} bytes, but filesize was given as ${size ?? 0}.`;
  return new Problem('upload_size_mismatch', detail).at('chunk');
}
