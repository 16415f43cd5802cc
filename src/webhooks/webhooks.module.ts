import { Module } from '@nestjs/common';
import { FilesModule } from '../files/index.js';
import { DeliveriesController } from './deliveries/deliveries.controller.js';
import { DeliveriesService } from './deliveries/deliveries.service.js';
import { Delivery } from './deliveries/delivery.entity.js';
import { EventDeliveries } from './deliveries/event-deliveries.js';
import { WebhookSender } from './deliveries/webhook-sender.js';
import { Webhook } from './webhook.entity.js';
import { WebhooksController } from './webhooks.controller.js';
import './webhooks.problems.js';
import { WebhooksService } from './webhooks.service.js';
import { WebhooksSettings } from './webhooks.settings.js';

@Module({
  imports: [FilesModule],
  controllers: [WebhooksController, DeliveriesController],
  providers: [WebhooksSettings, WebhooksService, DeliveriesService, EventDeliveries, WebhookSender],
  exports: [WebhooksService],
})
export class WebhooksModule {
  static readonly entities = [Webhook, Delivery];
  static readonly settings = [WebhooksSettings];
}
