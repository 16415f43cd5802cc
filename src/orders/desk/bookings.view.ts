import { z } from 'zod';
import { BOOKING_STATUSES, TimingView, timingView } from '../../catalog/index.js';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import { moneySums } from '../order-money.js';
import type { Booking } from './bookings.queries.js';

export const Named = z.object({ id: Uuid, name: z.string() });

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
    booking: TimingView.describe("Its product's, for showing its times"),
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
    booking: timingView(booking.timing),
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
