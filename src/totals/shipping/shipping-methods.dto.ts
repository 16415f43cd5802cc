import { z } from 'zod';
import { CountryCode } from '../../addresses/index.js';
import { Dimension, TaxCategory } from '../../catalog/index.js';
import { Amount, Currency, idList, line } from '../../platform/index.js';

const RateDto = z.strictObject({
  up_to_weight: Dimension.nullish().describe(
    "In the unit of the products' weights. Any weight, if not given",
  ),
  amount: Amount,
});

export const NewShippingMethodDto = z.strictObject({
  name: line(),
  countries: idList(CountryCode).nullish().describe('Everywhere, if none are given'),
  currency: Currency.nullish().describe("The shop's, if not given"),
  rates: z.array(RateDto).min(1).max(100).describe('The first that the weight fits wins'),
  free_from: Amount.nullish().describe('Compared with the shipped goods after discounts'),
  tax_category: TaxCategory.nullish(),
  is_pickup: z.boolean().optional(),
});
export type NewShippingMethodDto = z.output<typeof NewShippingMethodDto>;

export const ShippingMethodChanges = NewShippingMethodDto.partial();
export type ShippingMethodChanges = z.output<typeof ShippingMethodChanges>;
