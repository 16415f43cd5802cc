import { overlaps, type Period } from './period.js';

/** Units that are taken over a period. */
export interface Busy extends Period {
  readonly quantity: number;
}

/** Most units claimed at one instant. A claim that ends as another starts doesn't overlap it. */
export function peakOccupancy(claims: readonly Busy[], period: Period): number {
  return levels(claims, period).reduce((peak, { level }) => Math.max(peak, level), 0);
}

/** The first instant of the period at which more than `capacity` units are claimed. */
export function firstExcess(claims: readonly Busy[], period: Period, capacity: number): number | undefined {
  return levels(claims, period).find(({ level }) => level > capacity)?.at;
}

/** The units claimed after each start and end. At one instant the ends come first, so no level is too high. */
function levels(claims: readonly Busy[], period: Period): { at: number; level: number }[] {
  const steps: { at: number; change: number }[] = [];
  for (const claim of claims) {
    if (!overlaps(claim, period)) continue;
    steps.push({ at: Math.max(claim.from, period.from), change: claim.quantity });
    if (claim.until < period.until) steps.push({ at: claim.until, change: -claim.quantity });
  }
  let level = 0;
  return steps
    .sort((a, b) => a.at - b.at || a.change - b.change)
    .map(({ at, change }) => ({ at, level: (level += change) }));
}
