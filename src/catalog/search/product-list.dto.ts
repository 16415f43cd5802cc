import { z } from 'zod';
import {
  BooleanText,
  commaList,
  integerText,
  invalid,
  MAX_QUANTITY,
  MomentText,
  oneOf,
  PageQuery,
  slugKey,
} from '../../platform/index.js';
import { CurrencyQuery, PriceRangeQuery } from '../prices/prices.dto.js';
import { FieldsQuery } from '../products/product-fields.js';
import { PRODUCT_STATES, PRODUCT_TYPES } from '../rules/product-kinds.js';
import { IdOrSlug } from '../slugs/id-or-slug.js';

const MAX_PROPERTY_FILTERS = 20;

const SORT_FIELDS = ['name', 'price', 'created_at', 'units_sold'] as const;
export type SortField = (typeof SORT_FIELDS)[number];
export type Sort = SortField | `-${SortField}`;

/** It lets unknown parameters through, because each `property[slug]` has a name of its own. */
export const ProductQuery = PageQuery.extend({
  q: z.string().trim().max(200).optional().describe('Words of the name, the SKU or the texts'),
  type: commaList(oneOf(PRODUCT_TYPES)).optional(),
  state: commaList(oneOf(PRODUCT_STATES)).optional(),
  category: commaList(IdOrSlug).optional().describe('Ids or slugs. Each includes its descendants'),
  ...PriceRangeQuery.shape,
  ...CurrencyQuery.shape,
  in_stock: BooleanText.optional(),
  in_pool: BooleanText.optional().describe("Whether it is one of a pool's items"),
  from: MomentText.optional(),
  until: MomentText.optional(),
  quantity: integerText(1, MAX_QUANTITY).optional(),
  guests: integerText(1, MAX_QUANTITY).optional().describe('For each of the quantity'),
  sort: oneOf(SORT_FIELDS.flatMap((field): Sort[] => [field, `-${field}`])).optional(),
  ...FieldsQuery.shape,
  include: commaList(z.string())
    .optional()
    .describe("`relations` adds each product's relations. Other names are ignored"),
}).loose();
export type ProductQuery = z.output<typeof ProductQuery>;

export interface PropertyParameter {
  readonly field: string;
  readonly slug: string;
  /** Each time that the parameter was given. */
  readonly texts: string[];
}

export function propertyParameters(query: ProductQuery): PropertyParameter[] {
  const parameters = Object.entries(query).flatMap(([field, value]) => {
    const name = /^property\[([^\]]*)\](?:\[\])?$/.exec(field)?.[1];
    const texts = [value].flat().flatMap((text) => String(text).trim() || []);
    return name === undefined || texts.length === 0 ? [] : { field, slug: slugKey(name), texts };
  });
  if (parameters.length > MAX_PROPERTY_FILTERS) {
    throw invalid('property', `must name at most ${MAX_PROPERTY_FILTERS} properties`);
  }
  return parameters;
}
