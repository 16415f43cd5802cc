import { z } from 'zod';
import { QuoteQuery } from '../catalog/index.js';
import { Currency, Meta, MomentText, Quantity, Uuid } from '../platform/index.js';
import { MAX_LINES } from './cart-editor.js';

const period = { from: MomentText.nullish(), until: MomentText.nullish() };

export const AddItemDto = z.strictObject({
  product_id: Uuid,
  quantity: Quantity.default(1),
  ...period,
  parameters: Meta.nullish().describe("Your own, such as an engraving. A booking's dates may come here too"),
});
export type AddItemDto = z.output<typeof AddItemDto>;

/** A booking's dates among its parameters. */
export const DatedParameters = z.looseObject(period);

export const NewCartDto = z.strictObject({
  currency: Currency.nullish(),
  ...period,
  items: z.array(AddItemDto).max(MAX_LINES).default([]),
});
export type NewCartDto = z.output<typeof NewCartDto>;

export const CartDatesDto = z.strictObject({ from: MomentText.nullable(), until: MomentText.nullable() });
export type CartDatesDto = z.output<typeof CartDatesDto>;

export const UpdateItemDto = z.strictObject({ quantity: Quantity.optional(), ...period });
export type UpdateItemDto = z.output<typeof UpdateItemDto>;

export const RemoveUnitsDto = z.strictObject({ product_id: Uuid, quantity: Quantity.default(1) });
export type RemoveUnitsDto = z.output<typeof RemoveUnitsDto>;

export const CartQuoteQuery = QuoteQuery.omit({ currency: true }).extend({ product_id: Uuid });
export type CartQuoteQuery = z.output<typeof CartQuoteQuery>;
