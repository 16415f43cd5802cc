import { z } from 'zod';
import { AddressSourceDto } from '../../addresses/index.js';
import { Email, line } from '../../platform/index.js';
import { Note, Total } from '../orders.dto.js';
import { PaymentMethodName } from '../payments/payment-methods.js';

const ReturnUrl = line(2000).describe('On PUBLIC_URL or one of CORS_ORIGINS').nullish();

export const CheckoutDto = z.strictObject({
  email: Email.nullish().describe("Required of a guest. A user's own, if not given"),
  payment_method: PaymentMethodName.nullish(),
  shipping_address: AddressSourceDto.nullish(),
  billing_address: AddressSourceDto.nullish(),
  expected_total: Total.nullish(),
  note: Note,
  success_url: ReturnUrl,
  cancel_url: ReturnUrl,
});
export type CheckoutDto = z.output<typeof CheckoutDto>;
