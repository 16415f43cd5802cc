import type { AvailabilitySnapshot } from '../rules/availability-snapshot.js';
import { freeUnits } from '../rules/free-units.js';
import type { Period } from '../rules/period.js';
import type { Shortfall } from './reassignment.js';

/**
 * Work is counted as the claims in the period times the units that they must make way for.
 * Reading a claim costs as much as this many units.
 */
const READING = 5;
const WORK_IN_ONE_GO = 50_000;
const WORK_A_SLICE = 150_000;

/** A way to free many units for a long time, as a series of small rearrangements. */
export interface Clearance {
  readonly poolId: string;
  /** The items among which claims may move. */
  readonly itemIds: ReadonlySet<string>;
  /** How many units are to be free, by item. */
  readonly units: ReadonlyMap<string, number>;
  /** In their order. The sweep moves no claim that starts before a slice, so it never spoils an earlier one. */
  readonly slices: readonly Period[];
}

/** For a certain group. Null if the whole rearrangement is small enough for one go. */
export function clearanceFor(
  { sellable }: AvailabilitySnapshot,
  { group, busy, missing }: Shortfall,
): Clearance | null {
  const candidates = group.tiers.flat();
  const claims = candidates.reduce((sum, { supply }) => sum + supply.load.claims.length, 0);
  const work = claims * (missing + READING);
  if (work <= WORK_IN_ONE_GO || busy.until === Infinity) return null;

  const units = new Map<string, number>();
  let left = missing;
  // Bookings that come in meanwhile take the first item that is free, so it is the last ones that are cleared.
  for (const { supply, free } of candidates.toReversed()) {
    const more = Math.min(left, freeUnits(supply.load, { from: busy.from, until: busy.from + 1 }) - free);
    left -= more;
    if (free + more > 0) units.set(supply.part.id, free + more);
  }
  const count = Math.ceil(work / WORK_A_SLICE);
  const edge = (index: number): number => busy.from + Math.round(((busy.until - busy.from) * index) / count);
  return {
    poolId: sellable.id,
    itemIds: new Set(group.items.map(({ id }) => id)),
    units,
    slices: Array.from({ length: count }, (_, index) => ({ from: edge(index), until: edge(index + 1) })),
  };
}
