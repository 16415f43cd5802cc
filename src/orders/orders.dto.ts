import { z } from 'zod';
import { blankable, optionalText, UpdateAddressDto } from '../addresses/index.js';
import {
  BooleanText,
  commaList,
  Email,
  integerText,
  MomentText,
  oneOf,
  PageQuery,
  Uuid,
} from '../platform/index.js';
import { ORDER_STATUSES, PAYMENT_STATUSES } from './order-transitions.js';

export const Note = z.string().trim().max(2000).nullish();

/** An order's total may be the sum of many amounts. */
export const Total = z.int().min(0);

const Sum = z.int().min(1);

export const SearchText = z
  .string()
  .trim()
  .max(255)
  .describe("Part of a name, an email or a phone number, or an order's number");

export const contact = { name: optionalText().optional(), phone: optionalText(64).optional() };

export const OrderChanges = z.strictObject({
  ...contact,
  email: blankable(Email).optional(),
  staff_note: Note,
  shipping_address: UpdateAddressDto.optional().describe('The fields to correct'),
  billing_address: UpdateAddressDto.optional().describe('The fields to correct'),
});
export type OrderChanges = z.output<typeof OrderChanges>;

export const OrderQuery = PageQuery.extend({
  status: commaList(oneOf(ORDER_STATUSES)).optional(),
  payment_status: commaList(oneOf(PAYMENT_STATUSES)).optional(),
  email: Email.optional(),
  number: integerText(1, Number.MAX_SAFE_INTEGER).optional(),
  user_id: Uuid.optional().describe('For staff. A customer always gets their own orders'),
  customer_id: Uuid.optional().describe('For staff. The orders of a customer, with an account or without'),
  q: SearchText.optional(),
  created_from: MomentText.optional(),
  created_until: MomentText.optional(),
  has_balance: BooleanText.optional().describe('Whether it has a balance that can be paid now'),
  to_ship: BooleanText.optional().describe(
    'Whether it is confirmed, and has an address and goods yet to be sent there',
  ),
  starts_before: MomentText.optional().describe(
    'Its first booking starts before then, or with none, it was made before',
  ),
});
export type OrderQuery = z.output<typeof OrderQuery>;

export const Notify = z.boolean().optional().describe('For staff. With false, it causes no mail');

export const ActionDto = z.strictObject({
  notify: Notify,
  note: Note.describe("Goes into the order's history, which the customer can read"),
});
export type ActionDto = z.output<typeof ActionDto>;

export const PayDto = ActionDto.extend({
  amount: Sum.optional().describe('The whole balance, if not given'),
});
export type PayDto = z.output<typeof PayDto>;

export const StaffCancelDto = ActionDto.extend({
  fee: Total.optional().describe('For staff. What the order still costs'),
  refund: z.boolean().optional().describe('For staff. Refunds all that was paid beyond the fee'),
});

export const CancelDto = StaffCancelDto.extend({
  expected_fee: Total.optional().describe("For the order's owner. Required if there is a fee"),
});
export type CancelDto = z.output<typeof CancelDto>;

export const RefundDto = ActionDto.extend({
  amount: Sum.optional().describe('All that is left, if not given'),
  payment_id: Uuid.optional().describe('Refunds only this one of its payments'),
  restock: z.boolean().optional().describe('Only with the refund that completes the total'),
  goodwill: z
    .boolean()
    .optional()
    .describe('If false, the customer owes it again, as after a payment that was entered by mistake'),
});
export type RefundDto = z.output<typeof RefundDto>;
