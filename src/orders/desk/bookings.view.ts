import { z } from 'zod';
import { BOOKING_STATUSES, UnitCount, unitCount } from '../../catalog/index.js';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import { moneySums } from '../order-money.js';
import type { Booking } from './bookings.queries.js';
import type { TimelineRow } from './timeline.service.js';

const Named = z.object({ id: Uuid, name: z.string() });

export const BookingView = z
  .object({
    id: Uuid.describe("Its claim's"),
    status: z.enum(BOOKING_STATUSES),
    from: Timestamp,
    until: Timestamp.nullable().describe('After an early check-out, when the guest left'),
    booked_until: Timestamp.nullable(),
    checked_in_at: Timestamp.nullable(),
    checked_out_at: Timestamp.nullable(),
    quantity: z.int(),
    guests: z.int().nullable().describe('For each of the quantity'),
    product: Named.describe('What was booked'),
    single_item: Named.nullable().describe("The pool's item, or the bundle's component"),
    pinned: z.boolean(),
    name: z
      .string()
      .nullable()
      .describe("The order's name or else its email, the calendar's name, or the note of a claim by hand"),
    order: z.object({ id: Uuid, number: z.string(), balance: z.int(), currency: z.string() }).nullable(),
    order_item_id: Uuid.nullable(),
    calendar_id: Uuid.nullable(),
    source: z.enum(['order', 'manual', 'calendar']),
  })
  .meta({ id: 'Booking' });
export type BookingView = z.output<typeof BookingView>;

export function bookingView(booking: Booking): BookingView {
  const { order, viaId, viaName } = booking;
  const item = { id: booking.itemId, name: booking.itemName };
  return {
    id: booking.id,
    status: booking.status,
    from: iso(booking.from),
    until: iso(booking.until),
    booked_until: iso(booking.bookedUntil ?? booking.until),
    checked_in_at: iso(booking.checkedInAt),
    checked_out_at: iso(booking.checkedOutAt),
    quantity: booking.quantity,
    guests: booking.guests,
    product: viaId ? { id: viaId, name: viaName ?? '' } : item,
    single_item: viaId ? item : null,
    pinned: booking.pinned,
    name: booking.name,
    order: order && {
      id: order.id,
      number: String(order.number),
      balance: moneySums(order).balance,
      currency: order.currency,
    },
    order_item_id: booking.lineId,
    calendar_id: booking.calendarId,
    source: order ? 'order' : booking.calendarId ? 'calendar' : 'manual',
  };
}

export const TimelineView = z.object({
  data: z.array(
    Named.extend({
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
        z.object({
          id: Uuid,
          product_id: Uuid,
          from: Timestamp,
          until: Timestamp,
          note: z.string().nullable(),
        }),
      ),
    }),
  ),
});
export type TimelineView = z.output<typeof TimelineView>;

export function timelineView(rows: readonly TimelineRow[]): TimelineView {
  return {
    data: rows.map(({ item, bookings, holds, blackouts }) => ({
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
    })),
  };
}
