import { Injectable } from '@nestjs/common';
import { Doctor, type Finding } from '../platform/index.js';
import { OrderAudit } from './order-audit.js';
import { Gateways } from './payments/gateways.js';
import { PaymentsSettings } from './payments/payments.settings.js';

/** Whether stock leaves only for money, and what is sold has its stock. */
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
    const unpaid = this.gateways.offered.find((method) => !this.gateways.of(method).online);
    if (unpaid) {
      // A hotel that is paid on arrival wants this, and says so by naming the method.
      const isChosen = this.settings.PAYMENT_METHODS.length > 0;
      yield {
        code: 'unpaid_checkout',
        severity: isChosen ? 'warning' : 'error',
        message: `Anyone can take stock without paying, since the method "${unpaid}" confirms an order at once.`,
        setting: 'PAYMENT_METHODS',
        fix: `Set up Stripe, and set PAYMENT_METHODS=stripe. ${isChosen ? 'Or cancel the orders that stay unpaid.' : 'If you are paid later on purpose, set it to manual.'}`,
      };
    }
  }

  private async bookings(): Promise<Finding[]> {
    const fix = 'Refund the order, or cancel it and book it again if there is room.';
    return (await this.audit.run()).map(({ code, message }) => ({
      code,
      severity: 'error',
      message,
      setting: null,
      fix,
    }));
  }
}
