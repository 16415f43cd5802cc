import { sumOf } from '../rules/allocation.js';
import type { Busy } from '../rules/peak-occupancy.js';
import { overlaps } from '../rules/period.js';
import { type ArrangedItem, isClosed, type MovableClaim } from './arrangement.js';

/** An item for a claim, and the claims that must leave it first. */
export interface Placement {
  readonly item: ArrangedItem;
  readonly displaced: MovableClaim[];
}

/**
 * Which of the item's movable claims that are `near` this one must leave for it, of those that `mayGo`.
 * Undefined if it can't go there.
 */
export function displacedBy(
  claim: MovableClaim,
  item: ArrangedItem,
  near: MovableClaim[],
  mayGo: (other: MovableClaim) => boolean,
): MovableClaim[] | undefined {
  if (isClosed(item, claim)) return undefined;
  const isInTheWay = (other: Busy): boolean => overlaps(other, claim);
  if (item.stock > 1) {
    return fewestToGo([...item.claims.filter(isInTheWay), ...near], near.filter(mayGo), item.stock);
  }
  return near.every(mayGo) && !item.claims.some(isInTheWay) ? near : undefined;
}

/** Goes through an item's claims as they start. Whenever they leave no unit, those that stay longest must go. */
function fewestToGo(
  claims: readonly Busy[],
  movable: readonly MovableClaim[],
  stock: number,
): MovableClaim[] | undefined {
  const loose = new Set<Busy>(movable);
  const mayGo = (other: Busy): other is MovableClaim => loose.has(other);
  const displaced: MovableClaim[] = [];
  let present: Busy[] = [];
  const arrivals = claims.toSorted((a, b) => a.from - b.from);
  for (const [index, arrival] of arrivals.entries()) {
    present.push(arrival);
    // Hundreds may start at one instant, and are counted once all of them are there.
    if (arrivals[index + 1]?.from === arrival.from) continue;
    present = present.filter(({ until }) => until > arrival.from);
    const excess = sumOf(present) - (stock - 1);
    if (excess <= 0) continue;
    const longest = present
      .filter(mayGo)
      .sort((a, b) => b.until - a.until)
      .slice(0, excess);
    if (longest.length < excess) return undefined;
    displaced.push(...longest);
    const gone = new Set<Busy>(longest);
    present = present.filter((other) => !gone.has(other));
  }
  return displaced;
}
