import { Injectable, Logger } from '@nestjs/common';
import { Database, isProblem, OutboundClient } from '../../platform/index.js';
import { WebhooksSettings } from '../webhooks.settings.js';
import { askedDelay, pauseAfter, retryDelay } from './backoff.js';
import * as queries from './deliveries.queries.js';
import type { LeasedDelivery } from './deliveries.queries.js';
import type { Attempt } from './delivery.entity.js';
import { signedHeaders } from './signature.js';

/** Time to record an attempt that ran to its limit, before another server may repeat it. */
const LEASE_MARGIN_SECONDS = 10;
const KEPT_ANSWER_LENGTH = 500;

interface Outcome extends Omit<Attempt, 'startedAt' | 'durationMs'> {
  /** What the answer's `Retry-After` asks for, or 0. */
  askedSeconds: number;
}

/** Makes one attempt at a delivery, and records what came of it. */
@Injectable()
export class WebhookSender {
  private readonly logger = new Logger(WebhookSender.name);

  constructor(
    private readonly db: Database,
    private readonly outbound: OutboundClient,
    private readonly settings: WebhooksSettings,
  ) {}

  /** The most urgent of the webhook's due deliveries, which nobody else will take for now. */
  lease(webhookId: string): Promise<LeasedDelivery | undefined> {
    return this.db.first(
      queries.leaseDelivery,
      webhookId,
      this.settings.WEBHOOK_TIMEOUT_SECONDS + LEASE_MARGIN_SECONDS,
    );
  }

  async deliver(delivery: LeasedDelivery): Promise<void> {
    const { id, webhookId, url, leasedUntil, failures, ageSeconds } = delivery;
    const { WEBHOOK_RETRY_HOURS, WEBHOOK_RETRY_SECONDS } = this.settings;
    const startedAt = Date.now();
    const { askedSeconds, ...outcome } = await this.post(delivery);
    const attempt: Attempt = { startedAt, durationMs: Date.now() - startedAt, ...outcome };
    const status = outcome.responseStatus;
    const isAccepted = Math.floor((status ?? 0) / 100) === 2;
    const isTooOld = ageSeconds >= WEBHOOK_RETRY_HOURS * 3600;
    const delay = Math.max(retryDelay(WEBHOOK_RETRY_SECONDS, failures), askedSeconds);
    const pause = pauseAfter(status, askedSeconds, WEBHOOK_RETRY_SECONDS);

    const isGone = await this.db.transaction(async () => {
      // The webhook's row is locked before the delivery's, as it is when the webhook is deleted.
      const gone = status === 410 && (await this.db.first(queries.deactivateWebhook, webhookId, url));
      if (pause > 0) await this.db.query(queries.pauseWebhook, webhookId, url, pause);
      await this.db.query(queries.logAttempt, id, JSON.stringify(attempt));
      if (isAccepted) await this.db.query(queries.finishDelivery, id, leasedUntil, 'succeeded');
      else if (gone || isTooOld) await this.db.query(queries.finishDelivery, id, leasedUntil, 'failed');
      else await this.db.query(queries.retryDelivery, id, leasedUntil, delay);
      return Boolean(gone);
    });
    if (isGone)
      this.logger.warn('Switched off a webhook whose receiver answered 410', { webhook_id: webhookId });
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
      const [retryAfter = ''] = [answer.headers['retry-after']].flat();
      const askedSeconds = askedDelay(retryAfter, Date.now());
      return { responseStatus: answer.status, responseBody, error: null, askedSeconds };
    } catch (error) {
      if (!isProblem(error, 'url_not_allowed', 'url_unreachable')) throw error;
      return { responseStatus: null, responseBody: null, error: error.detail, askedSeconds: 0 };
    }
  }
}
