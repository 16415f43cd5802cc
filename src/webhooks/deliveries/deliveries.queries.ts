import { DUE_NOW, type OutboxTable, statement, wakeUp } from '../../platform/index.js';
import type { WebhookEvent } from '../webhook.entity.js';

export const DELIVERIES: OutboxTable = {
  name: 'webhook_deliveries',
  task: 'deliver-webhooks',
  destination: 'webhook_id',
  openDestinations:
    'SELECT * FROM webhooks WHERE is_active AND (paused_until IS NULL OR paused_until <= now())',
  // An order never waits behind the thousands of events of an import. The index webhook_deliveries_in_turn has the same expression.
  priority: `CASE split_part(event, '.', 1) WHEN 'order' THEN -2 WHEN 'file' THEN 0 ELSE -1 END`,
  content: 'm.body, d.id AS "webhookId", d.url, d.secret',
};

export interface DeliveryContent {
  readonly body: string;
  readonly webhookId: string;
  readonly url: string;
  readonly secret: string;
}

/** One statement, however many events and webhooks. It skips a webhook that is being deleted, and never waits. */
export const queueDeliveries = statement<[events: WebhookEvent[], bodies: string[]]>(`
  WITH receivers AS MATERIALIZED (
    SELECT id, events FROM webhooks WHERE is_active AND events && $1::text[] FOR KEY SHARE SKIP LOCKED),
  queued AS (
    INSERT INTO webhook_deliveries (webhook_id, event, body, next_attempt_at)
    SELECT receivers.id, event, body, ${DUE_NOW}
    FROM receivers JOIN unnest($1::text[], $2::text[]) WITH ORDINALITY AS given (event, body, n) ON event = ANY(events)
    ORDER BY n RETURNING webhook_id, event)
  SELECT ${wakeUp(DELIVERIES, 'webhook_id', { priority: `min(${DELIVERIES.priority})` })} FROM queued GROUP BY webhook_id`);

// An answer from an address that the webhook has left says nothing of its new one.

export const deactivateWebhook = statement<[id: string, url: string], { id: string }>(
  'UPDATE webhooks SET is_active = false WHERE id = $1 AND url = $2 RETURNING id',
);

export const pauseWebhook = statement<[id: string, url: string, seconds: number]>(`
  UPDATE webhooks SET paused_until = greatest(paused_until, ${DUE_NOW} + make_interval(secs => $3))
  WHERE id = $1 AND url = $2 RETURNING ${wakeUp(DELIVERIES, 'id', { at: 'paused_until', priority: 'NULL' })}`);
