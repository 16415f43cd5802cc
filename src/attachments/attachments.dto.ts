import { z } from 'zod';
import { Extension, FileDetailsDto } from '../files/index.js';
import { BooleanText, idList, line, Meta, numberText, oneOf, PageQuery, Uuid } from '../platform/index.js';

export const Role = line(64);
const Order = z.int().min(-1_000_000_000).max(1_000_000_000);

export const UpdateAttachmentDto = z
  .strictObject({ as: Role.nullable(), order: Order.nullable(), meta: Meta.nullable() })
  .partial();
export type UpdateAttachmentDto = z.output<typeof UpdateAttachmentDto>;

/** How a file is attached. */
export const PlacementDto = UpdateAttachmentDto.extend({ replace: z.boolean().optional() });
export type PlacementDto = z.output<typeof PlacementDto>;

/** It takes one of `file_id`, `url` and `contents`, which `sourceOf` sees to. */
export const AttachDto = z
  .strictObject({
    file_id: Uuid,
    url: line(4096),
    contents: z.string(),
    name: line().nullable(),
    extension: Extension,
    encoding: oneOf(['utf8', 'utf-8', 'base64']),
    ...PlacementDto.shape,
    ...FileDetailsDto.shape,
  })
  .partial();
export type AttachDto = z.output<typeof AttachDto>;

const MetaText = z.preprocess((value, context) => {
  try {
    return typeof value === 'string' ? (JSON.parse(value) as unknown) : value;
  } catch {
    context.addIssue('must be a JSON object');
    return z.NEVER;
  }
}, Meta);

/** The fields beside a multipart `file`. */
export const AttachForm = FileDetailsDto.extend({
  as: Role,
  order: numberText(Order),
  meta: MetaText,
  replace: BooleanText,
}).partial();

export const ReorderDto = z.strictObject({
  file_ids: idList(Uuid)
    .min(1)
    .refine((ids) => new Set(ids).size === ids.length, 'must name each file only once'),
  as: Role.nullish(),
});
export type ReorderDto = z.output<typeof ReorderDto>;

const filters = { as: Role.optional(), file_id: Uuid.optional() };

export const AttachmentQuery = PageQuery.extend(filters);
export type AttachmentQuery = z.output<typeof AttachmentQuery>;

export const FileUseQuery = PageQuery.extend({ file_id: Uuid });
export type FileUseQuery = z.output<typeof FileUseQuery>;

// Strict, because a misspelt filter would otherwise detach more than was meant.
export const DetachQuery = z
  .strictObject({ ...filters, all: BooleanText.optional() })
  .refine((query) => query.as ?? query.file_id ?? query.all, {
    path: ['all'],
    error: 'must be true, unless file_id or as says what to detach',
  });
export type DetachQuery = z.output<typeof DetachQuery>;
