import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { count, dotted } from '../../format/words';
import { ListRow } from '../layout/list-row';
import { BalanceTag, StatusTag } from './booking-tags';
import { type Booking, guestOf, placeOf, shortPeriodOf } from './booking-words';

interface Props {
  booking: Booking;
  /** The status that goes without saying in this list. */
  usual?: Booking['status'];
  children?: ReactNode;
}

/** A booking in a list. It opens the screen's `BookingPanel`. */
export function BookingRow({ booking, usual, children }: Props): ReactNode {
  const params = new URLSearchParams(useSearchParams()[0]);
  params.set('booking', booking.id);
  const { guests, status } = booking;
  return (
    <ListRow
      title={guestOf(booking)}
      to={{ search: params.toString() }}
      tags={
        <>
          {status !== usual && <StatusTag booking={booking} />}
          <BalanceTag booking={booking} />
        </>
      }
      detail={dotted(
        placeOf(booking),
        shortPeriodOf(booking).replace(/(?<!·)\s(?!·)/g, '\u00a0'),
        guests !== null && guests > 1 && count(guests, 'guest'),
      )}
    >
      {children}
    </ListRow>
  );
}
