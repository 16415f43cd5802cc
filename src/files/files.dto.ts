import { z } from 'zod';
import { commaList, line, oneOf, PageQuery, Uuid } from '../platform/index.js';
import { TypePattern } from './content/type-patterns.js';
import { VISIBILITIES } from './file.entity.js';

const WEEK_SECONDS = 7 * 24 * 3600;

const Visibility = oneOf(VISIBILITIES);

const Caption = z
  .string()
  .trim()
  .max(255)
  .transform((text) => text || null)
  .nullable();

/** What an uploader may say about a file. */
export const FileDetailsDto = z
  .strictObject({ visibility: Visibility, title: Caption, alt_text: Caption })
  .partial();
export type FileDetailsDto = z.output<typeof FileDetailsDto>;

export const UpdateFileDto = FileDetailsDto.extend({ name: line().optional() });
export type UpdateFileDto = z.output<typeof UpdateFileDto>;

export const FromUrlDto = FileDetailsDto.extend({ url: line(4096), name: line().nullish() });
export type FromUrlDto = z.output<typeof FromUrlDto>;

/** What a script says about the bytes that it stores. */
export const NewFileDto = FileDetailsDto.extend({ filename: line(1024), ownerId: Uuid.nullish() });

export const Extension = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^\.?[a-z\d]{1,12}$/, 'must be an extension such as pdf')
  .transform((extension) => extension.replace('.', ''));

export const FileQuery = PageQuery.extend({
  type: commaList(TypePattern).optional(),
  q: z.string().trim().max(255).optional(),
  visibility: Visibility.optional(),
  owner_id: Uuid.optional(),
});
export type FileQuery = z.output<typeof FileQuery>;

export const TemporaryUrlDto = z.strictObject({
  expires_in: z.int().min(1).max(WEEK_SECONDS).optional().meta({ description: 'Seconds; 1800 by default' }),
});
export type TemporaryUrlDto = z.output<typeof TemporaryUrlDto>;

/** What a temporary URL carries. */
export const SignatureQuery = z.object({ expires: z.string().optional(), signature: z.string().optional() });
export type SignatureQuery = z.output<typeof SignatureQuery>;

export const DownloadQuery = SignatureQuery.extend({ name: z.string().trim().max(255).optional() });
export type DownloadQuery = z.output<typeof DownloadQuery>;
