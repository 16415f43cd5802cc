import type { PriceRun } from '../../catalog/index.js';

export interface PricedLine {
  readonly price: number;
  readonly units: number;
  readonly unitPrices: readonly PriceRun[] | null;
}

/** An amount in so many parts, of which the first get the odd minor units. */
export function evenParts(amount: number, parts: number): number[] {
  const each = Math.floor(amount / parts);
  return Array.from({ length: parts }, (_, index) => each + Number(index < amount - each * parts));
}

/** What each of a line's nights or hours costs. */
export function pricesOf({ price, units, unitPrices }: PricedLine): number[] {
  return unitPrices?.flatMap(([count, each]) => Array<number>(count).fill(each)) ?? evenParts(price, units);
}

export function runsOf(prices: readonly number[]): PriceRun[] {
  const runs: [number, number][] = [];
  for (const price of prices) {
    const last = runs.at(-1);
    if (last?.[1] === price) last[0]++;
    else runs.push([1, price]);
  }
  return runs;
}

export function pricedAt(prices: readonly number[]): PricedLine {
  const runs = runsOf(prices);
  const price = prices.reduce((sum, each) => sum + each, 0);
  return { price, units: prices.length, unitPrices: runs.length > 1 ? runs : null };
}
