import type { Schema } from '../../api/types';
import { localAt, localTimeAt } from '../../format/time';
import type { Amendment } from '../order-parts/amend-order';
import type { Bookable } from '../order-parts/bookables';
import { type Booking, itemOf } from './booking-words';

/** Where and when a booking is, in its product's local dates or times. */
export interface Placing {
  itemId: string;
  from: string;
  until: string;
}

type Change = Amendment['changes'][number];

export type Plan =
  | { kind: 'none' }
  | { kind: 'impossible'; reason: string }
  /** To another item of its pool, at the same price. */
  | { kind: 'move' }
  | { kind: 'amend'; change: Change };

export function placingOf(booking: Booking): Placing {
  const { from, booked_until: until, booking: clock } = booking;
  return {
    itemId: itemOf(booking).id,
    from: localAt(from, clock),
    until: until ? localAt(until, clock) : '',
  };
}

/** What offers an item: the booking's own pool, if that does. */
export function offerOf(itemId: string, booking: Booking, bookables: Bookable[]): Bookable | undefined {
  const offers = bookables.filter(({ items }) => items.some(({ id }) => id === itemId));
  return offers.find(({ id }) => id === booking.product.id) ?? offers[0];
}

/** What to ask of the API, to put a booking where it is wanted. */
export function planOf(
  booking: Booking,
  wanted: Placing,
  line: Schema<'OrderItem'> | undefined,
  bookables: Bookable[],
): Plan {
  const now = placingOf(booking);
  const ends = (['from', 'until'] as const).filter((end) => wanted[end] !== now[end]);
  const target = wanted.itemId === now.itemId ? undefined : offerOf(wanted.itemId, booking, bookables);
  if (ends.length === 0 && !target) return { kind: 'none' };
  if (ends.length === 0 && target?.id === booking.product.id) return { kind: 'move' };

  const impossible = (reason: string): Plan => ({ kind: 'impossible', reason });
  if (booking.source === 'calendar')
    return impossible('This stay came from a channel, so its dates and its kind of room are changed there.');
  if (!line) return impossible('This was reserved by hand, with no order. Release it, and book it anew.');
  if (target && line.components.length > 0)
    return impossible(`This is a part of ${line.name}. To swap that, change the items of its order.`);
  if (target && line.meta.claimed_single_items.length > 1)
    return impossible(
      `This is one of ${line.quantity} that were booked together. Change its order's items, or one thing at a time.`,
    );

  const isOtherProduct = target !== undefined && target.id !== booking.product.id;
  const change: Change = {
    item_id: line.id,
    product_id: isOtherProduct ? target.id : undefined,
    single_item_id: target?.is_pool ? wanted.itemId : undefined,
  };
  for (const end of ends) {
    const sold = line[end];
    if (sold === null || localAt(sold, booking.booking) !== now[end])
      return impossible(
        'This guest changes rooms during their stay. Change its first or its last part instead.',
      );
    // A day's rental keeps its time of day, while another product applies its own.
    const keepsTime = booking.booking.unit === 'day' && !isOtherProduct;
    change[end] = wanted[end] + (keepsTime ? localTimeAt(sold, booking.booking.time_zone).slice(10) : '');
  }
  return { kind: 'amend', change };
}
