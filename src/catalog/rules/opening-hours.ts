/** Opening hours and the grid of starts go by the clock on the wall, so they keep their times when the clocks change. */
import type { Temporal } from 'temporal-polyfill';
import { z } from 'zod';

const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
const MINUTES_A_DAY = 24 * 60;

function timeText(pattern: RegExp): z.ZodString {
  return z.string().trim().regex(pattern, 'must be a time of day, such as 09:00').meta({ example: '09:00' });
}

export const TimeOfDay = timeText(/^([01]\d|2[0-3]):[0-5]\d$/);
const ClosingTime = timeText(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/);

const Openings = z
  .array(z.tuple([TimeOfDay, ClosingTime]))
  .max(24)
  .refine((openings) => openings.every(([opens, closes]) => opens < closes), {
    error:
      'must close after it opens. To stay open past midnight, close at 24:00 and open the next day at 00:00',
  })
  .refine((openings) => openings.every(([opens], index) => opens >= (openings[index - 1]?.[1] ?? '')), {
    error: 'must list its hours in order, with no overlap',
  });

export const OpeningHours = z
  .partialRecord(z.enum(DAYS), Openings)
  .refine((hours) => Object.values(hours).flat().length > 0, 'must open on some day. Null is always open');
export type OpeningHours = z.output<typeof OpeningHours>;

/** In minutes since midnight. */
type Opening = readonly [opens: number, closes: number];

function minutesOf(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}

function listedOn(hours: OpeningHours, dayOfWeek: number): [string, string][] {
  return hours[DAYS.at(dayOfWeek - 1) ?? 'mon'] ?? [];
}

/** 1 is Monday, and 0 the day before. With no hours, the whole day is one opening. */
function openingsOn(hours: OpeningHours | null, dayOfWeek: number): Opening[] {
  if (!hours) return [[0, MINUTES_A_DAY]];
  return listedOn(hours, dayOfWeek).map(([opens, closes]) => [minutesOf(opens), minutesOf(closes)]);
}

/** How many minutes each opening that includes this time has lasted by then. Both of its ends count. */
function minutesOpen(hours: OpeningHours | null, time: Temporal.ZonedDateTime): number[] {
  const minute = time.hour * 60 + time.minute + (time.second * 1000 + time.millisecond) / 60_000;
  const within = (dayOfWeek: number, at: number): number[] =>
    openingsOn(hours, dayOfWeek).flatMap(([opens, closes]) =>
      opens <= at && at <= closes ? at - opens : [],
    );
  return [...within(time.dayOfWeek, minute), ...within(time.dayOfWeek - 1, minute + MINUTES_A_DAY)];
}

export function isOpenAt(hours: OpeningHours, time: Temporal.ZonedDateTime): boolean {
  return minutesOpen(hours, time).length > 0;
}

export function isOnGrid(hours: OpeningHours | null, step: number, time: Temporal.ZonedDateTime): boolean {
  return minutesOpen(hours, time).some((minutes) => minutes % step === 0);
}

/** A date's times on the grid, in minutes since midnight. The day before may give it a start at midnight. */
export function gridOn(hours: OpeningHours | null, step: number, dayOfWeek: number): number[] {
  const stepsOf = (day: number): number[] =>
    openingsOn(hours, day).flatMap(([opens, closes]) =>
      Array.from({ length: Math.floor((closes - opens) / step) + 1 }, (_, index) => opens + index * step),
    );
  const minutes = [...stepsOf(dayOfWeek - 1).map((minute) => minute - MINUTES_A_DAY), ...stepsOf(dayOfWeek)];
  return [...new Set(minutes.filter((minute) => minute >= 0 && minute < MINUTES_A_DAY))];
}

/** `open 09:00 to 12:00 and 13:00 to 18:00`, or `closed`. */
export function hoursText(hours: OpeningHours, dayOfWeek: number): string {
  const openings = listedOn(hours, dayOfWeek).map((opening) => opening.join(' to '));
  return openings.length > 0 ? `open ${openings.join(' and ')}` : 'closed';
}
