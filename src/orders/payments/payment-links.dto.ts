import { z } from 'zod';
import { Notify, PayDto } from '../orders.dto.js';
import { returnUrlFields } from './return-urls.js';

export const PaymentLinkDto = z.strictObject({
  amount: PayDto.shape.amount,
  notify: Notify,
  ...returnUrlFields,
});
export type PaymentLinkDto = z.output<typeof PaymentLinkDto>;
