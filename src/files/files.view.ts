import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../platform/index.js';
import { humanSize } from './content/human-size.js';
import { hasVariants } from './content/images.js';
import { type StoredFile, VISIBILITIES } from './file.entity.js';
import { FileUrls } from './serving/file-urls.js';
import type { Signed } from './serving/url-signer.js';

export const VariantsView = z
  .object({ thumbnail: z.string(), medium: z.string(), original: z.string() })
  .meta({ id: 'ImageVariants' });

export const FileView = z
  .object({
    id: Uuid,
    name: z.string(),
    type: z.string(),
    extension: z.string().nullable(),
    size: z.int(),
    size_human: z.string(),
    url: z.string(),
    path: z.string(),
    checksum: z.string(),
    width: z.int().nullable(),
    height: z.int().nullable(),
    title: z.string().nullable(),
    alt_text: z.string().nullable(),
    visibility: z.enum(VISIBILITIES),
    download_count: z.int(),
    created_at: Timestamp,
    variants: VariantsView.nullable(),
  })
  .meta({ id: 'File' });
export type FileView = z.output<typeof FileView>;

export const FileBatchView = z.object({ data: z.array(FileView) }).meta({ id: 'FileBatch' });
export type FileBatchView = z.output<typeof FileBatchView>;

export const TemporaryUrlView = z
  .object({ url: z.string(), expires_at: Timestamp })
  .meta({ id: 'TemporaryUrl' });
export type TemporaryUrlView = z.output<typeof TemporaryUrlView>;

@Injectable()
export class FileViews {
  constructor(private readonly urls: FileUrls) {}

  /** With `signed`, its URLs work without a token for the next 30 minutes. */
  of(file: StoredFile, { signed = false } = {}): FileView {
    const url = signed ? this.urls.temporary({ fileId: file.id }).url : this.urls.permanent(file);
    return {
      id: file.id,
      name: file.name,
      type: file.type,
      extension: file.extension,
      size: file.size,
      size_human: humanSize(file.size),
      url,
      path: file.path,
      checksum: file.checksum,
      width: file.width,
      height: file.height,
      title: file.title,
      alt_text: file.altText,
      visibility: file.visibility,
      download_count: file.downloadCount,
      created_at: iso(file.createdAt),
      variants: hasVariants(file) ? this.urls.variants(url) : null,
    };
  }

  temporaryUrl(subject: Signed, seconds?: number): TemporaryUrlView {
    const { url, expiresAt } = this.urls.temporary(subject, seconds);
    return { url, expires_at: iso(expiresAt) };
  }
}
