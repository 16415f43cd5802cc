import type { z } from 'zod';
import { CartDetailsDto } from '../../cart/index.js';
import { Email, line } from '../../platform/index.js';
import { Note, Total } from '../orders.dto.js';
import { PaymentMethodName } from '../payments/payment-methods.js';

const ReturnUrl = line(2000).describe('On PUBLIC_URL or one of CORS_ORIGINS').nullish();

export const CheckoutDto = CartDetailsDto.extend({
  email: Email.nullish().describe("If not given, the cart's, or else a user's own. Required of a guest"),
  payment_method: PaymentMethodName.nullish(),
  expected_total: Total.nullish(),
  note: Note,
  success_url: ReturnUrl,
  cancel_url: ReturnUrl,
});
export type CheckoutDto = z.output<typeof CheckoutDto>;
