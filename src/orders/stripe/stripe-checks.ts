import { Injectable } from '@nestjs/common';
import { Doctor, type Finding } from '../../platform/index.js';
import { GatewayError } from '../payments/gateway.js';
import { Gateways } from '../payments/gateways.js';
import { PaymentsSettings } from '../payments/payments.settings.js';
import { StripeClient } from './stripe-client.js';

/** Whether a shop that offers Stripe can take real money through it. */
@Injectable()
export class StripeChecks {
  constructor(
    private readonly client: StripeClient,
    private readonly settings: PaymentsSettings,
    gateways: Gateways,
    doctor: Doctor,
  ) {
    if (gateways.offered.includes('stripe'))
      doctor.add(async () => [...this.secrets(), ...(await this.tryKey())]);
  }

  private *secrets(): Iterable<Finding> {
    if (/^[sr]k_test_/.test(this.settings.STRIPE_SECRET_KEY ?? '')) {
      yield {
        code: 'stripe_test_mode',
        severity: 'warning',
        message: 'Stripe is in test mode, where anyone can pay with a test card.',
        setting: 'STRIPE_SECRET_KEY',
        fix: 'Set STRIPE_SECRET_KEY and STRIPE_WEBHOOK_SECRET to those of live mode.',
      };
    }
    if (!this.settings.STRIPE_WEBHOOK_SECRET?.startsWith('whsec_')) {
      yield {
        code: 'stripe_secret_malformed',
        severity: 'error',
        message: "Stripe's events can't be verified, since a signing secret begins with whsec_.",
        setting: 'STRIPE_WEBHOOK_SECRET',
        fix: "Set STRIPE_WEBHOOK_SECRET to the endpoint's signing secret.",
      };
    }
  }

  /** With a call that only reads. */
  private async tryKey(): Promise<Finding[]> {
    try {
      await this.client.call(({ checkout }) =>
        checkout.sessions.list({ limit: 1 }, { maxNetworkRetries: 0 }),
      );
      return [];
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error;
      if (error.kind === 'denied') {
        const fix =
          'Set STRIPE_SECRET_KEY to a current secret key, or to a restricted one that may use Checkout.';
        return [
          {
            code: 'stripe_key_refused',
            severity: 'error',
            message: error.message,
            setting: 'STRIPE_SECRET_KEY',
            fix,
          },
        ];
      }
      const message = `Stripe's key could not be tried: ${error.message}`;
      const fix = 'Check that this machine can reach Stripe, and try again.';
      return [{ code: 'stripe_unreachable', severity: 'warning', message, setting: null, fix }];
    }
  }
}
