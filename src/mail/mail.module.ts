import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/index.js';
import { CatalogModule } from '../catalog/index.js';
import { OrdersModule } from '../orders/index.js';
import { QueuedEmail } from './email.entity.js';
import { EmailsController } from './emails.controller.js';
import { EmailsService } from './emails.service.js';
import { MailChecks } from './mail-checks.js';
import { MailLimits } from './mail-limits.js';
import './mail.problems.js';
import { MailSettings } from './mail.settings.js';
import { OrderCalendarController } from './order-calendar.controller.js';
import { EventMails } from './queueing/event-mails.js';
import { MailClients } from './queueing/mail-clients.js';
import { MailQueue } from './queueing/mail-queue.js';
import { MailRequestsController } from './queueing/mail-requests.controller.js';
import { MailRequests } from './queueing/mail-requests.js';
import { Reminders } from './queueing/reminders.js';
import { Composer } from './rendering/composer.js';
import { MailSender } from './sending/mail-sender.js';
import { Smtp } from './sending/smtp.js';

const queueing = [MailQueue, MailClients, EventMails, MailRequests, Reminders];
const sending = [Composer, Smtp, MailSender];

@Module({
  imports: [AccountsModule, CatalogModule, OrdersModule],
  controllers: [EmailsController, MailRequestsController, OrderCalendarController],
  providers: [MailSettings, MailLimits, MailChecks, EmailsService, ...queueing, ...sending],
  exports: [MailSettings],
})
export class MailModule {
  static readonly entities = [QueuedEmail];
  static readonly settings = [MailSettings];
}
