import type { ClaimMove } from '../rules/allocation.js';
import type { Part } from '../rules/sellable.js';
import type { Period } from '../rules/period.js';
import { ArrangedSchedules, type ItemSchedule } from './arranged-schedules.js';
import { Arrangement, type ArrangedItem, type MovableClaim } from './arrangement.js';
import type { EqualItems } from './equal-items.js';
import { sweepIn } from './forward-sweep.js';
import type { InterchangeableItems } from './interchangeable-items.js';
import { Pacer } from './pacer.js';
import type { Candidate, ItemUnits } from './pool-allocation.js';
import { rearrange } from './rearrangement.js';

export interface PoolPlan {
  readonly picks: readonly ItemUnits[];
  readonly moves: readonly ClaimMove[];
}

/** A group's free units, and `gained` more. Each of its candidates has a pick, if only of 0. */
export interface GroupPlan extends PoolPlan {
  readonly gained: number;
}

export interface Shortfall {
  readonly group: InterchangeableItems;
  readonly busy: Period;
  /** How many units are wanted of the group, besides those that are free as things stand. */
  readonly missing: number;
  readonly equals: EqualItems;
  /** The group's part of the request's steps. */
  readonly share: number;
}

/** For a certain group. Its picks are right in number and price, but name no item that could be claimed. */
export function promise({ group, missing }: Shortfall): GroupPlan {
  const picks = group.tiers
    .flat()
    .map((candidate, index) => ({ candidate, quantity: candidate.free + (index === 0 ? missing : 0) }));
  return { picks, moves: [], gained: missing };
}

/** Puts a group's claims and items into an arrangement, rearranges it, and reads the picks and the moves off it. */
export async function reassign(
  schedules: ReadonlyMap<Part, ItemSchedule>,
  shortfall: Shortfall,
): Promise<GroupPlan> {
  const { group, busy, missing, equals, share } = shortfall;
  const arranged = new ArrangedSchedules(
    group.items.flatMap((item) => schedules.get(item) ?? []),
    equals,
  );
  const { items } = arranged;
  const itemByPart = new Map<Part, ArrangedItem>(items.map((item) => [item.part, item]));
  const itemOf = ({ supply }: Candidate): ArrangedItem => {
    const item = itemByPart.get(supply.part);
    if (!item) throw new Error(`The schedule of ${supply.part.id} was not read.`);
    return item;
  };

  const candidates = group.tiers.flat();
  const placed = candidates.flatMap((candidate) =>
    Array<ArrangedItem>(candidate.free).fill(itemOf(candidate)),
  );
  const tiers = group.tiers.map((tier) => tier.map(itemOf));
  const { units, moves } = await rearrange({
    items,
    busy,
    placed,
    missing,
    tiers,
    isOpenGroup: group.isOpen,
    share,
  });

  return {
    gained: units.length - placed.length,
    picks: candidates.map((candidate) => {
      const item = itemOf(candidate);
      return { candidate, quantity: units.filter((unit) => unit === item).length };
    }),
    moves: arranged.claimMoves(moves),
  };
}

/** The moves that leave so many units of each item free for the period, or null if one sweep finds none. */
export async function movesToClear(
  schedules: ReadonlyMap<Part, ItemSchedule>,
  equals: EqualItems,
  units: ReadonlyMap<string, number>,
  { from, until }: Period,
): Promise<ClaimMove[] | null> {
  const arranged = new ArrangedSchedules([...schedules.values()], equals);
  const arrangement = new Arrangement(arranged.items);
  const newcomers = arranged.items.flatMap((item) =>
    Array.from({ length: units.get(item.part.id) ?? 0 }, (): MovableClaim => ({
      from,
      until,
      quantity: 1,
      choices: () => [item],
    })),
  );
  const isClear = await sweepIn(arrangement, newcomers, { steps: Infinity }, new Pacer());
  return isClear ? arranged.claimMoves(arrangement.movesSince(0)) : null;
}
