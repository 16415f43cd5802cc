import { Anchor, Divider, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { LIVE } from '../../api/cache';
import { byId, queries } from '../../api/client';
import { isRefusal } from '../../api/problems';
import { money } from '../../format/money';
import { formatTime } from '../../format/time';
import { SidePanel } from '../../ui/dialogs';
import { Fact, Facts } from '../../ui/facts';
import { Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { Tag } from '../../ui/tag';
import { useUrlState } from '../../ui/use-url-state';
import { Balance } from '../order-parts/price-change';
import { BookingActions } from './booking-actions';
import { BalanceTag, StatusTag } from './booking-tags';
import { type Booking, guestOf, placeOf } from './booking-words';

/** The booking that the address names, with all that the desk can do to it. */
export function BookingPanel(): ReactNode {
  const [{ booking: id }, change] = useUrlState('booking');
  return id && <OpenPanel key={id} id={id} onClose={() => change({ booking: null })} />;
}

function OpenPanel({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const query = queries.useQuery('get', '/api/bookings/{id}', byId(id), {
    refetchInterval: ({ state }) => !isRefusal(state.error) && LIVE.refetchInterval,
  });
  return (
    <SidePanel title={query.data ? guestOf(query.data) : 'Booking'} onClose={onClose}>
      {isRefusal(query.error, 'booking_not_found') ? (
        <Notice>This booking has been cancelled or replaced.</Notice>
      ) : (
        <Loaded query={query}>
          {(booking) => (
            <Stack>
              <Group gap={6}>
                <StatusTag booking={booking} />
                <BalanceTag booking={booking} />
                {booking.pinned && booking.status === 'expected' && <Tag>Pinned</Tag>}
              </Group>
              <Stay booking={booking} />
              <Divider color="var(--line)" />
              {booking.order ? <OrderFacts id={booking.order.id} /> : <Origin booking={booking} />}
              <BookingActions booking={booking} onGone={onClose} />
            </Stack>
          )}
        </Loaded>
      )}
    </SidePanel>
  );
}

function Stay({ booking }: { booking: Booking }): ReactNode {
  const { unit, time_zone: zone } = booking.booking;
  const at = (instant: string): string =>
    `${formatTime(instant, 'dayAndYear', zone)}, ${formatTime(instant, 'time', zone)}`;
  return (
    <Facts>
      <Fact label="Booked">{placeOf(booking)}</Fact>
      <Fact label={unit === 'day' ? 'Arrival' : 'From'}>{at(booking.from)}</Fact>
      <Fact label={unit === 'day' ? 'Departure' : 'Until'}>{booking.until ? at(booking.until) : 'Open'}</Fact>
      {booking.guests !== null && <Fact label="Guests">{booking.guests}</Fact>}
    </Facts>
  );
}

function OrderFacts({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={queries.useQuery('get', '/api/orders/{id}', byId(id))}>
      {(order) => (
        <>
          <Facts>
            <Fact label="Order">
              <Anchor component={Link} to={`/orders/${id}`} inherit>
                #{order.number}: items and payments
              </Anchor>
            </Fact>
            {order.phone && <Fact label="Phone">{order.phone}</Fact>}
            {order.email && <Fact label="Email">{order.email}</Fact>}
            <Fact label="Bill">
              <Anchor component={Link} to={`/orders/${id}/print`} inherit>
                Print the bill
              </Anchor>
            </Fact>
            <Fact label="Total">{money(order.total, order.currency)}</Fact>
            <Balance order={order} />
          </Facts>
          {order.note && <Notice>From the guest: {order.note}</Notice>}
          {order.staff_note && <Notice tone="neutral">Staff note: {order.staff_note}</Notice>}
        </>
      )}
    </Loaded>
  );
}

function Origin({ booking }: { booking: Booking }): ReactNode {
  return (
    <Text size="sm" c="dimmed">
      {booking.source === 'calendar'
        ? 'This stay came from a channel. Change its dates or cancel it there.'
        : 'This was reserved by hand, and has no order.'}
    </Text>
  );
}
