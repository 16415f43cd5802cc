import { Injectable } from '@nestjs/common';
import { inZone, type Moment, momentOf } from '../../../platform/index.js';
import { OffersService, requireOffer } from '../../stock/snapshots/offers.service.js';
import { peakOccupancy } from '../../rules/peak-occupancy.js';
import { overlaps } from '../../rules/period.js';
import { Planner } from '../planning/planner.js';
import type { Slot } from '../../rules/survey.js';
import { dateSpan, dayOf } from './calendar.js';
import { openStay, resolvePeriod } from '../../rules/stay.js';

const DEFAULT_DAYS = 28;

export interface OccupancyRow {
  readonly id: string;
  readonly name: string;
  /** Null if unmanaged. */
  readonly stock: number | null;
  /** For each date, the most units that are claimed at once, and whether a blackout touches it. */
  readonly days: readonly { claimed: number; closed: boolean }[];
}

export interface Occupancy {
  readonly name: string;
  readonly dates: readonly string[];
  readonly rows: readonly OccupancyRow[];
}

/** A product's live claims by date: one row for itself, or one for each of its items or components. */
@Injectable()
export class OccupancyService {
  constructor(
    private readonly offers: OffersService,
    private readonly planner: Planner,
  ) {}

  /** As in a calendar, the date of `until` is included. */
  async chart(productId: string, from?: Moment, until?: Moment): Promise<Occupancy> {
    const shelf = await this.offers.read([productId]);
    const offer = requireOffer(shelf, productId);
    const { timeZone } = offer.rules;
    const first = inZone(from ?? momentOf(shelf.now), timeZone).toPlainDate();
    const last = until ? inZone(until, timeZone).toPlainDate() : first.add({ days: DEFAULT_DAYS - 1 });
    if (!last.equals(first)) resolvePeriod(timeZone, first, last);

    const window = dateSpan(first, last, timeZone);
    const stay = { ...openStay(offer.rules, first), until: window.until };
    // An admin's chart also shows the items that the pool skips.
    const parts = offer.parts.map((part) => ({ ...part, state: 'active' as const }));
    const survey = await this.planner.survey({ offer: { ...offer, parts }, stay, window }, shelf.now);

    const days = window.dates.map((_, day) => dayOf(window, day));
    const rowOf = ({ part, load }: Slot): OccupancyRow => ({
      id: part.id,
      name: part.name,
      stock: part.stock === Infinity ? null : part.stock,
      days: days.map((day) => ({
        claimed: peakOccupancy(load.claims, day),
        closed: [...load.closures, ...survey.own.load.closures].some((closure) => overlaps(closure, day)),
      })),
    });
    const slots = offer.kind === 'single' ? [survey.own] : survey.parts;
    return { name: offer.name, dates: window.dates.map(String), rows: slots.map(rowOf) };
  }
}
