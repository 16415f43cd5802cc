import { Injectable, Logger } from '@nestjs/common';
import { Database, isProblem, OutboundClient } from '../../platform/index.js';
import { WebhooksSettings } from '../webhooks.settings.js';
import { retryDelay } from './backoff.js';
import * as queries from './deliveries.queries.js';
import type { LeasedDelivery } from './deliveries.queries.js';
import type { Attempt } from './delivery.entity.js';
import { signedHeaders } from './signature.js';

/** Time to record an attempt that ran to its limit, before another server may repeat it. */
const LEASE_MARGIN_SECONDS = 10;
const KEPT_ANSWER_LENGTH = 500;

type Outcome = Omit<Attempt, 'startedAt' | 'durationMs'>;

/** Makes one attempt at a delivery, and records what came of it. */
@Injectable()
export class Courier {
  private readonly logger = new Logger(Courier.name);

  constructor(
    private readonly db: Database,
    private readonly outbound: OutboundClient,
    private readonly settings: WebhooksSettings,
  ) {}

  /** The webhook's delivery that has been due the longest, which nobody else will take for now. */
  lease(webhookId: string): Promise<LeasedDelivery | undefined> {
    return this.db.first(
      queries.leaseDelivery,
      webhookId,
      this.settings.WEBHOOK_TIMEOUT_SECONDS + LEASE_MARGIN_SECONDS,
    );
  }

  async deliver(delivery: LeasedDelivery): Promise<void> {
    const { id, leasedUntil, failures, ageSeconds } = delivery;
    const startedAt = Date.now();
    const outcome = await this.post(delivery);
    const attempt: Attempt = { startedAt, durationMs: Date.now() - startedAt, ...outcome };
    const isAccepted = Math.floor((outcome.responseStatus ?? 0) / 100) === 2;
    const isTooOld = ageSeconds >= this.settings.WEBHOOK_RETRY_HOURS * 3600;
    const delay = retryDelay(this.settings.WEBHOOK_RETRY_SECONDS, failures);

    await this.db.transaction(async () => {
      await this.db.query(queries.logAttempt, id, JSON.stringify(attempt));
      if (isAccepted) await this.db.query(queries.finishDelivery, id, leasedUntil, 'succeeded');
      else if (isTooOld) await this.db.query(queries.finishDelivery, id, leasedUntil, 'failed');
      else await this.db.query(queries.retryDelivery, id, leasedUntil, delay);
    });
    if (isTooOld && !isAccepted) this.logger.warn('Gave up on a webhook delivery', { delivery_id: id });
  }

  private async post({ id, url, secret, body }: LeasedDelivery): Promise<Outcome> {
    const headers = { 'content-type': 'application/json', ...signedHeaders(secret, id, body, Date.now()) };
    try {
      const answer = await this.outbound.post(url, {
        headers,
        body,
        timeoutMs: this.settings.WEBHOOK_TIMEOUT_SECONDS * 1000,
      });
      const responseBody = answer.body.slice(0, KEPT_ANSWER_LENGTH).toWellFormed();
      return { responseStatus: answer.status, responseBody, error: null };
    } catch (error) {
      if (!isProblem(error, 'url_not_allowed', 'url_unreachable')) throw error;
      return { responseStatus: null, responseBody: null, error: error.detail };
    }
  }
}
