import { z } from 'zod';
import { CronExpression, settingsGroup } from '../../platform/index.js';

export class StockSettings extends settingsGroup(
  z.object({ CLAIM_EXPIRY_CRON: CronExpression.default('* * * * *') }),
) {}
