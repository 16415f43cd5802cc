import { dateAt, dayNumber, type Sellable, type Stay, stayOf, unitCostsOn } from '../../catalog/index.js';
import { HOUR, momentOf, Problem } from '../../platform/index.js';
import { type AmendedLine, pricedAt, pricesOf } from '../../totals/index.js';
import type { OrderLine } from '../order.js';
import type { LinePlan } from './amendment-plan.js';

export type UntotalledLine = Omit<OrderLine, 'totals'>;

/** The units of a line that stay. Their old nights keep their prices, and new ones cost today's rate on `itemIds`. */
export function keptLine(
  plan: LinePlan,
  itemIds: readonly string[],
  currency: string,
): AmendedLine<UntotalledLine> {
  const { line: before, change, kept, rebooking } = plan;
  const { guests = before.guests, price: agreed } = change;
  const line = { ...before, quantity: kept, guests, parameters: change.parameters ?? before.parameters };
  if (!rebooking) {
    const isRepriced = agreed !== undefined && agreed !== before.price;
    return {
      line: isRepriced ? { ...line, price: agreed, unitPrices: null } : line,
      before,
      shift: 0,
      isRepriced,
    };
  }

  const { sellable, stay } = rebooking;
  const [frozen, shift] = [pricesOf(before), shiftOf(before, sellable, stay)];
  const saving = (before.regularPrice - before.price) / before.units;
  const costs = unitCostsOn(sellable, itemIds, stay, currency).map((today, index) => {
    const price = frozen[index + shift];
    return price === undefined ? today : { price, regularPrice: price + saving };
  });
  const known = costs.filter((cost) => cost !== null);
  if (agreed === undefined && known.length < costs.length) {
    const detail = `${before.name} has no price in ${currency} for those dates. Give the line a price.`;
    throw new Problem('no_price', detail, { product_id: before.productId }).at('price');
  }

  const listed = pricedAt(known.map(({ price }) => price));
  const isRepriced = agreed !== undefined && (known.length < costs.length || agreed !== listed.price);
  const regularPrice = Math.max(0, Math.round(known.reduce((sum, cost) => sum + cost.regularPrice, 0)));
  const priced = isRepriced ? { price: agreed, units: stay.units, unitPrices: null } : listed;
  return {
    line: { ...line, ...priced, regularPrice, from: stay.from, until: stay.until },
    before,
    shift,
    isRepriced,
  };
}

/** Which of the old nights or hours the new stay's first one is. None is, if the product now counts in another unit. */
function shiftOf({ from, until, units }: OrderLine, { rules }: Sellable, stay: Stay): number {
  if (from === null || until === null) return units;
  if (Math.abs(stayOf(rules, momentOf(from), momentOf(until)).units - units) > 1) return units;
  // Up to half an hour either way, they are still the same hours.
  if (rules.unit === 'hour')
    return Math.sign(stay.from - from) * Math.ceil(Math.abs(stay.from - from) / HOUR - 0.5);
  return dayNumber(dateAt(stay.from, rules.timeZone)) - dayNumber(dateAt(from, rules.timeZone));
}
