import { Injectable, Logger } from '@nestjs/common';
import { PasswordResets } from '../../accounts/index.js';
import { OrdersService } from '../../orders/index.js';
import { type Enqueue, JobQueue } from '../../platform/index.js';
import { MailLimits } from '../mail-limits.js';
import { MailSettings } from '../mail.settings.js';
import type { Facts } from '../mails.js';
import { MailClients } from './mail-clients.js';
import { MailQueue } from './mail-queue.js';
import { ownOrder } from './order-mails.js';

const MAX_ORDERS = 30;

interface MailRequest {
  readonly template: 'password-reset' | 'order-lookup';
  readonly recipient: string;
  readonly client: string | null;
}

/** Mail that anyone may ask for. A request only queues a job, so its time can't tell whether the address is known. */
@Injectable()
export class MailRequests {
  private readonly logger = new Logger(MailRequests.name);
  private readonly enqueue?: Enqueue<MailRequest>;

  constructor(
    private readonly queue: MailQueue,
    private readonly limits: MailLimits,
    private readonly clients: MailClients,
    private readonly resets: PasswordResets,
    private readonly orders: OrdersService,
    settings: MailSettings,
    jobs: JobQueue,
  ) {
    if (settings.SMTP_URL)
      this.enqueue = jobs.define('answer-mail-request', (request) => this.answer(request), {
        maxAttempts: 8,
      });
  }

  async take(template: MailRequest['template'], recipient: string): Promise<void> {
    await this.enqueue?.({ template, recipient, client: this.clients.limits.client });
  }

  private async answer(request: MailRequest): Promise<void> {
    const { template, recipient, client } = request;
    const setting = client && (await this.limits.exceededBy(request));
    if (setting) {
      this.logger.warn(`A request for a mail was beyond ${setting}, and is ignored`, { template });
      return;
    }
    const facts = await (template === 'password-reset' ? this.userWith(recipient) : this.ordersOf(recipient));
    if (facts) await this.queue.add([{ template, facts }]);
  }

  private async userWith(email: string): Promise<Facts | null> {
    const user = await this.resets.userWith(email);
    return user && { user: { id: user.id, name: user.name, email } };
  }

  private async ordersOf(email: string): Promise<Facts | null> {
    const status = ['pending', 'confirmed', 'completed', 'cancelled', 'on_hold'] as const;
    // `q` finds them by an index, and `email` keeps only the exact ones.
    const { items } = await this.orders.list({ q: email, email, status, limit: MAX_ORDERS });
    return items.length > 0 ? { orders: items.map(ownOrder) } : null;
  }
}
