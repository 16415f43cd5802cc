import { z } from 'zod';
import { TaxCategory, Units } from '../../catalog/index.js';
import { Amount, Currency, line, MAX_QUANTITY } from '../../platform/index.js';

export const NewFeeDto = z.strictObject({
  name: line(),
  amount: Amount.describe("For each of a line's quantity"),
  currency: Currency.nullish().describe("The shop's, if not given"),
  per_unit: z.boolean().optional().describe('For each night or hour'),
  per_guest: z.boolean().optional(),
  after_guests: z.int().min(0).max(MAX_QUANTITY).nullish().describe('How many guests are free of it'),
  max_units: Units.nullish().describe('The most nights or hours that it is charged for'),
  tax_category: TaxCategory.nullish(),
});
export type NewFeeDto = z.output<typeof NewFeeDto>;

export const FeeChanges = NewFeeDto.partial();
export type FeeChanges = z.output<typeof FeeChanges>;
