import { z } from 'zod';
import { CronExpression, integerText, settingsGroup } from '../platform/index.js';

export class WebhooksSettings extends settingsGroup(
  z.object({
    WEBHOOK_TIMEOUT_SECONDS: integerText(1, 120).default(15),
    WEBHOOK_RETRY_SECONDS: integerText(1, 3600).default(5),
    WEBHOOK_RETRY_HOURS: integerText(0, 720).default(72),
    WEBHOOK_RETENTION_DAYS: integerText(1, 3650).default(30),
    WEBHOOK_SWEEP_CRON: CronExpression.default('* * * * *'),
  }),
) {}
