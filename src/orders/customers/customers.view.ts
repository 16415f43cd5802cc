import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import type { Customer } from './customers.queries.js';

export const CustomerView = z
  .object({
    id: Uuid.describe("Their account's, or for a guest their first order's"),
    user_id: Uuid.nullable().describe('Null for a guest'),
    disabled: z.boolean(),
    name: z.string().nullable(),
    email: z.string().nullable(),
    phone: z.string().nullable(),
    order_count: z.int().describe('In any status'),
    last_order_at: Timestamp.nullable(),
    created_at: Timestamp.describe('When they registered or first ordered'),
  })
  .meta({ id: 'Customer' });
export type CustomerView = z.output<typeof CustomerView>;

export function customerView(customer: Customer): CustomerView {
  const { id, userId, disabled, name, email, phone, orderCount, lastOrderAt, createdAt } = customer;
  return {
    id,
    user_id: userId,
    disabled,
    name,
    email,
    phone,
    order_count: orderCount,
    last_order_at: lastOrderAt && iso(lastOrderAt),
    created_at: iso(createdAt),
  };
}
