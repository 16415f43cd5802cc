import { postalKeyOf } from '../../addresses/index.js';
import type { Destination } from '../purchase.js';
import { regionKeyOf } from './regions.js';
import type { TaxRate } from './tax-rate.entity.js';

export type TaxRule = Pick<
  TaxRate,
  'id' | 'seq' | 'name' | 'percent' | 'category' | 'countryCode' | 'regionKeys' | 'postalKey' | 'layer'
>;

/** In each layer, the most specific of the category's rates that match the place. */
export function ratesAt(place: Destination, category: string, rules: readonly TaxRule[]): TaxRule[] {
  const ofCategory = rules.filter((rule) => rule.category === category);
  if (ofCategory.length === 0) return [];
  const [region, postal] = [regionKeyOf(place.state), postalKeyOf(place.postal_code)];
  const winners = new Map<number, TaxRule>();
  for (const rule of ofCategory) {
    const matches =
      (rule.countryCode === null || rule.countryCode === place.country_code) &&
      (rule.regionKeys.length === 0 || rule.regionKeys.includes(region)) &&
      postal.startsWith(rule.postalKey);
    const rival = winners.get(rule.layer);
    if (matches && (!rival || specificityOf(rule) > specificityOf(rival))) winners.set(rule.layer, rule);
  }
  return [...winners.values()].sort((a, b) => a.layer - b.layer);
}

/** A longer postal prefix counts most, then a region, then a country. */
function specificityOf({ postalKey, regionKeys, countryCode }: TaxRule): number {
  return 4 * postalKey.length + 2 * Math.sign(regionKeys.length) + Number(countryCode !== null);
}
