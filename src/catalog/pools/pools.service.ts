import { Injectable } from '@nestjs/common';
import { type Actor, Database, PlatformSettings, Problem, statement } from '../../platform/index.js';
import { datesOf, type PeriodQuery } from '../bookings/availability.dto.js';
import { stayFor } from '../bookings/quotes.service.js';
import { instantStay } from '../bookings/stay.js';
import type { Offer, Part } from '../stock/planning/offer.js';
import { OffersService, requireOffer, visibleOffer } from '../stock/planning/offers.service.js';
import { Planner } from '../stock/planning/planner.js';
import { candidatesOf, type PriceRange, priceRange } from './pool-allocation.js';
import { checkSetUp, type SetUpReport } from './set-up-check.js';

export interface PoolDetails {
  readonly pool: Offer;
  readonly items: readonly { part: Part; free: number }[];
  /** Of the free items, for one day or hour. */
  readonly rates: PriceRange | null;
}

export interface CheckedProduct extends SetUpReport {
  readonly id: string;
  readonly name: string;
}

/** A pool's items are checked with their pool, whose price they may rely on. */
const poolsAndBookings = statement<[], { id: string }>(`
  SELECT id FROM products p WHERE type = 'pool'
    OR (type = 'booking' AND NOT EXISTS (SELECT FROM product_relations WHERE related_id = p.id AND type = 'single'))
  ORDER BY seq`);

@Injectable()
export class PoolsService {
  constructor(
    private readonly db: Database,
    private readonly offers: OffersService,
    private readonly planner: Planner,
    private readonly settings: PlatformSettings,
  ) {}

  async details(id: string, query: PeriodQuery, actor: Actor | null): Promise<PoolDetails> {
    const shelf = await this.offers.read([id]);
    const pool = visibleOffer(shelf, id, actor);
    if (pool.kind !== 'pool')
      throw new Problem('not_a_pool', `${pool.name} is of type ${pool.type}.`).at('id');

    const stay = stayFor(pool, datesOf(query)) ?? (pool.isDated ? instantStay(pool.rules, shelf.now) : null);
    const survey = await this.planner.survey({ offer: pool, stay }, shelf.now);
    const candidates = candidatesOf(survey, { currency: query.currency ?? this.settings.SHOP_CURRENCY });
    const freeBySlot = new Map(candidates.map(({ slot, free }) => [slot, free]));
    const rates = candidates
      .filter(({ free }) => free > 0)
      .map(({ cost }) => Math.round(cost.price / (stay?.units ?? 1)));
    return {
      pool,
      items: survey.parts.map((slot) => ({ part: slot.part, free: freeBySlot.get(slot) ?? 0 })),
      rates: priceRange(rates),
    };
  }

  async check(id: string): Promise<SetUpReport> {
    return checkSetUp(requireOffer(await this.offers.read([id]), id), this.settings.SHOP_CURRENCY);
  }

  /** With no ids: every pool, and every booking product that is in none. */
  async checkAll(productIds: readonly string[]): Promise<CheckedProduct[]> {
    const ids =
      productIds.length > 0 ? productIds : (await this.db.query(poolsAndBookings)).map(({ id }) => id);
    const { offers } = await this.offers.read(ids);
    return ids
      .flatMap((id) => offers.get(id) ?? [])
      .map((offer) => ({
        id: offer.id,
        name: offer.name,
        ...checkSetUp(offer, this.settings.SHOP_CURRENCY),
      }));
  }
}
