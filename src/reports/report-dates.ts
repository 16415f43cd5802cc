import type { Temporal } from 'temporal-polyfill';
import { dayNumber, resolvePeriod } from '../catalog/index.js';
import type { ReportQuery } from './reports.dto.js';

export interface ReportDates {
  readonly from: Date;
  readonly until: Date;
  /** Each that the period touches. */
  readonly dates: readonly [Temporal.PlainDate, ...Temporal.PlainDate[]];
}

export function reportDates({ from, until }: ReportQuery, timeZone: string): ReportDates {
  const [start, end] = resolvePeriod(timeZone, from, until);
  const first = start.toPlainDate();
  const length = dayNumber(end.subtract({ milliseconds: 1 })) - dayNumber(first);
  const later = Array.from({ length }, (_, index) => first.add({ days: index + 1 }));
  return {
    from: new Date(start.epochMilliseconds),
    until: new Date(end.epochMilliseconds),
    dates: [first, ...later],
  };
}

export function periodOf(date: Temporal.PlainDate, by: 'day' | 'month'): string {
  return date.toString().slice(0, by === 'month' ? 7 : 10);
}
