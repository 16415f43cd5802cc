import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { FileAccess, FileUrls, hasVariantsSql, VariantsView } from '../files/index.js';
import { Uuid } from '../platform/index.js';

/** An entry of what `imagesOf` selects. */
export type ImageRow = [
  fileId: string,
  role: string | null,
  altText: string | null,
  title: string | null,
  width: number | null,
  height: number | null,
];

/**
 * An SQL expression for a model's public images, as a JSON array of `ImageRow`s in attachment order, so
 * that a page carries them with no further statement. A file that is attached in several roles comes once,
 * at its first place. Both arguments are SQL of ours, never a user's text.
 */
export function imagesOf(modelType: string, idSql: string): string {
  return `(
    SELECT coalesce(json_agg(
      json_build_array(image.id, attached.role, image.alt_text, image.title, image.width, image.height)
      ORDER BY attached.position NULLS LAST, attached.seq), '[]')
    FROM (
      SELECT DISTINCT ON (file_id) file_id, role, position, seq FROM attachments placed
      WHERE placed.model_type = '${modelType}' AND placed.model_id = (${idSql})::text
      ORDER BY file_id, position NULLS LAST, seq
    ) AS attached JOIN files image ON image.id = attached.file_id
    WHERE image.visibility = 'public' AND ${hasVariantsSql('image')})`;
}

export const ImageView = z
  .object({
    file_id: Uuid,
    as: z.string().nullable(),
    url: z.string(),
    variants: VariantsView,
    alt_text: z.string().nullable(),
    title: z.string().nullable(),
    width: z.int().nullable(),
    height: z.int().nullable(),
  })
  .meta({ id: 'Image' });
export type ImageView = z.output<typeof ImageView>;

@Injectable()
export class ImageViews {
  constructor(
    private readonly urls: FileUrls,
    private readonly access: FileAccess,
  ) {}

  /** None at all while `FILES_ACCESS_CONTROL` makes every file private. */
  of(rows: readonly ImageRow[]): ImageView[] {
    if (this.access.isPrivate({ visibility: 'public' })) return [];
    return rows.map(([id, role, altText, title, width, height]) => {
      const url = this.urls.permanent({ id, visibility: 'public' });
      return {
        file_id: id,
        as: role,
        url,
        variants: this.urls.variants(url),
        alt_text: altText,
        title,
        width,
        height,
      };
    });
  }
}
