import { fewestFree } from '../stock/free-units.js';
import type { Slot, Survey } from '../stock/survey.js';
import type { EqualItems } from './equal-items.js';
import { type Candidate, freeOf, type Pick } from './pool-allocation.js';

/** Items of one price, among which a new unit may go anywhere. */
export interface Tier {
  readonly candidates: readonly Candidate[];
  /** How many more units moving claims could give here, at the very most. */
  readonly gain: number;
}

/** No arrangement yields more than the fewest units that the items have free at any instant. */
export function gainOf({ own }: Survey, slots: readonly Slot[], candidates: readonly Candidate[]): number {
  const loads = slots.map(({ load }) => load);
  const [most = 0] = fewestFree(loads, [own.busy.from, own.busy.until]);
  return most - freeOf(candidates);
}

/** In the strategy's order. Where claims can cross between tiers, no tier has a limit of its own. */
export function tiersOf(survey: Survey, candidates: readonly Candidate[], equals: EqualItems): Tier[] {
  const { isConstant } = equals;
  const labelOf = equals.labelsOver(survey.own.period);
  const groups = new Map<unknown, Candidate[]>();
  for (const candidate of candidates) {
    const key = isConstant ? labelOf(candidate.slot.part) : candidate.cost.price;
    const group = groups.get(key) ?? [];
    group.push(candidate);
    groups.set(key, group);
  }
  return [...groups.values()].map((group) => ({
    candidates: group,
    gain: isConstant
      ? gainOf(
          survey,
          group.map(({ slot }) => slot),
          group,
        )
      : Infinity,
  }));
}

/** Shares the missing units out among the tiers, the preferred first. */
export function limitedTo(tiers: readonly Tier[], missing: number): Tier[] {
  let left = missing;
  return tiers.map((tier) => {
    const gain = Math.min(left, tier.gain);
    left -= gain;
    return { ...tier, gain };
  });
}

/** The tiers' gains as picks. They are right in number and price, but name no item that could be claimed. */
export function promisedPicks(free: readonly Pick[], tiers: readonly Tier[]): Pick[] {
  const gained = tiers.flatMap(({ candidates: [candidate], gain }) =>
    candidate && gain > 0 ? { candidate, quantity: gain } : [],
  );
  return [...free, ...gained];
}
