import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import {
  DAY,
  HOUR,
  invalid,
  inZone,
  type Moment,
  momentOf,
  type SteadyHours,
  steadyHours,
} from '../../platform/index.js';
import type { BookingUnit } from './product-kinds.js';
import type { OpeningHours } from './opening-hours.js';
import type { Period } from './period.js';

const MAX_YEARS = 3;

/** No period up to this long is refused as too long. */
export const LONGEST_STAY = MAX_YEARS * 364 * DAY;

/** Days or hours. */
export const Units = z
  .int()
  .min(1)
  .max(MAX_YEARS * 366 * 24);

/** A product's `booking` settings, with the defaults filled in. */
export interface BookingRules {
  readonly unit: BookingUnit;
  readonly timeZone: string;
  readonly minUnits: number;
  readonly maxUnits: number;
  readonly bufferMinutes: number;
  readonly leadMinutes: number;
  /** With these it is let by the night, and a date means one of them. */
  readonly checkTimes: readonly [checkIn: string, checkOut: string] | null;
  readonly openingHours: OpeningHours | null;
  readonly slotMinutes: number | null;
  readonly horizonDays: number;
}

/** What it takes to turn a date into an instant. */
export type LocalTimes = Pick<BookingRules, 'timeZone' | 'checkTimes'>;

/** An arrival as given, or else the time at which that date's guests arrive. */
export function arrivalAt({ timeZone, checkTimes }: LocalTimes, moment: Moment): Moment {
  return atTime(moment, timeZone, checkTimes?.[0]);
}

export function departureAt({ timeZone, checkTimes }: LocalTimes, moment: Moment): Moment {
  return atTime(moment, timeZone, checkTimes?.[1]);
}

/** A check-in time that the clocks skip moves on with them. */
function atTime(moment: Moment, timeZone: string, plainTime: string | undefined): Moment {
  if (!plainTime || !(moment instanceof Temporal.PlainDate)) return moment;
  return moment.toZonedDateTime({ timeZone, plainTime }).toInstant();
}

export function dateAt(instant: Date | number, timeZone: string): Temporal.PlainDate {
  return inZone(momentOf(instant), timeZone).toPlainDate();
}

/** The period that these dates stand for. */
export function periodOfDates(times: LocalTimes, first: Moment, last: Moment): Period {
  const instantOf = (moment: Moment): number => inZone(moment, times.timeZone).epochMilliseconds;
  return { from: instantOf(arrivalAt(times, first)), until: instantOf(departureAt(times, last)) };
}

/** Whether its dates alone would give this very period. */
export function isByDate(times: LocalTimes, { from, until }: Period): boolean {
  const byDate = periodOfDates(times, dateAt(from, times.timeZone), dateAt(until, times.timeZone));
  return byDate.from === from && byDate.until === until;
}

/** Local dates in a row, on each of which as many units start. They count in days from 1970-01-01. */
export interface DateRun {
  readonly from: number;
  readonly until: number;
  readonly unitsADay: number;
}

/** A booked period, counted by one product's rules. */
export interface Stay extends Period {
  readonly units: number;
  readonly bufferMinutes: number;
  /** Its units by the date on which they start. There are a few runs for each change of the clocks. */
  dateRuns(): readonly DateRun[];
}

/** Reads a request's `from` and `until` in the product's time zone. */
export function stayOf(rules: BookingRules, from: Moment, until: Moment): Stay {
  const [start, end] = resolvePeriod(rules.timeZone, arrivalAt(rules, from), departureAt(rules, until));
  return counted(rules, start, end.epochMilliseconds, countUnits(rules, start, end));
}

/** For a claim with no end. It is priced as its first unit, which is enough to choose among a pool's items. */
export function openStay(rules: BookingRules, from: Moment): Stay {
  return counted(rules, resolve(arrivalAt(rules, from), rules.timeZone, 'from'), Infinity, 1);
}

/** This very moment, at today's rates. */
export function instantStay(rules: BookingRules, now: number): Stay {
  return counted({ ...rules, bufferMinutes: 0 }, inZone(momentOf(now), rules.timeZone), now + 1, 1);
}

export function resolvePeriod(
  timeZone: string,
  from: Moment,
  until: Moment,
): [Temporal.ZonedDateTime, Temporal.ZonedDateTime] {
  const [start, end] = [resolve(from, timeZone, 'from'), resolve(until, timeZone, 'until')];
  if (end.epochMilliseconds <= start.epochMilliseconds) throw invalid('until', 'must be after from');
  const isLong = end.epochMilliseconds - start.epochMilliseconds > LONGEST_STAY;
  if (isLong && end.epochMilliseconds > start.add({ years: MAX_YEARS }).epochMilliseconds) {
    throw invalid('until', `must be at most ${MAX_YEARS} years after from`);
  }
  return [start, end];
}

function resolve(moment: Moment, timeZone: string, field: string): Temporal.ZonedDateTime {
  const zoned = inZone(moment, timeZone);
  if (moment instanceof Temporal.PlainDateTime && !zoned.toPlainDateTime().equals(moment)) {
    throw invalid(field, `doesn't exist in ${timeZone}, where the clocks skip that time`);
  }
  return zoned;
}

/** Nights go by the dates alone. Otherwise a started unit counts whole, and a day runs on the local clock. */
function countUnits(
  { unit, checkTimes }: BookingRules,
  start: Temporal.ZonedDateTime,
  end: Temporal.ZonedDateTime,
): number {
  if (unit === 'hour') return Math.ceil((end.epochMilliseconds - start.epochMilliseconds) / HOUR);
  const days = Math.max(1, dayNumber(end) - dayNumber(start));
  return checkTimes || start.add({ days }).epochMilliseconds >= end.epochMilliseconds ? days : days + 1;
}

export function dayNumber({ year, month, day }: Temporal.ZonedDateTime | Temporal.PlainDate): number {
  return Date.UTC(year, month - 1, day) / DAY;
}

function counted(rules: BookingRules, start: Temporal.ZonedDateTime, until: number, units: number): Stay {
  const from = start.epochMilliseconds;
  let runs: DateRun[] | undefined;
  return {
    from,
    until,
    units,
    bufferMinutes: rules.bufferMinutes,
    dateRuns: () =>
      (runs ??=
        rules.unit === 'day'
          ? [{ from: dayNumber(start), until: dayNumber(start) + units, unitsADay: 1 }]
          : steadyHours(start.timeZoneId, from, units).flatMap(runsOfHours)),
  };
}

/** The rest of the first day, the whole days, and the start of the last. */
function runsOfHours({ localStart, hours }: SteadyHours): DateRun[] {
  const first = Math.floor(localStart / DAY);
  const head = Math.min(hours, Math.ceil(((first + 1) * DAY - localStart) / HOUR));
  const last = first + 1 + Math.floor((hours - head) / 24);
  return [
    { from: first, until: first + 1, unitsADay: head },
    { from: first + 1, until: last, unitsADay: 24 },
    { from: last, until: last + 1, unitsADay: (hours - head) % 24 },
  ].filter(({ from, until, unitsADay }) => until > from && unitsADay > 0);
}

/** For a message: a date where the instant is local midnight, and a local time otherwise. */
export function localText(instant: number, timeZone: string): string {
  const local = inZone(momentOf(instant), timeZone).toPlainDateTime().toString({ smallestUnit: 'minute' });
  return local.replace('T00:00', '').replace('T', ' ');
}
