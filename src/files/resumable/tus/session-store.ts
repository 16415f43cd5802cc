import { DataStore, Upload } from '@tus/server';
import type { Readable } from 'node:stream';
import { type Actor, HOUR } from '../../../platform/index.js';
import { LIFETIME_HOURS } from '../sessions.queries.js';
import type { UploadSessions } from '../upload-sessions.js';
import { TUS_EXTENSIONS, type TusUploads } from './tus-uploads.js';

/** The tus server's store: one user's upload sessions. */
export class SessionStore extends DataStore {
  override extensions = TUS_EXTENSIONS;

  constructor(
    private readonly uploads: TusUploads,
    private readonly sessions: UploadSessions,
    private readonly actor: Actor,
  ) {
    super();
  }

  override async create(upload: Upload): Promise<Upload> {
    await this.uploads.open(upload.id, upload.size ?? null, upload.metadata ?? null, this.actor);
    return upload;
  }

  override async getUpload(id: string): Promise<Upload> {
    const { size, receivedBytes, tusMetadata, createdAt } = await this.uploads.read(id, this.actor);
    return new Upload({
      id,
      size: size ?? undefined,
      offset: receivedBytes,
      metadata: tusMetadata ?? undefined,
      creation_date: createdAt.toISOString(),
    });
  }

  override write(bytes: Readable, id: string, offset: number): Promise<number> {
    return this.uploads.append(id, offset, bytes, this.actor);
  }

  override declareUploadLength(id: string, size: number): Promise<void> {
    return this.sessions.declareSize(id, size, this.actor);
  }

  override remove(id: string): Promise<void> {
    return this.sessions.remove(id);
  }

  override getExpiration(): number {
    return LIFETIME_HOURS * HOUR;
  }
}
