import type ICAL from 'ical.js';
import { type BookingRules, dateAt, type Period, periodOfDates } from '../../catalog/index.js';
import { DAY, HOUR, type Moment, momentOf } from '../../platform/index.js';
import { type FeedTime, type FeedTimes, instantOf, plainOf } from './feed-times.js';
import { UnreadableEvent } from './feed.js';

const LAST_WALL = Date.UTC(9000, 0);

/** An event's first start and end. */
export interface Span {
  readonly start: FeedTime;
  readonly end: FeedTime;
  /** The hours of a `DURATION`, which pass whatever the clocks do. */
  readonly extraMs: number;
}

export function spanOf(event: ICAL.Component, times: FeedTimes): Span {
  const [[start, ...otherStarts], [end]] = [times.all(event, 'dtstart'), times.all(event, 'dtend')];
  if (!start || otherStarts.length > 0) throw new UnreadableEvent('has no DTSTART, or more than one');
  const duration = end ? null : (event.getFirstPropertyValue('duration') as ICAL.Duration | null);
  if (!duration) return { start, end: end ?? start, extraMs: 0 };

  const length = duration.toSeconds() * 1000;
  if (!(Math.abs(start.wall + length) < LAST_WALL)) throw new UnreadableEvent('has no real DURATION');
  const days = start.isDate
    ? Math.ceil(length / DAY)
    : Math.sign(length) * (duration.weeks * 7 + duration.days);
  return {
    start,
    end: { ...start, wall: start.wall + days * DAY },
    extraMs: start.isDate ? 0 : length - days * DAY,
  };
}

export function isReversed({ start, end, extraMs }: Span): boolean {
  return start.isDate && end.isDate ? end.wall < start.wall : instantOf(end) + extraMs < instantOf(start);
}

/** The instance that begins at `start`. One that has no length takes its day, or its hour of what is let by the hour. */
export function periodAt(span: Span, start: FeedTime, rules: BookingRules): Period {
  const end = { ...span.end, wall: span.end.wall + start.wall - span.start.wall };
  // Some write a stay from midnight to midnight. Taken literally, that would reach into the night before.
  const meansDates =
    rules.checkTimes !== null && span.extraMs === 0 && start.wall % DAY === 0 && end.wall % DAY === 0;
  const momentAt = (time: FeedTime, extraMs: number): Moment =>
    time.isDate || meansDates ? plainOf(time.wall).toPlainDate() : momentOf(instantOf(time) + extraMs);
  const { from, until } = periodOfDates(rules, momentAt(start, 0), momentAt(end, span.extraMs));
  if (from < until) return { from, until };
  if (rules.unit === 'hour' && !start.isDate) return { from, until: from + HOUR };
  const date = dateAt(from, rules.timeZone);
  return periodOfDates(rules, date, date.add({ days: 1 }));
}
