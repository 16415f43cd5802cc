import { z } from 'zod';
import { CronExpression, integerText, settingsGroup } from '../platform/index.js';

export class CalendarsSettings extends settingsGroup(
  z.object({
    CALENDAR_SYNC_CRON: CronExpression.default('*/5 * * * *'),
    CALENDAR_CONFLICT_CRON: CronExpression.default('*/15 * * * * *'),
    CALENDAR_TIMEOUT_SECONDS: integerText(1, 120).default(15),
  }),
) {}
