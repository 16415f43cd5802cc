import { Injectable } from '@nestjs/common';
import { Temporal } from 'temporal-polyfill';
import {
  itemsOf,
  type Part,
  requireBookable,
  resolvePeriod,
  SnapshotReader,
  type Usage,
  UsageReader,
} from '../../catalog/index.js';
import { Database } from '../../platform/index.js';
import type { TimelineQuery } from './bookings.dto.js';
import { type Booking, bookingsOfItems } from './bookings.queries.js';

export interface TimelineRow {
  readonly item: Part;
  readonly bookings: readonly Booking[];
  readonly holds: Usage['claims'];
  /** Its own, and those of its pool. */
  readonly blackouts: Usage['blackouts'];
}

@Injectable()
export class TimelineService {
  constructor(
    private readonly db: Database,
    private readonly snapshots: SnapshotReader,
    private readonly usage: UsageReader,
  ) {}

  /** As in a calendar, the date of `until` is included. */
  async rows(productId: string, { from, until }: TimelineQuery): Promise<TimelineRow[]> {
    const sellable = requireBookable(await this.snapshots.read([productId]), productId);
    const last = until instanceof Temporal.PlainDate ? until.add({ days: 1 }) : until;
    const [start, end] = resolvePeriod(sellable.rules.timeZone, from, last);
    const period = { from: start.epochMilliseconds, until: end.epochMilliseconds };

    const items = itemsOf(sellable).filter(({ type }) => type === 'booking');
    const ids = items.map(({ id }) => id);
    const usageOf = await this.usage.read([productId, ...ids], period);
    const bookings = new Map(ids.map((id): [string, Booking[]] => [id, []]));
    for (const booking of await this.db.query(
      bookingsOfItems,
      ids,
      new Date(period.from),
      new Date(period.until),
    ))
      bookings.get(booking.itemId)?.push(booking);

    return items.map((item) => ({
      item,
      bookings: bookings.get(item.id) ?? [],
      holds: usageOf(item.id).claims.filter(({ expiresAt }) => expiresAt !== null),
      blackouts: [...new Set([productId, item.id])].flatMap((id) => usageOf(id).blackouts),
    }));
  }
}
