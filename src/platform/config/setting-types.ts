import { validateCronExpression } from 'cron';
import { z } from 'zod';

export const CronExpression = z
  .string()
  .refine((text) => validateCronExpression(text).valid, 'must be a cron expression, such as "*/5 * * * *"');

/** An http(s) address that paths are appended to, so it loses its trailing slash. */
export const BaseUrl = z
  .url({ protocol: /^https?$/, error: 'must be a URL that starts with http:// or https://' })
  .refine((url) => !/[?#]/.test(url), 'must have no query or fragment')
  .transform((url) => url.replace(/\/+$/, ''));
