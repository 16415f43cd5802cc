import { Injectable } from '@nestjs/common';
import { Doctor, type Finding } from '../platform/index.js';
import { OrderAudit } from './order-audit.js';
import { Gateways } from './payments/gateways.js';
import { PaymentsSettings } from './payments/payments.settings.js';

/** Whether stock leaves only for real money, and what is sold has its stock. */
@Injectable()
export class OrderChecks {
  constructor(
    private readonly gateways: Gateways,
    private readonly audit: OrderAudit,
    private readonly settings: PaymentsSettings,
    doctor: Doctor,
  ) {
    doctor.add(() => this.payments());
    doctor.add(() => this.bookings());
  }

  private *payments(): Iterable<Finding> {
    const { offered } = this.gateways;
    if (offered.includes('manual')) {
      // A hotel that is paid on arrival wants this, and says so by naming the method.
      const isChosen = this.settings.PAYMENT_METHODS.length > 0;
      yield {
        code: 'unpaid_checkout',
        severity: isChosen ? 'warning' : 'error',
        message: 'Anyone can take stock without paying, since the method "manual" confirms an order at once.',
        setting: 'PAYMENT_METHODS',
        fix: `Set up Stripe, and set PAYMENT_METHODS=stripe. ${isChosen ? 'Or cancel the orders that stay unpaid.' : 'If you are paid later on purpose, set it to manual.'}`,
      };
    }
    if (offered.includes('stripe') && /^[sr]k_test_/.test(this.settings.STRIPE_SECRET_KEY ?? '')) {
      yield {
        code: 'stripe_test_mode',
        severity: 'warning',
        message: 'Stripe is in test mode, where anyone can pay with a test card.',
        setting: 'STRIPE_SECRET_KEY',
        fix: 'Set STRIPE_SECRET_KEY and STRIPE_WEBHOOK_SECRET to those of live mode.',
      };
    }
  }

  private async bookings(): Promise<Finding[]> {
    const fix = 'Cancel the order, and book it again if there is room.';
    return (await this.audit.run()).map(({ code, message }) => ({
      code,
      severity: 'error',
      message,
      setting: null,
      fix,
    }));
  }
}
