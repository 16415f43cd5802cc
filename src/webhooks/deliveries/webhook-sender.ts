import { Injectable, Logger } from '@nestjs/common';
import {
  Database,
  isProblem,
  type Lease,
  type LoggedAttempt,
  type OpenChannel,
  OutboundClient,
  Outbox,
  type SendResult,
} from '../../platform/index.js';
import { WebhooksSettings } from '../webhooks.settings.js';
import { deactivateWebhook, DELIVERIES, type DeliveryContent, pauseWebhook } from './deliveries.queries.js';
import type { Attempt } from './delivery.entity.js';
import { askedDelay, pauseAfter } from './receiver-delays.js';
import { signedHeaders } from './signature.js';

const KEPT_ANSWER_LENGTH = 500;

interface Reply extends Omit<Attempt, keyof LoggedAttempt> {
  /** What its `Retry-After` asks for, or 0. */
  askedSeconds: number;
}

/** The outbox's channel for webhooks: signs and posts a delivery, and heeds what the receiver says of itself. */
@Injectable()
export class WebhookSender {
  readonly channel: OpenChannel;
  private readonly logger = new Logger(WebhookSender.name);

  constructor(
    private readonly db: Database,
    private readonly outbound: OutboundClient,
    private readonly settings: WebhooksSettings,
    outbox: Outbox,
  ) {
    this.channel = outbox.open<DeliveryContent>({
      table: DELIVERIES,
      name: 'webhook',
      noun: 'webhook delivery',
      timeoutSeconds: settings.WEBHOOK_TIMEOUT_SECONDS,
      firstRetrySeconds: settings.WEBHOOK_RETRY_SECONDS,
      retryHours: settings.WEBHOOK_RETRY_HOURS,
      retentionDays: settings.WEBHOOK_RETENTION_DAYS,
      sweepCron: settings.WEBHOOK_SWEEP_CRON,
      send: async (delivery) => {
        const { askedSeconds, ...log } = await this.post(delivery);
        return { log, askedSeconds, settle: () => this.settle(delivery, log.responseStatus, askedSeconds) };
      },
    });
  }

  /** The webhook's row is locked before the delivery's, as it is when the webhook is deleted. */
  private async settle(
    { webhookId, url }: DeliveryContent,
    status: number | null,
    askedSeconds: number,
  ): ReturnType<SendResult['settle']> {
    if (status === 410 && (await this.db.first(deactivateWebhook, webhookId, url))) {
      this.db.afterCommit(() =>
        this.logger.warn('Switched off a webhook whose receiver answered 410', { webhook_id: webhookId }),
      );
      return 'refused';
    }
    const pause = pauseAfter(status, askedSeconds, this.settings.WEBHOOK_RETRY_SECONDS);
    if (pause > 0) await this.db.query(pauseWebhook, webhookId, url, pause);
    return Math.floor((status ?? 0) / 100) === 2 ? 'accepted' : 'retry';
  }

  private async post({ id, url, secret, body }: Lease & DeliveryContent): Promise<Reply> {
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
