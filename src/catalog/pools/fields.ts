import { fewestFree } from '../rules/free-units.js';
import type { Part } from '../rules/offer.js';
import type { Slot, Survey } from '../rules/survey.js';
import type { EqualItems } from './equal-items.js';
import { type Candidate, freeOf } from './pool-allocation.js';

/** Items times units to place. From about here on, a search over all the items runs out of steps first. */
const BEYOND_SEARCH = 2000;

/** Items that are rearranged by themselves: no claim moves into or out of a field. */
export interface Field {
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
export function gainOf({ own }: Survey, slots: readonly Slot[], candidates: readonly Candidate[]): number {
  const loads = slots.map(({ load }) => load);
  const [most = 0] = fewestFree(loads, [own.busy.from, own.busy.until]);
  return most - freeOf(candidates);
}

/**
 * The fields that have something to gain, in the strategy's order. They don't depend on the quantity, so a
 * request for fewer units gets the beginning of what one for more would get.
 */
export function fieldsOf(
  survey: Survey,
  candidates: readonly Candidate[],
  equals: EqualItems,
  withFixtures: ReadonlySet<string>,
): Field[] {
  if (!equals.isConstant) {
    // Each claim has equals of its own, so any item may come into play.
    const items = survey.parts.map(({ part }) => part);
    const tiers = grouped(candidates, ({ cost }) => cost.price);
    const gain = gainOf(survey, survey.parts, candidates);
    return [{ items, tiers, gain, isOpen: withFixtures.size === 0, isCertain: false }];
  }

  const hasFixture = ({ slot }: Candidate): boolean => withFixtures.has(slot.part.id);
  const fieldOf = (tier: readonly Candidate[]): Field => {
    const slots = tier.map(({ slot }) => slot);
    const isOpen = !tier.some(hasFixture);
    const items = slots.map(({ part }) => part);
    return { items, tiers: [tier], gain: gainOf(survey, slots, tier), isOpen, isCertain: isOpen };
  };
  // Splitting gives up the moves between the two halves, so that a few fixtures can't spoil a large field.
  const split = (tier: readonly Candidate[]): Field[] => {
    const open = fieldOf(tier.filter((candidate) => !hasFixture(candidate)));
    if (open.items.length === tier.length) return [open];
    return open.gain * tier.length < BEYOND_SEARCH
      ? [fieldOf(tier)]
      : [open, fieldOf(tier.filter(hasFixture))];
  };
  const labelOf = equals.labelsOver(survey.own.period);
  return grouped(candidates, ({ slot }) => labelOf(slot.part))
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
