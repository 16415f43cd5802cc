import { z } from 'zod';
import { AddressSourceDto } from '../addresses/index.js';
import { QuoteQuery } from '../catalog/index.js';
import { Currency, Email, Meta, MomentText, Quantity, Uuid } from '../platform/index.js';
import { DiscountCode } from '../totals/index.js';
import { MAX_LINES } from './cart-editor.js';

const period = { from: MomentText.nullish(), until: MomentText.nullish() };

export const AddItemDto = z.strictObject({
  product_id: Uuid,
  quantity: Quantity.default(1),
  guests: Quantity.default(1).describe('For each of the quantity'),
  ...period,
  parameters: Meta.nullish().describe("Your own, such as an engraving. A booking's dates may come here too"),
});
export type AddItemDto = z.output<typeof AddItemDto>;

export const NewCartDto = z.strictObject({
  currency: Currency.nullish(),
  ...period,
  items: z.array(AddItemDto).max(MAX_LINES).default([]),
});
export type NewCartDto = z.output<typeof NewCartDto>;

export const CartDetailsDto = z.strictObject({
  email: Email.nullish(),
  shipping_address: AddressSourceDto.nullish(),
  billing_address: AddressSourceDto.nullish(),
  shipping_method_id: Uuid.nullish(),
});
export type CartDetailsDto = z.output<typeof CartDetailsDto>;

export const CartChanges = CartDetailsDto.extend(period).superRefine(({ from, until }, context) => {
  if ((from === undefined) === (until === undefined)) return;
  const [missing, given] = from === undefined ? ['from', 'until'] : ['until', 'from'];
  context.addIssue({ code: 'custom', path: [missing], message: `is required with ${given}` });
});
export type CartChanges = z.output<typeof CartChanges>;

export const CodeDto = z.strictObject({ code: DiscountCode });
export type CodeDto = z.output<typeof CodeDto>;

export const UpdateItemDto = z.strictObject({
  quantity: Quantity.optional(),
  guests: Quantity.optional(),
  ...period,
});
export type UpdateItemDto = z.output<typeof UpdateItemDto>;

export const RemoveUnitsDto = z.strictObject({ product_id: Uuid, quantity: Quantity.default(1) });
export type RemoveUnitsDto = z.output<typeof RemoveUnitsDto>;

export const CartQuoteQuery = QuoteQuery.omit({ currency: true }).extend({ product_id: Uuid });
export type CartQuoteQuery = z.output<typeof CartQuoteQuery>;
