import { Injectable } from '@nestjs/common';
import { Any, type FindOptionsWhere, In, IsNull, Not } from 'typeorm';
import type { z } from 'zod';
import { can, OPERATOR } from '../accounts/index.js';
import { FilesService } from '../files/index.js';
import {
  type Actor,
  Database,
  EventBus,
  invalid,
  type Model,
  modelKey,
  type ModelRef,
  ModelRefParams,
  ModelRegistry,
  ModelsDeleted,
  Problem,
  Uuid,
  validate,
  violatedConstraint,
} from '../platform/index.js';
import { AttachmentReader, type OnModel } from './attachment-reader.js';
import { Attachment } from './attachment.entity.js';
import { type DetachQuery, PlacementDto, ReorderDto, UpdateAttachmentDto } from './attachments.dto.js';
import * as queries from './attachments.queries.js';

export interface Attached extends OnModel {
  readonly attachment: Attachment;
  readonly isNew: boolean;
}

@Injectable()
export class AttachmentsService {
  constructor(
    private readonly db: Database,
    private readonly models: ModelRegistry,
    private readonly files: FilesService,
    private readonly reader: AttachmentReader,
    events: EventBus,
  ) {
    events.on(ModelsDeleted, async ({ type, ids }) => {
      await db.repository(Attachment).delete({ modelType: type, modelId: In(ids) });
    });
  }

  /**
   * The model, if the caller may change its attachments.
   * @internal
   */
  async requireChangeable(ref: ModelRef, actor = OPERATOR): Promise<Model> {
    const model = await this.models.require(validate(ModelRefParams, ref), actor, 'change');
    // Of Holdfast's own types, a customer may change only their user and their files.
    if (can(actor, 'files.manage') || model.type !== 'file') return model;
    throw new Problem('forbidden', 'A customer may change only the attachments of their own user.');
  }

  /** The same file in the same role again changes nothing. */
  async attach(
    ref: ModelRef,
    id: string,
    placement: z.input<typeof PlacementDto> = {},
    actor = OPERATOR,
  ): Promise<Attached> {
    const fileId = validate(Uuid, id, 'file_id');
    const { as: role = null, order: position = null, meta, replace } = validate(PlacementDto, placement);
    return this.changing(ref, actor, async (model) => {
      const file = await this.files.getManaged(fileId, actor);
      const attachments = this.db.repository(Attachment);
      const inRole = { ...on(model), role: role ?? IsNull() };
      if (replace) await this.remove(model, { ...inRole, fileId: Not(fileId) }, actor);
      const existing = await attachments.findOneBy({ ...inRole, fileId });
      const attachment = existing ?? attachments.create({ ...on(model), fileId, role, position });
      if (!existing) await attachments.insert(Object.assign(attachment, { meta: meta ?? {} }));
      return { attachment: Object.assign(attachment, { file }), model, isNew: !existing };
    });
  }

  async update(
    ref: ModelRef,
    attachmentId: string,
    given: z.input<typeof UpdateAttachmentDto>,
    actor = OPERATOR,
  ): Promise<Attached> {
    const id = validate(Uuid, attachmentId, 'attachment_id');
    const changes = validate(UpdateAttachmentDto, given);
    return this.changing(ref, actor, async (model) => {
      const attachment = await this.reader.readable(model, actor).andWhere({ id }).getOne();
      if (!attachment) throw notFound(model, id);
      const {
        as: role = attachment.role,
        order: position = attachment.position,
        meta = attachment.meta,
      } = changes;
      const values = { role, position, meta: meta ?? {} };
      try {
        await this.db.repository(Attachment).update({ id }, values);
      } catch (error) {
        if (violatedConstraint(error) !== 'attachments_once') throw error;
        const detail = `The file is already attached ${role ? `as ${role}` : 'with no role'}.`;
        throw new Problem('attachment_exists', detail);
      }
      return { attachment: Object.assign(attachment, values), model, isNew: false };
    });
  }

  /** Returns the named files' attachments, in their new order. */
  async reorder(
    ref: ModelRef,
    given: z.input<typeof ReorderDto>,
    actor = OPERATOR,
  ): Promise<{ items: Attachment[] } & OnModel> {
    const { file_ids, as } = validate(ReorderDto, given);
    return this.changing(ref, actor, async (model) => {
      await this.db.query(queries.reorder, model.type, model.id, file_ids, as ?? null);
      const named = { fileId: In(file_ids), ...(as && { role: as }) };
      const items = await this.reader.readable(model, actor).andWhere(named).getMany();
      const attached = new Set(items.map(({ fileId }) => fileId));
      const stranger = file_ids.find((id) => !attached.has(id));
      if (stranger)
        throw invalid('file_ids', `names ${stranger}, which is not attached${as ? ` as ${as}` : ''}`);
      return { items, model };
    });
  }

  async detach(ref: ModelRef, attachmentId: string, actor = OPERATOR): Promise<void> {
    const id = validate(Uuid, attachmentId, 'attachment_id');
    return this.changing(ref, actor, async (model) => {
      if ((await this.remove(model, { id }, actor)) === 0) throw notFound(model, id);
    });
  }

  /** @internal */
  detachMatching(ref: ModelRef, { file_id, as }: DetachQuery, actor: Actor): Promise<void> {
    return this.changing(ref, actor, async (model) => {
      await this.remove(model, { ...(file_id && { fileId: file_id }), ...(as && { role: as }) }, actor);
    });
  }

  /** Only what the caller can see: a private file that an admin has put on a customer stays. */
  private async remove(model: Model, matching: FindOptionsWhere<Attachment>, actor: Actor): Promise<number> {
    const found = await this.reader
      .readable(model, actor)
      .andWhere({ ...on(model), ...matching })
      .getMany();
    await this.db.repository(Attachment).delete({ id: Any(found.map(({ id }) => id)) });
    return found.length;
  }

  /** One change to a model's attachments at a time, so that two replacements leave one file and not two. */
  private changing<Result>(
    ref: ModelRef,
    actor: Actor,
    change: (model: Model) => Promise<Result>,
  ): Promise<Result> {
    return this.db.transaction(async () => {
      const model = await this.requireChangeable(ref, actor);
      await this.db.lock(`attachments:${modelKey(model)}`);
      return change(model);
    });
  }
}

function on({ type, id }: ModelRef): Pick<Attachment, 'modelType' | 'modelId'> {
  return { modelType: type, modelId: id };
}

function notFound({ type }: ModelRef, id: string): Problem {
  return new Problem('attachment_not_found', `This ${type} has no attachment ${id}.`);
}
