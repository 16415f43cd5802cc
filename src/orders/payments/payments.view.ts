import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import type { PaymentPage } from '../order.js';
import type { Payment } from '../order-money.js';
import { PaymentMethodView } from './payment-methods.js';

export const PaymentView = z
  .object({
    id: Uuid,
    method: PaymentMethodView,
    amount: z.int(),
    reference: z.string().nullable().describe('Its id at its provider'),
    note: z.string().nullable(),
    created_at: Timestamp,
  })
  .meta({ id: 'Payment' });

export function paymentView({
  id,
  method,
  amount,
  reference,
  note,
  createdAt,
}: Payment): z.output<typeof PaymentView> {
  return { id, method, amount, reference, note, created_at: iso(createdAt) };
}

export const PaymentLinkView = z
  .object({ url: z.string(), amount: z.int(), expires_at: Timestamp })
  .meta({ id: 'PaymentLink' });
export type PaymentLinkView = z.output<typeof PaymentLinkView>;

export function paymentLinkView({ url, amount, expiresAt }: PaymentPage & { url: string }): PaymentLinkView {
  return { url, amount, expires_at: iso(expiresAt) };
}
