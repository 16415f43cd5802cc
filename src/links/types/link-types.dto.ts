import { z } from 'zod';
import { BooleanText, commaList, line, oneOf, PageQuery, Slug, slugKey } from '../../platform/index.js';
import { isUsableSlug } from './link-type-slug.js';

/** A script may give the id as the number that it is. */
export const LinkTypeKey = z.preprocess(
  (key: string | number) => (typeof key === 'number' ? String(key) : key),
  z.string().overwrite(slugKey).meta({ description: "A link type's id or slug" }),
);
export type LinkTypeKey = z.input<typeof LinkTypeKey>;

export const NewLinkTypeDto = z.strictObject({
  name: line(100),
  slug: Slug.refine(isUsableSlug, 'must be neither a number nor "choices"').optional(),
  is_active: z.boolean().optional(),
  is_public: z.boolean().optional().describe('Whether anyone may see the outside records that it links'),
});
export type NewLinkTypeDto = z.output<typeof NewLinkTypeDto>;

export const UpdateLinkTypeDto = NewLinkTypeDto.partial();
export type UpdateLinkTypeDto = z.output<typeof UpdateLinkTypeDto>;

export const LinkTypeQuery = PageQuery.extend({
  is_active: BooleanText.optional(),
  is_public: BooleanText.optional(),
});
export type LinkTypeQuery = z.output<typeof LinkTypeQuery>;

export const ChoicesQuery = z.object({
  include_inactive: commaList(LinkTypeKey)
    .default([])
    .meta({ description: '`true` for all inactive types, or the ids and slugs of some. `1` is an id.' }),
  key: oneOf(['id', 'slug']).default('id'),
});
export type ChoicesQuery = z.output<typeof ChoicesQuery>;
