// Every time is read and written in the shop's zone or a product's. Nothing here asks for the browser's.
// A date is `2031-05-17`, a local time `2031-05-17T15:00`, and an instant is as the API gives it.
import { Temporal } from 'temporal-polyfill';
import { shop } from '../api/shop';
import type { Schema } from '../api/types';

export type Instant = string | number;

/** How a product is booked. */
export type Clock = Schema<'Timing'>;

const zoned = (instant: Instant, zone: string): Temporal.ZonedDateTime =>
  Temporal.Instant.fromEpochMilliseconds(new Date(instant).getTime()).toZonedDateTimeISO(zone);

export function dateAt(instant: Instant, zone = shop().time_zone): string {
  return zoned(instant, zone).toPlainDate().toString();
}

export function localTimeAt(instant: Instant, zone = shop().time_zone): string {
  return zoned(instant, zone).toPlainDateTime().toString({ smallestUnit: 'minute' });
}

export function today(zone = shop().time_zone): string {
  return dateAt(Date.now(), zone);
}

/** The milliseconds at which a date or a local time begins. */
export function instantOf(local: string, zone = shop().time_zone): number {
  return Temporal.PlainDateTime.from(local).toZonedDateTime(zone).epochMilliseconds;
}

export function isDate(text: string): boolean {
  return /^[12]\d{3}-\d\d-\d\d$/.test(text) && !isNaN(Date.parse(text)) && dateAt(text, 'UTC') === text;
}

export function addDays(date: string, days: number): string {
  return Temporal.PlainDate.from(date).add({ days }).toString();
}

/** By the clock on the wall. */
export function addMinutes(local: string, minutes: number): string {
  return Temporal.PlainDateTime.from(local).add({ minutes }).toString({ smallestUnit: 'minute' });
}

/** An instant as a field for that kind of booking holds it: a date, or a local time. */
export function localAt(instant: Instant, { unit, time_zone: zone }: Clock): string {
  return unit === 'day' ? dateAt(instant, zone) : localTimeAt(instant, zone);
}

export function daysBetween(from: string, until: string): number {
  return Temporal.PlainDate.from(from).until(until).days;
}

/** From 1 for Monday to 7 for Sunday. */
export function weekdayOf(date: string): number {
  return Temporal.PlainDate.from(date).dayOfWeek;
}

const STYLES = {
  date: { day: 'numeric', month: 'short', year: 'numeric' },
  day: { weekday: 'short', day: 'numeric', month: 'short' },
  dayAndYear: { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  longDay: { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' },
  dayOfMonth: { day: 'numeric', month: 'short' },
  dayNumber: { day: 'numeric' },
  weekday: { weekday: 'short' },
  month: { month: 'long', year: 'numeric' },
  hour: { hour: 'numeric' },
  time: { timeStyle: 'short' },
  dateTime: { dateStyle: 'medium', timeStyle: 'short' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;
export type TimeStyle = keyof typeof STYLES;

const formats = new Map<string, Intl.DateTimeFormat>();

function formatOf(style: TimeStyle, timeZone: string): Intl.DateTimeFormat {
  const key = `${style} ${timeZone}`;
  const format = formats.get(key) ?? new Intl.DateTimeFormat(shop().locale, { ...STYLES[style], timeZone });
  formats.set(key, format);
  return format;
}

export function formatDate(date: string, style: TimeStyle = 'date'): string {
  return formatOf(style, 'UTC').format(new Date(date));
}

/** `Mon` for 1. */
export function weekdayName(weekday: number): string {
  return formatDate(`2001-01-0${weekday}`, 'weekday');
}

export function formatDates(from: string, until: string, style: TimeStyle = 'date'): string {
  return formatOf(style, 'UTC').formatRange(new Date(from), new Date(until));
}

export function formatTime(instant: Instant, style: TimeStyle = 'dateTime', zone = shop().time_zone): string {
  return formatOf(style, zone).format(new Date(instant));
}

/** A stay by its days, or a rental by its hours. */
export function formatPeriod(from: Instant, until: Instant | null, { unit, time_zone: zone }: Clock): string {
  const style = unit === 'day' ? 'dayAndYear' : 'dateTime';
  return until === null
    ? `From ${formatTime(from, style, zone)}`
    : formatOf(style, zone).formatRange(new Date(from), new Date(until));
}
