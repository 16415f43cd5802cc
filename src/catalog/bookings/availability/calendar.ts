import type { Temporal } from 'temporal-polyfill';
import { inZone } from '../../../platform/index.js';
import { fewestFree, type Load } from '../../rules/free-units.js';
import type { Period } from '../../rules/period.js';
import type { PartAvailability, AvailabilitySnapshot } from '../../rules/availability-snapshot.js';
import { arrivalAt, dayNumber, departureAt, type LocalTimes } from '../../rules/stay.js';
import { costOn } from '../../rules/tariff.js';

/** Consecutive dates in one time zone. */
export interface DateSpan extends Period {
  readonly dates: readonly Temporal.PlainDate[];
  /** What each date stands for: its night, where there are check-in and check-out times, and otherwise the whole day. */
  readonly days: readonly Period[];
}

export interface DayCount {
  readonly date: string;
  readonly free: number;
}

/** Both ends are included. */
export function dateSpan(first: Temporal.PlainDate, last: Temporal.PlainDate, times: LocalTimes): DateSpan {
  const length = dayNumber(last) - dayNumber(first) + 1;
  const dates = Array.from({ length: length + 1 }, (_, days) => first.add({ days }));
  const instantsOf = (at: typeof arrivalAt): number[] =>
    dates.map((date) => inZone(at(times, date), times.timeZone).epochMilliseconds);
  const starts = instantsOf(arrivalAt);
  const ends = (times.checkTimes ? instantsOf(departureAt) : starts).slice(1);
  const days = ends.map((until, index) => ({ from: starts[index] ?? until, until }));
  return { dates: dates.slice(0, length), days, from: Math.min(...starts), until: Math.max(...ends) };
}

/** Each date's fewest free units. The snapshot must have loaded the span. */
export function calendarOf(availability: AvailabilitySnapshot, span: DateSpan, currency: string): DayCount[] {
  const { sellable, own, parts } = availability;
  const count = (loads: Load[]): number[] => fewestFree(loads, span.days);
  const bundlesFrom = ({ part, load, free }: PartAvailability): number[] => {
    const isSold = sellable.isDated && part.type !== 'booking';
    return (isSold ? span.dates.map(() => free) : count([load])).map((units) =>
      Math.floor(units / part.quantity),
    );
  };

  const limits =
    sellable.kind === 'pool'
      ? [count([own.load]), count(parts.map((supply) => whilePriced(availability, supply, span, currency)))]
      : [count([own.load]), ...parts.map(bundlesFrom)];
  return span.dates.map((date, day) => ({
    date: date.toString(),
    free: Math.min(...limits.map((limit) => limit[day] ?? 0)),
  }));
}

/** A pool skips an item on the dates for which it has no price. */
function whilePriced(
  { sellable }: AvailabilitySnapshot,
  { part, load }: PartAvailability,
  span: DateSpan,
  currency: string,
): Load {
  const tariffs = [
    sellable.strategy === 'fixed' ? undefined : part.tariffs[currency],
    sellable.tariffs[currency],
  ];
  if (tariffs.some((tariff) => tariff?.base)) return load;
  const unpriced = span.dates.flatMap((date, day) =>
    costOn(tariffs, dayNumber(date)) ? [] : (span.days[day] ?? []),
  );
  return { ...load, closures: [...load.closures, ...unpriced] };
}

export interface FreeRun {
  readonly from: string;
  /** The last free date, not a departure date. */
  readonly until: string;
  readonly minFree: number;
}

/** The longest runs of dates that have at least `quantity` free. */
export function freeRuns(calendar: readonly DayCount[], quantity: number, minDays: number): FreeRun[] {
  const runs: (FreeRun & { days: number })[] = [];
  let isOpen = false;
  for (const { date, free } of calendar) {
    const fits = free >= quantity;
    if (fits) {
      const run = (isOpen ? runs.pop() : undefined) ?? { from: date, days: 0, minFree: free };
      runs.push({ from: run.from, until: date, days: run.days + 1, minFree: Math.min(run.minFree, free) });
    }
    isOpen = fits;
  }
  return runs
    .filter(({ days }) => days >= minDays)
    .map(({ from, until, minFree }) => ({ from, until, minFree }));
}
