import type { ClaimMove } from '../rules/allocation.js';
import type { Load } from '../rules/free-units.js';
import type { Period } from '../rules/period.js';
import type { Part } from '../rules/sellable.js';
import type { ArrangedItem, MovableClaim } from './arrangement.js';
import type { EqualItems } from './equal-items.js';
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

/** Items and their claims in the form that a search works on, and the way back. */
export class ArrangedSchedules {
  readonly items: (ArrangedItem & ItemSchedule)[];
  private readonly seqs = new Map<MovableClaim, number>();

  constructor(schedules: readonly ItemSchedule[], equals: EqualItems) {
    const items = schedules.map((schedule) => ({ ...schedule, movables: new Timeline<MovableClaim>() }));
    const equalItems = (item: Part, period: Period): readonly ArrangedItem[] => {
      if (equals.isConstant) return items;
      const labelOf = equals.labelsOver(period);
      return items.filter(({ part }) => labelOf(part) === labelOf(item));
    };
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
        this.seqs.set(movable, claim.seq);
      }
    }
    this.items = items;
  }

  claimMoves(moves: ReadonlyMap<MovableClaim, ArrangedItem>): ClaimMove[] {
    const itemIds = new Map<ArrangedItem, string>(this.items.map((item) => [item, item.part.id]));
    return [...moves].flatMap(([movable, item]) => {
      const [seq, toItemId] = [this.seqs.get(movable), itemIds.get(item)];
      return seq !== undefined && toItemId !== undefined ? { seq, toItemId } : [];
    });
  }
}
