import type { Period } from './period.js';

/** Sets of instants, as lists of periods. Each result is in order, and none of its periods are empty or touch. */

export const ALWAYS: Period = { from: Number.MIN_SAFE_INTEGER, until: Infinity };

export function union(periods: readonly Period[]): Period[] {
  const joined: Period[] = [];
  for (const { from, until } of periods.toSorted((a, b) => a.from - b.from)) {
    if (until <= from) continue;
    const last = joined.at(-1);
    if (!last || last.until < from) joined.push({ from, until });
    else if (last.until < until) joined[joined.length - 1] = { from: last.from, until };
  }
  return joined;
}

export function without(periods: readonly Period[], removed: readonly Period[]): Period[] {
  return complement([...complement(periods), ...removed]);
}

export function intersection(a: readonly Period[], b: readonly Period[]): Period[] {
  return without(a, complement(b));
}

export function complement(periods: readonly Period[]): Period[] {
  const taken = union(periods);
  const starts = [ALWAYS.from, ...taken.map(({ until }) => until)];
  return union(starts.map((from, index) => ({ from, until: taken[index]?.from ?? Infinity })));
}
