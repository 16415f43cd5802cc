import { z } from 'zod';
import { Units } from '../../catalog/index.js';
import {
  Amount,
  Currency,
  idList,
  line,
  MomentText,
  oneOf,
  PageQuery,
  Quantity,
  Uuid,
} from '../../platform/index.js';
import { DISCOUNT_TYPES } from './discount.entity.js';

export const DiscountCode = line(64).refine(
  (code) => /[\p{L}\p{N}]/u.test(code),
  'must have a letter or a digit',
);

const Uses = z.int32().min(1);

export const NewDiscountDto = z.strictObject({
  name: line(),
  code: DiscountCode.nullish().describe('With none, it applies by itself'),
  type: oneOf(DISCOUNT_TYPES),
  value: z.number().min(0).nullish().describe('A percentage such as 12.5, or an amount in minor units'),
  currency: Currency.nullish().describe(
    "If not given, the shop's for an amount or a min_subtotal, and otherwise any",
  ),
  product_ids: idList(Uuid).nullish().describe('With their variants'),
  category_ids: idList(Uuid).nullish().describe('With their descendants'),
  min_subtotal: Amount.nullish(),
  min_quantity: Quantity.nullish(),
  min_units: Units.nullish().describe('It applies only to lines of at least so many nights or hours'),
  from: MomentText.nullish(),
  until: MomentText.nullish().describe('The first moment after it'),
  max_uses: Uses.nullish(),
  max_uses_per_customer: Uses.nullish(),
  exclusive: z.boolean().optional(),
  is_active: z.boolean().optional(),
});
export type NewDiscountDto = z.output<typeof NewDiscountDto>;

export const DiscountQuery = PageQuery.extend({
  code: DiscountCode.optional().describe('In any case and spacing'),
});
export type DiscountQuery = z.output<typeof DiscountQuery>;

export const DiscountChanges = NewDiscountDto.partial();
export type DiscountChanges = z.output<typeof DiscountChanges>;
