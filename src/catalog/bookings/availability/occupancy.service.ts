import { Injectable } from '@nestjs/common';
import { inZone, type Moment, momentOf } from '../../../platform/index.js';
import { SnapshotReader, requireSellable } from '../../stock/snapshots/snapshot-reader.js';
import { peakOccupancy } from '../../rules/peak-occupancy.js';
import { overlaps } from '../../rules/period.js';
import { itemsOf, type Part } from '../../rules/sellable.js';
import { resolvePeriod } from '../../rules/stay.js';
import { dateSpan } from './calendar.js';
import { UsageReader } from './usage-reader.js';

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

/** A product's claims by date, past ones too: one row for itself, or one for each of its items or components. */
@Injectable()
export class OccupancyService {
  constructor(
    private readonly snapshots: SnapshotReader,
    private readonly usage: UsageReader,
  ) {}

  /** As in a calendar, the date of `until` is included. */
  async chart(productId: string, from?: Moment, until?: Moment): Promise<Occupancy> {
    const snapshot = await this.snapshots.read([productId]);
    const sellable = requireSellable(snapshot, productId);
    const { timeZone } = sellable.rules;
    const first = inZone(from ?? momentOf(snapshot.now), timeZone).toPlainDate();
    const last = until ? inZone(until, timeZone).toPlainDate() : first.add({ days: DEFAULT_DAYS - 1 });
    if (!last.equals(first)) resolvePeriod(timeZone, first, last);

    const span = dateSpan(first, last, sellable.rules);
    const items = itemsOf(sellable);
    const usageOf = await this.usage.read([productId, ...items.map(({ id }) => id)], span);
    const rowOf = ({ id, name, stock }: Part): OccupancyRow => {
      const claims = usageOf(id).claims.map((claim) => ({ ...claim, until: claim.busyUntil ?? Infinity }));
      const closures = [...usageOf(id).blackouts, ...usageOf(productId).blackouts];
      const days = span.days.map((day) => ({
        claimed: peakOccupancy(claims, day),
        closed: closures.some((closure) => overlaps(closure, day)),
      }));
      return { id, name, stock: stock === Infinity ? null : stock, days };
    };
    return { name: sellable.name, dates: span.dates.map(String), rows: items.map(rowOf) };
  }
}
