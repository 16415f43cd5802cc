import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { can } from '../../../accounts/index.js';
import { type Actor, Problem, validate } from '../../../platform/index.js';
import { extensionOfType } from '../../content/content-type.js';
import { nameWith } from '../../content/file-name.js';
import { FileDetailsDto } from '../../files.dto.js';
import { MeteredWriter } from '../../pipeline/metered-writer.js';
import { Assembler } from '../assembler.js';
import { PIECES_FOLDER, SessionPieces } from '../session-pieces.js';
import type { UploadSession } from '../sessions.queries.js';
import { problemOf, UploadSessions } from '../upload-sessions.js';
import { splitBytes } from './split-bytes.js';

export const TUS_EXTENSIONS = [
  'creation',
  'creation-with-upload',
  'creation-defer-length',
  'termination',
  'expiration',
];

/** A long PATCH is kept piece by piece, so a server that is killed loses at most this much of it. */
const PIECE_BYTES = 4 * 1024 * 1024;

const Text = z.string().optional();

/** tus-js-client's examples say `filename` and `filetype`, and Uppy says `name` and `type`. */
const Metadata = z.object({
  filename: Text,
  name: Text,
  filetype: Text,
  type: Text,
  ...FileDetailsDto.shape,
});

/** What tus requests do to upload sessions. */
@Injectable()
export class TusUploads {
  constructor(
    private readonly sessions: UploadSessions,
    private readonly pieces: SessionPieces,
    private readonly assembler: Assembler,
    private readonly writer: MeteredWriter,
  ) {}

  /** The file gets the upload's id, as the upload's URL is all that some clients keep. */
  async open(
    id: string,
    size: number | null,
    tusMetadata: UploadSession['tusMetadata'],
    owner: Actor,
  ): Promise<void> {
    const given = Object.entries(tusMetadata ?? {}).map(([key, value]) => [key, value ?? undefined] as const);
    const { filename, name, filetype, type, ...details } = validate(Metadata, Object.fromEntries(given));
    const fullName = nameWith(filename ?? name ?? '', extensionOfType(filetype ?? type));
    await this.sessions.open(
      { id, protocol: 'tus', fileId: id, filename: fullName, details, size, totalChunks: null, tusMetadata },
      owner,
    );
  }

  /** A client that finds every byte there takes the upload for done, so by then the file must exist. */
  async read(id: string, actor: Actor): Promise<UploadSession> {
    const session = await this.assembler.settle(await this.sessions.own(id, 'tus', actor));
    if (session.error)
      throw new Problem('upload_failed', session.error.detail, { reason: session.error.code });
    return session;
  }

  /** Returns the new offset. */
  async append(id: string, offset: number, bytes: AsyncIterable<Buffer>, actor: Actor): Promise<number> {
    let session = await this.sessions.get(id);
    let end = offset;
    // A declared size counts against the quota as a whole. Without one, the bytes count as they come.
    const payer = session.size === null ? actor : null;
    const allowance = { maxSize: PIECE_BYTES, payer, fromCustomer: !can(actor, 'limits.exceed') };
    for await (const run of splitBytes(bytes, PIECE_BYTES)) {
      session = await this.writer.writing(async (write) =>
        this.pieces.append(id, end, await write(PIECES_FOLDER, run, allowance)),
      );
      end = session.receivedBytes;
    }
    return end;
  }

  async finish(id: string): Promise<void> {
    const { error } = await this.assembler.settle(await this.sessions.get(id));
    if (error) throw problemOf(error);
  }
}
