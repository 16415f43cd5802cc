import type { ClaimMove } from '../rules/allocation.js';
import type { Load } from '../rules/free-units.js';
import type { Part } from '../rules/sellable.js';
import type { Period } from '../rules/period.js';
import type { MovableClaim, ArrangedItem } from './arrangement.js';
import type { EqualItems } from './equal-items.js';
import type { InterchangeableItems } from './interchangeable-items.js';
import type { Candidate, ItemUnits } from './pool-allocation.js';
import { rearrange } from './rearrangement.js';
import { Timeline } from './timeline.js';

interface ScheduledClaim {
  readonly seq: number;
  readonly period: Period;
  readonly busy: Period;
}

/** One item's claims. `claims` are those that must stay on it. */
export interface ItemSchedule extends Load {
  readonly part: Part;
  readonly movable: readonly ScheduledClaim[];
}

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
  const items = group.items
    .flatMap((item) => schedules.get(item) ?? [])
    .map((schedule) => ({ ...schedule, movables: new Timeline<MovableClaim>() }));
  const itemByPart = new Map<Part, ArrangedItem>(items.map((arranged) => [arranged.part, arranged]));
  const itemOf = ({ supply }: Candidate): ArrangedItem => {
    const arranged = itemByPart.get(supply.part);
    if (!arranged) throw new Error(`The schedule of ${supply.part.id} was not read.`);
    return arranged;
  };
  const equalItems = (item: Part, period: Period): readonly ArrangedItem[] => {
    if (equals.isConstant) return items;
    const labelOf = equals.labelsOver(period);
    return items.filter(({ part }) => labelOf(part) === labelOf(item));
  };

  const seqOf = new Map<MovableClaim, number>();
  for (const arranged of items) {
    // The database gives them in no fixed order, and the search must be deterministic.
    for (const claim of arranged.movable.toSorted((a, b) => a.seq - b.seq)) {
      let choices: readonly ArrangedItem[] | undefined;
      const movable: MovableClaim = {
        from: claim.busy.from,
        until: claim.busy.until,
        quantity: 1,
        choices: () => (choices ??= equalItems(arranged.part, claim.period)),
      };
      arranged.movables.add(movable);
      seqOf.set(movable, claim.seq);
    }
  }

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

  const itemIdOf = new Map<ArrangedItem, string>(items.map((arranged) => [arranged, arranged.part.id]));
  return {
    gained: units.length - placed.length,
    picks: candidates.map((candidate) => {
      const arranged = itemOf(candidate);
      return { candidate, quantity: units.filter((unit) => unit === arranged).length };
    }),
    moves: [...moves].flatMap(([movable, arranged]) => {
      const [seq, toItemId] = [seqOf.get(movable), itemIdOf.get(arranged)];
      return seq !== undefined && toItemId !== undefined ? { seq, toItemId } : [];
    }),
  };
}
