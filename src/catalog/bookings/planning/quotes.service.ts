import { Injectable } from '@nestjs/common';
import { type Actor, isProblem, PlatformSettings, type Problem } from '../../../platform/index.js';
import { candidatesOf, type PriceRange, priceRange } from '../../pools/pool-allocation.js';
import type { Purpose } from '../../pools/reassigner.js';
import type { Demand, Lot, Move } from '../../rules/allocation.js';
import type { Offer } from '../../rules/offer.js';
import { type Stay, stayOf } from '../../rules/stay.js';
import type { Survey } from '../../rules/survey.js';
import { OffersService, visibleOffer } from '../../stock/snapshots/offers.service.js';
import { type Dates, datesOf } from './dates.js';
import { Planner, type Question } from './planner.js';
import { limitRefusal, refusalOf, shortage, totalTooLarge } from './refusals.js';

export interface Quote {
  readonly currency: string;
  readonly units: number;
  readonly lots: readonly Lot[];
  readonly moves: readonly Move[];
  /** What a cart would refuse it with. */
  readonly refusal: Problem | null;
}

export interface NextUnit {
  readonly price: number;
  readonly range: PriceRange;
}

/** What a cart would charge, without claiming anything. */
@Injectable()
export class QuotesService {
  constructor(
    private readonly offers: OffersService,
    private readonly planner: Planner,
    private readonly settings: PlatformSettings,
  ) {}

  async forNewCart(
    productId: string,
    query: Partial<Dates> & { quantity: number; currency?: string },
    actor: Actor | null,
  ): Promise<Quote> {
    const shelf = await this.offers.read([productId]);
    const offer = visibleOffer(shelf, productId, actor);
    const survey = await this.planner.survey({ offer, stay: stayFor(offer, datesOf(query)) }, shelf.now);
    return this.quote(
      survey,
      { quantity: query.quantity, currency: query.currency ?? this.settings.SHOP_CURRENCY },
      actor,
    );
  }

  /** `inCart` is how many of the product the cart has already. Only a quote made to `claim` can be written. */
  async quote(
    survey: Survey,
    demand: Demand,
    actor: Actor | null,
    inCart = 0,
    purpose: Purpose = 'count',
  ): Promise<Quote> {
    const { quantity, currency } = demand;
    const head = { currency, units: survey.stay?.units ?? 1 };
    const refusal = refusalOf(survey, currency, actor) ?? limitRefusal(survey.offer, inCart + quantity);
    if (refusal) return { ...head, lots: [], moves: [], refusal };
    const { available, lots, moves } = await this.planner.allocate(survey, demand, purpose);
    if (!Number.isSafeInteger(totalOfLots(lots)))
      return { ...head, lots: [], moves: [], refusal: totalTooLarge() };
    return {
      ...head,
      lots,
      moves,
      refusal: available < quantity ? shortage(survey, quantity, available) : null,
    };
  }

  /** What a new cart would be charged for each of the products that it would take, in a few statements. */
  async totalsOf(
    productIds: readonly string[],
    dates: Dates | null,
    { quantity, currency, onlyDated = false }: Demand & { onlyDated?: boolean },
    actor: Actor | null,
  ): Promise<Map<string, number>> {
    const { offers, now } = await this.offers.read(productIds);
    const questions = [...offers.values()].flatMap((offer) =>
      onlyDated && !offer.isDated ? [] : questionFor(offer, dates),
    );
    const totals = new Map<string, number>();
    for (const survey of await this.planner.surveyAll(questions, now)) {
      const { lots, refusal } = await this.quote(survey, { quantity, currency }, actor);
      if (!refusal) totals.set(survey.offer.id, totalOfLots(lots));
    }
    return totals;
  }

  /** The price of one more unit and the range of what is left, both for the whole period. */
  async nextUnit(
    survey: Survey,
    demand: Demand,
    actor: Actor | null,
    inCart: number,
  ): Promise<NextUnit | null> {
    const price = (await this.quote(survey, { ...demand, quantity: 1 }, actor, inCart)).lots[0]?.cost?.price;
    if (price === undefined) return null;
    const left =
      survey.offer.kind === 'pool' ? candidatesOf(survey, demand).filter(({ free }) => free > 0) : [];
    return { price, range: priceRange(left.map(({ cost }) => cost.price)) ?? { min: price, max: price } };
  }
}

/** Goods have no period, so dates that come with them are checked and then left aside. */
export function stayFor(offer: Offer, dates: Dates | null): Stay | null {
  const stay = dates && stayOf(offer.rules, dates.from, dates.until);
  return offer.isDated ? stay : null;
}

/** A local time may not exist in one product's zone. That product then can't be booked; the others can. */
function questionFor(offer: Offer, dates: Dates | null): Question[] {
  try {
    return [{ offer, stay: stayFor(offer, dates) }];
  } catch (error) {
    if (isProblem(error, 'validation_failed')) return [];
    throw error;
  }
}

export function totalOfLots(lots: readonly Lot[]): number {
  return lots.reduce((total, { quantity, cost }) => total + quantity * (cost?.price ?? 0), 0);
}
