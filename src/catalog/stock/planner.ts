import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/index.js';
import type { Stay } from '../bookings/stay.js';
import { allocatePool, candidatesOf, pickFree } from '../pools/pool-allocation.js';
import { type ItemSchedule, mostByReassigning, reassign } from '../pools/reassignment.js';
import { allocate, type Allocation, type Demand, sumOf } from './allocation.js';
import type { Load } from './free-units.js';
import { type OccupancyRow, readOccupancy, readSchedule } from './occupancy.queries.js';
import type { Offer } from './offer.js';
import type { Period } from './period.js';
import { needsOf, slotOf, type Survey, undatedSurvey } from './survey.js';

export interface Question {
  readonly offer: Offer;
  readonly stay: Stay | null;
  /** Also load the claims of this period, for a calendar. */
  readonly window?: Period;
}

/**
 * Fetches what the pure rules need and applies them. Quotes, carts, checkout and manual claims all plan
 * here, which is why they agree. A plan can be relied on only while its products are locked.
 */
@Injectable()
export class Planner {
  constructor(private readonly db: Database) {}

  async survey(question: Question, now: number): Promise<Survey> {
    const [survey] = await this.surveyAll([question], now);
    if (!survey) throw new Error('A question went unanswered.');
    return survey;
  }

  /** In one statement, however many there are. */
  async surveyAll(questions: readonly Question[], now: number): Promise<Survey[]> {
    const asked = questions.map((question) => ({
      ...question,
      needs: needsOf(question.offer, question.stay, now),
    }));
    const windows = asked.flatMap(({ needs, window }) =>
      needs.map(({ part, busy }) => ({
        id: part.id,
        from: Math.min(busy.from, window?.from ?? Infinity),
        until: Math.max(busy.until, window?.until ?? -Infinity),
      })),
    );
    const rows = await this.db.query(
      readOccupancy,
      windows.map(({ id }) => id),
      windows.map(({ from }) => from),
      windows.map(({ until }) => (until === Infinity ? null : until)),
      new Date(now),
    );

    let next = 0;
    return asked.map(({ offer, stay, needs: [own, ...parts] }) => {
      if (offer.isDated && !stay) {
        next += 1 + parts.length;
        return undatedSurvey(offer, now);
      }
      const ownSlot = slotOf(own, takenIn(rows[next++]));
      return {
        offer,
        stay,
        now,
        own: ownSlot,
        parts: parts.map((need) => slotOf(need, takenIn(rows[next++]))),
      };
    });
  }

  /** It asks the database again only if a pool has to rearrange itself. */
  async allocate(survey: Survey, demand: Demand): Promise<Allocation> {
    if (survey.offer.kind !== 'pool') return allocate(survey, demand);

    const candidates = candidatesOf(survey, demand);
    const free = pickFree(candidates, demand.quantity);
    const reachable =
      sumOf(free) < demand.quantity ? Math.min(demand.quantity, mostByReassigning(survey)) : 0;
    const plan =
      reachable > sumOf(free)
        ? reassign(survey, await this.schedules(survey), candidates, free, reachable)
        : { picks: free, moves: [] };
    return allocatePool(survey, demand, candidates, plan);
  }

  private async schedules({ offer, parts, now }: Survey): Promise<ItemSchedule[]> {
    const ids = parts.map(({ part }) => part.id);
    const rows = await this.db.query(readSchedule, ids, offer.id, new Date(now));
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

function takenIn(row: OccupancyRow | undefined): Omit<Load, 'stock'> {
  return {
    claims: (row?.claims ?? []).map(([from, until, quantity]) => ({
      from,
      until: until ?? Infinity,
      quantity,
    })),
    closures: (row?.closures ?? []).map(([from, until]) => ({ from, until })),
  };
}
