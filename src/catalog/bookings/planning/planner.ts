import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/index.js';
import type { Stay } from '../../rules/stay.js';
import { allocatePool, candidatesOf } from '../../pools/pool-allocation.js';
import { type Purpose, Reassigner } from '../../pools/reassigner.js';
import { allocate, type Allocation, type Demand } from '../../rules/allocation.js';
import { readLoads, takenIn } from '../../stock/snapshots/loads.queries.js';
import type { Offer } from '../../rules/offer.js';
import type { Period } from '../../rules/period.js';
import { needsOf, slotOf, type Survey, undatedSurvey } from '../../rules/survey.js';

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
  constructor(
    private readonly db: Database,
    private readonly reassigner: Reassigner,
  ) {}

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
      readLoads,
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
      const { claims, closures } = takenIn(rows[next++]);
      // Seats are sold at a moment, so a blackout stops their sale only while it lasts.
      const ownSlot = slotOf(own, {
        claims,
        closures: stay ? closures : closures.filter(({ from }) => from <= now),
      });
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
  async allocate(survey: Survey, demand: Demand, purpose: Purpose = 'claim'): Promise<Allocation> {
    if (survey.offer.kind !== 'pool') return allocate(survey, demand);
    const candidates = candidatesOf(survey, demand);
    return allocatePool(
      survey,
      demand,
      candidates,
      await this.reassigner.plan(survey, candidates, demand.quantity, purpose),
    );
  }
}
