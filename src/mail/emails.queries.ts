import { DUE_NOW, type OutboxTable, statement, wakeUp } from '../platform/index.js';
import type { Mail } from './mails.js';

/** All mail goes one way. */
export const SMTP = 'smtp';

export const EMAILS: OutboxTable = {
  name: 'emails',
  task: 'send-mail',
  destination: `'${SMTP}'::text`,
  openDestinations: `SELECT '${SMTP}'::text AS id`,
  // Someone is waiting for these two.
  priority: `CASE WHEN template IN ('password-reset', 'order-lookup') THEN -3 ELSE -2 END`,
  // Or after an outage a guest could read "confirmed" after "cancelled".
  mayGo: `NOT EXISTS (SELECT FROM emails earlier WHERE earlier.order_id = due.order_id
    AND earlier.recipient = due.recipient AND earlier.seq < due.seq AND earlier.status = 'pending')`,
  content: `m.template, m.facts, m.recipient, m.message_id AS "messageId", m.is_limited AS "isLimited", m.client`,
};

export interface Envelope extends Mail {
  readonly recipient: string;
  /** Whether it has yet to be counted against the limits. */
  readonly isLimited: boolean;
  /** The guest or customer who caused it. */
  readonly client: string | null;
}

export interface EmailContent extends Envelope {
  readonly messageId: string;
}

/** Takes `Envelope`s as JSON. */
export const queueEmails = statement<[envelopes: string]>(`
  WITH queued AS (
    INSERT INTO emails (template, recipient, facts, is_limited, client, order_id, next_attempt_at)
    SELECT *, (facts->'order'->>'id')::uuid, ${DUE_NOW}
    FROM json_to_recordset($1) AS (template text, recipient text, facts json, "isLimited" boolean, client text)
    RETURNING template)
  SELECT ${wakeUp(EMAILS, EMAILS.destination, { priority: `min(${EMAILS.priority})` })} FROM queued`);

export const noteAttempt = statement<[id: string, subject: string | null]>(
  'UPDATE emails SET subject = coalesce($2, subject), is_limited = false, client = NULL WHERE id = $1',
);
