import { z } from 'zod';
import {
  idList,
  line,
  Meta,
  oneOf,
  type ProblemCode,
  Quantity,
  Slug,
  Uuid,
  WebUrl,
} from '../../platform/index.js';
import { PriceChanges } from '../prices/prices.dto.js';
import { PRICING_STRATEGIES, PRODUCT_STATES, PRODUCT_TYPES } from '../rules/product-kinds.js';
import { TaxCategory } from '../rules/tax-category.js';
import { MAX_ADJUSTMENT } from '../stock/ledger/ledger.dto.js';
import { BookingDto } from './booking-settings.js';

const MAX_PROPERTIES = 100;

export const Dimension = z.number().min(0).max(1e12);

export const Sku = line(100);

/** The fields that can be set at any time. Which of them a product has depends on its type. */
export const ProductChanges = z.strictObject({
  type: oneOf(PRODUCT_TYPES).optional(),
  state: oneOf(PRODUCT_STATES).nullish(),
  name: z.string().trim().max(255).nullish(),
  slug: Slug.nullish(),
  sku: Sku.nullish(),
  excerpt: z.string().max(5000).nullish(),
  description: z.string().max(100_000).nullish(),
  ext_title: z.string().max(255).nullish(),
  meta_keywords: z.string().max(1000).nullish(),
  meta_description: z.string().max(1000).nullish(),
  meta: Meta.nullish(),
  weight: Dimension.nullish(),
  height: Dimension.nullish(),
  width: Dimension.nullish(),
  length: Dimension.nullish(),
  ...PriceChanges.shape,
  manage_stock: z.boolean().optional(),
  properties: z
    .record(z.string().max(200), z.unknown())
    .refine((values) => Object.keys(values).length <= MAX_PROPERTIES, `must be at most ${MAX_PROPERTIES}`)
    .nullish(),
  category_ids: idList(Uuid).nullish(),
  max_per_cart: Quantity.nullish(),
  external_url: WebUrl.nullish(),
  tax_category: TaxCategory.nullish(),
  requires_shipping: z.boolean().nullish().describe('True for goods and false for bookings, unless set'),
  booking: BookingDto.nullish(),
  pricing_strategy: oneOf(PRICING_STRATEGIES).nullish(),
  reassign: z.boolean().optional(),
});
export type ProductChanges = z.output<typeof ProductChanges>;

export const NewProductDto = ProductChanges.extend({ stock: z.int().min(0).max(MAX_ADJUSTMENT).nullish() });
export type NewProductDto = z.output<typeof NewProductDto>;

export const UpdateProductDto = ProductChanges.extend({
  stock: z.never('is changed through the ledger, at POST /api/products/{id}/stock').optional(),
});

/** What any route that takes a product's fields may refuse them with. */
export const FIELD_PROBLEMS: ProblemCode[] = [
  'sku_taken',
  'field_not_for_type',
  'unknown_property',
  'wrong_property_type',
  'unknown_tax_category',
];
