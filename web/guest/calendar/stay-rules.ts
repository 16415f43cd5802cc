import type { Schema } from '../../api/types';
import { daysBetween, weekdayOf } from '../../format/time';

type Restriction = Pick<
  Schema<'Restriction'>,
  'from' | 'until' | 'min_units' | 'arrival_weekdays' | 'departure_weekdays'
>;

/** What a product asks of a stay besides free nights. */
export interface StayRules {
  min_units: number;
  max_units: number | null;
  restrictions: Restriction[];
}

/** What holds for the stays that arrive on one date. */
export interface ArrivalRules {
  mayArrive: boolean;
  shortest: number;
  /** From 1 for Monday. */
  departureWeekdays: number[];
  mayLeave: (date: string) => boolean;
}

export function rulesFor(arrival: string, { min_units, max_units, restrictions }: StayRules): ArrivalRules {
  const seasons = restrictions.filter(
    ({ from, until }) => (from ?? arrival) <= arrival && (until === null || arrival < until),
  );
  const shortest = Math.max(min_units, ...seasons.map((season) => season.min_units ?? 1));
  const departureWeekdays = [1, 2, 3, 4, 5, 6, 7].filter((day) =>
    seasons.every(({ departure_weekdays: days }) => days?.includes(day) ?? true),
  );
  return {
    mayArrive: seasons.every(({ arrival_weekdays: days }) => days?.includes(weekdayOf(arrival)) ?? true),
    shortest,
    departureWeekdays,
    mayLeave(date) {
      const nights = daysBetween(arrival, date);
      return (
        nights >= shortest && nights <= (max_units ?? nights) && departureWeekdays.includes(weekdayOf(date))
      );
    },
  };
}
