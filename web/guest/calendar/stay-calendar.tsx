import type { CalendarProps } from '@mantine/dates';
import { type ReactNode, useState } from 'react';
import type { Dates } from '../site/wishes';
import { Months } from './months';
import { afterClick, canArrive, canLeave, type FreeRun } from './nights';

interface Props extends CalendarProps {
  dates: Dates;
  onDates: (dates: Dates) => void;
  /** Without these, every night can be chosen. */
  runs?: FreeRun[];
  lastArrival?: string;
}

const ALWAYS = [{ from: '0000-01-01', until: '9999-12-31' }];

/** The first click chooses the arrival, and the second the departure. */
export function StayCalendar({
  dates,
  onDates,
  runs = ALWAYS,
  lastArrival = '9999-12-31',
  ...months
}: Props): ReactNode {
  const [hovered, setHovered] = useState('');
  const { from } = dates;
  const until = canLeave(runs, dates, hovered) ? hovered : dates.until;
  const isOpen = (date: string): boolean =>
    canLeave(runs, dates, date) || (canArrive(runs, date) && date <= lastArrival);

  return (
    <Months
      {...months}
      onMouseLeave={() => setHovered('')}
      getDayProps={(date) => {
        const isChosen = date === from || date === dates.until;
        return {
          selected: isChosen,
          'aria-pressed': isChosen,
          inRange: from <= date && date <= until,
          firstInRange: date === from,
          lastInRange: date === until,
          onMouseEnter: () => setHovered(date),
          onClick: () => isOpen(date) && onDates(afterClick(runs, dates, date)),
        };
      }}
      // The departure stays enabled, or it would lose the focus as it is chosen.
      excludeDate={(date) => date !== dates.until && !isOpen(date)}
    />
  );
}
