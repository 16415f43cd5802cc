import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { FileAccess, FileView, FileViews } from '../files/index.js';
import { type Model, Uuid } from '../platform/index.js';
import type { FileUse } from './attachment-reader.js';
import type { Attachment } from './attachment.entity.js';

export const AttachmentView = z
  .object({
    id: Uuid,
    as: z.string().nullable(),
    order: z.int().nullable(),
    meta: z.record(z.string(), z.unknown()),
    file: FileView,
  })
  .meta({ id: 'Attachment' });
export type AttachmentView = z.output<typeof AttachmentView>;

export const FileUseView = z
  .object({
    id: Uuid.describe("The attachment's"),
    as: z.string().nullable(),
    model_type: z.string(),
    model_id: z.string(),
    model: z.record(z.string(), z.unknown()).nullable().describe('A summary, or null for an outside type'),
  })
  .meta({ id: 'FileUse' });
export type FileUseView = z.output<typeof FileUseView>;

export function fileUseView({ attachment: { id, role, modelType, modelId }, model }: FileUse): FileUseView {
  return { id, as: role, model_type: modelType, model_id: modelId, model: model?.summary ?? null };
}

export const RoleView = z
  .object({ value: z.string(), label: z.string(), group: z.string(), is_image: z.boolean() })
  .meta({ id: 'AttachmentRole' });
export type RoleView = z.output<typeof RoleView>;

@Injectable()
export class AttachmentViews {
  constructor(
    private readonly files: FileViews,
    private readonly access: FileAccess,
  ) {}

  /** Whoever may read a confidential model may read its files, so their URLs are signed. */
  of({ id, role, position, meta, file }: Attachment, { confidential = false }: Model): AttachmentView {
    const signed = confidential && !this.access.isOpen(file);
    return { id, as: role, order: position, meta: { ...meta }, file: this.files.of(file, { signed }) };
  }
}
