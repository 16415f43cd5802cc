import { invalid, inZone, type Moment } from '../../platform/index.js';

/** The first date, and the first after it. Null leaves that end open. */
export interface SeasonDates {
  fromDate: string | null;
  untilDate: string | null;
}

export interface DateChanges {
  readonly from?: Moment | null;
  readonly until?: Moment | null;
}

/** Dates that aren't given stay. It throws a 422 unless they end up in order. */
export function changedDates(
  before: SeasonDates | null,
  { from, until }: DateChanges,
  timeZone: string,
): SeasonDates {
  const dateOf = (given: Moment | null | undefined, old: string | null = null): string | null =>
    given === undefined ? old : given && inZone(given, timeZone).toPlainDate().toString();
  const [fromDate, untilDate] = [dateOf(from, before?.fromDate), dateOf(until, before?.untilDate)];
  if (fromDate && untilDate && untilDate <= fromDate)
    throw invalid('until', 'must be a later date than from');
  return { fromDate, untilDate };
}
