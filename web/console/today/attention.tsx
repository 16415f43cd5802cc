import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { addDays, dateAt, formatPeriod } from '../../format/time';
import { shop } from '../../api/shop';
import { useBookings } from '../bookings/use-bookings';
import { useConflicts } from '../bookings/use-conflicts';
import { ListRow } from '../layout/list-row';
import { useBookables } from '../order-parts/bookables';
import { DepartureRow } from './comings-and-goings';
import { TaskList } from './task-list';

export function Overdue(): ReactNode {
  return (
    <TaskList title="Overdue" tone="bad" query={useBookings({ status: ['overdue'] })}>
      {(booking) => <DepartureRow key={booking.id} booking={booking} />}
    </TaskList>
  );
}

export function Conflicts(): ReactNode {
  const bookables = useBookables().data ?? [];
  const conflicts = useConflicts();
  return (
    <TaskList title="Calendar conflicts" tone="bad" query={conflicts}>
      {({ id, calendar_name: channel, product_id: productId, product_name: name, from, until }) => {
        // A room is shown with its pool, where a guest can be moved to.
        const offer = bookables.find((one) => [one, ...one.items].some((part) => part.id === productId));
        const clock = offer?.booking ?? { unit: 'day', time_zone: shop().time_zone };
        const first = addDays(dateAt(from, clock.time_zone), clock.unit === 'day' ? -3 : 0);
        const timeline = `/timeline?product=${offer?.id ?? productId}&from=${first}`;
        return (
          <ListRow
            key={id}
            title={`${name} is booked twice`}
            to={timeline}
            detail={`${channel} has sold it for ${formatPeriod(from, until, clock)}. Move the guest who is in the way.`}
          >
            <Button component={Link} to={timeline} size="xs" variant="light">
              Make room
            </Button>
          </ListRow>
        );
      }}
    </TaskList>
  );
}
