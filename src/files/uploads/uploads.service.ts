import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { type Actor, Database, validate } from '../../platform/index.js';
import type { StoredFile } from '../file.entity.js';
import { FileDetailsDto, type FromUrlDto } from '../files.dto.js';
import { UploadSettings } from '../files.settings.js';
import { Intake, type Rules, type StagedFile } from '../pipeline/intake.js';
import type { Bytes } from '../storage/storage.js';
import { RemoteFiles } from './remote-files.js';
import { type FormShape, RequestBodies } from './request-bodies.js';

export const NoFields = z.strictObject({});
export const MAX_BATCH = 10;

/** A file from a script. */
export interface NewFile extends z.input<typeof FileDetailsDto> {
  filename: string;
  /** A buffer, or a stream of bytes. */
  contents: Buffer | Bytes;
  ownerId?: string;
}

/** Uploads that arrive in one go. */
@Injectable()
export class UploadsService {
  constructor(
    private readonly db: Database,
    private readonly intake: Intake,
    private readonly bodies: RequestBodies,
    private readonly remote: RemoteFiles,
    private readonly settings: UploadSettings,
  ) {}

  /** For scripts: up to the size of a resumable upload, and past any quota. Call it outside a transaction. */
  async store({ filename, contents, ownerId, ...given }: NewFile): Promise<StoredFile> {
    const details = validate(FileDetailsDto, given);
    const bytes = Buffer.isBuffer(contents) ? [contents] : contents;
    const rules = { maxSize: this.settings.FILES_MAX_RESUMABLE_SIZE_IN_BYTES, payer: null };
    return this.intake.receiving(async (stage) =>
      this.intake.commit(await stage({ filename, bytes }, rules), details, { ownerId: ownerId ?? null }),
    );
  }

  single(
    request: FastifyRequest,
    uploader: Actor,
    fields: typeof FileDetailsDto | typeof NoFields,
  ): Promise<StoredFile> {
    return this.oneOfForm(request, uploader, { parts: ['file'], fields }, { payer: uploader });
  }

  image(request: FastifyRequest, uploader: Actor): Promise<StoredFile> {
    const maxSize = Math.min(
      this.settings.FILES_IMAGE_MAX_SIZE_IN_BYTES,
      this.settings.FILES_MAX_SIZE_IN_BYTES,
    );
    const rules: Rules = { maxSize, payer: uploader, expected: 'picture' };
    return this.oneOfForm(request, uploader, { parts: ['image', 'file'], fields: FileDetailsDto }, rules);
  }

  /** All of the files, or none. */
  batch(request: FastifyRequest, uploader: Actor): Promise<StoredFile[]> {
    const shape = { parts: ['files', 'files[]'], maxFiles: MAX_BATCH, fields: FileDetailsDto } as const;
    return this.intake.receiving(async (stage) => {
      const { files, fields } = await this.bodies.form(request, shape, (file) =>
        stage(file, { payer: uploader }),
      );
      return this.db.transaction(async () => {
        const stored = [];
        for (const file of files) stored.push(await this.commit(file, fields, uploader));
        return stored;
      });
    });
  }

  fromUrl(source: FromUrlDto, uploader: Actor): Promise<StoredFile> {
    return this.intake.receiving(async (stage) => {
      const staged = await this.remote.fetch(source, (file) => stage(file, { payer: uploader }));
      return this.commit(staged, source, uploader);
    });
  }

  private oneOfForm(
    request: FastifyRequest,
    uploader: Actor,
    shape: FormShape<typeof FileDetailsDto | typeof NoFields>,
    rules: Rules,
  ): Promise<StoredFile> {
    return this.intake.receiving(async (stage) => {
      const { files, fields } = await this.bodies.form(request, shape, (file) => stage(file, rules));
      return this.commit(files[0], fields, uploader);
    });
  }

  private commit(staged: StagedFile, details: FileDetailsDto, uploader: Actor): Promise<StoredFile> {
    return this.intake.commit(staged, details, { ownerId: uploader.id });
  }
}
