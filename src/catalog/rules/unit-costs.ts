import { isUsablePart, type Sellable } from './sellable.js';
import type { Stay } from './stay.js';
import { type Cost, costsOf } from './tariff.js';

/**
 * Today's cost of each day or hour, for guests who are on these items already. A line has one price, so items that
 * differ are averaged. Null where there is no price.
 */
export function unitCostsOn(
  sellable: Sellable,
  itemIds: readonly string[],
  stay: Stay,
  currency: string,
): (Cost | null)[] {
  const own = sellable.tariffs[currency];
  if (sellable.kind !== 'pool' || sellable.strategy === 'fixed') return costsOf([own], stay);
  const items = sellable.parts.filter((item) =>
    sellable.strategy === 'average' ? isUsablePart(item) : itemIds.includes(item.id),
  );
  const byItem = items.map(({ tariffs }) => costsOf([tariffs[currency], own], stay));
  return costsOf([own], stay).map((poolCost, unit) => {
    const costs = byItem.flatMap((each) => each[unit] ?? []);
    const mean = (of: keyof Cost): number =>
      Math.round(costs.reduce((sum, cost) => sum + cost[of], 0) / costs.length);
    return costs.length > 0 ? { price: mean('price'), regularPrice: mean('regularPrice') } : poolCost;
  });
}
