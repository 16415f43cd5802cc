import { Injectable } from '@nestjs/common';
import { setImmediate } from 'node:timers/promises';
import { type Actor, inZone, PlatformSettings, Problem } from '../../../platform/index.js';
import { narrowedTo } from '../../rules/availability-snapshot.js';
import type { Period } from '../../rules/period.js';
import type { ProductSnapshot } from '../../rules/sellable.js';
import { visibleSellable } from '../../stock/snapshots/snapshot-reader.js';
import { Planner } from '../planning/planner.js';
import { type Quote, QuotesService } from '../planning/quotes.service.js';
import type { SlotsQuery } from './availability.dto.js';
import { AvailabilityService } from './availability.service.js';
import { slotsOn } from './slots.js';

export interface Slot extends Period {
  /** The most that a new cart could take. */
  readonly available: number;
  readonly quote: Quote;
}

@Injectable()
export class SlotsService {
  constructor(
    private readonly planner: Planner,
    private readonly quotes: QuotesService,
    private readonly availability: AvailabilityService,
    private readonly settings: PlatformSettings,
  ) {}

  /** Each start on the date that a new cart would accept. The claims are read once for them all. */
  async list(
    snapshot: ProductSnapshot,
    productId: string,
    query: SlotsQuery,
    actor: Actor | null,
  ): Promise<Slot[]> {
    const { quantity, guests, currency = this.settings.SHOP_CURRENCY } = query;
    const sellable = visibleSellable(snapshot, productId, actor);
    if (!sellable.isDated)
      throw new Problem('not_bookable', `${sellable.name} isn't booked by date.`).at('id');
    const stays = slotsOn(sellable, inZone(query.date, sellable.rules.timeZone).toPlainDate(), query.units);
    const [first] = stays;
    if (!first) return [];
    const until = Math.max(...stays.map((stay) => stay.until));
    const wholeDay = await this.planner.read({ sellable, stay: { ...first, until } }, snapshot.now);

    const slots: Slot[] = [];
    for (const stay of stays) {
      await setImmediate();
      const availability = narrowedTo(wholeDay, stay);
      const quote = await this.quotes.quote(availability, { quantity, guests, currency }, actor);
      if (quote.refusal) continue;
      const available = await this.availability.count(availability, currency);
      slots.push({ from: stay.from, until: stay.until, available, quote });
    }
    return slots;
  }
}
