import { Injectable } from '@nestjs/common';
import { Scheduler } from '../../../platform/index.js';
import { StockService } from '../stock.service.js';
import { StockSettings } from '../stock.settings.js';

/** Small enough that no product stays locked for long. */
const BATCH = 200;

/** Only records lapses and announces them, so a late or dead scheduler costs no stock. */
@Injectable()
export class ClaimExpiryJob {
  constructor(
    private readonly stock: StockService,
    settings: StockSettings,
    scheduler: Scheduler,
  ) {
    scheduler.add('release-expired-claims', settings.CLAIM_EXPIRY_CRON, () => this.run());
  }

  /** Returns how many holds it marked as expired. */
  async run(): Promise<number> {
    let total = 0;
    for (;;) {
      const expired = await this.stock.expireLapsed(BATCH);
      if (expired === 0) return total;
      total += expired;
    }
  }
}
