import { Injectable } from '@nestjs/common';
import { Temporal } from 'temporal-polyfill';
import {
  itemsOf,
  overlaps,
  type Part,
  type Period,
  requireBookable,
  resolvePeriod,
  type Sellable,
  SnapshotReader,
  type Usage,
  UsageReader,
} from '../../catalog/index.js';
import { Clock } from '../../platform/index.js';
import { Bookables } from './bookables.js';
import { BookingList } from './booking-list.js';
import type { ShopTimelineQuery, TimelineQuery } from './bookings.dto.js';
import type { Booking } from './bookings.queries.js';

export interface TimelineRow {
  readonly item: Part;
  readonly bookings: readonly Booking[];
  readonly holds: Usage['claims'];
  /** Its own, and those of its pool. */
  readonly blackouts: Usage['blackouts'];
}

export interface Timeline {
  readonly product: Sellable;
  readonly rows: readonly TimelineRow[];
}

/** The parts of a product that have a row. */
export function bookedItemsOf(product: Sellable): Part[] {
  return itemsOf(product).filter(({ type }) => type === 'booking');
}

@Injectable()
export class TimelineService {
  constructor(
    private readonly snapshots: SnapshotReader,
    private readonly usage: UsageReader,
    private readonly bookables: Bookables,
    private readonly bookings: BookingList,
    private readonly clock: Clock,
  ) {}

  async rows(productId: string, query: TimelineQuery): Promise<readonly TimelineRow[]> {
    const product = requireBookable(await this.snapshots.read([productId]), productId);
    return (await this.timelines([product], query)).flatMap(({ rows }) => rows);
  }

  async ofShop({ unit, product_id: id, ...query }: ShopTimelineQuery): Promise<Timeline[]> {
    const products = id
      ? [requireBookable(await this.snapshots.read([id]), id)]
      : await this.bookables.list();
    return this.timelines(
      products.filter(({ rules }) => rules.unit === (unit ?? rules.unit)),
      query,
    );
  }

  /** It reads one period that covers the dates in every product's zone, and gives each product its own part. */
  private async timelines(products: readonly Sellable[], query: TimelineQuery): Promise<Timeline[]> {
    if (products.length === 0) return [];
    const asked = products.map((product) => ({ product, period: periodOf(product, query) }));
    const whole = {
      from: Math.min(...asked.map(({ period }) => period.from)),
      until: Math.max(...asked.map(({ period }) => period.until)),
    };
    const itemIds = products.flatMap(bookedItemsOf).map(({ id }) => id);
    const [now, usageOf, bookingsOf] = await Promise.all([
      this.clock.now(),
      this.usage.read([...products.map(({ id }) => id), ...itemIds], whole),
      this.bookings.ofItems(itemIds, whole),
    ]);

    return asked.map(({ product, period }) => {
      const isIn = (from: Date | number, until: Date | number | null): boolean =>
        overlaps({ from: Number(from), until: Number(until ?? Infinity) }, period);
      const rows = bookedItemsOf(product).map((item) => ({
        item,
        bookings: bookingsOf(item.id).filter(({ from, until, status }) =>
          isIn(from, status === 'overdue' ? now : until),
        ),
        holds: usageOf(item.id).claims.filter(
          (claim) => claim.expiresAt !== null && isIn(claim.from, claim.busyUntil),
        ),
        blackouts: [...new Set([product.id, item.id])]
          .flatMap((id) => usageOf(id).blackouts)
          .filter(({ from, until }) => isIn(from, until)),
      }));
      return { product, rows };
    });
  }
}

/** As in a calendar, the date of `until` is included. */
function periodOf({ rules }: Sellable, { from, until }: TimelineQuery): Period {
  const last = until instanceof Temporal.PlainDate ? until.add({ days: 1 }) : until;
  const [start, end] = resolvePeriod(rules.timeZone, from, last);
  return { from: start.epochMilliseconds, until: end.epochMilliseconds };
}
