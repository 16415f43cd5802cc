import { keyOf } from '../../addresses/index.js';

/**
 * Each way in which an address may write a region, folded: `QC`, `CA-QC` and `Québec` all give the same three. A region
 * that ISO 3166-2 doesn't list has only its own spelling.
 */
export async function regionKeysOf(country: string, region: string): Promise<string[]> {
  // Only a change to a rate needs these 5,000 entries.
  const { iso31662 } = await import('iso-3166/2.js');
  const key = keyOf(region);
  const spellings = iso31662
    .filter(({ code }) => code.startsWith(`${country}-`))
    .map(({ code, name }) => [code, code.slice(3), name].map(keyOf))
    .filter((keys) => keys.includes(key));
  return [...new Set([key, ...spellings.flat()])];
}
