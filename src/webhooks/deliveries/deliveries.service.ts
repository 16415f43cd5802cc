import { Injectable } from '@nestjs/common';
import { Database, type Page, paginate, Problem } from '../../platform/index.js';
import type { DeliveryQuery } from '../webhooks.dto.js';
import { WebhooksService } from '../webhooks.service.js';
import { Delivery } from './delivery.entity.js';
import { WebhookSender } from './webhook-sender.js';

/** The log of what was sent. */
@Injectable()
export class DeliveriesService {
  constructor(
    private readonly db: Database,
    private readonly webhooks: WebhooksService,
    private readonly sender: WebhookSender,
  ) {}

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
      await this.sender.channel.resend(webhookId, id);
      const delivery = await this.db.repository(Delivery).findOneBy({ webhookId, id });
      if (!delivery) throw new Problem('delivery_not_found', `This webhook has no delivery ${id}.`);
      return delivery;
    });
  }
}
