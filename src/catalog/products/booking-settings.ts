/** A product's `booking`: as it is given, stored and shown. */
import { z } from 'zod';
import { camelCased, invalid, oneOf, Percent, Quantity, TimeZone } from '../../platform/index.js';
import type { Product } from '../product-store/product.entity.js';
import { OpeningHours, TimeOfDay } from '../rules/opening-hours.js';
import { CancellationPolicy } from '../rules/payment-terms.js';
import { BOOKING_UNITS } from '../rules/product-kinds.js';
import { Units } from '../rules/stay.js';

const Minutes = z
  .int()
  .min(0)
  .max(366 * 24 * 60);

export const BookingDto = z.strictObject({
  unit: oneOf(BOOKING_UNITS).nullish(),
  time_zone: TimeZone.nullish(),
  min_units: Units.nullish(),
  max_units: Units.nullish(),
  buffer_minutes: Minutes.nullish(),
  lead_minutes: Minutes.nullish(),
  max_guests: Quantity.nullish(),
  check_in: TimeOfDay.nullish(),
  check_out: TimeOfDay.nullish(),
  opening_hours: OpeningHours.nullish(),
  slot_minutes: z
    .int()
    .min(5)
    .max(24 * 60)
    .nullish(),
  horizon_days: z.int().min(0).max(100_000).nullish(),
  deposit_percent: Percent.nullish(),
  cancellation: CancellationPolicy.nullish(),
});
type BookingDto = z.output<typeof BookingDto>;

/** Null where it isn't set. */
export type BookingSettings = Required<BookingDto>;

type BookingColumns = Pick<Product, Extract<keyof Product, `booking${string}`>>;

export const NO_BOOKING: BookingColumns = {
  bookingUnit: null,
  bookingTimeZone: null,
  bookingMinUnits: null,
  bookingMaxUnits: null,
  bookingBufferMinutes: null,
  bookingLeadMinutes: null,
  bookingMaxGuests: null,
  bookingCheckIn: null,
  bookingCheckOut: null,
  bookingOpeningHours: null,
  bookingSlotMinutes: null,
  bookingHorizonDays: null,
  bookingDepositPercent: null,
  bookingCancellation: null,
};

/** SQL for the `BookingSettings` of a product. Each member has a column of its name. */
export function bookingSettingsOf(product: string): string {
  const members = BookingDto.keyof().options.map((name) => `'${name}', ${product}.booking_${name}`);
  return `json_build_object(${members.join(', ')})`;
}

/** The columns that change. Members that aren't given stay, and together they must make sense. */
export function bookingColumns(stored: Product, booking: BookingDto | null = {}): Partial<BookingColumns> {
  if (booking === null) return NO_BOOKING;
  const changes: Partial<BookingColumns> = camelCased(
    Object.fromEntries(Object.entries(booking).map(([name, value]) => [`booking_${name}`, value])),
  );
  requireConsistent({ ...stored, ...changes });
  return changes;
}

function requireConsistent(columns: BookingColumns): void {
  const { bookingCheckIn: checkIn, bookingCheckOut: checkOut } = columns;
  if ((columns.bookingMaxUnits ?? Infinity) < (columns.bookingMinUnits ?? 1))
    throw invalid('booking.max_units', 'must be at least min_units');
  if (checkIn === null && checkOut === null) return;
  if (checkIn === null) throw invalid('booking.check_in', 'is required with check_out');
  if (checkOut === null) throw invalid('booking.check_out', 'is required with check_in');
  if (columns.bookingUnit === 'hour') throw invalid('booking.check_in', 'is only for bookings by the day');
  if (checkOut > checkIn) throw invalid('booking.check_out', 'must not be later than check_in');
}

const Whole = z.int().nullable();

export const BookingView = z.object({
  unit: z.enum(BOOKING_UNITS),
  time_zone: z.string(),
  min_units: z.int(),
  max_units: Whole,
  buffer_minutes: z.int(),
  lead_minutes: z.int(),
  max_guests: Whole,
  check_in: z.string().nullable(),
  check_out: z.string().nullable(),
  opening_hours: OpeningHours.nullable(),
  slot_minutes: Whole,
  horizon_days: Whole,
  deposit_percent: z.number().nullable(),
  cancellation: CancellationPolicy.nullable(),
});

export function bookingView(booking: BookingSettings, shopTimeZone: string): z.output<typeof BookingView> {
  return {
    ...booking,
    unit: booking.unit ?? 'day',
    time_zone: booking.time_zone ?? shopTimeZone,
    min_units: booking.min_units ?? 1,
    buffer_minutes: booking.buffer_minutes ?? 0,
    lead_minutes: booking.lead_minutes ?? 0,
  };
}
