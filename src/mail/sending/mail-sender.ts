import { Injectable, Logger } from '@nestjs/common';
import { PasswordResets } from '../../accounts/index.js';
import { Database, type Lease, type OpenChannel, Outbox } from '../../platform/index.js';
import { type EmailContent, EMAILS, noteAttempt } from '../emails.queries.js';
import { MailLimits } from '../mail-limits.js';
import { MailSettings } from '../mail.settings.js';
import { Composer } from '../rendering/composer.js';
import { TemplateError } from '../rendering/template-files.js';
import { Smtp, type SmtpResult } from './smtp.js';

type Result = SmtpResult & { readonly subject?: string };

/** The outbox's channel for mail: renders a queued mail, and sends it. */
@Injectable()
export class MailSender {
  readonly channel: OpenChannel;
  private readonly logger = new Logger(MailSender.name);

  constructor(
    private readonly composer: Composer,
    private readonly smtp: Smtp,
    private readonly limits: MailLimits,
    private readonly resets: PasswordResets,
    private readonly settings: MailSettings,
    db: Database,
    outbox: Outbox,
  ) {
    this.channel = outbox.open<EmailContent>({
      table: EMAILS,
      name: 'mail',
      noun: 'mail',
      isOff: !settings.SMTP_URL,
      timeoutSeconds: settings.MAIL_TIMEOUT_SECONDS,
      firstRetrySeconds: settings.MAIL_RETRY_SECONDS,
      retryHours: settings.MAIL_RETRY_HOURS,
      retentionDays: settings.MAIL_RETENTION_DAYS,
      sweepCron: settings.MAIL_SWEEP_CRON,
      send: async (email) => {
        const { outcome, subject = null, ...log } = await this.send(email);
        if (outcome !== 'accepted')
          this.logger.warn('A mail was not sent', { email_id: email.id, outcome, reason: log.error });
        return {
          log,
          askedSeconds: 0,
          settle: () => db.query(noteAttempt, email.id, subject).then(() => outcome),
        };
      },
    });
  }

  private async send(email: Lease & EmailContent): Promise<Result> {
    const objection = await this.objectionTo(email);
    if (objection) return { outcome: 'refused', response: null, error: objection };
    // It is made only now, so that it never stands in the queue.
    const resetToken = email.facts.user && (await this.resets.issue(email.facts.user.id));
    if (resetToken === null)
      return { outcome: 'refused', response: null, error: 'The account is disabled or gone.' };
    try {
      const message = await this.composer.compose(email, resetToken);
      return {
        ...(await this.smtp.send(email.recipient, email.messageId, message)),
        subject: message.subject,
      };
    } catch (error) {
      if (error instanceof TemplateError) return { outcome: 'retry', response: null, error: error.message };
      throw error;
    }
  }

  /** The limits are counted here and not at checkout, where their rows would be locked along with the stock. */
  private async objectionTo(email: Lease & EmailContent): Promise<string | null> {
    const { MAIL_RETRY_HOURS } = this.settings;
    // The outbox gives up by itself within an hour of the limit, unless no server was sending.
    if (email.ageSeconds > (MAIL_RETRY_HOURS + 2) * 3600) return `It is over ${MAIL_RETRY_HOURS} hours old.`;
    if (Date.parse(email.facts.expires_at ?? '') <= Date.now()) return 'What it tells of has passed.';
    const setting = email.isLimited && (await this.limits.exceededBy(email));
    return setting ? `It was held back, as it is beyond ${setting}.` : null;
  }
}
