import { Button, Popover } from '@mantine/core';
import { CalendarDays } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatDate, formatDates } from '../../format/time';
import { StayCalendar } from '../calendar/stay-calendar';
import { Counter } from '../site/counter';
import { serverToday } from '../site/server-clock';
import { type Dates, useWishes } from '../site/wishes';
import classes from './catalog.module.css';

function datesText({ from, until }: Dates): string {
  if (!from) return 'Choose your dates';
  return until ? formatDates(from, until, 'day') : `From ${formatDate(from, 'day')}`;
}

export function StayFilter(): ReactNode {
  const [wishes, change] = useWishes();
  const [isOpen, setOpen] = useState(false);

  function choose(dates: Dates): void {
    change(dates);
    if (dates.until) setOpen(false);
  }

  return (
    <search className={classes.filter}>
      <Popover
        opened={isOpen}
        onChange={setOpen}
        width={340}
        radius="lg"
        shadow="lg"
        position="bottom-start"
        trapFocus
        returnFocus
      >
        <Popover.Target>
          <button type="button" className={classes.dates} onClick={() => setOpen(!isOpen)}>
            <CalendarDays size={18} />
            {datesText(wishes)}
          </button>
        </Popover.Target>
        <Popover.Dropdown>
          <StayCalendar
            dates={wishes}
            onDates={choose}
            minDate={serverToday()}
            defaultDate={wishes.from || serverToday()}
          />
          {wishes.from && (
            <Button variant="subtle" fullWidth mt="xs" onClick={() => choose({ from: '', until: '' })}>
              Clear the dates
            </Button>
          )}
        </Popover.Dropdown>
      </Popover>
      <Counter label="Guests" value={wishes.guests} onChange={(guests) => change({ guests })} />
    </search>
  );
}
