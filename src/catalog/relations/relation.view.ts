import { z } from 'zod';
import type { Page } from '../../platform/index.js';
import type { ProductPart } from '../products/product-fields.js';
import { ProductView } from '../products/product.view.js';
import { RELATION_TYPES } from '../products/structure/relation-rules.js';
import type { RelationRow } from './relations.queries.js';

export const RelationView = z
  .object({ type: z.enum(RELATION_TYPES), sort_order: z.int(), quantity: z.int(), product: ProductView })
  .meta({ id: 'Relation' });
export type RelationView = z.output<typeof RelationView>;

export function relationView({ type, sortOrder, quantity }: RelationRow, product: ProductView): RelationView {
  return { type, sort_order: sortOrder, quantity, product };
}

export const ListedProductView = ProductView.extend({
  relations: z.array(RelationView).optional().describe('With include=relations'),
  relations_next_cursor: z
    .string()
    .nullable()
    .optional()
    .describe("The cursor for the rest, at the product's own relations route"),
}).meta({ id: 'ListedProduct' });
export type ListedProductView = z.output<typeof ListedProductView>;

export function listedProductView(
  product: ProductPart,
  relations?: Page<RelationView>,
): Partial<ListedProductView> {
  if (!relations) return product;
  return { ...product, relations: relations.items, relations_next_cursor: relations.nextCursor };
}

export const BundleView = z
  .object({
    components: z.array(RelationView),
    currency: z.string(),
    total_value: z
      .int()
      .nullable()
      .describe('Null if a component has no price, or is hidden from the caller'),
    price: z.int().nullable(),
    savings: z.int().nullable(),
  })
  .meta({ id: 'Bundle' });
export type BundleView = z.output<typeof BundleView>;

/** `isWhole` says that no component was left out as hidden. */
export function bundleView(bundle: ProductView, components: RelationView[], isWhole: boolean): BundleView {
  const values = components.flatMap(({ quantity, product }) =>
    product.current_price === null ? [] : quantity * product.current_price,
  );
  const total =
    isWhole && values.length === components.length ? values.reduce((sum, value) => sum + value, 0) : null;
  const { currency, current_price: price } = bundle;
  const savings = total === null || price === null ? null : total - price;
  return { components, currency, total_value: total, price, savings };
}
