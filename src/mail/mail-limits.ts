import { Injectable } from '@nestjs/common';
import { FailedAttempts } from '../accounts/index.js';
import type { Envelope } from './emails.queries.js';
import { MailSettings } from './mail.settings.js';
import { isForStaff } from './mails.js';

const MINUTES = 60;

/** Anyone can type any address. Each template is counted apart, so that a flood of resets holds back no confirmation. */
@Injectable()
export class MailLimits {
  constructor(
    private readonly attempts: FailedAttempts,
    private readonly settings: MailSettings,
  ) {}

  /** Counts a mail, outside any transaction. It gives the setting that the mail is beyond, or null. */
  async exceededBy({
    template,
    recipient,
    client,
  }: Pick<Envelope, 'template' | 'recipient' | 'client'>): Promise<string | null> {
    // Each of the staff's addresses gets its own copy, and they want to hear of every order.
    const counts = isForStaff(template)
      ? ([['MAIL_LIMIT_PER_CLIENT', client && `${client} ${recipient}`]] as const)
      : ([
          ['MAIL_LIMIT_PER_CLIENT', client],
          ['MAIL_LIMIT_PER_ADDRESS', mailboxOf(recipient)],
        ] as const);
    for (const [setting, who] of counts) {
      const allowance = { key: [setting, template, who ?? ''], limit: this.settings[setting] };
      if (who && allowance.limit > 0 && !(await this.attempts.admit(allowance, MINUTES))) return setting;
    }
    return null;
  }
}

/** Most servers deliver `ann+1@` and `ann+2@` to `ann@`. */
function mailboxOf(address: string): string {
  return address.replace(/\+[^@]*@/, '@');
}
