import { keyOf } from '../../addresses/index.js';

/** Without case, accents, spacing or punctuation: `B.C.` is `BC`, and `Baden Württemberg` needs no hyphen. */
export function regionKeyOf(region: string | null): string {
  const key = keyOf(region);
  return key.replace(/\p{P}/gu, '') || key;
}

/**
 * Each way in which an address may write a region, folded: `QC`, `CA-QC` and `Québec` all give the same three. A region
 * that ISO 3166-2 doesn't list has only its own spelling.
 */
export async function regionKeysOf(country: string, region: string): Promise<string[]> {
  // Only a change to a rate needs these 5,000 entries.
  const { iso31662 } = await import('iso-3166/2.js');
  const key = regionKeyOf(region);
  const spellings = iso31662
    .filter(({ code }) => code.startsWith(`${country}-`))
    .map(({ code, name }) => [code, code.slice(3), name].map(regionKeyOf))
    .filter((keys) => keys.includes(key));
  return [...new Set([key, ...spellings.flat()])];
}
