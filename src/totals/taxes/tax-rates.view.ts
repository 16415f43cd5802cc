import { z } from 'zod';
import { DateText } from '../../catalog/index.js';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import type { TaxRate } from './tax-rate.entity.js';

export const TaxRateView = z
  .object({
    id: Uuid,
    name: z.string(),
    percent: z.number(),
    category: z.string(),
    country_code: z.string().nullable(),
    region: z.string().nullable(),
    postal_prefix: z.string().nullable(),
    layer: z.int(),
    from: DateText.nullable(),
    until: DateText.nullable(),
    created_at: Timestamp,
  })
  .meta({ id: 'TaxRate' });
export type TaxRateView = z.output<typeof TaxRateView>;

export function taxRateView(rate: TaxRate): TaxRateView {
  return {
    id: rate.id,
    name: rate.name,
    percent: rate.percent,
    category: rate.category,
    country_code: rate.countryCode,
    region: rate.region,
    postal_prefix: rate.postalPrefix,
    layer: rate.layer,
    from: rate.fromDate,
    until: rate.untilDate,
    created_at: iso(rate.createdAt),
  };
}
