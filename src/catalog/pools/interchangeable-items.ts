import { fewestFree } from '../rules/free-units.js';
import type { Part } from '../rules/sellable.js';
import type { PartAvailability, AvailabilitySnapshot } from '../rules/availability-snapshot.js';
import type { EqualItems } from './equal-items.js';
import { type Candidate, freeOf } from './pool-allocation.js';

/** Items times units to place. From about here on, a search over all the items runs out of steps first. */
const BEYOND_SEARCH = 2000;

/** Items that are rearranged by themselves: no claim moves into or out of a group. */
export interface InterchangeableItems {
  readonly items: readonly Part[];
  /** Where new units may go: items of one price together, in the strategy's order. */
  readonly tiers: readonly (readonly Candidate[])[];
  /** How many more units moving claims could give here, at the very most. */
  readonly gain: number;
  /** Nothing that starts after the request is fixed to one of its items. */
  readonly isOpen: boolean;
  /** It is open and any claim may go on any item, so the sweep is sure to find the whole gain. */
  readonly isCertain: boolean;
}

/** No arrangement yields more than the fewest units that the items have free at any instant. */
export function gainOf(
  { own }: AvailabilitySnapshot,
  supplies: readonly PartAvailability[],
  candidates: readonly Candidate[],
): number {
  const loads = supplies.map(({ load }) => load);
  const [most = 0] = fewestFree(loads, [own.busy]);
  return most - freeOf(candidates);
}

/**
 * The groups that have something to gain, in the strategy's order. They don't depend on the quantity, so a
 * request for fewer units gets the beginning of what one for more would get.
 */
export function groupsOf(
  availability: AvailabilitySnapshot,
  candidates: readonly Candidate[],
  equals: EqualItems,
  withFixedClaims: ReadonlySet<string>,
): InterchangeableItems[] {
  if (!equals.isConstant) {
    // Each claim has equals of its own, so any item may come into play.
    const items = availability.parts.map(({ part }) => part);
    const tiers = grouped(candidates, ({ cost }) => cost.price);
    const gain = gainOf(availability, availability.parts, candidates);
    return [{ items, tiers, gain, isOpen: withFixedClaims.size === 0, isCertain: false }];
  }

  const hasFixedClaim = ({ supply }: Candidate): boolean => withFixedClaims.has(supply.part.id);
  const groupOf = (tier: readonly Candidate[]): InterchangeableItems => {
    const supplies = tier.map(({ supply }) => supply);
    const isOpen = !tier.some(hasFixedClaim);
    const items = supplies.map(({ part }) => part);
    return { items, tiers: [tier], gain: gainOf(availability, supplies, tier), isOpen, isCertain: isOpen };
  };
  // Splitting gives up the moves between the two halves, so that a few fixed claims can't spoil a large group.
  const split = (tier: readonly Candidate[]): InterchangeableItems[] => {
    const open = groupOf(tier.filter((candidate) => !hasFixedClaim(candidate)));
    if (open.items.length === tier.length) return [open];
    return open.gain * tier.length < BEYOND_SEARCH
      ? [groupOf(tier)]
      : [open, groupOf(tier.filter(hasFixedClaim))];
  };
  const labelOf = equals.labelsOver(availability.own.period);
  return grouped(candidates, ({ supply }) => labelOf(supply.part))
    .flatMap(split)
    .filter(({ gain }) => gain > 0);
}

function grouped(candidates: readonly Candidate[], keyOf: (candidate: Candidate) => unknown): Candidate[][] {
  const groups = new Map<unknown, Candidate[]>();
  for (const candidate of candidates) {
    const key = keyOf(candidate);
    const group = groups.get(key) ?? [];
    group.push(candidate);
    groups.set(key, group);
  }
  return [...groups.values()];
}
