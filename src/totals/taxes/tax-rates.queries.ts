import { statement } from '../../platform/index.js';

export const rateCategories = statement<[], { category: string }>(
  'SELECT DISTINCT category FROM tax_rates ORDER BY 1',
);

/** Another rate that some address would match just as well, on some date. */
export const tyingRate = statement<[id: string], { id: string; name: string }>(`
  SELECT other.id, other.name FROM tax_rates rate JOIN tax_rates other USING (postal_key, category, layer)
  WHERE rate.id = $1 AND other.id <> $1 AND other.country_code IS NOT DISTINCT FROM rate.country_code
    AND (other.region_keys = rate.region_keys OR other.region_keys && rate.region_keys)
    AND daterange(other.from_date, other.until_date) && daterange(rate.from_date, rate.until_date)
  ORDER BY other.seq LIMIT 1`);
