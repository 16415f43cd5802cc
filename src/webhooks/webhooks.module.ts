import { Module } from '@nestjs/common';
import { FilesModule } from '../files/index.js';
import { WebhookSender } from './deliveries/webhook-sender.js';
import { DeliveriesController } from './deliveries/deliveries.controller.js';
import { DeliveriesService } from './deliveries/deliveries.service.js';
import { Delivery } from './deliveries/delivery.entity.js';
import { Dispatcher } from './deliveries/dispatcher.js';
import { Outbox } from './deliveries/outbox.js';
import { Webhook } from './webhook.entity.js';
import { WebhooksController } from './webhooks.controller.js';
import { WebhooksService } from './webhooks.service.js';
import { WebhooksSettings } from './webhooks.settings.js';
import './webhooks.problems.js';

@Module({
  imports: [FilesModule],
  controllers: [WebhooksController, DeliveriesController],
  providers: [WebhooksSettings, WebhooksService, DeliveriesService, Outbox, Dispatcher, WebhookSender],
  exports: [WebhooksService],
})
export class WebhooksModule {
  static readonly entities = [Webhook, Delivery];
  static readonly settings = [WebhooksSettings];
}
