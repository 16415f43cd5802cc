import { Checkbox, Group, SimpleGrid, TextInput } from '@mantine/core';
import type { GetInputPropsReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { addDays, formatDate, formatDates, weekdayName } from '../../../format/time';

/** As the API has it: `until` is the first date after it, and null leaves an end open. */
export interface Season {
  from: string | null;
  until: string | null;
}

/** As people say it: `until` is its last date. */
export type SeasonValues = Record<keyof Season, string>;

export function seasonValues(season?: Partial<Season>): SeasonValues {
  return { from: season?.from ?? '', until: season?.until ? addDays(season.until, -1) : '' };
}

export function seasonBody({ from, until }: SeasonValues): Season {
  return { from: from || null, until: until ? addDays(until, 1) : null };
}

export function seasonText(season: Season): string {
  const { from, until } = seasonValues(season);
  if (from && until) return formatDates(from, until);
  if (from) return `From ${formatDate(from)}`;
  return until ? `Until ${formatDate(until)}` : 'All year';
}

export function SeasonFields({
  field,
}: {
  field: (name: keyof Season) => GetInputPropsReturnType;
}): ReactNode {
  return (
    <SimpleGrid cols={2}>
      <TextInput
        type="date"
        label="First date"
        max="2999-12-31"
        description="Empty for no start"
        {...field('from')}
      />
      <TextInput
        type="date"
        label="Last date"
        max="2999-12-31"
        description="Empty for no end"
        {...field('until')}
      />
    </SimpleGrid>
  );
}

/** From 1 for Monday. */
export const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];

export function weekdaysText(weekdays: readonly number[] | null): string {
  return weekdays?.map(weekdayName).join(', ') ?? 'Any day';
}

export function weekdayValues(weekdays: readonly number[] | null | undefined): string[] {
  return weekdays?.map(String) ?? [];
}

export function weekdaysBody(values: string[]): number[] | null {
  return values.length > 0 ? values.map(Number) : null;
}

export function WeekdaysField(props: GetInputPropsReturnType & { label: string }): ReactNode {
  return (
    <Checkbox.Group description="Tick none for any day" {...props}>
      <Group gap="sm" my={6}>
        {WEEKDAYS.map((weekday) => (
          <Checkbox
            key={weekday}
            value={String(weekday)}
            label={weekdayName(weekday)}
            styles={{ label: { paddingInlineStart: 5 } }}
          />
        ))}
      </Group>
    </Checkbox.Group>
  );
}
