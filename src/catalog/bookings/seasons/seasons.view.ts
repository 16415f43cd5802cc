import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../../../platform/index.js';
import { DateText, PriceRangeView } from '../availability/availability.view.js';
import type { Blackout } from './blackout.entity.js';
import type { DailyPrice } from './daily-prices.service.js';
import type { RestrictionEntity } from './restriction.entity.js';
import type { SeasonalRate } from './seasonal-rate.entity.js';

const season = {
  id: Uuid,
  product_id: Uuid,
  from: DateText.nullable(),
  until: DateText.nullable().describe('The first date after it'),
};
const Weekdays = z.array(z.int()).nullable().describe('1 is Monday');

export const RateView = z
  .object({
    ...season,
    weekdays: Weekdays,
    unit_amount: z.int(),
    currency: z.string(),
    priority: z.int(),
  })
  .meta({ id: 'Rate' });
export type RateView = z.output<typeof RateView>;

export function rateView(rate: SeasonalRate): RateView {
  return {
    id: rate.id,
    product_id: rate.productId,
    from: rate.fromDate,
    until: rate.untilDate,
    weekdays: rate.weekdays,
    unit_amount: rate.unitAmount,
    currency: rate.currency,
    priority: rate.priority,
  };
}

export const RestrictionView = z
  .object({
    ...season,
    min_units: z.int().nullable(),
    arrival_weekdays: Weekdays,
    departure_weekdays: Weekdays,
  })
  .meta({ id: 'Restriction' });
export type RestrictionView = z.output<typeof RestrictionView>;

export function restrictionView(restriction: RestrictionEntity): RestrictionView {
  return {
    id: restriction.id,
    product_id: restriction.productId,
    from: restriction.fromDate,
    until: restriction.untilDate,
    min_units: restriction.minUnits,
    arrival_weekdays: restriction.arrivalWeekdays,
    departure_weekdays: restriction.departureWeekdays,
  };
}

export const BlackoutView = z
  .object({
    id: Uuid,
    product_id: Uuid,
    from: Timestamp,
    until: Timestamp,
    note: z.string().nullable().describe('For staff only'),
  })
  .meta({ id: 'Blackout' });
export type BlackoutView = z.output<typeof BlackoutView>;

export function blackoutView(
  { id, productId, startsAt, endsAt, note }: Blackout,
  withNote: boolean,
): BlackoutView {
  return { id, product_id: productId, from: iso(startsAt), until: iso(endsAt), note: withNote ? note : null };
}

export const DailyPricesView = z.object({
  data: z.array(z.object({ date: DateText, price_range: PriceRangeView })),
});
export type DailyPricesView = z.output<typeof DailyPricesView>;

export function dailyPricesView(prices: readonly DailyPrice[]): DailyPricesView {
  return { data: prices.map(({ date, range }) => ({ date, price_range: range })) };
}
