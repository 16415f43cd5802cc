import { Text } from '@mantine/core';
import type { CalendarProps } from '@mantine/dates';
import { type ReactNode, useState } from 'react';
import { weekdayName } from '../../format/time';
import { count } from '../../format/words';
import type { Dates } from '../site/wishes';
import { Months } from './months';
import { afterClick, canArrive, canLeave, type FreeRun } from './nights';
import { type ArrivalRules, rulesFor, type StayRules } from './stay-rules';

interface Props extends CalendarProps {
  dates: Dates;
  onDates: (dates: Dates) => void;
  /** Without these, every night can be chosen. */
  runs?: FreeRun[];
  lastArrival?: string;
  rules?: StayRules;
}

const ALWAYS = [{ from: '0000-01-01', until: '9999-12-31' }];
const NO_RULES = { min_units: 1, max_units: null, restrictions: [] };

/** Why some of the free days can't be the departure. */
function hintOf({ shortest, departureWeekdays: days }: ArrivalRules): string {
  const asked = [
    shortest > 1 && `is at least ${count(shortest, 'night')}`,
    days.length < 7 && `ends on ${days.map(weekdayName).join(' or ')}`,
  ].filter(Boolean);
  return asked.length > 0 ? `From that day, a stay ${asked.join(', and ')}.` : '';
}

/** The first click chooses the arrival, and the second the departure. */
export function StayCalendar({
  dates,
  onDates,
  runs = ALWAYS,
  lastArrival = '9999-12-31',
  rules = NO_RULES,
  ...months
}: Props): ReactNode {
  const [hovered, setHovered] = useState('');
  const { from } = dates;
  const begun = from && !dates.until ? rulesFor(from, rules) : null;
  const isDeparture = (date: string): boolean =>
    canLeave(runs, dates, date) && begun?.mayLeave(date) === true;
  const until = isDeparture(hovered) ? hovered : dates.until;
  const isOpen = (date: string): boolean =>
    canLeave(runs, dates, date)
      ? isDeparture(date)
      : (begun !== null && date === from) ||
        (canArrive(runs, date) && date <= lastArrival && rulesFor(date, rules).mayArrive);

  return (
    <>
      {' '}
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
      <Text size="sm" c="dimmed" mt="xs" role="status">
        {begun && hintOf(begun)}
      </Text>
    </>
  );
}
