import { Injectable } from '@nestjs/common';
import type { NodemailerError } from 'nodemailer';
import { AccountsSettings } from '../../accounts/index.js';
import { PlatformSettings, Problem } from '../../platform/index.js';
import type { Attempt } from '../email.entity.js';
import { MailSettings } from '../mail.settings.js';
import type { Message } from '../rendering/composer.js';

const KEPT_LENGTH = 500;
const NOT_TLS = "The server doesn't start with TLS on this port. Use smtp:// in SMTP_URL, or port 465.";

export interface SmtpResult extends Pick<Attempt, 'response' | 'error'> {
  readonly outcome: 'accepted' | 'retry' | 'refused';
}

/** Hands one message to the shop's SMTP server, on a connection of its own. */
@Injectable()
export class Smtp {
  constructor(
    private readonly settings: MailSettings,
    private readonly platform: PlatformSettings,
    private readonly accounts: AccountsSettings,
  ) {}

  requireOn(): void {
    if (!this.settings.SMTP_URL)
      throw new Problem('mail_is_off', 'No mail can be sent, since SMTP_URL is not set.');
  }

  async send(
    recipient: string,
    messageId: string,
    { subject, text, html, calendar }: Message,
  ): Promise<SmtpResult> {
    const [{ createTransport }, { encodeWord }] = await Promise.all([
      import('nodemailer'),
      import('nodemailer/lib/mime-funcs'),
    ]);
    const { SMTP_URL, MAIL_FROM, MAIL_TIMEOUT_SECONDS } = this.settings;
    const from = {
      name: MAIL_FROM?.name || this.platform.SHOP_NAME,
      address: MAIL_FROM?.address ?? this.accounts.ADMIN_EMAIL,
    };
    const signal = AbortSignal.timeout(MAIL_TIMEOUT_SECONDS * 1000);
    const transport = createTransport(SMTP_URL);
    try {
      const { response } = await transport.sendMail({
        signal,
        from,
        to: { name: '', address: recipient },
        messageId: `<${messageId}@${from.address.split('@').at(-1) ?? ''}>`,
        // Nodemailer lets an encoded word through, and a reader would then decode a name that looks like one.
        subject: subject.includes('=?') ? encodeWord(subject, 'B', 52) : subject,
        text,
        html,
        attachments: calendar
          ? [
              {
                filename: 'booking.ics',
                content: calendar,
                contentType: 'text/calendar; charset=utf-8; method=PUBLISH',
              },
            ]
          : [],
        // So that no out-of-office answers it.
        headers: { 'Auto-Submitted': 'auto-generated' },
      });
      return { outcome: 'accepted', response: kept(response), error: null };
    } catch (thrown) {
      const error = thrown as NodemailerError;
      return {
        outcome: isFinal(error) ? 'refused' : 'retry',
        response: kept(error.response),
        error: signal.aborted
          ? `The SMTP server took too long. MAIL_TIMEOUT_SECONDS is ${MAIL_TIMEOUT_SECONDS}.`
          : kept(error.message.includes('wrong version number') ? NOT_TLS : error.message),
      };
    } finally {
      transport.close();
    }
  }
}

/** A 5xx to the mail itself. One to the connection or the login is about the set-up, and mending that must lose no mail. */
function isFinal({ code, responseCode }: NodemailerError): boolean {
  const needsLogin = responseCode === 530;
  return (code === 'EENVELOPE' || code === 'EMESSAGE') && (responseCode ?? 500) >= 500 && !needsLogin;
}

function kept(text: string | undefined): string | null {
  return text?.slice(0, KEPT_LENGTH).replaceAll('\0', '').toWellFormed() ?? null;
}
