import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { can } from '../accounts/index.js';
import {
  type FileDetailsDto,
  type IncomingFile,
  RemoteFiles,
  RequestBodies,
  type StagedFile,
  UploadPipeline,
} from '../files/index.js';
import { type Actor, Checkpoint, Database, type ModelRef, Problem } from '../platform/index.js';
import { sourceOf } from './attachment-source.js';
import { type AttachDto, AttachForm, type PlacementDto } from './attachments.dto.js';
import { type Attached, AttachmentsService } from './attachments.service.js';

type Received = [file: StagedFile, fields: PlacementDto & FileDetailsDto];

const FORM = { parts: ['file'], fields: AttachForm } as const;

/** Uploads a file and attaches it, in one commit: if either fails, neither happens. */
@Injectable()
export class AttachmentUploads {
  constructor(
    private readonly db: Database,
    private readonly attachments: AttachmentsService,
    private readonly pipeline: UploadPipeline,
    private readonly bodies: RequestBodies,
    private readonly remote: RemoteFiles,
    private readonly checkpoint: Checkpoint,
  ) {}

  fromForm(ref: ModelRef, request: FastifyRequest, actor: Actor): Promise<Attached> {
    return this.upload(ref, actor, async (stage) => {
      const { files, fields } = await this.bodies.form(request, FORM, stage);
      return [files[0], fields];
    });
  }

  fromJson(ref: ModelRef, body: AttachDto, actor: Actor): Promise<Attached> {
    const { earlier } = this.checkpoint;
    const source = earlier ? { fileId: earlier } : sourceOf(body);
    if ('fileId' in source) return this.attachments.attach(ref, source.fileId, placementOf(body), actor);
    if ('bytes' in source) return this.upload(ref, actor, async (stage) => [await stage(source), body]);
    if (!can(actor, 'files.manage'))
      throw new Problem('forbidden', 'Only admins may attach a file from a URL.');
    return this.upload(ref, actor, async (stage) => [await this.remote.fetch(source, stage), body]);
  }

  private async upload(
    ref: ModelRef,
    actor: Actor,
    receive: (stage: (file: IncomingFile) => Promise<StagedFile>) => Promise<Received>,
  ): Promise<Attached> {
    // Asked before the first byte is stored, and again by `attach`, under its locks.
    const { confidential } = await this.attachments.requireChangeable(ref, actor);
    return this.pipeline.receiving(async (stage) => {
      const [staged, fields] = await receive((file) => stage(file, { payer: actor }));
      const details = confidential ? { ...fields, visibility: 'private' as const } : fields;
      return this.db.transaction(async () => {
        const file = await this.pipeline.commit(staged, details, { ownerId: actor.id });
        return this.attachments.attach(ref, file.id, placementOf(fields), actor);
      });
    });
  }
}

function placementOf({ as, order, meta, replace }: PlacementDto): PlacementDto {
  return { as, order, meta, replace };
}
