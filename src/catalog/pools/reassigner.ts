import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/index.js';
import { sumOf } from '../stock/allocation.js';
import { takenIn } from '../stock/occupancy.queries.js';
import { boundOf, DAY, type Period } from '../stock/period.js';
import type { Survey } from '../stock/survey.js';
import { EqualItems } from './equal-items.js';
import { type Candidate, pickFree } from './pool-allocation.js';
import { type ItemSchedule, type PoolPlan, reassign } from './reassignment.js';
import { anythingFixed, readSchedules } from './schedule.queries.js';
import { gainOf, limitedTo, promisedPicks, tiersOf } from './tiers.js';

/** Chains of moves rarely reach further than this from the request, so more is read only if they must. */
const NEARBY = 30 * DAY;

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

    // What has passed is in nobody's way.
    const busy = { from: Math.max(own.busy.from, now), until: own.busy.until };
    const items = parts.map(({ part }) => part);
    const ids = items.map(({ id }) => id);
    const isOpenField = !(await this.db.one(anythingFixed, ids, offer.id, new Date(now), new Date(busy.from)))
      .found;
    const equals = new EqualItems(offer, items);
    const possible = tiersOf(survey, candidates, equals);

    // Then every tier's gain is certain, so a count needs no search and a claim must deliver just that.
    const isCertain = isOpenField && equals.isConstant;
    const tiers = isCertain ? limitedTo(possible, missing) : possible;
    if (isCertain && purpose === 'count') return { picks: promisedPicks(free, tiers), moves: [] };

    const reachable = Math.min(
      missing,
      tiers.reduce((sum, { gain }) => sum + gain, 0),
    );
    const shortfall = { busy, free, missing: reachable, tiers, equals, isOpenField };
    const nearby = { from: Math.max(now, busy.from - NEARBY), until: busy.until + NEARBY };
    const near = reassign(await this.schedules(survey, nearby), shortfall);
    if (!isOpenField || sumOf(near.picks) === sumOf(free) + reachable) return near;
    const far = reassign(await this.schedules(survey, { from: now, until: Infinity }), shortfall);
    return sumOf(far.picks) > sumOf(near.picks) ? far : near;
  }

  private async schedules({ offer, parts, now }: Survey, window: Period): Promise<ItemSchedule[]> {
    const ids = parts.map(({ part }) => part.id);
    const rows = await this.db.query(
      readSchedules,
      ids,
      offer.id,
      new Date(now),
      new Date(window.from),
      boundOf(window.until),
    );
    return parts.map(({ part }, index) => ({
      part,
      stock: part.stock,
      ...takenIn(rows[index]),
      movable: (rows[index]?.movable ?? []).map(([seq, from, until, busyUntil]) => ({
        seq,
        period: { from, until: until ?? Infinity },
        busy: { from, until: busyUntil ?? Infinity },
      })),
    }));
  }
}
