import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import type { Fee } from './fee.entity.js';

export const FeeView = z
  .object({
    id: Uuid,
    product_id: Uuid,
    name: z.string(),
    amount: z.int(),
    currency: z.string(),
    per_unit: z.boolean(),
    per_guest: z.boolean(),
    after_guests: z.int(),
    max_units: z.int().nullable(),
    tax_category: z.string().nullable().describe('Null if it is taxed as its product'),
    created_at: Timestamp,
  })
  .meta({ id: 'Fee' });
export type FeeView = z.output<typeof FeeView>;

export function feeView(fee: Fee): FeeView {
  return {
    id: fee.id,
    product_id: fee.productId,
    name: fee.name,
    amount: fee.amount,
    currency: fee.currency,
    per_unit: fee.perUnit,
    per_guest: fee.perGuest,
    after_guests: fee.afterGuests,
    max_units: fee.maxUnits,
    tax_category: fee.taxCategory,
    created_at: iso(fee.createdAt),
  };
}
