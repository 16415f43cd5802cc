import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/index.js';
import { sumOf } from '../rules/allocation.js';
import type { Survey } from '../rules/survey.js';
import { EqualItems } from './equal-items.js';
import { type Field, fieldsOf, gainOf } from './fields.js';
import { type Candidate, pickFree } from './pool-allocation.js';
import { type FieldPlan, type PoolPlan, promise, reassign, type Shortfall } from './reassignment.js';
import { ScheduleReader } from './schedule-reader.js';
import { itemsWithFixtures } from './schedule.queries.js';

/** `count` is for quotes and availability, which need the number and the prices but no items. */
export type Purpose = 'claim' | 'count';

/** Picks a pool's units, and reads its schedule only if claims have to move. */
@Injectable()
export class Reassigner {
  constructor(private readonly db: Database) {}

  async plan(
    survey: Survey,
    candidates: readonly Candidate[],
    quantity: number,
    purpose: Purpose,
  ): Promise<PoolPlan> {
    const { offer, stay, own, parts, now } = survey;
    const free = pickFree(candidates, quantity);
    const mayMove = sumOf(free) < quantity && offer.reassign && stay && own.free > 0 && own.busy.until > now;
    const missing = mayMove ? Math.min(quantity - sumOf(free), gainOf(survey, parts, candidates)) : 0;
    if (missing <= 0) return { picks: free, moves: [] };

    const plans = await this.makeRoom(survey, candidates, missing, purpose);
    const planned = plans.flatMap(({ picks }) => picks);
    const picked = new Map([...free, ...planned].map((pick) => [pick.candidate, pick]));
    return {
      picks: candidates
        .flatMap((candidate) => picked.get(candidate) ?? [])
        .filter((pick) => pick.quantity > 0),
      moves: plans.flatMap(({ moves }) => moves),
    };
  }

  /** No field's outcome depends on how another was reached, so a count may skip the work where it is certain. */
  private async makeRoom(
    survey: Survey,
    candidates: readonly Candidate[],
    missing: number,
    purpose: Purpose,
  ): Promise<FieldPlan[]> {
    const { offer, own, parts, now } = survey;
    // What has passed is in nobody's way.
    const busy = { from: Math.max(own.busy.from, now), until: own.busy.until };
    const items = parts.map(({ part }) => part);
    const ids = items.map(({ id }) => id);
    const fixed = await this.db.query(itemsWithFixtures, ids, offer.id, new Date(now), new Date(busy.from));
    const equals = new EqualItems(offer, items);
    const fields = fieldsOf(survey, candidates, equals, new Set(fixed.map(({ id }) => id)));

    const needsBoard = ({ isCertain }: Field): boolean => purpose === 'claim' || !isCertain;
    const itemsToRead = fields.filter(needsBoard).flatMap((field) => field.items);
    const schedules = new ScheduleReader(this.db, survey, itemsToRead);
    const plans: FieldPlan[] = [];
    let left = missing;
    for (const field of fields) {
      if (left === 0) break;
      const shortfall = {
        field,
        busy,
        missing: Math.min(left, field.gain),
        equals,
        share: 1 / fields.length,
      };
      const plan = needsBoard(field) ? await search(schedules, shortfall) : promise(shortfall);
      plans.push(plan);
      left -= plan.gained;
    }
    return plans;
  }
}

/** An open field must give all that it can, even if the chain of moves runs far ahead. */
async function search(schedules: ScheduleReader, shortfall: Shortfall): Promise<FieldPlan> {
  const near = await reassign(await schedules.nearby(), shortfall);
  if (!shortfall.field.isOpen || near.gained === shortfall.missing) return near;
  const far = await reassign(await schedules.allAhead(), shortfall);
  return far.gained > near.gained ? far : near;
}
