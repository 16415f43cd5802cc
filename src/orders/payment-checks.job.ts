import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { Database, Scheduler } from '../platform/index.js';
import { OrderStore } from './order-store.js';
import { RefundsService } from './refunds/refunds.service.js';
import { PaymentPages } from './payments/payment-pages.js';
import { CHECK_INTERVAL_MS } from './payments/payment-timing.js';
import { takeDuePages, takeDueRefunds } from './payments/payments.queries.js';
import { PaymentsSettings } from './payments/payments.settings.js';

/** Few enough to leave the pool's connections to requests, and to stay far below a gateway's rate limit. */
const AT_ONCE = 3;

/** Asks the gateways about payments and refunds that are overdue, because events may never come. */
@Injectable()
export class PaymentChecksJob implements OnModuleDestroy {
  private readonly logger = new Logger(PaymentChecksJob.name);
  private isStopping = false;

  constructor(
    private readonly db: Database,
    private readonly store: OrderStore,
    private readonly pages: PaymentPages,
    private readonly refunds: RefundsService,
    settings: PaymentsSettings,
    scheduler: Scheduler,
  ) {
    scheduler.add('check-payments', settings.PAYMENT_CHECK_CRON, () => this.run());
  }

  onModuleDestroy(): void {
    this.isStopping = true;
  }

  private async run(): Promise<void> {
    while (!this.isStopping) {
      const pages = await this.db.query(takeDuePages, CHECK_INTERVAL_MS, AT_ONCE);
      const refunds = await this.db.query(takeDueRefunds, CHECK_INTERVAL_MS, AT_ONCE);
      if (pages.length + refunds.length === 0) return;
      const outcomes = await Promise.allSettled([
        ...pages.map(async ({ orderId, id }) => this.pages.check(await this.store.get(orderId), id)),
        ...refunds.map(({ orderId, id }) => this.refunds.resume(orderId, id)),
      ]);
      for (const outcome of outcomes) {
        if (outcome.status === 'rejected')
          this.logger.error('A payment check failed', { err: outcome.reason as unknown });
      }
    }
  }
}
