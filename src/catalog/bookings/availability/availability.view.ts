import { z } from 'zod';
import type { Availability } from './availability.service.js';
import type { FreeRun } from './calendar.js';

export const UnitCount = z.int().nullable().describe('Null if unlimited');

export function unitCount(units: number): number | null {
  return units === Infinity ? null : units;
}

export const ReasonView = z
  .object({ code: z.string(), detail: z.string() })
  .nullable()
  .describe('What a cart would refuse it with');

export function reasonView(refusal: { code: string; detail: string } | null): z.output<typeof ReasonView> {
  return refusal && { code: refusal.code, detail: refusal.detail };
}

export const AvailabilityView = z
  .object({
    available: z.boolean(),
    max_quantity: UnitCount,
    reason: ReasonView,
    calendar: z.record(z.string(), UnitCount),
  })
  .meta({ id: 'Availability' });
export type AvailabilityView = z.output<typeof AvailabilityView>;

export function availabilityView({ maxQuantity, refusal, calendar }: Availability): AvailabilityView {
  return {
    available: refusal === null,
    max_quantity: unitCount(maxQuantity),
    reason: reasonView(refusal),
    calendar: Object.fromEntries(calendar.map(({ date, free }) => [date, unitCount(free)])),
  };
}

export const DateText = z.string().meta({ format: 'date' });

export const FreePeriodsView = z.object({
  data: z.array(
    z.object({ from: DateText, until: DateText.describe('The last free date'), min_available: UnitCount }),
  ),
});
export type FreePeriodsView = z.output<typeof FreePeriodsView>;

export function freePeriodsView(runs: readonly FreeRun[]): FreePeriodsView {
  return {
    data: runs.map(({ from, until, minFree }) => ({ from, until, min_available: unitCount(minFree) })),
  };
}

export const PriceRangeView = z.object({ min: z.int(), max: z.int() }).nullable();
