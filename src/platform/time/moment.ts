import { Temporal } from 'temporal-polyfill';

/** A point in time as people write it. Only an instant means the same in every time zone. */
export type Moment = Temporal.PlainDate | Temporal.PlainDateTime | Temporal.Instant;

// A "+" that wasn't escaped in a query string arrives as a space.
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::[0-5]\d(?:\.\d{1,9})?)?)(Z|[-+ ]\d\d(?::?\d\d)?)?)?$/i;
const [FIRST_DATE, LAST_DATE] = ['1900-01-01', '9000-01-01'];

/** Reads `2031-01-15`, `2031-01-15T15:00` or `2031-01-15T15:00+01:00`. Null if it isn't on the calendar. */
export function parseMoment(text: string): Moment | null {
  const [, date, time, offset] = MOMENT.exec(text.trim()) ?? [];
  if (!date || date < FIRST_DATE || date > LAST_DATE) return null;
  try {
    // Twice as fast as reading the text again, and a cart may have 400 dates.
    if (!time) return new Temporal.PlainDate(+date.slice(0, 4), +date.slice(5, 7), +date.slice(8));
    if (!offset) return Temporal.PlainDateTime.from(`${date}T${time}`);
    return Temporal.Instant.from(`${date}T${time}${offset.replace(' ', '+')}`);
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

export function isMoment(value: unknown): value is Moment {
  return [Temporal.PlainDate, Temporal.PlainDateTime, Temporal.Instant].some((kind) => value instanceof kind);
}

/** A date is the start of that day. A local time that occurs twice is the first; a skipped one moves on. */
export function inZone(moment: Moment, timeZone: string): Temporal.ZonedDateTime {
  return moment instanceof Temporal.Instant
    ? moment.toZonedDateTimeISO(timeZone)
    : moment.toZonedDateTime(timeZone);
}

export function toDate(moment: Moment, timeZone: string): Date {
  return new Date(inZone(moment, timeZone).epochMilliseconds);
}

export function momentOf(instant: Date | number): Temporal.Instant {
  return Temporal.Instant.fromEpochMilliseconds(Number(instant));
}

/** An instant as responses show it. */
export function iso(instant: Date | number): string;
export function iso(instant: Date | number | null): string | null;
export function iso(instant: Date | number | null): string | null {
  return instant === null ? null : new Date(instant).toISOString();
}
