import { Button, Group, NativeSelect, Paper, SegmentedControl } from '@mantine/core';
import { CalendarRange, Plus } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { Link } from 'react-router';
import { addDays, dateAt, isDate } from '../../format/time';
import { DialogButton } from '../../ui/dialogs';
import { Empty } from '../../ui/empty';
import { Loaded } from '../../ui/loaded';
import { useUrlState } from '../../ui/use-url-state';
import { BookingPanel } from '../bookings/booking-panel';
import { DateStepper } from '../layout/date-stepper';
import { Page } from '../layout/page';
import { useNow } from '../layout/use-now';
import { type Bookable, useBookables } from '../order-parts/bookables';
import { useCan } from '../session/account';
import { Board } from './board';
import { CloseDialog } from './close-form';
import { Legend } from './legend';
import { Scale } from './scale';
import { BookDialog } from './sketch-dialog';

const LENGTHS = [
  { value: '7', label: '1 week' },
  { value: '14', label: '2 weeks' },
  { value: '31', label: '1 month' },
];

export function TimelinePage(): ReactNode {
  const bookables = useBookables();
  const actions = (bookables.data?.length ?? 0) > 0 && (
    <>
      <DialogButton label="Close dates" variant="default">
        {(close) => <CloseDialog onClose={close} />}
      </DialogButton>
      <DialogButton label="New booking" leftSection={<Plus size={16} />}>
        {(close) => <BookDialog onClose={close} />}
      </DialogButton>
    </>
  );
  return (
    <Page title="Timeline" actions={actions} wide>
      <Loaded query={bookables}>
        {(all) => (all.length > 0 ? <Timeline bookables={all} /> : <Nothing />)}
      </Loaded>
      <BookingPanel />
    </Page>
  );
}

function Timeline({ bookables }: { bookables: Bookable[] }): ReactNode {
  const [view, change] = useUrlState('from', 'days', 'unit', 'product');
  const now = useNow();
  const product = bookables.find((one) => [one, ...one.items].some(({ id }) => id === view.product));
  const units = new Set(bookables.map(({ booking }) => booking.unit));
  const unit =
    product?.booking.unit ??
    (units.has('hour') && (view.unit === 'hour' || units.size === 1) ? 'hour' : 'day');
  const days = LENGTHS.find(({ value }) => value === view.days)?.value ?? '14';
  const today = dateAt(now, product?.booking.time_zone);
  // Those who leave today stay in sight.
  const date = isDate(view.from) ? view.from : addDays(today, unit === 'day' ? -1 : 0);
  const scale = useMemo(() => new Scale(unit, date, unit === 'day' ? Number(days) : 24), [unit, date, days]);

  return (
    <>
      <Group gap="xs">
        <DateStepper date={date} step={unit === 'day' ? 7 : 1} onChange={(from) => change({ from })} />
        {unit === 'day' && (
          <NativeSelect
            aria-label="Length"
            data={LENGTHS}
            value={days}
            onChange={({ target }) => change({ days: target.value })}
          />
        )}
        {bookables.length > 1 && (
          <NativeSelect
            aria-label="Show"
            ml={{ sm: 'auto' }}
            maw={220}
            data={[
              { value: '', label: 'Everything' },
              ...bookables.map(({ id, name }) => ({ value: id, label: name })),
            ]}
            value={product?.id ?? ''}
            onChange={({ target }) => change({ product: target.value })}
          />
        )}
        {units.size > 1 && (
          <SegmentedControl
            aria-label="Booked by"
            data={[
              { value: 'day', label: 'By the night' },
              { value: 'hour', label: 'By the hour' },
            ]}
            value={unit}
            onChange={(chosen) => change({ unit: chosen, product: null })}
          />
        )}
      </Group>
      <Board scale={scale} productId={product?.id} now={now} />
      <Legend />
    </>
  );
}

function Nothing(): ReactNode {
  const add = useCan()('catalog.write') && (
    <Button component={Link} to="/products/new?type=pool">
      Add rooms or rentals
    </Button>
  );
  return (
    <Paper withBorder>
      <Empty icon={CalendarRange} title="Nothing to book yet" action={add}>
        Each room, bike or other thing that is booked by the night or the hour gets a row here, with its
        bookings.
      </Empty>
    </Paper>
  );
}
