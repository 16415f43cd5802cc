import { Injectable } from '@nestjs/common';
import { type Actor, Database, PlatformSettings, Problem } from '../../../platform/index.js';
import { candidatesOf, type PriceRange, priceRange } from '../../pools/pool-allocation.js';
import type { Offer, Part } from '../../rules/offer.js';
import { instantStay } from '../../rules/stay.js';
import { noSuchProduct, OffersService, visibleOffer } from '../../stock/snapshots/offers.service.js';
import type { PeriodQuery } from '../availability/availability.dto.js';
import { datesOf } from '../planning/dates.js';
import { Planner } from '../planning/planner.js';
import { stayFor } from '../planning/quotes.service.js';
import { checkSetUp, type SetUpReport } from './set-up-check.js';
import { poolsAndVariantsOf, productsToCheck } from './set-up.queries.js';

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

/** Products are read this many at a time, so that a whole catalogue is never in memory. */
const BATCH_SIZE = 500;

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
    const [product] = await this.checkBatch([id]);
    if (!product) throw noSuchProduct(id);
    const { valid, errors, warnings } = product;
    return { valid, errors, warnings };
  }

  /** With no ids: every pool and master, and every booking product and variant that belongs to none. */
  async checkAll(productIds: readonly string[]): Promise<CheckedProduct[]> {
    const ids =
      productIds.length > 0 ? productIds : (await this.db.query(productsToCheck)).map(({ id }) => id);
    const checked: CheckedProduct[] = [];
    for (let start = 0; start < ids.length; start += BATCH_SIZE) {
      checked.push(...(await this.checkBatch(ids.slice(start, start + BATCH_SIZE))));
    }
    return checked;
  }

  private async checkBatch(ids: readonly string[]): Promise<CheckedProduct[]> {
    const rows = await this.db.query(poolsAndVariantsOf, ids);
    const { offers } = await this.offers.read(
      rows.flatMap((row) => [row.id, ...row.poolIds, ...row.variantIds]),
    );
    const offersOf = (some: string[]): Offer[] => some.flatMap((id) => offers.get(id) ?? []);
    return rows.flatMap(({ id, poolIds, variantIds }) => {
      const offer = offers.get(id);
      if (!offer) return [];
      const surroundings = { pools: offersOf(poolIds), variants: offersOf(variantIds) };
      return { id, name: offer.name, ...checkSetUp(offer, surroundings, this.settings.SHOP_CURRENCY) };
    });
  }
}
