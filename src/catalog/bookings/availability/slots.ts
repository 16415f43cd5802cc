import type { Temporal } from 'temporal-polyfill';
import { HOUR, inZone, momentOf } from '../../../platform/index.js';
import { gridOn } from '../../rules/opening-hours.js';
import { restrictionsOn, type Sellable } from '../../rules/sellable.js';
import { type BookingRules, dayNumber, type Stay, stayOf } from '../../rules/stay.js';

/** For a product that takes any start. */
const USUAL_STEP_MINUTES = 60;

/** The stays that could start on a date, in order. Whether each can be had is still to be asked. */
export function slotsOn(sellable: Sellable, date: Temporal.PlainDate, asked?: number): Stay[] {
  const { rules } = sellable;
  const minimums = restrictionsOn(sellable, dayNumber(date)).map(({ minUnits }) => minUnits ?? 1);
  const units = asked ?? Math.max(rules.minUnits, ...minimums);
  const hasTimes = rules.unit === 'hour' || rules.openingHours !== null || rules.slotMinutes !== null;
  if (rules.checkTimes || !hasTimes) return [stayOf(rules, date, date.add({ days: units }))];

  return startsOn(rules, date).map((start) => {
    const from = momentOf(start);
    const until =
      rules.unit === 'hour'
        ? momentOf(start + units * HOUR)
        : inZone(from, rules.timeZone).add({ days: units }).toInstant();
    return stayOf(rules, from, until);
  });
}

/** A time that the clocks skip gives no start, and one that they repeat gives two. */
function startsOn({ openingHours, slotMinutes, timeZone }: BookingRules, date: Temporal.PlainDate): number[] {
  const starts = gridOn(openingHours, slotMinutes ?? USUAL_STEP_MINUTES, date.dayOfWeek).flatMap(
    (minutes) => {
      const time = date.toPlainDateTime({ hour: Math.floor(minutes / 60), minute: minutes % 60 });
      return (['earlier', 'later'] as const)
        .map((disambiguation) => time.toZonedDateTime(timeZone, { disambiguation }))
        .filter((start) => start.toPlainDateTime().equals(time))
        .map(({ epochMilliseconds }) => epochMilliseconds);
    },
  );
  return [...new Set(starts)].sort((a, b) => a - b);
}
