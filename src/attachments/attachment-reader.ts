import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import { z } from 'zod';
import { FileAccess } from '../files/index.js';
import {
  type Actor,
  Database,
  decodeCursor,
  type Model,
  type ModelRef,
  ModelRegistry,
  type Page,
  paginate,
  Problem,
  toPage,
} from '../platform/index.js';
import { withFallbacks } from './attachment-roles.js';
import { Attachment } from './attachment.entity.js';
import type { AttachmentQuery, FileUseQuery } from './attachments.dto.js';

export interface OnModel {
  readonly model: Model;
}

export interface FileUse {
  readonly attachment: Attachment;
  readonly model: Model | undefined;
}

/** Stands in for no order, which comes after every order. */
const LAST = 2 ** 31 - 1;
const Cursor = z.tuple([z.int32(), z.int()]);

/** A model's attachments, less the files that the caller may not read. */
@Injectable()
export class AttachmentReader {
  constructor(
    private readonly db: Database,
    private readonly models: ModelRegistry,
    private readonly access: FileAccess,
  ) {}

  async list(
    ref: ModelRef,
    query: AttachmentQuery,
    actor: Actor | null,
  ): Promise<Page<Attachment> & OnModel> {
    const model = await this.models.require(ref, actor, 'read');
    const after = decodeCursor(query.cursor, Cursor);
    const attachments = this.readable(model, actor);
    if (query.as) attachments.andWhere({ role: query.as });
    if (query.file_id) attachments.andWhere({ fileId: query.file_id });
    const total = query.with_total ? await attachments.getCount() : undefined;
    if (after) {
      const [position, seq] = after;
      attachments.andWhere(`(coalesce(a.position, ${LAST}), a.seq) > (:position, :seq)`, { position, seq });
    }
    const rows = await attachments.limit(query.limit + 1).getMany();
    return { ...toPage(rows, query.limit, ({ position, seq }) => [position ?? LAST, seq], total), model };
  }

  async firstInRole(
    ref: ModelRef,
    wanted: string,
    actor: Actor | null,
  ): Promise<{ attachment: Attachment } & OnModel> {
    const model = await this.models.require(ref, actor, 'read');
    for (const role of withFallbacks(wanted)) {
      const attachment = await this.readable(model, actor).andWhere({ role }).limit(1).getOne();
      if (attachment) return { attachment, model };
    }
    throw new Problem('attachment_not_found', `This ${model.type} has no attachment as ${wanted}.`);
  }

  /** One file's attachments, on whatever models, oldest first. */
  async usesOf({ file_id, ...query }: FileUseQuery, actor: Actor): Promise<Page<FileUse>> {
    const attachments = this.db.repository(Attachment).createQueryBuilder('a').where({ fileId: file_id });
    const page = await paginate(attachments, query, 'oldest first');
    const refs = page.items.map(({ modelType, modelId }) => ({ type: modelType, id: modelId }));
    const models = await this.models.load(refs, actor);
    const items = page.items.map((attachment) => ({
      attachment,
      model: models.find(({ type, id }) => type === attachment.modelType && id === attachment.modelId),
    }));
    return { ...page, items };
  }

  /** In the list's order, with their files. */
  readable(model: Model, actor: Actor | null): SelectQueryBuilder<Attachment> {
    const attachments = this.db
      .repository(Attachment)
      .createQueryBuilder('a')
      .innerJoinAndSelect('a.file', 'f')
      .where({ modelType: model.type, modelId: model.id })
      .orderBy('a.position', 'ASC', 'NULLS LAST')
      .addOrderBy('a.seq', 'ASC');
    return model.confidential ? attachments : attachments.andWhere(...this.access.readableBy(actor, 'f'));
  }
}
