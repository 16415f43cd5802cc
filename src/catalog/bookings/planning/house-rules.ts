/** When customers can book a product. Staff may override each of these rules. */
import type { Temporal } from 'temporal-polyfill';
import { inZone, MINUTE, momentOf, Problem } from '../../../platform/index.js';
import { hoursText, isOnGrid, isOpenAt } from '../../rules/opening-hours.js';
import { restrictionsOn, type Sellable } from '../../rules/sellable.js';
import { type BookingRules, dateAt, dayNumber, periodOfDates, type Stay } from '../../rules/stay.js';
import { weekdaysText } from '../../rules/weekdays.js';

/** A stay with its ends on the local clock, which are slow to work out and so wait until a rule asks. */
class LocalStay {
  private ends: Partial<Record<End, Temporal.ZonedDateTime>> = {};

  constructor(
    readonly stay: Stay,
    private readonly timeZone: string,
  ) {}

  at(end: End): Temporal.ZonedDateTime {
    return (this.ends[end] ??= inZone(momentOf(this.stay[end]), this.timeZone));
  }
}

const ENDS = ['from', 'until'] as const;
type End = (typeof ENDS)[number];

export function noticeRefusal({ name, rules }: Sellable, stay: Stay, now: number): Problem | null {
  const { unit, timeZone, leadMinutes, horizonDays } = rules;
  if (
    stay.from < now &&
    (unit === 'hour' || dayNumber(dateAt(stay.from, timeZone)) < dayNumber(dateAt(now, timeZone)))
  ) {
    const limit = unit === 'hour' ? 'now' : 'today';
    return new Problem('booking_in_past', `${name} can't be booked before ${limit}.`).at('from');
  }
  if (leadMinutes > 0 && stay.from < now + leadMinutes * MINUTE && stay.until > now)
    return new Problem('booking_too_soon', `${name} must be booked ${leadMinutes} minutes ahead.`).at('from');
  if (horizonDays === Infinity) return null;
  const last = dateAt(now, timeZone).add({ days: horizonDays });
  if (dayNumber(dateAt(stay.from, timeZone)) <= dayNumber(last)) return null;
  const detail = `${name} can be booked for arrivals up to ${last.toString()}.`;
  return new Problem('booking_too_far', detail, { horizon_days: horizonDays }).at('from');
}

export function scheduleRefusal(sellable: Sellable, stay: Stay): Problem | null {
  const local = new LocalStay(stay, sellable.rules.timeZone);
  return (
    checkTimeRefusal(sellable, local) ??
    closedRefusal(sellable, local) ??
    gridRefusal(sellable, local) ??
    restrictionRefusal(sellable, local)
  );
}

function checkTimeRefusal({ name, rules }: Sellable, local: LocalStay): Problem | null {
  if (!rules.checkTimes) return null;
  const byDate = periodOfDates(rules, local.at('from').toPlainDate(), local.at('until').toPlainDate());
  const wrong = ENDS.find((end) => local.stay[end] !== byDate[end]);
  if (!wrong) return null;
  const [checkIn, checkOut] = rules.checkTimes;
  const detail = `${name} has check-in at ${checkIn} and check-out at ${checkOut}. Give dates with no time.`;
  return new Problem('booking_wrong_time', detail, { check_in: checkIn, check_out: checkOut }).at(wrong);
}

function closedRefusal({ name, rules: { openingHours } }: Sellable, local: LocalStay): Problem | null {
  const closed = openingHours && ENDS.find((end) => !isOpenAt(openingHours, local.at(end)));
  if (!closed) return null;
  const { dayOfWeek } = local.at(closed);
  const detail =
    `A booking of ${name} must ${closed === 'from' ? 'start' : 'end'} within its opening hours. ` +
    `On ${weekdaysText([dayOfWeek])} it is ${hoursText(openingHours, dayOfWeek)}.`;
  return new Problem('booking_outside_hours', detail).at(closed);
}

function gridRefusal(
  { name, rules: { openingHours, slotMinutes } }: Sellable,
  local: LocalStay,
): Problem | null {
  if (slotMinutes === null || isOnGrid(openingHours, slotMinutes, local.at('from'))) return null;
  const detail = `Bookings of ${name} start every ${slotMinutes} minutes, counted from ${openingHours ? 'when it opens' : 'midnight'}.`;
  return new Problem('booking_off_grid', detail, { slot_minutes: slotMinutes }).at('from');
}

function restrictionRefusal(sellable: Sellable, local: LocalStay): Problem | null {
  if (sellable.restrictions.length === 0) return null;
  const subject = `For an arrival on ${local.at('from').toPlainDate().toString()}, ${sellable.name}`;
  for (const restriction of restrictionsOn(sellable, dayNumber(local.at('from')))) {
    const weekdays = { from: restriction.arrivalWeekdays, until: restriction.departureWeekdays };
    for (const end of ENDS) {
      const allowed = weekdays[end];
      if (!allowed || allowed.includes(local.at(end).dayOfWeek)) continue;
      const detail = `${subject} is booked ${end} a ${weekdaysText(allowed)}.`;
      return new Problem('booking_wrong_weekday', detail, { weekdays: allowed }).at(end);
    }
    const refusal = tooShort(subject, sellable.rules, local.stay, restriction.minUnits ?? 1);
    if (refusal) return refusal;
  }
  return null;
}

export function tooShort(subject: string, rules: BookingRules, stay: Stay, minUnits: number): Problem | null {
  if (stay.units >= minUnits) return null;
  const detail = `${subject} is booked for at least ${unitsText(rules, minUnits)}, and this is ${unitsText(rules, stay.units)}.`;
  return new Problem('booking_too_short', detail, { min_units: minUnits }).at('until');
}

export function unitsText({ unit, checkTimes }: BookingRules, count: number): string {
  return `${count} ${checkTimes ? 'night' : unit}${count === 1 ? '' : 's'}`;
}
