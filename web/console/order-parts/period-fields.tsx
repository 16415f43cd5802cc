import { SimpleGrid, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { shop } from '../../api/shop';
import { addDays, addMinutes, type Clock, daysBetween, isDate } from '../../format/time';
import { count } from '../../format/words';

/** What a form's `getInputProps` gives. */
interface Field {
  value?: string;
  onChange: (value: string) => void;
  error?: ReactNode;
}

interface Props {
  clock: Clock;
  from: Field;
  until: Field;
  labels?: [from: string, until: string];
}

/** Whether both ends are filled in, and in their order. */
export function isPeriod({ from, until }: { from: string; until: string }): boolean {
  return isDate(from.slice(0, 10)) && isDate(until.slice(0, 10)) && from < until;
}

/** Arrival and departure for a stay, or the start and end of a rental by the hour. */
export function PeriodFields({ clock, from, until, labels }: Props): ReactNode {
  const byDay = clock.unit === 'day';
  const period = { from: from.value ?? '', until: until.value ?? '' };
  const field = { type: byDay ? 'date' : 'datetime-local', required: true };

  function start(value: string): void {
    from.onChange(value);
    // An end that the start has passed follows it.
    if (isDate(value.slice(0, 10)) && value >= period.until)
      until.onChange(byDay ? addDays(value, 1) : addMinutes(value, 60));
  }

  return (
    <SimpleGrid cols={{ base: byDay ? 2 : 1, xs: 2 }}>
      <TextInput
        {...field}
        {...from}
        label={labels?.[0] ?? (byDay ? 'Arrival' : 'From')}
        description={clock.time_zone !== shop().time_zone && `Time in ${clock.time_zone}`}
        onChange={({ target }) => start(target.value)}
      />
      <TextInput
        {...field}
        {...until}
        onChange={({ target }) => until.onChange(target.value)}
        label={labels?.[1] ?? (byDay ? 'Departure' : 'Until')}
        description={byDay && isPeriod(period) && count(daysBetween(period.from, period.until), 'night')}
        error={period.until && period.until <= period.from ? 'This must be after the start' : until.error}
      />
    </SimpleGrid>
  );
}
