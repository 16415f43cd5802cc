import { Injectable } from '@nestjs/common';
import { Database, type Page, paginate, Problem, Scheduler } from '../../platform/index.js';
import type { DeliveryQuery } from '../webhooks.dto.js';
import { WebhooksService } from '../webhooks.service.js';
import { WebhooksSettings } from '../webhooks.settings.js';
import { forgetDeliveries, queueAgain } from './deliveries.queries.js';
import { Delivery } from './delivery.entity.js';

/** The log of what was sent. */
@Injectable()
export class DeliveriesService {
  constructor(
    private readonly db: Database,
    private readonly webhooks: WebhooksService,
    settings: WebhooksSettings,
    scheduler: Scheduler,
  ) {
    scheduler.add('forget-webhook-deliveries', '53 3 * * *', () =>
      db.query(forgetDeliveries, settings.WEBHOOK_RETENTION_DAYS),
    );
  }

  async list(webhookId: string, query: DeliveryQuery): Promise<Page<Delivery>> {
    await this.webhooks.get(webhookId);
    const deliveries = this.db.repository(Delivery).createQueryBuilder('d').where({ webhookId });
    if (query.status) deliveries.andWhere({ status: query.status });
    if (query.event) deliveries.andWhere({ event: query.event });
    return paginate(deliveries, query, 'newest first');
  }

  /** Sends the same message under the same id, now, and retries it as if it were new. */
  resend(webhookId: string, id: string): Promise<Delivery> {
    return this.db.transaction(async () => {
      await this.webhooks.get(webhookId);
      await this.db.query(queueAgain, webhookId, id);
      const delivery = await this.db.repository(Delivery).findOneBy({ webhookId, id });
      if (!delivery) throw new Problem('delivery_not_found', `This webhook has no delivery ${id}.`);
      return delivery;
    });
  }
}
