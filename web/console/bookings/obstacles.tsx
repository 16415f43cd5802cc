import type { ReactNode } from 'react';
import { queries } from '../../api/client';
import type { Schema } from '../../api/types';
import { formatPeriod, localAt } from '../../format/time';
import { Notice } from '../../ui/notice';
import { isPeriod } from '../order-parts/period-fields';
import { type Booking, guestOf } from './booking-words';
import type { Placing } from './change-plan';

/** For each item that has only one unit, what would be in the booking's way there, a sentence each. */
export function useObstacles(booking: Booking, wanted: Placing): ReadonlyMap<string, string[]> {
  const enabled = isPeriod(wanted);
  const query = { unit: booking.booking.unit, from: wanted.from, until: wanted.until };
  const { data } = queries.useQuery('get', '/api/timeline', { params: { query } }, { enabled });
  const rows = data?.data.flatMap((timeline) => timeline.rows).filter(({ stock }) => stock === 1) ?? [];
  return new Map(rows.map((row) => [row.id, obstaclesIn(row, booking, wanted)]));
}

function obstaclesIn(
  row: Schema<'TimelineRow'>,
  { id, order_item_id: lineId, booking: clock }: Booking,
  wanted: Placing,
): string[] {
  const others = row.bookings.filter(
    (other) =>
      other.id !== id && other.status !== 'no_show' && (lineId === null || other.order_item_id !== lineId),
  );
  return [
    ...others.map((other) => ({ ...other, cause: `is taken by ${guestOf(other)}` })),
    ...row.holds.map((hold) => ({ ...hold, cause: "is held in someone's cart" })),
    ...row.blackouts.map((blackout) => ({
      ...blackout,
      cause: blackout.note ? `is closed (${blackout.note})` : 'is closed',
    })),
  ]
    .filter(
      ({ from, until }) =>
        localAt(from, clock) < wanted.until &&
        (until === null || (localAt(until, clock) > wanted.from && Date.parse(until) > Date.now())),
    )
    .map(({ cause, from, until }) => `${row.name} ${cause}: ${formatPeriod(from, until, clock)}.`);
}

export function Obstacles({ obstacles }: { obstacles: string[] }): ReactNode {
  return <Notice tone="bad">That doesn't fit. {obstacles.slice(0, 3).join(' ')}</Notice>;
}
