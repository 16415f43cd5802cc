import { Injectable } from '@nestjs/common';
import { type Actor, inZone, PlatformSettings, type Problem } from '../../../platform/index.js';
import { allocatePool, candidatesOf, pickFree } from '../../pools/pool-allocation.js';
import { allocate } from '../../rules/allocation.js';
import type { Offer } from '../../rules/offer.js';
import { instantStay, openStay, resolvePeriod } from '../../rules/stay.js';
import type { Survey } from '../../rules/survey.js';
import { OffersService, visibleOffer } from '../../stock/snapshots/offers.service.js';
import { type Dates, datesOf } from '../planning/dates.js';
import { Planner } from '../planning/planner.js';
import { QuotesService, stayFor } from '../planning/quotes.service.js';
import { cartLimit, limitRefusal, refusalOf, shortage } from '../planning/refusals.js';
import type { FreePeriodsQuery, QuoteQuery } from './availability.dto.js';
import { calendarOf, type DateSpan, dateSpan, type DayCount, type FreeRun, freeRuns } from './calendar.js';

export interface Availability {
  /** What a new cart could take for the whole period. */
  readonly maxQuantity: number;
  /** What a cart would refuse the quantity with. */
  readonly refusal: Problem | null;
  readonly calendar: readonly DayCount[];
}

export interface Glance {
  /** Null if unlimited. */
  readonly available: number | null;
  /** The price of the next unit, or null when none is free. */
  readonly currentPrice: number | null;
}

@Injectable()
export class AvailabilityService {
  constructor(
    private readonly offers: OffersService,
    private readonly planner: Planner,
    private readonly quotes: QuotesService,
    private readonly settings: PlatformSettings,
  ) {}

  async check(productId: string, query: QuoteQuery, actor: Actor | null): Promise<Availability> {
    const { quantity, currency = this.settings.SHOP_CURRENCY } = query;
    const shelf = await this.offers.read([productId]);
    const offer = visibleOffer(shelf, productId, actor);
    const dates = datesOf(query);
    const stay = stayFor(offer, dates);
    const window = dates ? spanOf(offer, dates) : undefined;
    const survey = await this.planner.survey({ offer, stay, window }, shelf.now);
    const calendar = window ? calendarOf(survey, window, currency) : [];

    const refusal = refusalOf(survey, currency, actor);
    if (refusal) return { maxQuantity: 0, refusal, calendar };
    const { available } = await this.planner.allocate(
      survey,
      { quantity: cartLimit(offer), currency },
      'count',
    );
    return {
      maxQuantity: Math.min(available, available === Infinity ? offer.maxPerCart : cartLimit(offer)),
      refusal:
        limitRefusal(offer, quantity) ??
        (available < quantity ? shortage(survey, quantity, available) : null),
      calendar,
    };
  }

  async freePeriods(productId: string, query: FreePeriodsQuery, actor: Actor | null): Promise<FreeRun[]> {
    const shelf = await this.offers.read([productId]);
    const offer = visibleOffer(shelf, productId, actor);
    const { timeZone } = offer.rules;
    // Both ends are included here, so they may be the same.
    if (!inZone(query.from, timeZone).equals(inZone(query.until, timeZone)))
      resolvePeriod(timeZone, query.from, query.until);
    const window = spanOf(offer, query);
    const stay = offer.isDated ? { ...openStay(offer.rules, query.from), until: window.until } : null;
    const survey = await this.planner.survey({ offer, stay, window }, shelf.now);
    return freeRuns(
      calendarOf(survey, window, query.currency ?? this.settings.SHOP_CURRENCY),
      query.quantity,
      query.min_days,
    );
  }

  /** How pools and bundles stand at this moment, in two statements however many there are. */
  async glance(productIds: readonly string[], currency: string): Promise<Map<string, Glance>> {
    if (productIds.length === 0) return new Map();
    const { offers, now } = await this.offers.read(productIds);
    const questions = [...offers.values()].map((offer) => ({
      offer,
      stay: offer.isDated ? instantStay(offer.rules, now) : null,
    }));
    const surveys = await this.planner.surveyAll(questions, now);
    return new Map(surveys.map((survey) => [survey.offer.id, glanceAt(survey, currency)]));
  }

  /** Those of the products that are booked by date, and that a new cart would take as asked. */
  async bookable(
    productIds: readonly string[],
    request: Dates & { quantity: number; currency: string },
    actor: Actor | null,
  ): Promise<Set<string>> {
    resolvePeriod(this.settings.SHOP_TIME_ZONE, request.from, request.until);
    return new Set(
      (await this.quotes.totalsOf(productIds, request, { ...request, onlyDated: true }, actor)).keys(),
    );
  }
}

function spanOf({ rules: { timeZone } }: Offer, { from, until }: Dates): DateSpan {
  return dateSpan(inZone(from, timeZone).toPlainDate(), inZone(until, timeZone).toPlainDate(), timeZone);
}

function glanceAt(survey: Survey, currency: string): Glance {
  const demand = { quantity: 1, currency };
  const candidates = survey.offer.kind === 'pool' ? candidatesOf(survey, demand) : null;
  const { available, lots } = candidates
    ? allocatePool(survey, demand, candidates, { picks: pickFree(candidates, 1), moves: [] })
    : allocate(survey, demand);
  return { available: available === Infinity ? null : available, currentPrice: lots[0]?.cost?.price ?? null };
}
