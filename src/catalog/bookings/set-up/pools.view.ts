import { z } from 'zod';
import { Uuid } from '../../../platform/index.js';
import { PriceRangeView, UnitCount, unitCount } from '../availability/availability.view.js';
import { PRICING_STRATEGIES } from '../../rules/product-kinds.js';
import type { PoolDetails } from './pools.service.js';

export const PoolDetailsView = z
  .object({
    pool: z.object({ id: Uuid, name: z.string(), pricing_strategy: z.enum(PRICING_STRATEGIES) }),
    single_items: z.array(z.object({ id: Uuid, name: z.string(), available: UnitCount })),
    price_range: PriceRangeView.describe("Of the free items' rates"),
  })
  .meta({ id: 'PoolDetails' });
export type PoolDetailsView = z.output<typeof PoolDetailsView>;

export function poolDetailsView({ pool, items, rates }: PoolDetails): PoolDetailsView {
  return {
    pool: { id: pool.id, name: pool.name, pricing_strategy: pool.strategy },
    single_items: items.map(({ part, free }) => ({
      id: part.id,
      name: part.name,
      available: unitCount(free),
    })),
    price_range: rates,
  };
}

const Findings = z.array(z.object({ code: z.string(), message: z.string() }));

export const ValidationView = z
  .object({ valid: z.boolean(), errors: Findings, warnings: Findings })
  .meta({ id: 'ProductValidation' });
export type ValidationView = z.output<typeof ValidationView>;
