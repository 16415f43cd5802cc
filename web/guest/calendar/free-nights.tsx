import { useMediaQuery } from '@mantine/hooks';
import { keepPreviousData } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, queries } from '../../api/client';
import { useAll } from '../../api/paging';
import { addDays } from '../../format/time';
import { Loaded } from '../../ui/loaded';
import type { Booking } from '../site/products';
import { serverToday } from '../site/server-clock';
import type { Dates } from '../site/wishes';
import { withOwnStay } from './nights';
import { StayCalendar } from './stay-calendar';

interface Props {
  productId: string;
  booking: Booking;
  quantity: number;
  /** A stay in the guest's own cart, which is being changed. */
  held?: Dates;
  dates: Dates;
  onDates: (dates: Dates) => void;
}

/** A calendar in which only a stay that is free, and that the product's rules allow, can be chosen. */
export function FreeNights({ productId: id, booking, quantity, held, dates, onDates }: Props): ReactNode {
  const today = serverToday(booking.time_zone);
  const [shown, setShown] = useState(dates.from > today ? dates.from : today);
  const isWide = useMediaQuery('(min-width: 680px)', false, { getInitialValueInEffect: false });
  const first = `${shown.slice(0, 7)}-01`;
  // A stay that began in an earlier month needs all its nights known.
  const isBegunEarlier = dates.from < first && dates.from > addDays(first, -366);
  const query = { from: isBegunEarlier ? dates.from : first, until: addDays(first, 93), quantity };
  const periods = queries.useQuery(
    'get',
    '/api/products/{id}/available-periods',
    { params: { path: { id }, query } },
    {
      placeholderData: keepPreviousData,
      // A period ends with its last free night, and a guest leaves the morning after.
      select: ({ data }) => data.map(({ from, until }) => ({ from, until: addDays(until, 1) })),
    },
  );
  const { data: restrictions = [] } = useAll(['restrictions', id], (cursor) =>
    api.GET('/api/products/{id}/restrictions', { params: { path: { id }, query: { cursor, limit: 100 } } }),
  );

  return (
    <Loaded query={periods}>
      {(runs) => (
        <StayCalendar
          dates={dates}
          onDates={onDates}
          runs={held ? withOwnStay(runs, held) : runs}
          rules={{ ...booking, restrictions }}
          minDate={today}
          lastArrival={booking.horizon_days === null ? undefined : addDays(today, booking.horizon_days)}
          numberOfColumns={isWide ? 2 : 1}
          date={shown}
          onDateChange={setShown}
        />
      )}
    </Loaded>
  );
}
