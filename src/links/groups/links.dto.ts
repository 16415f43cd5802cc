import { z } from 'zod';
import { Currency, idList, ModelRefDto, ModelRefParams, Slug } from '../../platform/index.js';
import { LinkTypeKey } from '../types/link-types.dto.js';

/** The base model and the type of its links. */
export const LinksPath = ModelRefParams.extend({ link_type: LinkTypeKey });
export type LinksPath = z.output<typeof LinksPath>;

export const LinksQuery = z.object({ based_on: Slug.optional() });
export type LinksQuery = z.output<typeof LinksQuery>;

export const ReadLinksQuery = LinksQuery.extend({
  currency: Currency.optional().describe("For products' prices. The shop's by default"),
});
export type ReadLinksQuery = z.output<typeof ReadLinksQuery>;

export const RemoveLinksDto = z.strictObject({
  models: idList(ModelRefDto).min(1),
  based_on: Slug.nullish(),
});
export type RemoveLinksDto = z.output<typeof RemoveLinksDto>;

export const NewLinksDto = RemoveLinksDto.extend({ one_way: z.boolean().optional() });
export type NewLinksDto = z.output<typeof NewLinksDto>;
