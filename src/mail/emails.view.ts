import { z } from 'zod';
import { iso, MESSAGE_STATUSES, Timestamp, Uuid } from '../platform/index.js';
import type { QueuedEmail } from './email.entity.js';
import { TEMPLATES } from './mails.js';

/** It has no body, which may hold the link to an order or an account. */
export const EmailView = z
  .object({
    id: Uuid,
    template: z.enum(TEMPLATES),
    to: z.string(),
    subject: z.string().nullable().describe('Null until its first attempt'),
    order_id: Uuid.nullable(),
    status: z.enum(MESSAGE_STATUSES).describe('`succeeded` once the SMTP server has taken it'),
    attempts: z.array(
      z.object({
        started_at: Timestamp,
        duration_ms: z.int(),
        response: z.string().nullable().describe("The SMTP server's last answer"),
        error: z.string().nullable(),
      }),
    ),
    next_attempt_at: Timestamp.nullable(),
    created_at: Timestamp,
  })
  .meta({ id: 'Email' });
export type EmailView = z.output<typeof EmailView>;

export function emailView(email: QueuedEmail): EmailView {
  return {
    id: email.id,
    template: email.template,
    to: email.recipient,
    subject: email.subject,
    order_id: email.orderId,
    status: email.status,
    attempts: email.attempts.map(({ startedAt, durationMs, response, error }) => ({
      started_at: iso(startedAt),
      duration_ms: durationMs,
      response,
      error,
    })),
    next_attempt_at: iso(email.nextAttemptAt),
    created_at: iso(email.createdAt),
  };
}
