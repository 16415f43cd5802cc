import { z } from 'zod';
import { BOOKING_UNITS } from '../../rules/product-kinds.js';
import type { BookingRules } from '../../rules/stay.js';

/** What it takes to show a product's bookings: as days or as hours, and in which zone. */
export type Timing = Pick<BookingRules, 'unit' | 'timeZone'>;

export const TimingView = z
  .object({ unit: z.enum(BOOKING_UNITS), time_zone: z.string() })
  .meta({ id: 'Timing' });

export function timingView({ unit, timeZone }: Timing): z.output<typeof TimingView> {
  return { unit, time_zone: timeZone };
}

/** A `Timing` whose zone is null where it is the shop's. */
export type StoredTiming = Pick<Timing, 'unit'> & { readonly timeZone: string | null };

/** A product that has been deleted is taken to be let by the day, in the shop's zone. */
export function timingIn(shopZone: string, stored: StoredTiming | null): Timing {
  return { unit: stored?.unit ?? 'day', timeZone: stored?.timeZone ?? shopZone };
}
