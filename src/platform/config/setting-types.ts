import { CronTime } from 'cron';
import { z } from 'zod';

export const CronExpression = z
  .string()
  .refine(comesRound, 'must be a cron expression, such as "*/5 * * * *"');

/** A well-formed expression may still name no day, such as February 30. */
function comesRound(expression: string): boolean {
  try {
    return new CronTime(expression, 'UTC').sendAt().isValid;
  } catch {
    return false;
  }
}

/** An http(s) address that paths are appended to, so it loses its trailing slash. */
export const BaseUrl = z
  .url({ protocol: /^https?$/, error: 'must be a URL that starts with http:// or https://' })
  .refine((url) => !/[?#]/.test(url), 'must have no query or fragment')
  .transform((url) => url.replace(/\/+$/, ''));
