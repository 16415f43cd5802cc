import { Injectable } from '@nestjs/common';
import type { z } from 'zod';
import {
  camelCased,
  Checkpoint,
  Database,
  OutboundClient,
  type Page,
  PageQuery,
  paginate,
  Problem,
  validate,
} from '../platform/index.js';
import { newSecret } from './deliveries/signature.js';
import { WebhookSender } from './deliveries/webhook-sender.js';
import { Webhook } from './webhook.entity.js';
import { NewWebhookDto, UpdateWebhookDto } from './webhooks.dto.js';

@Injectable()
export class WebhooksService {
  constructor(
    private readonly db: Database,
    private readonly outbound: OutboundClient,
    private readonly sender: WebhookSender,
    private readonly checkpoint: Checkpoint,
  ) {}

  async create(given: z.input<typeof NewWebhookDto>): Promise<Webhook> {
    const { url, events, is_active: isActive = true } = validate(NewWebhookDto, given);
    if (this.checkpoint.earlier) return this.get(this.checkpoint.earlier);
    await this.outbound.check(url);
    return this.db.transaction(async () => {
      const webhooks = this.db.repository(Webhook);
      const webhook = webhooks.create({ url, events, isActive, pausedUntil: null, secret: newSecret() });
      await webhooks.insert(webhook);
      await this.checkpoint.save(webhook.id);
      return webhook;
    });
  }

  async get(id: string): Promise<Webhook> {
    const webhook = await this.db.repository(Webhook).findOneBy({ id });
    if (!webhook) throw noSuchWebhook(id);
    return webhook;
  }

  async list(given: z.input<typeof PageQuery> = {}): Promise<Page<Webhook>> {
    const query = validate(PageQuery, given);
    return paginate(this.db.repository(Webhook).createQueryBuilder('w'), query, 'oldest first');
  }

  async update(id: string, given: z.input<typeof UpdateWebhookDto>): Promise<Webhook> {
    const changes = camelCased(validate(UpdateWebhookDto, given));
    if (changes.url) await this.outbound.check(changes.url);
    return this.db.transaction(async () => {
      if (Object.keys(changes).length > 0) await this.db.repository(Webhook).update({ id }, changes);
      if (changes.isActive || changes.url) await this.resume(id);
      return this.get(id);
    });
  }

  async delete(id: string): Promise<void> {
    const { affected } = await this.db.repository(Webhook).delete({ id });
    if (!affected) throw noSuchWebhook(id);
  }

  private async resume(id: string): Promise<void> {
    await this.db.repository(Webhook).update({ id }, { pausedUntil: null });
    await this.sender.channel.wakeLater(id);
  }
}

function noSuchWebhook(id: string): Problem {
  return new Problem('webhook_not_found', `There is no webhook ${id}.`);
}
