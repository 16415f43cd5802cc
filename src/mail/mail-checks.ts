import { Injectable } from '@nestjs/common';
import { Database, Doctor, type Finding, PlatformSettings, statement } from '../platform/index.js';
import { MailSettings } from './mail.settings.js';

const longestStuck = statement<[], { error: string | null }>(`
  SELECT attempts->-1->>'error' AS error FROM emails
  WHERE status = 'pending' AND queued_at < now() - interval '15 minutes' ORDER BY queued_at LIMIT 1`);

/** Whether a shop that has turned mail on has finished setting it up, and its mail is leaving. */
@Injectable()
export class MailChecks {
  constructor(
    private readonly db: Database,
    private readonly settings: MailSettings,
    private readonly platform: PlatformSettings,
    doctor: Doctor,
  ) {
    if (settings.SMTP_URL) doctor.add(async () => [...this.setUp(), ...(await this.queue())]);
  }

  private *setUp(): Iterable<Finding> {
    const warning = (code: string, setting: string, message: string, fix: string): Finding => ({
      code,
      severity: 'warning',
      message,
      setting,
      fix,
    });
    if (!this.settings.MAIL_FROM)
      yield warning(
        'no_mail_sender',
        'MAIL_FROM',
        'Mail is sent from ADMIN_EMAIL.',
        'Set MAIL_FROM to an address that your SMTP server may send from, and that guests can reply to.',
      );
    if (this.settings.MAIL_STAFF_TO.length === 0)
      yield warning(
        'no_staff_mail',
        'MAIL_STAFF_TO',
        'Nobody is told of new orders, or of double bookings.',
        "Set MAIL_STAFF_TO to the front desk's address.",
      );
    if (this.platform.SHOP_NAME === 'Holdfast')
      yield warning('no_shop_name', 'SHOP_NAME', 'Mails call the shop Holdfast.', 'Set SHOP_NAME.');
  }

  private async queue(): Promise<Finding[]> {
    return (await this.db.query(longestStuck)).map(({ error }) => ({
      code: 'mail_stuck',
      severity: 'error',
      message: `Mail has been waiting for over a quarter of an hour. ${error ?? 'No server has tried to send it.'}`,
      setting: 'SMTP_URL',
      fix: 'Try the set-up with holdfast mail:test. What is waiting leaves by itself once that works.',
    }));
  }
}
