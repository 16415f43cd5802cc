import { z } from 'zod';
import type { Problem } from '../../../platform/index.js';
import type { Availability } from './availability.service.js';
import type { FreeRun } from './calendar.js';
import { type Quote, totalOfLots } from '../planning/quotes.service.js';

export const UnitCount = z.int().nullable().describe('Null if unlimited');

export function unitCount(units: number): number | null {
  return units === Infinity ? null : units;
}

const ReasonView = z
  .object({ code: z.string(), detail: z.string() })
  .nullable()
  .describe('What a cart would refuse it with');

function reasonView(refusal: Problem | null): z.output<typeof ReasonView> {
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

export const QuoteView = z
  .object({
    available: z.boolean(),
    reason: ReasonView,
    currency: z.string(),
    units: z.int().describe('Days or hours'),
    lines: z.array(z.object({ quantity: z.int(), price: z.int(), subtotal: z.int() })),
    total: z.int().nullable(),
  })
  .meta({ id: 'Quote' });
export type QuoteView = z.output<typeof QuoteView>;

export function quoteView({ currency, units, lots, refusal }: Quote): QuoteView {
  const lines = lots.flatMap(({ quantity, cost }) =>
    cost ? { quantity, price: cost.price, subtotal: quantity * cost.price } : [],
  );
  const total = refusal ? null : totalOfLots(lots);
  return { available: refusal === null, reason: reasonView(refusal), currency, units, lines, total };
}

export const PriceRangeView = z.object({ min: z.int(), max: z.int() }).nullable();
