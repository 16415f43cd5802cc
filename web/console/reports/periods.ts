import { addDays, daysBetween, formatDate, isDate, today } from '../../format/time';
import { useUrlState } from '../../ui/use-url-state';

/** Both dates are in it, as people say a period. */
export interface Period {
  from: string;
  until: string;
}

export type Step = 'day' | 'month';

export const STEPS = [
  { value: 'day', label: 'By day' },
  { value: 'month', label: 'By month' },
] as const;

const monthStart = (date: string): string => `${date.slice(0, 7)}-01`;

function monthOf(date: string): Period {
  return { from: monthStart(date), until: addDays(monthStart(addDays(monthStart(date), 31)), -1) };
}

function yearOf(date: string): Period {
  return { from: `${date.slice(0, 4)}-01-01`, until: `${date.slice(0, 4)}-12-31` };
}

const lastDays = (days: number): Period => ({ from: addDays(today(), 1 - days), until: today() });

/** Only nights can be counted ahead. */
export function presets(looksAhead: boolean): [string, Period][] {
  const [month, year] = [monthOf(today()), yearOf(today())];
  const ahead: [string, Period][] = [
    ['Next 30 days', { from: today(), until: addDays(today(), 29) }],
    ['Next month', monthOf(addDays(month.until, 1))],
  ];
  return [
    ['Today', lastDays(1)],
    ['Last 7 days', lastDays(7)],
    ['Last 30 days', lastDays(30)],
    ['This month', month],
    ['Last month', monthOf(addDays(month.from, -1))],
    ['This year', year],
    ['Last year', yearOf(addDays(year.from, -1))],
    ...(looksAhead ? ahead : []),
  ];
}

/** The period in the address, or else the last 30 days. */
export function usePeriod(): [Period, (period: Period) => void] {
  const [period, change] = useUrlState('from', 'until');
  return [isDate(period.from) && isDate(period.until) ? period : lastDays(30), change];
}

/** The API's `until` is the first date after the period. */
export function queryFor({ from, until }: Period): Period {
  return { from, until: addDays(until, 1) };
}

/** The step in the address, or else the one that suits the period's length. */
export function stepFor({ from, until }: Period, asked: string): Step {
  return (
    STEPS.find(({ value }) => value === asked)?.value ?? (daysBetween(from, until) > 92 ? 'month' : 'day')
  );
}

/** Each day or month of a period, as a report's rows name it. */
export function stepsIn({ from, until }: Period, step: Step): string[] {
  const dates = Array.from({ length: daysBetween(from, until) + 1 }, (_, index) => addDays(from, index));
  return step === 'day' ? dates : [...new Set(dates.map((date) => date.slice(0, 7)))];
}

/** A row's day or month. A chart has room only for the brief form. */
export function formatStep(step: string, length: 'full' | 'brief' = 'full'): string {
  if (!isDate(step)) return formatDate(`${step}-01`, 'month');
  return formatDate(step, length === 'full' ? 'dayAndYear' : 'dayOfMonth');
}
