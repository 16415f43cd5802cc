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
 * that a page carries them with no further statement. Both arguments are SQL of ours, never a user's text.
 */
export function imagesOf(modelType: string, idSql: string): string {
  return `to_json(ARRAY(
    SELECT json_build_array(image.id, placed.role, image.alt_text, image.title, image.width, image.height)
    FROM attachments placed JOIN files image ON image.id = placed.file_id
    WHERE placed.model_type = '${modelType}' AND placed.model_id = (${idSql})::text
      AND image.visibility = 'public' AND ${hasVariantsSql('image')}
    ORDER BY placed.position NULLS LAST, placed.seq))`;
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

  /** A file that is attached in several roles comes once, at its first place. None come while `FILES_ACCESS_CONTROL` makes every file private. */
  of(rows: readonly ImageRow[]): ImageView[] {
    if (this.access.isPrivate({ visibility: 'public' })) return [];
    const firsts = rows.filter(([id], index) => rows.findIndex(([other]) => other === id) === index);
    return firsts.map(([id, role, altText, title, width, height]) => {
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
