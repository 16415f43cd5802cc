import type { Temporal } from 'temporal-polyfill';
import type { AvailabilitySnapshot } from './availability-snapshot.js';
import { freePeriods } from './free-units.js';
import type { Period } from './period.js';
import { complement, intersection, union } from './period-sets.js';
import { dateAt, dayNumber, type LocalTimes, periodOfDates } from './stay.js';

/** When one more unit of a sellable can be had, as periods rather than as counts. No claim changes items for it. */

type Supplies = Pick<AvailabilitySnapshot, 'sellable' | 'own' | 'parts'>;

/** The instants at which nothing is free. */
export function closedPeriods(supplies: Supplies): Period[] {
  return complement(vacanciesOf(supplies).flat());
}

/** The runs of nights that these periods touch, as days from 1970-01-01. Each ends with its departure day. */
export function nightsTouched(times: LocalTimes, periods: readonly Period[]): Period[] {
  return union(
    periods.map(({ from, until }) => ({
      from: dayNumber(lastDeparture(times, from)),
      until: dayNumber(nextArrival(times, until)),
    })),
  );
}

/** The longest stretch of the gaps for which one unit is free, with its buffer. It is cut at check-in and check-out times. */
export function longestVacancy(supplies: Supplies, gaps: readonly Period[]): Period | undefined {
  const { sellable, own, parts } = supplies;
  const buffer = Math.max(...[own, ...parts].map(({ busy, period }) => busy.until - period.until));
  const beforeBuffer = ({ from, until }: Period): Period => ({ from, until: until - buffer });
  return vacanciesOf(supplies)
    .flatMap((vacancies) => intersection(vacancies.map(beforeBuffer), gaps))
    .map((vacancy) =>
      sellable.rules.checkTimes ? nightsWithin(sellable.rules, vacancy, own.period) : vacancy,
    )
    .filter(({ from, until }) => from < until)
    .sort((a, b) => b.until - b.from - (a.until - a.from) || a.from - b.from)[0];
}

/** A list for each of a pool's items, and otherwise just one. */
function vacanciesOf({ sellable, own, parts }: Supplies): Period[][] {
  const open = freePeriods(own.load, 1);
  if (sellable.kind === 'pool') return parts.map(({ load }) => intersection(open, freePeriods(load, 1)));
  return [parts.reduce((left, { load, part }) => intersection(left, freePeriods(load, part.quantity)), open)];
}

/** An end that the period shares with the whole stay is left as it is. */
function nightsWithin(times: LocalTimes, { from, until }: Period, stay: Period): Period {
  const nights = periodOfDates(times, nextArrival(times, from), lastDeparture(times, until));
  return {
    from: from === stay.from ? from : nights.from,
    until: until === stay.until ? until : nights.until,
  };
}

/** The first date on which guests arrive at or after the instant. */
function nextArrival(times: LocalTimes, instant: number): Temporal.PlainDate {
  const date = dateAt(instant, times.timeZone);
  return periodOfDates(times, date, date).from >= instant ? date : date.add({ days: 1 });
}

/** The last date on which guests depart at or before the instant. */
function lastDeparture(times: LocalTimes, instant: number): Temporal.PlainDate {
  const date = dateAt(instant, times.timeZone);
  return periodOfDates(times, date, date).until <= instant ? date : date.subtract({ days: 1 });
}
