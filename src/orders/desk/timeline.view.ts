import { z } from 'zod';
import { type Sellable, TimingView, timingView, UnitCount, unitCount } from '../../catalog/index.js';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import { BookingView, bookingView, Named } from './bookings.view.js';
import { bookedItemsOf, type Timeline, type TimelineRow } from './timeline.service.js';

const RowView = Named.extend({
  stock: UnitCount,
  bookings: z.array(BookingView),
  holds: z.array(
    z.object({
      id: Uuid,
      from: Timestamp,
      until: Timestamp.nullable(),
      quantity: z.int(),
      expires_at: Timestamp.nullable(),
    }),
  ),
  blackouts: z.array(
    z.object({ id: Uuid, product_id: Uuid, from: Timestamp, until: Timestamp, note: z.string().nullable() }),
  ),
}).meta({ id: 'TimelineRow' });

function rowView({ item, bookings, holds, blackouts }: TimelineRow): z.output<typeof RowView> {
  return {
    id: item.id,
    name: item.name,
    stock: unitCount(item.stock),
    bookings: bookings.map(bookingView),
    holds: holds.map(({ id, from, until, quantity, expiresAt }) => ({
      id,
      from: iso(from),
      until: iso(until),
      quantity,
      expires_at: iso(expiresAt),
    })),
    blackouts: blackouts.map(({ id, productId, from, until, note }) => ({
      id,
      product_id: productId,
      from: iso(from),
      until: iso(until),
      note,
    })),
  };
}

export const TimelineView = z.object({ data: z.array(RowView) });
export type TimelineView = z.output<typeof TimelineView>;

export function timelineView(rows: readonly TimelineRow[]): TimelineView {
  return { data: rows.map(rowView) };
}

const BookableView = Named.extend({
  is_pool: z.boolean(),
  booking: TimingView,
  slot_minutes: z.int().nullable(),
  max_guests: z.int().nullable(),
  items: z.array(Named).describe("A pool's items, or else the product itself"),
}).meta({ id: 'Bookable' });

function bookableView(product: Sellable): z.output<typeof BookableView> {
  return {
    id: product.id,
    name: product.name,
    is_pool: product.kind === 'pool',
    booking: timingView(product.rules),
    slot_minutes: product.rules.slotMinutes,
    max_guests: product.maxGuests === Infinity ? null : product.maxGuests,
    items: bookedItemsOf(product).map(({ id, name }) => ({ id, name })),
  };
}

export const BookablesView = z.object({ data: z.array(BookableView) });
export type BookablesView = z.output<typeof BookablesView>;

export function bookablesView(products: readonly Sellable[]): BookablesView {
  return { data: products.map(bookableView) };
}

export const ShopTimelineView = z.object({
  data: z.array(z.object({ product: BookableView, rows: z.array(RowView) }).meta({ id: 'Timeline' })),
});
export type ShopTimelineView = z.output<typeof ShopTimelineView>;

export function shopTimelineView(timelines: readonly Timeline[]): ShopTimelineView {
  return {
    data: timelines.map(({ product, rows }) => ({ product: bookableView(product), rows: rows.map(rowView) })),
  };
}
