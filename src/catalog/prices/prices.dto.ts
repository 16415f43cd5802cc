import { z } from 'zod';
import { Amount, Currency, MomentText, numberText } from '../../platform/index.js';

const salePeriod = { sale_from: MomentText.nullish(), sale_until: MomentText.nullish() };

/** The fields of a product that hold its price in the shop's currency. */
export const PriceChanges = z.object({
  price: Amount.nullish(),
  original_price: Amount.nullish(),
  sale_price: Amount.nullish(),
  ...salePeriod,
});
export type PriceChanges = z.output<typeof PriceChanges>;

export const PriceDto = z.strictObject({
  unit_amount: Amount.nullish().describe("Required, except of a variant that goes with its master's"),
  original_amount: Amount.nullish(),
  sale_unit_amount: Amount.nullish(),
  ...salePeriod,
});
export type PriceDto = z.output<typeof PriceDto>;

export const CurrencyQuery = z.object({ currency: Currency.optional() });
export type CurrencyQuery = z.output<typeof CurrencyQuery>;

/** Both ends are included. */
export const PriceRangeQuery = z.object({
  price_min: numberText(Amount).optional(),
  price_max: numberText(Amount).optional(),
});
