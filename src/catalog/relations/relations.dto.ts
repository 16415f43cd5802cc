import { z } from 'zod';
import { commaList, idList, oneOf, PageQuery, Quantity, Uuid } from '../../platform/index.js';
import { CurrencyQuery, PriceRangeQuery } from '../prices/prices.dto.js';
import { RELATION_TYPES } from '../products/structure/relation-rules.js';

export const RelationTypeName = oneOf(RELATION_TYPES);

export const UpdateRelationDto = z.strictObject({
  sort_order: z.int().min(-1e9).max(1e9).optional(),
  quantity: Quantity.optional(),
});
export type UpdateRelationDto = z.output<typeof UpdateRelationDto>;

const RelationItem = UpdateRelationDto.extend({ product_id: Uuid });
export type RelationItem = z.output<typeof RelationItem>;

/** Either `product_ids` or `items`. */
export const RelationListDto = z
  .strictObject({
    product_ids: idList(Uuid).optional(),
    items: idList(RelationItem).optional(),
    mutual: z.boolean().optional(),
  })
  .refine(({ product_ids, items }) => (product_ids === undefined) !== (items === undefined), {
    path: ['product_ids'],
    error: 'or items is required, but not both',
  });
export type RelationListDto = z.output<typeof RelationListDto>;

export const NewRelationsDto = RelationListDto.safeExtend({ type: RelationTypeName });
export type NewRelationsDto = z.output<typeof NewRelationsDto>;

export const RelatedQuery = PageQuery.extend({
  ...CurrencyQuery.shape,
  ...PriceRangeQuery.shape,
  sort: oneOf(['sort_order', 'price', '-price']).default('sort_order'),
});
export type RelatedQuery = z.output<typeof RelatedQuery>;

export const RelationQuery = RelatedQuery.extend({
  type: commaList(RelationTypeName).optional(),
  product_id: commaList(Uuid).optional(),
});
export type RelationQuery = z.output<typeof RelationQuery>;
