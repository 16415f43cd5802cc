import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { type Actor, Database } from '../../platform/index.js';
import type { StoredFile } from '../file.entity.js';
import { FileDetailsDto } from '../files.dto.js';
import { UploadSettings } from '../files.settings.js';
import { UploadPipeline, type UploadRules, type StagedFile } from '../pipeline/upload-pipeline.js';
import { type FormShape, RequestBodies } from './request-bodies.js';

export const NoFields = z.strictObject({});
export const MAX_BATCH = 10;

type Fields = typeof FileDetailsDto | typeof NoFields;

/** Makes files of a multipart request. */
@Injectable()
export class FormUploads {
  constructor(
    private readonly db: Database,
    private readonly pipeline: UploadPipeline,
    private readonly bodies: RequestBodies,
    private readonly settings: UploadSettings,
  ) {}

  single(request: FastifyRequest, uploader: Actor, fields: Fields): Promise<StoredFile> {
    return this.one(request, uploader, { parts: ['file'], fields }, { payer: uploader });
  }

  image(request: FastifyRequest, uploader: Actor): Promise<StoredFile> {
    const { FILES_IMAGE_MAX_SIZE_IN_BYTES, FILES_MAX_SIZE_IN_BYTES } = this.settings;
    const maxSize = Math.min(FILES_IMAGE_MAX_SIZE_IN_BYTES, FILES_MAX_SIZE_IN_BYTES);
    const rules: UploadRules = { maxSize, payer: uploader, expected: 'picture' };
    return this.one(request, uploader, { parts: ['image', 'file'], fields: FileDetailsDto }, rules);
  }

  /** All of the files, or none. */
  batch(request: FastifyRequest, uploader: Actor): Promise<StoredFile[]> {
    const shape = { parts: ['files', 'files[]'], maxFiles: MAX_BATCH, fields: FileDetailsDto } as const;
    const rules = { payer: uploader };
    return this.pipeline.receiving(async (stage) => {
      const { files, fields } = await this.bodies.form(request, shape, (file) => stage(file, rules));
      return this.db.transaction(async () => {
        const stored = [];
        for (const file of files) stored.push(await this.commit(file, fields, uploader));
        return stored;
      });
    });
  }

  private one(
    request: FastifyRequest,
    uploader: Actor,
    shape: FormShape<Fields>,
    rules: UploadRules,
  ): Promise<StoredFile> {
    return this.pipeline.receiving(async (stage) => {
      const { files, fields } = await this.bodies.form(request, shape, (file) => stage(file, rules));
      return this.commit(files[0], fields, uploader);
    });
  }

  private commit(staged: StagedFile, details: FileDetailsDto, uploader: Actor): Promise<StoredFile> {
    return this.pipeline.commit(staged, details, { ownerId: uploader.id });
  }
}
