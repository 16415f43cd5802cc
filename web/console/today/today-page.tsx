import { Button, SimpleGrid, Stack } from '@mantine/core';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { dateAt, formatDate, isDate } from '../../format/time';
import { useUrlState } from '../../ui/use-url-state';
import { BookingPanel } from '../bookings/booking-panel';
import { DateStepper } from '../layout/date-stepper';
import { Page } from '../layout/page';
import { useNow } from '../layout/use-now';
import { Conflicts, Overdue } from './attention';
import { Arrivals, Departures } from './comings-and-goings';
import { FirstSteps } from './first-steps';
import { Balances, NewOrders, OnHold, ToShip } from './order-lists';

export function TodayPage(): ReactNode {
  const [view, change] = useUrlState('date');
  const today = dateAt(useNow());
  const date = isDate(view.date) ? view.date : today;
  const actions = (
    <>
      <DateStepper
        date={date}
        step={1}
        onChange={(chosen) => change({ date: chosen === today ? null : chosen })}
      />
      <Button component={Link} to="/orders/new" leftSection={<Plus size={16} />}>
        New order
      </Button>
    </>
  );

  return (
    <Page
      title={date === today ? 'Today' : formatDate(date, 'day')}
      description={formatDate(date, 'longDay')}
      actions={actions}
    >
      <FirstSteps />
      <SimpleGrid cols={{ base: 1, sm: 2 }} style={{ alignItems: 'start' }}>
        <Stack>
          <Arrivals date={date} />
          <Departures date={date} />
          <NewOrders date={date} />
        </Stack>
        <Stack>
          <Overdue />
          <Conflicts />
          <OnHold />
          <ToShip />
          <Balances date={date} />
        </Stack>
      </SimpleGrid>
      <BookingPanel />
    </Page>
  );
}
