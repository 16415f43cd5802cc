import { Injectable } from '@nestjs/common';
import { type Actor, invalid, inZone, PlatformSettings } from '../../../platform/index.js';
import { type PriceRange, priceRange } from '../../pools/pool-allocation.js';
import { isUsablePart, type Sellable } from '../../rules/sellable.js';
import { dayNumber } from '../../rules/stay.js';
import { costOn, type Tariff } from '../../rules/tariff.js';
import { requireBookable, SnapshotReader, visibleSellable } from '../../stock/snapshots/snapshot-reader.js';
import type { DailyPricesQuery } from './seasons.dto.js';

const MAX_DATES = 366;

export interface DailyPrice {
  readonly date: string;
  readonly range: PriceRange | null;
}

/** What a day or an hour costs on each date, whether or not it is free. */
@Injectable()
export class DailyPricesService {
  constructor(
    private readonly snapshots: SnapshotReader,
    private readonly settings: PlatformSettings,
  ) {}

  async list(productId: string, query: DailyPricesQuery, actor: Actor | null): Promise<DailyPrice[]> {
    const snapshot = await this.snapshots.read([productId]);
    const sellable = requireBookable(snapshot, visibleSellable(snapshot, productId, actor).id);
    const first = inZone(query.from, sellable.rules.timeZone).toPlainDate();
    const length = dayNumber(inZone(query.until, sellable.rules.timeZone)) - dayNumber(first);
    if (length < 1 || length > MAX_DATES) throw invalid('until', `must be 1 to ${MAX_DATES} days after from`);

    const choices = tariffChoices(sellable, query.currency ?? this.settings.SHOP_CURRENCY);
    return Array.from({ length }, (_, days) => ({
      date: first.add({ days }).toString(),
      range: priceRange(choices.flatMap((tariffs) => costOn(tariffs, dayNumber(first) + days)?.price ?? [])),
    }));
  }
}

/** The tariffs of each thing that a guest may be given. A pool's item asks its own before the pool's. */
function tariffChoices(sellable: Sellable, currency: string): (Tariff | undefined)[][] {
  const own = sellable.tariffs[currency];
  const isPricedByItem = sellable.kind === 'pool' && sellable.strategy !== 'fixed';
  const items = isPricedByItem ? sellable.parts.filter(isUsablePart) : [];
  return items.length > 0 ? items.map(({ tariffs }) => [tariffs[currency], own]) : [[own]];
}
