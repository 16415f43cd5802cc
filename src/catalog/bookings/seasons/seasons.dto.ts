import { z } from 'zod';
import { Amount, Currency, MomentText } from '../../../platform/index.js';
import { Units } from '../../rules/stay.js';
import { Weekdays } from '../../rules/weekdays.js';
import { Note } from '../../stock/ledger/ledger.dto.js';

const season = {
  from: MomentText.nullish().describe('The first date'),
  until: MomentText.nullish().describe('The first date after it'),
};

const rate = z.strictObject({
  ...season,
  weekdays: Weekdays.nullish(),
  unit_amount: Amount,
  currency: Currency.nullish(),
  priority: z.int32(),
});

export const NewRateDto = rate.extend({ priority: z.int32().default(0) });
export type NewRateDto = z.output<typeof NewRateDto>;

export const RateChanges = rate.partial();
export type RateChanges = z.output<typeof RateChanges>;

export const DailyPricesQuery = z.object({
  from: MomentText.describe('The first date'),
  until: MomentText.describe('The first date after them'),
  currency: Currency.optional().describe("The shop's currency by default"),
});
export type DailyPricesQuery = z.output<typeof DailyPricesQuery>;

export const RestrictionDto = z.strictObject({
  ...season,
  min_units: Units.nullish(),
  arrival_weekdays: Weekdays.nullish(),
  departure_weekdays: Weekdays.nullish(),
});
export type RestrictionDto = z.output<typeof RestrictionDto>;

export const NewBlackoutDto = z.strictObject({ from: MomentText, until: MomentText, note: Note });
export type NewBlackoutDto = z.output<typeof NewBlackoutDto>;
