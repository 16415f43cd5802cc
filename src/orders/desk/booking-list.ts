import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import {
  lookupIdsOf,
  noSuchBooking,
  type Period,
  requireSellable,
  SnapshotReader,
  timingIn,
} from '../../catalog/index.js';
import {
  Database,
  decodeCursor,
  inZone,
  iso,
  type Moment,
  type Page,
  PlatformSettings,
  toPage,
} from '../../platform/index.js';
import { searchFor } from '../order-search.js';
import type { BookingQuery } from './bookings.dto.js';
import * as queries from './bookings.queries.js';
import type { Booking, BookingFilters, BookingRow, LocalDate } from './bookings.queries.js';

const Cursor = z.tuple([z.iso.datetime(), z.int()]);

/** Bookings as the front desk looks them up, in the order of their starts. */
@Injectable()
export class BookingList {
  constructor(
    private readonly db: Database,
    private readonly snapshots: SnapshotReader,
    private readonly settings: PlatformSettings,
  ) {}

  async get(id: string): Promise<Booking> {
    const booking = await this.db.first(queries.bookingById, id);
    if (!booking) throw noSuchBooking(id);
    return this.complete(booking);
  }

  async ofItems(itemIds: string[], { from, until }: Period): Promise<(itemId: string) => Booking[]> {
    const bookings = new Map(itemIds.map((id): [string, Booking[]] => [id, []]));
    for (const row of await this.db.query(queries.bookingsOfItems, itemIds, new Date(from), new Date(until)))
      bookings.get(row.itemId)?.push(this.complete(row));
    return (itemId) => bookings.get(itemId) ?? [];
  }

  async list(query: BookingQuery): Promise<Page<Booking>> {
    const filters = await this.filtersOf(query);
    const [start, seq = null] = decodeCursor(query.cursor, Cursor) ?? [];
    const total = query.with_total ? (await this.db.one(queries.countBookings, ...filters)).total : undefined;
    const rows = await this.db.query(
      queries.listBookings,
      ...filters,
      start ? new Date(start) : null,
      seq,
      query.limit + 1,
    );
    return toPage(
      rows.map((row) => this.complete(row)),
      query.limit,
      (row) => [iso(row.from), row.seq],
      total,
    );
  }

  private complete(row: BookingRow): Booking {
    return { ...row, timing: timingIn(this.settings.SHOP_TIME_ZONE, row.timing) };
  }

  private async filtersOf({
    arriving,
    departing,
    staying,
    product_id: id,
    status,
    q,
    order_id: orderId,
  }: BookingQuery): Promise<BookingFilters> {
    const sellable = id ? requireSellable(await this.snapshots.read([id]), id) : null;
    const itemIds = sellable && lookupIdsOf(sellable);
    const zones = (arriving ?? departing ?? staying) ? await this.db.query(queries.ownZones) : [];
    const local = (date: Moment | undefined): LocalDate =>
      date
        ? localDate(
            date,
            zones.flatMap(({ zone }) => zone ?? []),
            this.settings.SHOP_TIME_ZONE,
          )
        : [null, null];
    return [
      ...local(arriving),
      ...local(departing),
      ...local(staying),
      itemIds,
      id ?? null,
      status ?? null,
      ...searchFor(q),
      orderId ?? null,
    ];
  }
}

/** The days are worked out here, since PostgreSQL may not know a zone by the name that it was given. */
function localDate(moment: Moment, zones: readonly string[], shopZone: string): LocalDate {
  const date = inZone(moment, shopZone).toPlainDate();
  const days = ['', ...zones].map((key) => {
    const [from = 0, until = 0] = [date, date.add({ days: 1 })].map(
      (day) => inZone(day, key || shopZone).epochMilliseconds,
    );
    return { key, from, until };
  });
  const range = (from: number, until: number): string => `[${iso(from)},${iso(until)})`;
  return [
    range(Math.min(...days.map(({ from }) => from)), Math.max(...days.map(({ until }) => until))),
    JSON.stringify(Object.fromEntries(days.map(({ key, from, until }) => [key, range(from, until)]))),
  ];
}
