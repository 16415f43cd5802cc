import { Temporal } from 'temporal-polyfill';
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
import type { Period } from './period.js';

const MAX_YEARS = 3;

/** A product's `booking` settings, with the defaults filled in. */
export interface BookingRules {
  readonly unit: BookingUnit;
  readonly timeZone: string;
  readonly minUnits: number;
  readonly maxUnits: number;
  readonly bufferMinutes: number;
  readonly leadMinutes: number;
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
  const [start, end] = resolvePeriod(rules.timeZone, from, until);
  return counted(rules, start, end.epochMilliseconds, countUnits(rules.unit, start, end));
}

/** For a claim with no end. It is priced as its first unit, which is enough to choose among a pool's items. */
export function openStay(rules: BookingRules, from: Moment): Stay {
  return counted(rules, resolve(from, rules.timeZone, 'from'), Infinity, 1);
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
  const isLong = end.epochMilliseconds - start.epochMilliseconds > MAX_YEARS * 364 * DAY;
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

/** A started unit counts whole. A day runs on the local clock, so it may have 23 or 25 hours. */
function countUnits(unit: BookingUnit, start: Temporal.ZonedDateTime, end: Temporal.ZonedDateTime): number {
  if (unit === 'hour') return Math.ceil((end.epochMilliseconds - start.epochMilliseconds) / HOUR);
  const days = Math.max(1, dayNumber(end) - dayNumber(start));
  return start.add({ days }).epochMilliseconds >= end.epochMilliseconds ? days : days + 1;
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
