import { z } from 'zod';
import { BooleanText, line, PageQuery, Slug, Uuid } from '../../platform/index.js';

export const NewCategoryDto = z.strictObject({
  name: line(),
  slug: Slug.nullish(),
  parent_id: Uuid.nullish(),
});
export type NewCategoryDto = z.output<typeof NewCategoryDto>;

export const UpdateCategoryDto = NewCategoryDto.partial();
export type UpdateCategoryDto = z.output<typeof UpdateCategoryDto>;

export const CategoryQuery = PageQuery.extend({ parent_id: Uuid.optional(), root: BooleanText.optional() });
export type CategoryQuery = z.output<typeof CategoryQuery>;
