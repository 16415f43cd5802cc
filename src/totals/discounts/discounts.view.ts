import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import { DISCOUNT_TYPES } from './discount.entity.js';
import type { CountedDiscount } from './discounts.service.js';

const Limit = z.int().nullable();

export const DiscountView = z
  .object({
    id: Uuid,
    name: z.string(),
    code: z.string().nullable(),
    type: z.enum(DISCOUNT_TYPES),
    value: z.number().nullable(),
    currency: z.string().nullable().describe('Null if it is for carts in any'),
    product_ids: z.array(Uuid),
    category_ids: z.array(Uuid),
    min_subtotal: Limit,
    min_quantity: Limit,
    min_units: Limit,
    from: Timestamp.nullable(),
    until: Timestamp.nullable(),
    max_uses: Limit,
    max_uses_per_customer: Limit,
    exclusive: z.boolean(),
    is_active: z.boolean(),
    uses: z.int().describe('The orders that have it, without those that failed or were cancelled'),
    created_at: Timestamp,
  })
  .meta({ id: 'Discount' });
export type DiscountView = z.output<typeof DiscountView>;

export function discountView(discount: CountedDiscount): DiscountView {
  return {
    id: discount.id,
    name: discount.name,
    code: discount.code,
    type: discount.type,
    value: discount.value,
    currency: discount.currency,
    product_ids: discount.productIds,
    category_ids: discount.categoryIds,
    min_subtotal: discount.minSubtotal,
    min_quantity: discount.minQuantity,
    min_units: discount.minUnits,
    from: iso(discount.startsAt),
    until: iso(discount.endsAt),
    max_uses: discount.maxUses,
    max_uses_per_customer: discount.maxUsesPerCustomer,
    exclusive: discount.exclusive,
    is_active: discount.isActive,
    uses: discount.uses,
    created_at: iso(discount.createdAt),
  };
}
