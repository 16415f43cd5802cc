import { z } from 'zod';
import { BaseUrl, commaList, CronExpression, integerText, settingsGroup } from '../../platform/index.js';
import { PaymentMethodName } from './payment-methods.js';

export class PaymentsSettings extends settingsGroup(
  z
    .object({
      PAYMENT_METHODS: commaList(PaymentMethodName).default([]),
      PAYMENT_CHECK_CRON: CronExpression.default('* * * * *'),
      STRIPE_SECRET_KEY: z
        .string()
        .refine(
          (key) => !key.startsWith('pk_'),
          'must be a secret or restricted key, not the publishable one',
        )
        .optional(),
      STRIPE_WEBHOOK_SECRET: z.string().optional(),
      STRIPE_API_URL: BaseUrl.default('https://api.stripe.com'),
      // Stripe allows 30 minutes to 24 hours, and a few minutes are added for the way there.
      STRIPE_SESSION_MINUTES: integerText(30, 23 * 60).default(30),
      STRIPE_DELAYED_PAYMENT_DAYS: integerText(1, 60).default(14),
    })
    .refine((settings) => settings.STRIPE_SECRET_KEY || !settings.PAYMENT_METHODS.includes('stripe'), {
      path: ['STRIPE_SECRET_KEY'],
      error: 'is required when PAYMENT_METHODS has stripe',
    })
    .refine((settings) => settings.STRIPE_WEBHOOK_SECRET || !settings.STRIPE_SECRET_KEY, {
      path: ['STRIPE_WEBHOOK_SECRET'],
      error: 'is required with STRIPE_SECRET_KEY',
    }),
) {}
