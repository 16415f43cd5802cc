import ICAL from 'ical.js';
import { FeedError, MAX_EVENTS } from './feed.js';

export interface FeedComponents {
  readonly events: readonly ICAL.Component[];
  readonly timeZones: readonly ICAL.Component[];
}

/** Takes only what is a whole calendar. Anything less would look like stays that were cancelled. */
export function componentsOf(answer: string): FeedComponents {
  const lines = answer
    .trim()
    .replace(/\r\n?/g, '\n')
    .replace(/\n[ \t]/g, '')
    .split('\n');
  const text = lines.map((line) => line.trimEnd()).join('\n');
  if (text === '') throw new FeedError('The answer is empty.');
  if (text.startsWith('<'))
    throw new FeedError(
      "The answer is a web page, not a calendar. Use the channel's export link, which needs no login.",
    );
  if (!/^BEGIN:VCALENDAR/i.test(text)) throw new FeedError('The answer is not a calendar.');
  if (text.slice(-13).toUpperCase() !== 'END:VCALENDAR')
    throw new FeedError('The feed is cut off before its end.');
  const count = (boundary: string): number =>
    text.match(new RegExp(`^${boundary}:VEVENT`, 'gim'))?.length ?? 0;
  const begun = count('BEGIN');
  if (begun > MAX_EVENTS) throw new FeedError(`The feed has more than ${MAX_EVENTS} events.`);

  const calendars = parse(text);
  const all = (name: string): ICAL.Component[] =>
    calendars.flatMap((calendar) => calendar.getAllSubcomponents(name));
  const events = all('vevent');
  // The parser takes any END for the innermost component's, so events can end up inside or outside of others.
  const hasStrayDates = calendars.some((calendar) => calendar.hasProperty('dtstart'));
  if (events.length !== begun || count('END') !== begun || hasStrayDates) throw malformed();
  return { events, timeZones: all('vtimezone') };
}

function parse(text: string): ICAL.Component[] {
  let parsed: unknown[];
  try {
    parsed = ICAL.parse(text) as unknown[];
  } catch (cause) {
    throw malformed(cause);
  }
  // Some feeds are several calendars in a row.
  const roots = (typeof parsed[0] === 'string' ? [parsed] : parsed) as unknown[][];
  return roots.map((root) => new ICAL.Component(root));
}

function malformed(cause?: unknown): FeedError {
  return new FeedError('The feed is damaged: it has a line or an event that is not iCalendar.', { cause });
}
