import { z } from 'zod';
import { AddItemDto, CartDetailsDto, MAX_CODES, MAX_LINES } from '../../cart/index.js';
import { blankable } from '../../addresses/index.js';
import { Amount, Currency, Email, MAX_QUANTITY, MomentText, Quantity, Uuid } from '../../platform/index.js';
import { DiscountCode } from '../../totals/index.js';
import { ActionDto, contact, Note, Notify, Total } from '../orders.dto.js';

const agreed = {
  price: Amount.optional().describe('An agreed price, for one of the product over the whole period'),
  single_item_id: Uuid.optional().describe("Which of a pool's items. The booking is pinned to it"),
};

export const StaffItemDto = AddItemDto.extend(agreed);
export type StaffItemDto = z.output<typeof StaffItemDto>;

export const NewOrderDto = CartDetailsDto.extend({
  items: z.array(StaffItemDto).min(1).max(MAX_LINES),
  ...contact,
  email: blankable(Email).optional().describe("If not given, the user's, or else none"),
  user_id: Uuid.nullish().describe('The customer whose order it is'),
  currency: Currency.nullish(),
  codes: z.array(DiscountCode).max(MAX_CODES).default([]),
  expected_total: Total.nullish(),
  note: Note,
  staff_note: Note,
  notify: Notify,
});
export type NewOrderDto = z.output<typeof NewOrderDto>;

const ChangeDto = z
  .strictObject({
    item_id: Uuid.describe('The line to change. Without it, a line is added'),
    product_id: Uuid,
    quantity: z.int().min(0).max(MAX_QUANTITY).describe('0 removes the line'),
    guests: Quantity,
    from: MomentText,
    until: MomentText,
    parameters: AddItemDto.shape.parameters,
    ...agreed,
  })
  .partial();
export type ChangeDto = z.output<typeof ChangeDto>;

export const AmendmentDto = ActionDto.extend({
  changes: z.array(ChangeDto).max(MAX_LINES),
  expected_total: Total.nullish(),
  dry_run: z.boolean().default(false).describe('Shows the result, and keeps nothing'),
});
export type AmendmentDto = z.output<typeof AmendmentDto>;
