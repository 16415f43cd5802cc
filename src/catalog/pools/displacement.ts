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

/** Goes through an item's claims as they start. Whenever they leave no unit, the one that stays longest must go. */
function fewestToGo(
  claims: readonly Busy[],
  movable: readonly MovableClaim[],
  stock: number,
): MovableClaim[] | undefined {
  const loose = new Set<Busy>(movable);
  const mayGo = (other: Busy): other is MovableClaim => loose.has(other);
  const displaced: MovableClaim[] = [];
  let present: Busy[] = [];
  for (const arrival of claims.toSorted((a, b) => a.from - b.from)) {
    present = present.filter(({ until }) => until > arrival.from);
    present.push(arrival);
    while (sumOf(present) >= stock) {
      const [longest] = present.filter(mayGo).sort((a, b) => b.until - a.until);
      if (!longest) return undefined;
      displaced.push(longest);
      present.splice(present.indexOf(longest), 1);
    }
  }
  return displaced;
}
