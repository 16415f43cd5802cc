import ICAL from 'ical.js';
import { DAY } from '../../platform/index.js';
import { type FeedTime, type FeedTimes, floating, instantOf, plainOf } from './feed-times.js';
import { FeedError, UnreadableEvent, YEARS_OF_REPEATS } from './feed.js';

/** Dates that a feed's rules may look at together. One rule that has repeated daily for 30 years takes 12,000. */
const MAX_STEPS = 50_000;
const MAX_INTERVAL = 1000;

interface Rule {
  readonly freq?: string;
  readonly count?: number;
  readonly interval?: number;
  readonly until?: string;
}

/** Expands `RRULE`, `RDATE` and `EXDATE`. Rules run on the wall clock, so an event keeps its time when the clocks change. */
export class Repeats {
  private steps = 0;

  constructor(
    private readonly times: FeedTimes,
    private readonly now: number,
  ) {}

  /** The starts from `since` on, without those that other events have replaced. */
  startsOf(event: ICAL.Component, start: FeedTime, replaced: readonly FeedTime[], since: number): FeedTime[] {
    const ruled = event
      .getAllProperties('rrule')
      .flatMap((rule) => this.expand((rule.toJSON() as Rule[])[3] ?? {}, start));
    const starts = [start, ...ruled, ...this.times.all(event, 'rdate')].filter(({ wall }) => wall >= since);
    const unique = [...new Map(starts.map((time) => [time.wall, time])).values()];

    const exceptions = [...this.times.all(event, 'exdate'), ...replaced].filter(
      ({ wall }) => wall >= since - DAY,
    );
    const isByDay = (time: FeedTime): boolean => time.isDate || start.isDate;
    const days = new Set(exceptions.filter(isByDay).map(dayOf));
    const instants = new Set(exceptions.filter((time) => !isByDay(time)).map(instantOf));
    return unique.filter(
      (time) => !days.has(dayOf(time)) && (instants.size === 0 || !instants.has(instantOf(time))),
    );
  }

  private expand({ until, ...rule }: Rule, start: FeedTime): FeedTime[] {
    if (rule.freq === 'SECONDLY' || rule.freq === 'MINUTELY')
      throw new FeedError(
        `The feed has an event that repeats every ${rule.freq === 'SECONDLY' ? 'second' : 'minute'}.`,
      );
    // The library walks through an interval day by day.
    if ((rule.interval ?? 1) > MAX_INTERVAL)
      throw new UnreadableEvent('repeats at an interval that makes no sense');
    const end = until ? this.times.read(until, 'until') : null;
    // A rule with an end of its own counts from its start, however far ahead that is.
    const base = plainOf((end ?? rule.count) ? Math.max(this.now, start.wall) : this.now);
    const horizon = Date.parse(`${base.toPlainDate().add({ years: YEARS_OF_REPEATS }).toString()}T23:59:59Z`);
    const last = Math.min(horizon, (end?.wall ?? Infinity) + DAY);

    const iterator = new ICAL.RecurIterator({
      rule: ICAL.Recur.fromData({ ...rule, until: floating(last) }),
      dtstart: floating(start.wall),
    });
    // Left alone, it would search for ever for a date that never comes, such as February 30.
    const fits = iterator.check_contracting_rules.bind(iterator);
    iterator.check_contracting_rules = () => {
      if (++this.steps > MAX_STEPS) throw new FeedError("The feed's events repeat too often.");
      return iterator.last.toUnixTime() * 1000 > last || fits();
    };

    const starts: FeedTime[] = [];
    for (let next: ICAL.Time | null; (next = iterator.next() as ICAL.Time | null);) {
      const time = { ...start, wall: next.toUnixTime() * 1000 };
      if (end && isAfter(time, end)) break;
      starts.push(time);
    }
    return starts;
  }
}

function dayOf({ wall }: FeedTime): number {
  return Math.floor(wall / DAY);
}

/** Only near the end is it worth asking the zone. */
function isAfter(time: FeedTime, end: FeedTime): boolean {
  if (end.isDate) return dayOf(time) > dayOf(end);
  return time.wall > end.wall - DAY && instantOf(time) > instantOf(end);
}
