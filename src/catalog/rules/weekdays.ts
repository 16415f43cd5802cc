import { z } from 'zod';

const NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** ISO counts Sunday as 7 and JavaScript as 0. They agree on the other days, so both are taken. */
const Weekday = z.union([z.int(), z.string()]).transform((given, context) => {
  const name = String(given).trim().toLowerCase();
  const named = NAMES.findIndex((day) => [day, day.slice(0, 3)].some((it) => it.toLowerCase() === name)) + 1;
  const weekday = /^[0-7]$/.test(name) ? Number(name) || 7 : named;
  if (weekday === 0) context.addIssue('must be 1 (Monday) to 7 (Sunday), or a name such as "sat"');
  return weekday;
});

export const Weekdays = z
  .array(Weekday)
  .min(1)
  .max(14)
  .transform((weekdays) => [...new Set(weekdays)].sort());

/** `Friday or Saturday`. */
export function weekdaysText(weekdays: readonly number[]): string {
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    weekdays.flatMap((day) => NAMES[day - 1] ?? []),
  );
}
