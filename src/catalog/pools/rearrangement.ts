import type { Period } from '../rules/period.js';
import { Arrangement, type MovableClaim, type ArrangedItem } from './arrangement.js';
import { BoundedSearch } from './bounded-search.js';
import { sweepIn } from './forward-sweep.js';
import { Pacer } from './pacer.js';
import { WeightedSearch } from './weighted-search.js';

/** A step looks at one item of one unit for one claim. Each budget is for a whole request. */
const STEPS_TO_SWEEP = 100_000;
const STEPS_TO_WEIGH = 150_000;
const STEPS_TO_FIND_ROOM = 50_000;
const STEPS_TO_SAVE_MOVES = 5000;

export interface RearrangementRequest {
  readonly items: readonly ArrangedItem[];
  readonly busy: Period;
  /** The item of each unit that fits as things stand. */
  readonly placed: readonly ArrangedItem[];
  /** How many more units are wanted. */
  readonly missing: number;
  /** The items that new units may go on, by price, the preferred first. */
  readonly tiers: readonly (readonly ArrangedItem[])[];
  /** With nothing fixed ahead the sweep has no budget: it is promised to succeed, and settles each claim once. */
  readonly isOpenGroup: boolean;
  /** The part of each budget that these items may use, up to 1. */
  readonly share: number;
}

export interface Rearrangement {
  /** The item of each new unit that found room. */
  readonly units: ArrangedItem[];
  /** The existing claims that changed items. */
  readonly moves: Map<MovableClaim, ArrangedItem>;
}

/**
 * Makes room for new units by moving claims between items. It places one unit after another and stops at the
 * first that won't fit, so the answer for a smaller request is always the beginning of that for a larger.
 */
export async function rearrange(request: RearrangementRequest): Promise<Rearrangement> {
  const { items, busy, placed, missing, tiers, isOpenGroup, share } = request;
  const arrangement = new Arrangement(items);
  const finder = new BoundedSearch(arrangement, STEPS_TO_FIND_ROOM * share);
  const saver = new BoundedSearch(arrangement, STEPS_TO_SAVE_MOVES * share);
  const sweeps = { steps: isOpenGroup ? Infinity : STEPS_TO_SWEEP * share };
  const pacer = new Pacer();
  const weigher = new WeightedSearch(arrangement, pacer, STEPS_TO_WEIGH * share);
  const anyItem = tiers.flat();
  const tierOf = new Map(tiers.flatMap((tier) => tier.map((item) => [item, tier] as const)));
  let keepsTiers = true;
  // Spreading `busy` would give units a hidden class of their own, which halves the sweep's speed.
  const newUnit = (tier: readonly ArrangedItem[]): MovableClaim => ({
    from: busy.from,
    until: busy.until,
    quantity: 1,
    choices: () => (keepsTiers ? tier : anyItem),
  });

  const placeAroundFixed = async (unit: MovableClaim): Promise<boolean> => {
    if (saver.place(unit)) return true;
    // With steps to spare it has tried everything.
    if (!saver.isSpent) return false;
    return (await weigher.place(unit)) || finder.place(unit);
  };
  const place = async (unit: MovableClaim): Promise<boolean> => {
    const mark = arrangement.mark();
    const swept = await sweepIn(arrangement, [unit], sweeps, pacer);
    const moves = arrangement.movesSince(mark).size;
    if (swept && (moves <= 1 || saver.isSpent)) return true;
    arrangement.undo(mark);
    if (!swept) return placeAroundFixed(unit);
    return saver.place(unit, moves - 1) || sweepIn(arrangement, [unit], { steps: Infinity }, pacer);
  };

  const units = placed.map((item) => {
    const unit = newUnit(tierOf.get(item) ?? [item]);
    arrangement.put(unit, item);
    return unit;
  });
  const fill = async (tier: readonly ArrangedItem[]): Promise<void> => {
    while (units.length < placed.length + missing) {
      const unit = newUnit(tier);
      if (!(await place(unit))) return;
      units.push(unit);
    }
  };
  for (const tier of tiers) await fill(tier);
  // Where a claim can move between tiers, a unit in a preferred tier may be blocking two others.
  keepsTiers = false;
  if (tiers.length > 1) await fill(anyItem);

  return { units: units.flatMap((unit) => arrangement.itemOf(unit) ?? []), moves: arrangement.movesSince(0) };
}
