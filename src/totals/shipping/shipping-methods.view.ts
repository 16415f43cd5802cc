import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import type { ShippingMethod } from './shipping-method.entity.js';

export const ShippingMethodView = z
  .object({
    id: Uuid,
    name: z.string(),
    countries: z.array(z.string()).describe('Empty if it ships everywhere'),
    currency: z.string(),
    rates: z.array(z.object({ up_to_weight: z.number().nullable(), amount: z.int() })),
    free_from: z.int().nullable(),
    tax_category: z.string().nullable().describe('Null if it is taxed as the goods that it carries'),
    is_pickup: z.boolean(),
    created_at: Timestamp,
  })
  .meta({ id: 'ShippingMethod' });
export type ShippingMethodView = z.output<typeof ShippingMethodView>;

export function shippingMethodView(method: ShippingMethod): ShippingMethodView {
  return {
    id: method.id,
    name: method.name,
    countries: method.countries,
    currency: method.currency,
    rates: method.rates.map(({ upToWeight, amount }) => ({ up_to_weight: upToWeight, amount })),
    free_from: method.freeFrom,
    tax_category: method.taxCategory,
    is_pickup: method.isPickup,
    created_at: iso(method.createdAt),
  };
}
