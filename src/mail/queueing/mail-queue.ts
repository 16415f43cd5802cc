import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/index.js';
import { type Envelope, queueEmails } from '../emails.queries.js';
import { MailSettings } from '../mail.settings.js';
import { isForStaff, type Mail } from '../mails.js';

export type Limits = Pick<Envelope, 'isLimited' | 'client'>;

export const UNLIMITED: Limits = { isLimited: false, client: null };

@Injectable()
export class MailQueue {
  constructor(
    private readonly db: Database,
    private readonly settings: MailSettings,
  ) {}

  /** In the open transaction, with one statement. Each goes to the staff, or to its user's or order's address. */
  async add(mails: readonly Mail[], limits = UNLIMITED): Promise<void> {
    const envelopes = mails.flatMap((mail) =>
      this.recipientsOf(mail).map((recipient): Envelope => ({ ...mail, ...limits, recipient })),
    );
    if (envelopes.length > 0) await this.db.query(queueEmails, JSON.stringify(envelopes));
  }

  private recipientsOf({ template, facts: { user, order, orders } }: Mail): string[] {
    if (isForStaff(template)) return [...new Set(this.settings.MAIL_STAFF_TO)];
    const address = (user ?? order ?? orders?.[0])?.email;
    return address ? [address] : [];
  }
}
