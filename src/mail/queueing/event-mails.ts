import { Injectable } from '@nestjs/common';
import { CalendarFailing, ConflictsFound, conflictView } from '../../calendars/index.js';
import { OrderNews } from '../../orders/index.js';
import { EventBus, iso } from '../../platform/index.js';
import { MailSettings } from '../mail.settings.js';
import { MailClients } from './mail-clients.js';
import { MailQueue, UNLIMITED } from './mail-queue.js';
import { mailsAbout } from './order-mails.js';
import { Reminders } from './reminders.js';

/** Queues mail in the transaction that causes it, so only what commits is ever told of. */
@Injectable()
export class EventMails {
  constructor(
    private readonly queue: MailQueue,
    private readonly clients: MailClients,
    private readonly reminders: Reminders,
    settings: MailSettings,
    events: EventBus,
  ) {
    if (!settings.SMTP_URL) return;
    events.on(OrderNews, (news) => this.tellOf(news));
    events.on(ConflictsFound, ({ conflicts }) =>
      queue.add([{ template: 'staff-calendar-conflict', facts: { conflicts: conflicts.map(conflictView) } }]),
    );
    events.on(CalendarFailing, ({ calendar: { id, name, lastError, failingSince }, productName }) => {
      const calendar = {
        id,
        name,
        product_name: productName,
        last_error: lastError,
        failing_since: iso(failingSince),
      };
      return queue.add([{ template: 'staff-calendar-failing', facts: { calendar } }]);
    });
  }

  private async tellOf({ before, order, isSilent }: OrderNews): Promise<void> {
    const mails = mailsAbout(before, order);
    if (!isSilent) {
      // Nobody floods a mailbox by paying for it, and a gateway's reports all come from one client.
      const movesMoney =
        before !== null && (order.paid !== before.paid || order.refunded !== before.refunded);
      await this.queue.add(mails, movesMoney || order.status === 'on_hold' ? UNLIMITED : this.clients.limits);
    } else if (mails.some(({ template }) => template === 'order-confirmed' || template === 'order-amended')) {
      await this.reminders.skipDue(order);
    }
  }
}
