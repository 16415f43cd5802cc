import { type Numeric, numberOf } from '../../../ui/number-field';
import { mapFields } from '../parts/map-fields';
import type { Product, ProductChanges } from '../parts/product';

export const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
export type Day = (typeof DAYS)[number];
export type Opening = [opens: string, closes: string];

const NUMBERS = [
  'min_units',
  'max_units',
  'buffer_minutes',
  'lead_minutes',
  'max_guests',
  'slot_minutes',
  'horizon_days',
  'deposit_percent',
] as const;

export type RulesValues = Record<'booking', Rules>;

type Rules = Record<(typeof NUMBERS)[number], Numeric> & {
  unit: 'day' | 'hour';
  time_zone: string;
  check_in: string;
  check_out: string;
  /** Null for always open. */
  opening_hours: Record<Day, Opening[]> | null;
  cancellation: { hours_before: Numeric; fee_percent: Numeric }[];
};

/** A time field can't hold the API's 24:00, so a day that closes at midnight closes at 00:00 there. */
function withMidnight(
  hours: Partial<Record<Day, string[][]>>,
  midnight: '00:00' | '24:00',
): Record<Day, Opening[]> {
  return mapFields(DAYS, (day) =>
    (hours[day] ?? []).map(([opens = '', closes = '']): Opening => [
      opens,
      /^(00|24):00$/.test(closes) ? midnight : closes,
    ]),
  );
}

export function rulesValues({ booking }: Product): RulesValues {
  if (!booking) throw new Error('Only what is booked has booking rules.');
  return {
    booking: {
      ...mapFields(NUMBERS, (field) => booking[field] ?? ''),
      unit: booking.unit,
      time_zone: booking.time_zone,
      check_in: booking.check_in ?? '',
      check_out: booking.check_out ?? '',
      opening_hours: booking.opening_hours && withMidnight(booking.opening_hours, '00:00'),
      cancellation: booking.cancellation ?? [],
    },
  };
}

export function rulesBody({ booking }: RulesValues): ProductChanges {
  const nightly = (time: string): string | null => (booking.unit === 'day' && time) || null;
  const steps = booking.cancellation.map((step) => ({
    hours_before: Number(step.hours_before),
    fee_percent: Number(step.fee_percent),
  }));
  return {
    booking: {
      ...mapFields(NUMBERS, (field) => numberOf(booking[field])),
      unit: booking.unit,
      time_zone: booking.time_zone,
      check_in: nightly(booking.check_in),
      check_out: nightly(booking.check_out),
      opening_hours: booking.opening_hours && withMidnight(booking.opening_hours, '24:00'),
      cancellation: steps.length > 0 ? steps : null,
    },
  };
}
