import { least, millionths, roundHalfUp, spread, sum, WHOLE } from '../arithmetic.js';
import type { TaxRule } from './tax-rules.js';

/** Something that is taxed: a line's goods after discounts, a fee, or a part of the shipping. */
export interface Charge {
  readonly amount: bigint;
  readonly rates: readonly TaxRule[];
}

/** One rate's tax on a whole purchase. */
export interface Levy {
  readonly rate: TaxRule;
  readonly base: bigint;
  readonly amount: bigint;
  readonly shares: ReadonlyMap<Charge, bigint>;
}

/**
 * Each rate's tax is its exact sum over all the charges, rounded once. It is spread over the lines, and within each over
 * its charges. Layers share one base, which is what remains of a price that includes them.
 */
export function leviesOn(lines: readonly (readonly Charge[])[], pricesIncludeTax: boolean): Levy[] {
  const charges = lines.flat();
  const divisorOf = ({ rates }: Charge): bigint =>
    WHOLE + (pricesIncludeTax ? sum(rates, ({ percent }) => millionths(percent)) : 0n);
  const denominator = [...new Set(charges.map(divisorOf))].reduce(
    (product, divisor) => product * divisor,
    1n,
  );
  const exactNetOf = (charge: Charge): bigint => charge.amount * (denominator / divisorOf(charge));

  // Several layers, each rounded up, could otherwise take more out of a tiny price than is in it.
  const nets = new Map(charges.map((charge) => [charge, charge.amount]));
  const netOf = (charge: Charge): bigint => nets.get(charge) ?? 0n;

  const levies = ratesOf(charges).map((rate) => {
    const taxed = lines.map((line) => line.filter(({ rates }) => rates.includes(rate)));
    const exact = roundHalfUp(sum(taxed.flat(), exactNetOf) * millionths(rate.percent), denominator);
    const amount = least(exact, sum(taxed.flat(), netOf));
    const byLine = spread(
      amount,
      taxed,
      (line) => sum(line, exactNetOf),
      (line) => sum(line, netOf),
    );
    const shares = new Map(
      [...byLine].flatMap(([line, share]) => [...spread(share, line, exactNetOf, netOf)]),
    );
    if (pricesIncludeTax) for (const [charge, share] of shares) nets.set(charge, netOf(charge) - share);
    return { rate, amount, shares };
  });
  return levies.map((levy) => ({ ...levy, base: sum(levy.shares.keys(), netOf) }));
}

/** By layer, and then from the lowest. */
function ratesOf(charges: readonly Charge[]): TaxRule[] {
  return [...new Set(charges.flatMap(({ rates }) => rates))].sort(
    (a, b) => a.layer - b.layer || a.percent - b.percent || a.seq - b.seq,
  );
}
