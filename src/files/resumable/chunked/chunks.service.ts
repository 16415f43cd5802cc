import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { randomUUID } from 'node:crypto';
import { can } from '../../../accounts/index.js';
import { type Actor, invalid, validate } from '../../../platform/index.js';
import { extensionOfType } from '../../content/content-type.js';
import { nameWith } from '../../content/file-name.js';
import { MeteredWriter, type PendingObject } from '../../pipeline/metered-writer.js';
import type { Bytes } from '../../storage/storage.js';
import { RequestBodies } from '../../uploads/request-bodies.js';
import { Assembler } from '../assembler.js';
import { PIECES_FOLDER, SessionPieces } from '../session-pieces.js';
import type { UploadSession } from '../sessions.queries.js';
import { problemOf, UploadSessions } from '../upload-sessions.js';
import { ChunkAddress, ChunkQuery, type InitChunksDto } from './chunks.dto.js';

interface Arrival {
  address: ChunkAddress;
  piece: PendingObject;
}

type WritePiece = (bytes: Bytes) => Promise<PendingObject>;

@Injectable()
export class ChunksService {
  constructor(
    private readonly sessions: UploadSessions,
    private readonly pieces: SessionPieces,
    private readonly assembler: Assembler,
    private readonly writer: MeteredWriter,
    private readonly bodies: RequestBodies,
  ) {}

  /** `extension` and `mime_type` only complete a name that has no extension. The content decides the type. */
  open(request: InitChunksDto, owner: Actor): Promise<UploadSession> {
    const { filename, filesize, total_chunks, mime_type, extension, ...details } = request;
    return this.sessions.open(
      {
        id: randomUUID(),
        protocol: 'chunk',
        fileId: randomUUID(),
        filename: nameWith(filename, extension || extensionOfType(mime_type)),
        details,
        size: filesize,
        totalChunks: total_chunks,
        tusMetadata: null,
      },
      owner,
    );
  }

  /** The last chunk's answer waits for the file. */
  async receive(
    request: FastifyRequest,
    query: ChunkQuery,
    actor: Actor,
  ): Promise<{ session: UploadSession; index: number }> {
    const stored = await this.writer.writing(async (write) => {
      // The session has counted against the quota since it was opened.
      const allowance = { payer: null, fromCustomer: !can(actor, 'limits.exceed') };
      const writePiece: WritePiece = (bytes) => write(PIECES_FOLDER, bytes, allowance);
      const { address, piece } = request.isMultipart()
        ? await this.readForm(request, query, actor, writePiece)
        : { address: await this.addressOf(query, actor), piece: await writePiece(this.bodies.raw(request)) };
      const index = address.chunk_index;
      return { session: await this.pieces.putChunk(address.upload_id, index, piece), index };
    });
    const session = await this.assembler.settle(stored.session);
    if (session.error) throw problemOf(session.error);
    return { ...stored, session };
  }

  async status(id: string, actor: Actor): Promise<{ session: UploadSession; missing: number[] }> {
    const session = await this.sessions.own(id, 'chunk', actor);
    return { session, missing: await this.pieces.missingChunks(session) };
  }

  async cancel(id: string, actor: Actor): Promise<void> {
    await this.sessions.own(id, 'chunk', actor);
    await this.sessions.remove(id);
  }

  /** Fields that come before the chunk are checked before it is stored. */
  private async readForm(
    request: FastifyRequest,
    query: ChunkQuery,
    actor: Actor,
    write: WritePiece,
  ): Promise<Arrival> {
    let address: ChunkAddress | undefined;
    const shape = { parts: ['chunk'], fields: ChunkQuery } as const;
    const { files, fields } = await this.bodies.form(request, shape, async ({ bytes }, earlier) => {
      if (earlier.upload_id && earlier.chunk_index) address = await this.addressOf(earlier, actor);
      return write(bytes);
    });
    return { address: address ?? (await this.addressOf({ ...query, ...fields }, actor)), piece: files[0] };
  }

  private async addressOf(given: object, actor: Actor): Promise<ChunkAddress> {
    const address = validate(ChunkAddress, given);
    const { totalChunks, error } = await this.sessions.own(address.upload_id, 'chunk', actor);
    const last = (totalChunks ?? 0) - 1;
    if (address.chunk_index > last) throw invalid('chunk_index', `must be from 0 to ${last}`);
    if (error) throw problemOf(error);
    return address;
  }
}
