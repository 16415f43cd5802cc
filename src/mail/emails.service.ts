import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { OrdersService } from '../orders/index.js';
import { Database, isProblem, type Page, paginate, Problem } from '../platform/index.js';
import { QueuedEmail } from './email.entity.js';
import type { EmailQuery, MailTestDto } from './emails.dto.js';
import { SMTP } from './emails.queries.js';
import { isForStaff, TEMPLATES } from './mails.js';
import { Composer, type Message } from './rendering/composer.js';
import { MailSender } from './sending/mail-sender.js';
import { Smtp, type SmtpResult } from './sending/smtp.js';

/** The log of what was sent, and the ways to try the set-up. */
@Injectable()
export class EmailsService {
  constructor(
    private readonly db: Database,
    private readonly sender: MailSender,
    private readonly composer: Composer,
    private readonly smtp: Smtp,
    private readonly orders: OrdersService,
  ) {}

  list({ status, template, to, order_id: orderId, ...query }: EmailQuery): Promise<Page<QueuedEmail>> {
    const emails = this.db.repository(QueuedEmail).createQueryBuilder('e');
    if (status) emails.andWhere({ status });
    if (template) emails.andWhere({ template });
    if (to) emails.andWhere({ recipient: to });
    if (orderId) emails.andWhere({ orderId });
    return paginate(emails, query, 'newest first');
  }

  async get(id: string): Promise<QueuedEmail> {
    const email = await this.db.repository(QueuedEmail).findOneBy({ id });
    if (!email) throw new Problem('email_not_found', `There is no mail ${id}.`);
    return email;
  }

  /** One that had been sent gets a new Message-ID, or mailboxes would drop it as a repeat. */
  resend(id: string): Promise<QueuedEmail> {
    return this.db.transaction(async () => {
      const email = await this.get(id);
      this.smtp.requireOn();
      const messageId = email.status === 'succeeded' ? randomUUID() : email.messageId;
      const recipient = await this.addressNow(email);
      await this.db.repository(QueuedEmail).update({ id }, { messageId, recipient, isLimited: false });
      await this.sender.channel.resend(SMTP, id);
      return this.get(id);
    });
  }

  preview(name: string): Promise<Message> {
    const template = TEMPLATES.find((known) => known === name);
    if (template) return this.composer.sample(template);
    throw new Problem(
      'template_not_found',
      `There is no template ${name}. There are ${TEMPLATES.join(', ')}.`,
    );
  }

  /** It skips the queue, so it needs no server and gives the answer at once. */
  async test({ address, template }: MailTestDto): Promise<SmtpResult> {
    this.smtp.requireOn();
    return this.smtp.send(address, randomUUID(), await this.composer.sample(template));
  }

  /** Staff may have corrected the order's address since. */
  private async addressNow({ template, orderId, recipient }: QueuedEmail): Promise<string> {
    if (!orderId || isForStaff(template)) return recipient;
    try {
      return (await this.orders.get(orderId)).email || recipient;
    } catch (error) {
      if (isProblem(error, 'order_not_found')) return recipient;
      throw error;
    }
  }
}
