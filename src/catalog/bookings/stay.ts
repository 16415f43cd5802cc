import { Temporal } from 'temporal-polyfill';
import { DAY, HOUR, invalid, inZone, type Moment, momentOf } from '../../platform/index.js';
import type { BookingUnit } from '../products/product-kinds.js';
import type { Period } from '../stock/planning/period.js';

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

/** A booked period, counted by one product's rules. */
export interface Stay extends Period {
  readonly units: number;
  readonly bufferMinutes: number;
  /** How many of its units start on each local date. Dates count in days from 1970-01-01. */
  unitsByDate(): readonly (readonly [date: number, units: number])[];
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
  let byDate: [number, number][] | undefined;
  return {
    from: start.epochMilliseconds,
    until,
    units,
    bufferMinutes: rules.bufferMinutes,
    unitsByDate: () =>
      (byDate ??= rules.unit === 'day' ? daysByDate(start, units) : hoursByDate(start, units)),
  };
}

function daysByDate(start: Temporal.ZonedDateTime, days: number): [number, number][] {
  const first = dayNumber(start);
  return Array.from({ length: days }, (_, index) => [first + index, 1]);
}

function hoursByDate(start: Temporal.ZonedDateTime, hours: number): [number, number][] {
  const dates: [number, number][] = [];
  for (let date = start.toPlainDate(), begun = 0; begun < hours; date = date.add({ days: 1 })) {
    const midnight = date.add({ days: 1 }).toZonedDateTime(start.timeZoneId).epochMilliseconds;
    const byMidnight = Math.min(hours, Math.ceil((midnight - start.epochMilliseconds) / HOUR));
    if (byMidnight > begun) dates.push([dayNumber(date), byMidnight - begun]);
    begun = byMidnight;
  }
  return dates;
}

/** For a message: a date where the instant is local midnight, and a local time otherwise. */
export function localText(instant: number, timeZone: string): string {
  const local = inZone(momentOf(instant), timeZone).toPlainDateTime().toString({ smallestUnit: 'minute' });
  return local.replace('T00:00', '').replace('T', ' ');
}
