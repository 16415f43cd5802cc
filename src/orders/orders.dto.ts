import { z } from 'zod';
import { commaList, Email, integerText, oneOf, PageQuery, Uuid } from '../platform/index.js';
import { ORDER_STATUSES, PAYMENT_STATUSES } from './order-transitions.js';

export const Note = z.string().trim().max(2000).nullish();

/** An order's total may be the sum of many amounts. */
export const Total = z.int().min(0);

export const OrderQuery = PageQuery.extend({
  status: commaList(oneOf(ORDER_STATUSES)).optional(),
  payment_status: commaList(oneOf(PAYMENT_STATUSES)).optional(),
  email: Email.optional(),
  number: integerText(1, Number.MAX_SAFE_INTEGER).optional(),
  user_id: Uuid.optional().describe('For admins. A customer always gets their own orders'),
});
export type OrderQuery = z.output<typeof OrderQuery>;

export const ActionDto = z.strictObject({
  note: Note.describe("Goes into the order's history, which the customer can read"),
});
export type ActionDto = z.output<typeof ActionDto>;

export const RefundDto = ActionDto.extend({
  amount: Total.min(1).optional().describe('All that is left, if not given'),
  restock: z.boolean().optional().describe('Only with the refund that completes the total'),
});
export type RefundDto = z.output<typeof RefundDto>;
