import { Injectable } from '@nestjs/common';
import { type Actor, Database, PlatformSettings, Problem } from '../../../platform/index.js';
import { candidatesOf, type PriceRange, priceRange } from '../../pools/pool-allocation.js';
import type { Sellable, Part } from '../../rules/sellable.js';
import { instantStay } from '../../rules/stay.js';
import { noSuchProduct, SnapshotReader, visibleSellable } from '../../stock/snapshots/snapshot-reader.js';
import type { PeriodQuery } from '../availability/availability.dto.js';
import { datesOf } from '../planning/dates.js';
import { Planner } from '../planning/planner.js';
import { stayFor } from '../planning/quotes.service.js';
import { checkSetUp, type SetUpReport } from './set-up-check.js';
import { poolsAndVariantsOf, productsToCheck } from './set-up.queries.js';

export interface PoolDetails {
  readonly pool: Sellable;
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
    private readonly snapshots: SnapshotReader,
    private readonly planner: Planner,
    private readonly settings: PlatformSettings,
  ) {}

  async details(id: string, query: PeriodQuery, actor: Actor | null): Promise<PoolDetails> {
    const snapshot = await this.snapshots.read([id]);
    const pool = visibleSellable(snapshot, id, actor);
    if (pool.kind !== 'pool')
      throw new Problem('not_a_pool', `${pool.name} is of type ${pool.type}.`).at('id');

    const stay =
      stayFor(pool, datesOf(query)) ?? (pool.isDated ? instantStay(pool.rules, snapshot.now) : null);
    const availability = await this.planner.read({ sellable: pool, stay }, snapshot.now);
    const candidates = candidatesOf(availability, {
      currency: query.currency ?? this.settings.SHOP_CURRENCY,
    });
    const freeByPart = new Map(candidates.map(({ supply, free }) => [supply, free]));
    const rates = candidates
      .filter(({ free }) => free > 0)
      .map(({ cost }) => Math.round(cost.price / (stay?.units ?? 1)));
    return {
      pool,
      items: availability.parts.map((supply) => ({ part: supply.part, free: freeByPart.get(supply) ?? 0 })),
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
    const { sellables } = await this.snapshots.read(
      rows.flatMap((row) => [row.id, ...row.poolIds, ...row.itemIds, ...row.variantIds]),
    );
    const sellablesOf = (some: string[]): Sellable[] => some.flatMap((id) => sellables.get(id) ?? []);
    return rows.flatMap(({ id, poolIds, itemIds, variantIds }) => {
      const sellable = sellables.get(id);
      if (!sellable) return [];
      const related = {
        pools: sellablesOf(poolIds),
        items: sellablesOf(itemIds),
        variants: sellablesOf(variantIds),
      };
      return { id, name: sellable.name, ...checkSetUp(sellable, related, this.settings.SHOP_CURRENCY) };
    });
  }
}
