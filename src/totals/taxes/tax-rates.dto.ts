import { z } from 'zod';
import { blankable, CountryCode, optionalText } from '../../addresses/index.js';
import { EXEMPT, TaxCategory } from '../../catalog/index.js';
import { line, MomentText, Percent } from '../../platform/index.js';

const PostalPrefix = line(32).refine(
  (prefix) => /^[\p{L}\p{N}][\p{L}\p{N}\s-]*$/u.test(prefix),
  'must be the first letters or digits of postal codes, with no wildcard and no list',
);

export const NewTaxRateDto = z.strictObject({
  name: line(),
  percent: Percent,
  category: TaxCategory.refine((category) => category !== EXEMPT, 'must not be exempt, which is never taxed')
    .describe('standard, if not given')
    .nullish(),
  country_code: blankable(CountryCode).optional().describe('Everywhere, if not given'),
  region: optionalText().optional().describe("Compared with an address's state, as a code or a name"),
  postal_prefix: blankable(PostalPrefix).optional(),
  layer: z.int().min(1).max(10).nullish().describe('Layers add up on the same base. 1, if not given'),
  from: MomentText.nullish().describe('The first date of orders'),
  until: MomentText.nullish().describe('The first date after it'),
});
export type NewTaxRateDto = z.output<typeof NewTaxRateDto>;

export const TaxRateChanges = NewTaxRateDto.partial();
export type TaxRateChanges = z.output<typeof TaxRateChanges>;
