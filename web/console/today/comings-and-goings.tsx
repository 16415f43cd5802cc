import type { ReactNode } from 'react';
import { BookingRow } from '../bookings/booking-row';
import { type Booking, guestOf, hasMovedOn } from '../bookings/booking-words';
import { CheckInButton, CheckOutButton } from '../bookings/desk-actions';
import { useBookings } from '../bookings/use-bookings';
import { PaymentButton } from '../order-parts/payment-dialog';
import { TaskList } from './task-list';

const progress =
  (isDone: (booking: Booking) => boolean) =>
  (bookings: Booking[]): string =>
    `${bookings.filter(isDone).length} of ${bookings.length} done`;

export function Arrivals({ date }: { date: string }): ReactNode {
  return (
    <TaskList
      title="Arrivals"
      query={useBookings({ arriving: date })}
      summary={progress(({ status }) => status !== 'expected')}
      empty="Nobody arrives on this day."
    >
      {(booking) =>
        hasMovedOn(booking) && booking.order ? (
          <MovedArrival key={booking.id} booking={booking} orderId={booking.order.id} />
        ) : (
          <ArrivalRow key={booking.id} booking={booking} />
        )
      }
    </TaskList>
  );
}

function ArrivalRow({ booking }: { booking: Booking }): ReactNode {
  return (
    <BookingRow booking={booking} usual="expected">
      {booking.order && <PaymentButton order={booking.order} name={guestOf(booking)} size="xs" />}
      <CheckInButton booking={booking} size="xs" variant="light" />
    </BookingRow>
  );
}

/** A guest who has changed rooms is shown where they are now. */
function MovedArrival({ booking, orderId }: { booking: Booking; orderId: string }): ReactNode {
  const parts = useBookings({ order_id: orderId }).data ?? [];
  const later = parts.filter(
    ({ order_item_id: line, from }) => line === booking.order_item_id && from > booking.from,
  );
  return <ArrivalRow booking={later.find((part) => !hasMovedOn(part)) ?? booking} />;
}

export function Departures({ date }: { date: string }): ReactNode {
  return (
    <TaskList
      title="Departures"
      query={useBookings({ departing: date })}
      summary={progress(({ status }) => status === 'checked_out')}
      empty="Nobody leaves on this day."
    >
      {(booking) => <DepartureRow key={booking.id} booking={booking} />}
    </TaskList>
  );
}

export function DepartureRow({ booking }: { booking: Booking }): ReactNode {
  return (
    <BookingRow booking={booking} usual="checked_in">
      {booking.order && <PaymentButton order={booking.order} name={guestOf(booking)} size="xs" />}
      <CheckOutButton booking={booking} size="xs" variant="light" />
    </BookingRow>
  );
}
