/** What a drag over the timeline means. Nothing here touches the page. */
import type { Booking } from '../bookings/booking-words';
import { type Placing, placingOf } from '../bookings/change-plan';
import type { Bar, ItemLine } from './layout';
import type { Scale, Span } from './scale';

/** Where the pointer is: on which line, and how many columns from the left. */
export interface Point {
  line: ItemLine;
  place: number;
}

export type Grip = 'whole' | 'start' | 'end';

/** How a drag began: on free cells, or on a booking's bar. */
export interface Grab extends Point {
  held?: { bar: Bar; booking: Booking; grip: Grip };
}

/** Where it would end if it were let go. */
export interface Sketch extends Span, Placing {
  line: ItemLine;
  booking?: Booking;
  /** Whether something that the timeline shows is in the way. */
  isBlocked: boolean;
}

/** The ends that can be dragged. A stay that has begun keeps its start. */
export function gripsOf({ status, source, until }: Booking): Grip[] {
  if (status === 'checked_out') return [];
  if (source !== 'order' || until === null) return ['whole'];
  return status === 'checked_in' || status === 'overdue' ? ['whole', 'end'] : ['whole', 'start', 'end'];
}

export function sketchOf(grab: Grab, pointer: Point, scale: Scale): Sketch {
  const { slot_minutes: slot } = grab.line.product;
  const step = scale.unit === 'hour' ? Math.min(slot ?? 60, 60) / 60 : 1;
  const place = Math.min(Math.max(pointer.place, 0), scale.length - step / 4);
  const draft = grab.held
    ? changed(grab, grab.held, { ...pointer, place }, step, scale)
    : selected(grab, place, step, scale);
  const others = draft.line.bars.filter(({ id, takes }) => takes > 0 && id !== draft.booking?.id);
  const isBlocked = others.some(
    ({ start, end, takes }) =>
      takes >= (draft.line.item.stock ?? Infinity) && start < draft.end && draft.start < end,
  );
  return { ...draft, itemId: draft.line.item.id, isBlocked };
}

type Draft = Omit<Sketch, 'itemId' | 'isBlocked'>;

function selected({ line, place: first }: Grab, last: number, step: number, scale: Scale): Draft {
  const start = Math.floor(Math.min(first, last) / step) * step;
  const end = (Math.floor(Math.max(first, last) / step) + 1) * step;
  return { line, start, end, from: scale.localAt(start), until: scale.localAt(end) };
}

function changed(
  grab: Grab,
  { bar, booking, grip }: NonNullable<Grab['held']>,
  pointer: Point,
  step: number,
  scale: Scale,
): Draft {
  const { from, until } = placingOf(booking);
  const by = Math.round((pointer.place - grab.place) / step) * step;
  const same = { line: grab.line, booking, start: bar.start, end: bar.end, from, until };
  if (grip === 'start') {
    const start = Math.min(bar.start + by, bar.end - step);
    return { ...same, start, from: scale.shift(from, start - bar.start) };
  }
  if (grip === 'end') {
    const end = Math.max(bar.end + by, bar.start + step);
    // An overdue bar is drawn past its end, so its new end is where it is dropped.
    return {
      ...same,
      end,
      until: booking.status === 'overdue' ? scale.localAt(end) : scale.shift(until, end - bar.end),
    };
  }
  // What can't change its dates follows the pointer only from line to line, and leaves its past behind.
  if (!gripsOf(booking).includes('start')) {
    const present = booking.checked_in_at
      ? Math.floor(scale.placeOf(Date.now(), booking.booking.time_zone))
      : bar.start;
    return { ...same, line: pointer.line, start: Math.min(Math.max(bar.start, present), bar.end - step) };
  }
  return {
    ...same,
    line: pointer.line,
    start: bar.start + by,
    end: bar.end + by,
    from: scale.shift(from, by),
    until: scale.shift(until, by),
  };
}

export function isUnchanged({ booking, itemId, from, until }: Sketch): boolean {
  const now = booking && placingOf(booking);
  return now?.itemId === itemId && now.from === from && now.until === until;
}
