import path from 'node:path';
import { z } from 'zod';
import { commaList, CronExpression, Email, integerText, settingsGroup } from '../platform/index.js';

const SmtpUrl = z
  .string()
  .refine(
    isSmtpUrl,
    'must be a URL such as smtp://user:password@host:587 or smtps://host. In a password, write # as %23, / as %2F and ? as %3F',
  );

/** A password with one of those marks in it would cut the host off. */
function isSmtpUrl(text: string): boolean {
  if (!/^smtps?:\/\//.test(text) || !URL.canParse(text)) return false;
  const { hostname, pathname, hash, search } = new URL(text);
  return hostname !== '' && pathname.length <= 1 && hash === '' && !search.includes('@');
}

/** `desk@example.com`, or `Hotel <desk@example.com>`. */
const Sender = z.string().transform((text, context) => {
  const [, name = '', address = text] = /^(.*?)\s*<([^<>]*)>$/.exec(text) ?? [];
  if (!Email.safeParse(address).success)
    context.addIssue('must be an address such as desk@example.com, or Hotel <desk@example.com>');
  return { name: name.replace(/^"(.*)"$/, '$1'), address: address.trim() };
});

export class MailSettings extends settingsGroup(
  z.object({
    SMTP_URL: SmtpUrl.optional(),
    MAIL_FROM: Sender.optional(),
    MAIL_STAFF_TO: commaList(Email).default([]),
    MAIL_TEMPLATES_DIR: z
      .string()
      .transform((folder) => path.resolve(folder))
      .optional(),
    MAIL_REMINDER_HOURS: integerText(0, 24 * 365).default(48),
    MAIL_LIMIT_PER_ADDRESS: integerText(0, 1_000_000).default(10),
    MAIL_LIMIT_PER_CLIENT: integerText(0, 1_000_000).default(50),
    MAIL_TIMEOUT_SECONDS: integerText(1, 600).default(30),
    MAIL_RETRY_SECONDS: integerText(1, 3600).default(5),
    MAIL_RETRY_HOURS: integerText(1, 720).default(72),
    MAIL_RETENTION_DAYS: integerText(1, 3650).default(30),
    MAIL_SWEEP_CRON: CronExpression.default('*/15 * * * * *'),
  }),
) {}
