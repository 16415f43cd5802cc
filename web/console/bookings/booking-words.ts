import type { Schema } from '../../api/types';
import { dateAt, daysBetween, formatDates, formatPeriod, formatTime, today } from '../../format/time';
import { count, dotted } from '../../format/words';
import type { Tone } from '../../ui/tag';

export type Booking = Schema<'Booking'>;

export const STATUSES: Record<Booking['status'], { label: string; tone: Tone }> = {
  expected: { label: 'Expected', tone: 'info' },
  checked_in: { label: 'Checked in', tone: 'good' },
  overdue: { label: 'Overdue', tone: 'bad' },
  checked_out: { label: 'Checked out', tone: 'neutral' },
  no_show: { label: 'No-show', tone: 'neutral' },
};

const RENTAL_STATUSES: Partial<Record<Booking['status'], string>> = {
  checked_in: 'In use',
  checked_out: 'Ended',
};

/** The API counts the nights before a change of rooms as checked out, though the guest is still here. */
export function hasMovedOn({ status, checked_out_at: leftAt }: Booking): boolean {
  return status === 'checked_out' && leftAt === null;
}

export function statusOf(booking: Booking): string {
  if (hasMovedOn(booking)) return 'Changed rooms';
  const ofRental = booking.booking.unit === 'hour' && RENTAL_STATUSES[booking.status];
  if (ofRental) return ofRental;
  if (booking.status !== 'overdue' || !booking.until) return STATUSES[booking.status].label;
  const minutes = Math.max(1, Math.floor((Date.now() - Date.parse(booking.until)) / 60_000));
  const hours = Math.floor(minutes / 60);
  const delay =
    hours < 1
      ? count(minutes, 'minute')
      : hours < 48
        ? count(hours, 'hour')
        : count(Math.floor(hours / 24), 'day');
  return `Overdue by ${delay}`;
}

export function guestOf({ name, order }: Booking): string {
  return name ?? (order ? `Order #${order.number}` : 'Reserved');
}

/** The room, bike or other unit that it is on. */
export function itemOf({ single_item: item, product }: Booking): { id: string; name: string } {
  return item ?? product;
}

export function placeOf({ single_item: item, product, quantity }: Booking): string {
  return dotted(item?.name, quantity > 1 ? `${quantity} × ${product.name}` : product.name);
}

export function periodOf({ from, until, booking: clock }: Booking): string {
  return formatPeriod(from, until, clock);
}

/** Without the year, and for a rental within today without the date. */
export function shortPeriodOf(booking: Booking): string {
  const {
    from,
    until,
    booking: { unit, time_zone: zone },
  } = booking;
  if (until === null) return periodOf(booking);
  const [first, last] = [dateAt(from, zone), dateAt(until, zone)];
  if (unit === 'day')
    return dotted(formatDates(first, last, 'dayOfMonth'), count(daysBetween(first, last), 'night'));
  return first === last && first === today(zone)
    ? `${formatTime(from, 'time', zone)} – ${formatTime(until, 'time', zone)}`
    : periodOf(booking);
}
