import { Injectable } from '@nestjs/common';
import { inZone, type Moment, momentOf } from '../../../platform/index.js';
import { SnapshotReader, requireSellable } from '../../stock/snapshots/snapshot-reader.js';
import { peakOccupancy } from '../../rules/peak-occupancy.js';
import { overlaps } from '../../rules/period.js';
import { Planner } from '../planning/planner.js';
import type { PartAvailability } from '../../rules/availability-snapshot.js';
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
    private readonly snapshots: SnapshotReader,
    private readonly planner: Planner,
  ) {}

  /** As in a calendar, the date of `until` is included. */
  async chart(productId: string, from?: Moment, until?: Moment): Promise<Occupancy> {
    const snapshot = await this.snapshots.read([productId]);
    const sellable = requireSellable(snapshot, productId);
    const { timeZone } = sellable.rules;
    const first = inZone(from ?? momentOf(snapshot.now), timeZone).toPlainDate();
    const last = until ? inZone(until, timeZone).toPlainDate() : first.add({ days: DEFAULT_DAYS - 1 });
    if (!last.equals(first)) resolvePeriod(timeZone, first, last);

    const window = dateSpan(first, last, timeZone);
    const stay = { ...openStay(sellable.rules, first), until: window.until };
    // An admin's chart also shows the items that the pool skips.
    const parts = sellable.parts.map((part) => ({ ...part, state: 'active' as const }));
    const availability = await this.planner.read(
      { sellable: { ...sellable, parts }, stay, window },
      snapshot.now,
    );

    const days = window.dates.map((_, day) => dayOf(window, day));
    const rowOf = ({ part, load }: PartAvailability): OccupancyRow => ({
      id: part.id,
      name: part.name,
      stock: part.stock === Infinity ? null : part.stock,
      days: days.map((day) => ({
        claimed: peakOccupancy(load.claims, day),
        closed: [...load.closures, ...availability.own.load.closures].some((closure) =>
          overlaps(closure, day),
        ),
      })),
    });
    const supplies = sellable.kind === 'single' ? [availability.own] : availability.parts;
    return { name: sellable.name, dates: window.dates.map(String), rows: supplies.map(rowOf) };
  }
}
