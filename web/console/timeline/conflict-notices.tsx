import type { ReactNode } from 'react';
import { formatPeriod } from '../../format/time';
import { Notice } from '../../ui/notice';
import { guestOf } from '../bookings/booking-words';
import { useConflicts } from '../bookings/use-conflicts';
import type { Line } from './layout';
import type { Scale } from './scale';

/** A channel's stay that has no room has no bar for those nights, so it is told in words, with who is in its way. */
export function ConflictNotices({ lines, scale }: { lines: Line[]; scale: Scale }): ReactNode {
  const items = lines.filter((line) => line.kind === 'item');
  return useConflicts().data?.map((conflict) => {
    const { id, product_id: productId, from, until } = conflict;
    const wanted = items.filter(({ item, product }) => item.id === productId || product.id === productId);
    const clock = wanted[0]?.product.booking;
    const span = clock && scale.spanOf(from, until, clock.time_zone);
    if (!clock || !span || !scale.shows(span)) return null;
    const guests = wanted
      .flatMap(({ bars }) =>
        bars.filter(({ start, end, takes }) => takes > 0 && start < span.end && span.start < end),
      )
      .flatMap((bar) =>
        bar.kind === 'booking' && bar.booking.source !== 'calendar' ? guestOf(bar.booking) : [],
      );
    return (
      <Notice key={id} tone="warning">
        {conflict.calendar_name} has sold {conflict.product_name} for {formatPeriod(from, until, clock)}, and
        it isn't free.
        {guests.length > 0 &&
          ` In the way: ${guests.slice(0, 5).join(', ')}. Drag a booking elsewhere to make room.`}
      </Notice>
    );
  });
}
