import { z } from 'zod';
import { Currency, integerText, MAX_QUANTITY, MomentText, numberText } from '../../../platform/index.js';
import { Units } from '../../rules/stay.js';

export const PeriodQuery = z.object({
  from: MomentText.optional(),
  until: MomentText.optional(),
  currency: Currency.optional().describe("The shop's currency by default"),
});
export type PeriodQuery = z.output<typeof PeriodQuery>;

const Count = integerText(1, MAX_QUANTITY).default(1);

export const QuoteQuery = PeriodQuery.extend({
  quantity: Count,
  guests: Count.describe('For each of the quantity'),
});
export type QuoteQuery = z.output<typeof QuoteQuery>;

export const FreePeriodsQuery = QuoteQuery.omit({ guests: true }).extend({
  from: MomentText,
  until: MomentText,
  min_days: integerText(1, 1100).default(1),
});
export type FreePeriodsQuery = z.output<typeof FreePeriodsQuery>;

export const SlotsQuery = QuoteQuery.omit({ from: true, until: true }).extend({
  date: MomentText,
  units: numberText(Units).optional().describe('Days or hours. The shortest stay by default'),
});
export type SlotsQuery = z.output<typeof SlotsQuery>;
