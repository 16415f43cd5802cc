import { SimpleGrid, Stack, Text } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { queries } from '../../api/client';
import { addDays, formatDate, formatTime, weekdayOf } from '../../format/time';
import { Loaded } from '../../ui/loaded';
import { Choices } from '../site/choices';
import { Counter } from '../site/counter';
import type { Booking } from '../site/products';
import { serverToday } from '../site/server-clock';
import { Months } from './months';

export interface Slot {
  date: string;
  hours: number;
  /** An instant, or empty until one is chosen. */
  start: string;
}

interface Props {
  productId: string;
  booking: Booking;
  quantity: number;
  slot: Slot;
  onSlot: (slot: Slot) => void;
}

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

export function periodOf({ start, hours }: Slot): { from: string; until: string } | null {
  const end = new Date(Date.parse(start) + hours * 3_600_000);
  return isNaN(end.getTime()) ? null : { from: start, until: end.toISOString() };
}

function isClosed({ opening_hours: hours }: Booking, date: string): boolean {
  const weekday = WEEKDAYS[weekdayOf(date) - 1];
  return hours !== null && !Object.entries(hours).some(([day, spans]) => day === weekday && spans.length > 0);
}

/** A day, a length, and the starts that are free for them. */
export function FreeSlots({ productId: id, booking, quantity, slot, onSlot }: Props): ReactNode {
  const today = serverToday(booking.time_zone);
  const slots = queries.useQuery(
    'get',
    '/api/products/{id}/slots',
    { params: { path: { id }, query: { date: slot.date, units: slot.hours, quantity } } },
    { placeholderData: keepPreviousData },
  );

  return (
    <SimpleGrid cols={{ base: 1, sm: 2 }} spacing={32}>
      <Months
        defaultDate={slot.date}
        minDate={today}
        maxDate={booking.horizon_days === null ? undefined : addDays(today, booking.horizon_days)}
        excludeDate={(date) => isClosed(booking, date)}
        getDayProps={(date) => ({
          selected: date === slot.date,
          'aria-pressed': date === slot.date,
          onClick: () => onSlot({ ...slot, date, start: '' }),
        })}
      />
      <Stack>
        <Counter
          label="Hours"
          value={slot.hours}
          min={booking.min_units}
          max={booking.max_units}
          onChange={(hours) => onSlot({ ...slot, hours })}
        />
        <Loaded query={slots}>
          {({ data: starts }) =>
            starts.length === 0 ? (
              <Text c="dimmed">No time is free on this day. Try another day, or fewer hours.</Text>
            ) : (
              <div inert={slots.isPlaceholderData}>
                <Choices
                  layout="grid"
                  label={`Start on ${formatDate(slot.date, 'day')}`}
                  choices={starts.map(({ from }) => ({
                    value: from,
                    label: formatTime(from, 'time', booking.time_zone),
                  }))}
                  value={slot.start}
                  onChange={(start) => onSlot({ ...slot, start })}
                />
              </div>
            )
          }
        </Loaded>
      </Stack>
    </SimpleGrid>
  );
}
