import type { z } from 'zod';
import { CartDetailsDto } from '../../cart/index.js';
import { Email } from '../../platform/index.js';
import { contact, Note, Total } from '../orders.dto.js';
import { PaymentMethodName } from '../payments/payment-methods.js';
import { returnUrlFields } from '../payments/return-urls.js';

export const CheckoutDto = CartDetailsDto.extend({
  email: Email.nullish().describe("If not given, the cart's, or else a user's own. Required of a guest"),
  ...contact,
  payment_method: PaymentMethodName.nullish(),
  expected_total: Total.nullish(),
  note: Note,
  ...returnUrlFields,
});
export type CheckoutDto = z.output<typeof CheckoutDto>;
