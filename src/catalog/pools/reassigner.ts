import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/index.js';
import { type ClaimMove, sumOf } from '../rules/allocation.js';
import type { AvailabilitySnapshot, PartAvailability } from '../rules/availability-snapshot.js';
import { clearanceFor } from './clearance.js';
import { EqualItems } from './equal-items.js';
import { type InterchangeableItems, groupsOf, gainOf } from './interchangeable-items.js';
import { ItemClearer } from './item-clearer.js';
import { type Candidate, NO_COST, pickFree } from './pool-allocation.js';
import { type GroupPlan, type PoolPlan, promise, reassign, type Shortfall } from './reassignment.js';
import { ScheduleReader } from './schedule-reader.js';
import { itemsWithFixedClaims } from './schedule.queries.js';

/** `count` is for quotes and availability, which need the number and the prices but no items. */
export type Purpose = 'claim' | 'count';

/** Picks a pool's units, and reads its schedule only if claims have to move. */
@Injectable()
export class Reassigner {
  constructor(
    private readonly db: Database,
    private readonly clearer: ItemClearer,
  ) {}

  async plan(
    availability: AvailabilitySnapshot,
    candidates: readonly Candidate[],
    quantity: number,
    purpose: Purpose,
  ): Promise<PoolPlan> {
    const { sellable, stay, own, now } = availability;
    const free = pickFree(candidates, quantity);
    const mayMove =
      sumOf(free) < quantity && sellable.reassign && stay && own.free > 0 && own.busy.until > now;
    if (!mayMove) return { picks: free, moves: [] };

    const parts = availability.parts.filter(({ part }) => !part.hasCalendar);
    const movable = candidates.filter(({ supply }) => !supply.part.hasCalendar);
    const missing = Math.min(quantity - sumOf(free), gainOf(availability, parts, movable));
    // A request that is sure to fall short needs only the number for its refusal.
    const need = sumOf(free) + missing < quantity ? 'count' : purpose;
    const plans = missing > 0 ? await this.makeRoom({ ...availability, parts }, movable, missing, need) : [];
    const planned = plans.flatMap(({ picks }) => picks);
    const picked = new Map([...free, ...planned].map((pick) => [pick.candidate, pick]));
    return {
      picks: candidates
        .flatMap((candidate) => picked.get(candidate) ?? [])
        .filter((pick) => pick.quantity > 0),
      moves: plans.flatMap(({ moves }) => moves),
    };
  }

  /** The moves that would free so many more units of this very item, or null if none are found. */
  async clear(
    availability: AvailabilitySnapshot,
    supply: PartAvailability,
    missing = 1,
  ): Promise<readonly ClaimMove[] | null> {
    const { sellable, own, parts, now } = availability;
    if (!sellable.reassign || own.free === 0 || supply.part.hasCalendar) return null;
    const all = parts.map(({ part }) => part).filter(({ hasCalendar }) => !hasCalendar);
    const equals = new EqualItems(sellable, all);
    const labelOf = equals.labelsOver(own.period);
    const items = all.filter((item) => !equals.isConstant || labelOf(item) === labelOf(supply.part));
    const tiers = [[{ supply, cost: NO_COST, free: supply.free, inCart: 0 }]];
    const supplies = parts.filter(({ part }) => items.includes(part));
    if (supply.free + missing > supply.part.stock || gainOf(availability, supplies, tiers.flat()) < missing)
      return null;
    const { gained, moves } = await search(new ScheduleReader(this.db, sellable, own.busy, now, items), {
      group: { items, tiers, gain: missing, isOpen: false, isCertain: false },
      busy: { from: Math.max(own.busy.from, now), until: own.busy.until },
      missing,
      equals,
      share: 1,
    });
    return gained === missing ? moves : null;
  }

  /** No group's outcome depends on how another was reached, so a count may skip the work where it is certain. */
  private async makeRoom(
    availability: AvailabilitySnapshot,
    candidates: readonly Candidate[],
    missing: number,
    purpose: Purpose,
  ): Promise<GroupPlan[]> {
    const { sellable, own, parts, now } = availability;
    // What has passed is in nobody's way.
    const busy = { from: Math.max(own.busy.from, now), until: own.busy.until };
    const items = parts.map(({ part }) => part);
    const ids = items.map(({ id }) => id);
    const fixed = await this.db.query(
      itemsWithFixedClaims,
      ids,
      sellable.id,
      new Date(now),
      new Date(busy.from),
    );
    const equals = new EqualItems(sellable, items);
    const groups = groupsOf(availability, candidates, equals, new Set(fixed.map(({ id }) => id)));

    const needsArrangement = ({ isCertain }: InterchangeableItems): boolean =>
      purpose === 'claim' || !isCertain;
    const itemsToRead = groups.filter(needsArrangement).flatMap((group) => group.items);
    const schedules = new ScheduleReader(this.db, sellable, own.busy, now, itemsToRead);
    const plans: GroupPlan[] = [];
    let left = missing;
    for (const group of groups) {
      if (left === 0) break;
      const shortfall = {
        group,
        busy,
        missing: Math.min(left, group.gain),
        equals,
        share: 1 / groups.length,
      };
      const clearance = purpose === 'claim' && group.isCertain && clearanceFor(availability, shortfall);
      if (clearance) this.db.stepAside(() => this.clearer.clear(clearance));
      const plan = needsArrangement(group) ? await search(schedules, shortfall) : promise(shortfall);
      plans.push(plan);
      left -= plan.gained;
    }
    return plans;
  }
}

/** An open group must give all that it can, even if the chain of moves runs far ahead. */
async function search(schedules: ScheduleReader, shortfall: Shortfall): Promise<GroupPlan> {
  const near = await reassign(await schedules.nearby(), shortfall);
  if (!shortfall.group.isOpen || near.gained === shortfall.missing) return near;
  const far = await reassign(await schedules.allAhead(), shortfall);
  return far.gained > near.gained ? far : near;
}
