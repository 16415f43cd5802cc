import { Injectable } from '@nestjs/common';
import { type Actor, inZone, PlatformSettings, type Problem } from '../../../platform/index.js';
import { allocatePool, candidatesOf, pickFree } from '../../pools/pool-allocation.js';
import { allocate } from '../../rules/allocation.js';
import type { Sellable } from '../../rules/sellable.js';
import { instantStay, openStay, resolvePeriod } from '../../rules/stay.js';
import type { AvailabilitySnapshot } from '../../rules/availability-snapshot.js';
import { SnapshotReader, visibleSellable } from '../../stock/snapshots/snapshot-reader.js';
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

export interface AvailabilitySummary {
  /** Null if unlimited. */
  readonly available: number | null;
  /** The price of the next unit, or null when none is free. */
  readonly currentPrice: number | null;
  readonly requiresShipping: boolean;
  readonly isDated: boolean;
}

@Injectable()
export class AvailabilityService {
  constructor(
    private readonly snapshots: SnapshotReader,
    private readonly planner: Planner,
    private readonly quotes: QuotesService,
    private readonly settings: PlatformSettings,
  ) {}

  async check(productId: string, query: QuoteQuery, actor: Actor | null): Promise<Availability> {
    const { quantity, currency = this.settings.SHOP_CURRENCY } = query;
    const snapshot = await this.snapshots.read([productId]);
    const sellable = visibleSellable(snapshot, productId, actor);
    const dates = datesOf(query);
    const stay = stayFor(sellable, dates);
    const window = dates ? spanOf(sellable, dates) : undefined;
    const availability = await this.planner.read({ sellable, stay, window }, snapshot.now);
    const calendar = window ? calendarOf(availability, window, currency) : [];

    const refusal = refusalOf(availability, { currency, guests: query.guests }, actor);
    if (refusal) return { maxQuantity: 0, refusal, calendar };
    const available = await this.count(availability, currency);
    return {
      maxQuantity: available,
      refusal:
        limitRefusal(sellable, quantity) ??
        (available < quantity ? shortage(availability, quantity, available) : null),
      calendar,
    };
  }

  /** The most that a new cart could take, if nothing but stock and quantity stood in its way. */
  async count(availability: AvailabilitySnapshot, currency: string): Promise<number> {
    const { sellable } = availability;
    const demand = { quantity: cartLimit(sellable), currency };
    const { available } = await this.planner.allocate(availability, demand, 'count');
    return Math.min(available, available === Infinity ? sellable.maxPerCart : demand.quantity);
  }

  async freePeriods(productId: string, query: FreePeriodsQuery, actor: Actor | null): Promise<FreeRun[]> {
    const snapshot = await this.snapshots.read([productId]);
    const sellable = visibleSellable(snapshot, productId, actor);
    const { timeZone } = sellable.rules;
    // Both ends are included here, so they may be the same.
    if (!inZone(query.from, timeZone).equals(inZone(query.until, timeZone)))
      resolvePeriod(timeZone, query.from, query.until);
    const window = spanOf(sellable, query);
    const stay = sellable.isDated ? { ...openStay(sellable.rules, query.from), until: window.until } : null;
    const availability = await this.planner.read({ sellable, stay, window }, snapshot.now);
    return freeRuns(
      calendarOf(availability, window, query.currency ?? this.settings.SHOP_CURRENCY),
      query.quantity,
      query.min_days,
    );
  }

  /** How pools and bundles stand at this moment, in two statements however many there are. */
  async summarize(
    productIds: readonly string[],
    currency: string,
  ): Promise<Map<string, AvailabilitySummary>> {
    if (productIds.length === 0) return new Map();
    const { sellables, now } = await this.snapshots.read(productIds);
    const periods = [...sellables.values()].map((sellable) => ({
      sellable,
      stay: sellable.isDated ? instantStay(sellable.rules, now) : null,
    }));
    const availabilities = await this.planner.readAll(periods, now);
    return new Map(
      availabilities.map((availability) => [availability.sellable.id, summaryAt(availability, currency)]),
    );
  }

  /** Those of the products that are booked by date, and that a new cart would take as asked. */
  async bookable(
    productIds: readonly string[],
    request: Dates & { quantity: number; guests: number; currency: string },
    actor: Actor | null,
  ): Promise<Set<string>> {
    resolvePeriod(this.settings.SHOP_TIME_ZONE, request.from, request.until);
    return new Set(
      (await this.quotes.pricesOf(productIds, request, { ...request, onlyDated: true }, actor)).keys(),
    );
  }
}

function spanOf({ rules }: Sellable, { from, until }: Dates): DateSpan {
  return dateSpan(
    inZone(from, rules.timeZone).toPlainDate(),
    inZone(until, rules.timeZone).toPlainDate(),
    rules,
  );
}

function summaryAt(availability: AvailabilitySnapshot, currency: string): AvailabilitySummary {
  const demand = { quantity: 1, currency };
  const candidates = availability.sellable.kind === 'pool' ? candidatesOf(availability, demand) : null;
  const { available, lots } = candidates
    ? allocatePool(availability, demand, candidates, { picks: pickFree(candidates, 1), moves: [] })
    : allocate(availability, demand);
  return {
    available: available === Infinity ? null : available,
    currentPrice: lots[0]?.cost?.price ?? null,
    requiresShipping: availability.sellable.requiresShipping,
    isDated: availability.sellable.isDated,
  };
}
