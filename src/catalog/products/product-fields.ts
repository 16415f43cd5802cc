import { z } from 'zod';
import { commaList, oneOf } from '../../platform/index.js';
import { ProductView } from './product.view.js';

export type ProductField = keyof ProductView;

/** A product with only some of its fields. */
export type ProductPart = Partial<ProductView> & Pick<ProductView, 'id'>;

export const FieldsQuery = z.object({
  fields: commaList(oneOf(ProductView.keyof().options))
    .optional()
    .describe(
      'Each product then has only these fields and its `id`, whatever the schema of the answer requires',
    ),
});

/** With none named, it has all. */
export function withFields(product: ProductPart, fields: readonly ProductField[] = []): ProductPart {
  if (fields.length === 0) return product;
  const part: Record<string, unknown> & ProductPart = { id: product.id };
  for (const field of fields as readonly string[]) part[field] = product[field as ProductField];
  return part;
}
