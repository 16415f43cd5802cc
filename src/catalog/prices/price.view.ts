import { z } from 'zod';
import { iso, Timestamp } from '../../platform/index.js';
import type { PriceRow } from './prices.queries.js';

export const PriceView = z
  .object({
    currency: z.string(),
    unit_amount: z.int(),
    original_amount: z.int().nullable(),
    sale_unit_amount: z.int().nullable(),
    sale_from: Timestamp.nullable(),
    sale_until: Timestamp.nullable(),
    current_amount: z.int(),
    inherited: z.boolean(),
  })
  .meta({ id: 'Price' });
export type PriceView = z.output<typeof PriceView>;

export function priceView(price: PriceRow): PriceView {
  return {
    currency: price.currency,
    unit_amount: price.unit_amount,
    original_amount: price.original_amount,
    sale_unit_amount: price.sale_unit_amount,
    sale_from: iso(price.sale_from),
    sale_until: iso(price.sale_until),
    current_amount: price.current_amount,
    inherited: price.inherited,
  };
}
