import type ICAL from 'ical.js';
import { createHash } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import type { BookingRules } from '../../catalog/index.js';
import { DAY } from '../../platform/index.js';
import { isReversed, periodAt, type Span, spanOf } from './event-periods.js';
import { componentsOf } from './feed-components.js';
import { type FeedTime, FeedTimes, plainOf } from './feed-times.js';
import {
  type Feed,
  FeedError,
  type ListedStay,
  MAX_STAYS,
  type SkippedEvent,
  UnreadableEvent,
} from './feed.js';
import { Repeats } from './repeats.js';

/** Far beyond what the largest feed takes. It is for the loops that crafted input can catch ical.js in. */
const TIME_LIMIT_MS = 5000;

/** Booking.com calls its stays "CLOSED - Not available", so nothing looser will do. */
const AIRBNB_BLOCK = /^airbnb \(not available\)$/i;

export interface Reading {
  readonly rules: BookingRules;
  readonly ignoreBlocks: boolean;
  readonly now: number;
}

/** It throws a `FeedError` if the text is no whole calendar, or is beyond the limits. */
export function readFeed(text: string, reading: Reading): Feed {
  const read = (): Feed => new FeedReader(text, reading).read();
  try {
    // Only a script's timeout can interrupt code that never yields.
    return runInNewContext('read()', { read }, { timeout: TIME_LIMIT_MS }) as Feed;
  } catch (cause) {
    if (cause instanceof FeedError) throw cause;
    throw new FeedError('The feed is damaged, or takes too long to read.', { cause });
  }
}

class FeedReader {
  private readonly events: readonly ICAL.Component[];
  private readonly times: FeedTimes;
  private readonly repeats: Repeats;
  /** The events that replace one instance of another, by that one's UID. */
  private readonly overrides = new Map<string | null, ICAL.Component[]>();
  /** An event that is listed twice is one stay. */
  private readonly stays = new Map<string, ListedStay>();
  private readonly skipped: SkippedEvent[] = [];

  constructor(
    text: string,
    private readonly reading: Reading,
  ) {
    const { events, timeZones } = componentsOf(text);
    this.events = events;
    this.times = new FeedTimes(timeZones, reading.rules.timeZone);
    this.repeats = new Repeats(this.times, reading.now);
    for (const event of events.filter(isOverride))
      this.overrides.set(uidHashOf(event), [...(this.overrides.get(uidHashOf(event)) ?? []), event]);
  }

  read(): Feed {
    for (const event of this.events) {
      if (textOf(event, 'status').toUpperCase() === 'CANCELLED') continue;
      if (this.reading.ignoreBlocks && AIRBNB_BLOCK.test(textOf(event, 'summary'))) continue;
      const uidHash = uidHashOf(event);
      try {
        this.add(event, uidHash);
      } catch (error) {
        if (error instanceof FeedError) throw error;
        const fault =
          error instanceof UnreadableEvent ? error.message : 'has a length or a rule that makes no sense';
        const start = /\d{4}-\d\d-\d\d/.exec(JSON.stringify(event.getFirstProperty('dtstart')))?.[0];
        const warning = `An event ${start ? `on ${start} ` : ''}${fault}, and was skipped. While it is in the feed, no stay is removed.`;
        this.skipped.push({ uidHash, warning, isUnreadable: true });
      }
    }
    return { stays: [...this.stays.values()], skipped: this.skipped, hasEvents: this.events.length > 0 };
  }

  private add(event: ICAL.Component, uidHash: string | null): void {
    const { rules, now } = this.reading;
    const span = spanOf(event, this.times);
    const starts = this.startsOf(event, span, uidHash);
    if (starts.length > 0 && isReversed(span)) {
      const [from, until] = [span.start, span.end].map(({ wall }) => plainOf(wall).toPlainDate().toString());
      const warning = `The event from ${from} until ${until} ends before it starts, and was skipped.`;
      this.skipped.push({ uidHash, warning, isUnreadable: false });
      return;
    }
    for (const start of starts) {
      const { from, until } = periodAt(span, start, rules);
      if (until > now - DAY)
        this.stays.set(`${uidHash ?? this.stays.size} ${from} ${until}`, { from, until, uidHash });
      if (this.stays.size > MAX_STAYS)
        throw new FeedError(`The feed has more than ${MAX_STAYS} stays to come.`);
    }
  }

  /** What is long over is left out by the wall clock alone, with days to spare for any zone. */
  private startsOf(event: ICAL.Component, { start, end, extraMs }: Span, uidHash: string | null): FeedTime[] {
    const since = this.reading.now - 4 * DAY - Math.max(0, end.wall + extraMs - start.wall);
    const overrides = isOverride(event) ? [] : (this.overrides.get(uidHash) ?? []);
    const replaced = overrides.flatMap((override) => this.times.all(override, 'recurrence-id'));
    return this.repeats.startsOf(event, start, replaced, since);
  }
}

function isOverride(event: ICAL.Component): boolean {
  return event.hasProperty('recurrence-id');
}

function uidHashOf(event: ICAL.Component): string | null {
  const uid = textOf(event, 'uid');
  return uid ? createHash('sha256').update(uid).digest('base64url').slice(0, 22) : null;
}

function textOf(event: ICAL.Component, name: string): string {
  const value = event.getFirstPropertyValue(name);
  return typeof value === 'string' ? value.trim() : '';
}
