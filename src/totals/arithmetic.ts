/** Exact arithmetic on amounts that are never negative. */

/** 100 percent. A percentage has up to four decimals, so it is a whole number of these. */
export const WHOLE = 1_000_000n;

export function millionths(percent: number): bigint {
  return BigInt(Math.round(percent * 10_000));
}

export function sum<Part>(parts: Iterable<Part>, amountOf: (part: Part) => bigint | undefined): bigint {
  let total = 0n;
  for (const part of parts) total += amountOf(part) ?? 0n;
  return total;
}

export function least(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function roundHalfUp(numerator: bigint, denominator: bigint): bigint {
  return (2n * numerator + denominator) / (2n * denominator);
}

/**
 * Divides an amount in proportion to the weights, by largest remainder, so that the shares add up to it. Among equal
 * remainders the earlier part comes first. No part gets more than its limit, and the limits must leave room for all of it.
 */
export function spread<Part>(
  amount: bigint,
  parts: readonly Part[],
  weightOf: (part: Part) => bigint,
  limitOf: (part: Part) => bigint = () => amount,
): Map<Part, bigint> {
  const whole = sum(parts, weightOf) || 1n;
  const shares = parts.map((part) => {
    const [quota, limit] = [amount * weightOf(part), limitOf(part)];
    return { part, limit, share: least(quota / whole, limit), remainder: quota % whole };
  });
  const byRemainder = shares.toSorted((a, b) => Number(b.remainder - a.remainder));
  for (let left = amount - sum(shares, ({ share }) => share); left > 0n;) {
    const takers = byRemainder.filter(({ share, limit }) => share < limit).slice(0, Number(left));
    if (takers.length === 0) throw new Error(`The parts have no room for ${amount}.`);
    for (const taker of takers) taker.share++;
    left -= BigInt(takers.length);
  }
  return new Map(shares.map(({ part, share }) => [part, share]));
}

export function percentOf(amount: number, percent: number): number {
  return Number(roundHalfUp(BigInt(amount) * millionths(percent), WHOLE));
}
