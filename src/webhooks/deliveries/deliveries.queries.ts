import { statement } from '../../platform/index.js';
import type { WebhookEvent } from '../webhook.entity.js';

/** The job that tells a server that a webhook has deliveries due. Its payload is the webhook's id. */
export const WAKE_TASK = 'deliver-webhooks';

/** Rounded down, because the column would round up and the delivery would then not be due yet. */
const NOW = `date_trunc('milliseconds', clock_timestamp())`;

/**
 * The lowest goes first, among jobs and among a webhook's deliveries, so that an order never waits behind the
 * thousands of events of an import. The index webhook_deliveries_in_turn has the same expression.
 */
const PRIORITY = `CASE split_part(event, '.', 1) WHEN 'order' THEN -2 WHEN 'file' THEN 0 ELSE -1 END`;

const IS_RECEIVING = 'w.is_active AND (w.paused_until IS NULL OR w.paused_until <= now())';

const wake = (webhookId: string, { at = 'NULL', priority = PRIORITY } = {}): string =>
  `graphile_worker.add_job('${WAKE_TASK}', to_json(${webhookId}), run_at => ${at}, priority => ${priority})`;

/** One statement, however many events and webhooks. It skips a webhook that is being deleted, and never waits. */
export const queueDeliveries = statement<[events: WebhookEvent[], bodies: string[]]>(`
  WITH receivers AS MATERIALIZED (
    SELECT id, events FROM webhooks WHERE is_active AND events && $1::text[] FOR KEY SHARE SKIP LOCKED),
  queued AS (
    INSERT INTO webhook_deliveries (webhook_id, event, body, next_attempt_at)
    SELECT receivers.id, event, body, ${NOW}
    FROM receivers JOIN unnest($1::text[], $2::text[]) WITH ORDINALITY AS given (event, body, n) ON event = ANY(events)
    ORDER BY n RETURNING webhook_id, event)
  SELECT ${wake('webhook_id', { priority: `min(${PRIORITY})` })} FROM queued GROUP BY webhook_id`);

export const queueAgain = statement<[webhookId: string, id: string]>(`
  UPDATE webhook_deliveries SET status = 'pending', queued_at = now(), failures = 0, next_attempt_at = ${NOW}
  WHERE webhook_id = $1 AND id = $2 RETURNING ${wake('webhook_id')}`);

export interface LeasedDelivery {
  id: string;
  webhookId: string;
  body: string;
  failures: number;
  /** Since it was queued. */
  ageSeconds: number;
  leasedUntil: Date;
  url: string;
  secret: string;
}

/** Putting the next attempt off is the lease: if this server dies, the delivery comes due again by itself. */
export const leaseDelivery = statement<[webhookId: string, seconds: number], LeasedDelivery>(`
  UPDATE webhook_deliveries d SET next_attempt_at = ${NOW} + make_interval(secs => $2)
  FROM webhooks w
  WHERE w.id = $1 AND ${IS_RECEIVING} AND d.id = (
    SELECT id FROM webhook_deliveries WHERE webhook_id = $1 AND status = 'pending' AND next_attempt_at <= now()
    ORDER BY ${PRIORITY}, next_attempt_at, seq LIMIT 1 FOR UPDATE SKIP LOCKED)
  RETURNING d.id, d.body, d.failures, extract(epoch FROM now() - d.queued_at)::float8 AS "ageSeconds",
    d.next_attempt_at AS "leasedUntil", w.id AS "webhookId", w.url, w.secret`);

export const logAttempt = statement<[id: string, attempt: string]>(
  'UPDATE webhook_deliveries SET attempts = attempts || $2::jsonb WHERE id = $1',
);

// A delivery whose lease has changed was taken over or queued again, and is no longer this attempt's to settle.

export const finishDelivery = statement<[id: string, leasedUntil: Date, status: 'succeeded' | 'failed']>(
  'UPDATE webhook_deliveries SET status = $3, next_attempt_at = NULL WHERE id = $1 AND next_attempt_at = $2',
);

export const retryDelivery = statement<[id: string, leasedUntil: Date, seconds: number]>(`
  UPDATE webhook_deliveries SET failures = failures + 1, next_attempt_at = ${NOW} + make_interval(secs => $3)
  WHERE id = $1 AND next_attempt_at = $2 RETURNING ${wake('webhook_id', { at: 'next_attempt_at' })}`);

// An answer from an address that the webhook has left says nothing of its new one.

export const deactivateWebhook = statement<[id: string, url: string], { id: string }>(
  'UPDATE webhooks SET is_active = false WHERE id = $1 AND url = $2 RETURNING id',
);

export const pauseWebhook = statement<[id: string, url: string, seconds: number]>(`
  UPDATE webhooks SET paused_until = greatest(paused_until, ${NOW} + make_interval(secs => $3))
  WHERE id = $1 AND url = $2 RETURNING ${wake('id', { at: 'paused_until', priority: 'NULL' })}`);

export const webhooksWithDueDeliveries = statement<[], { id: string }>(`
  SELECT id FROM webhooks w WHERE ${IS_RECEIVING} AND EXISTS (
    SELECT FROM webhook_deliveries WHERE webhook_id = w.id AND status = 'pending' AND next_attempt_at <= now())`);

export const forgetDeliveries = statement<[days: number]>(`
  DELETE FROM webhook_deliveries WHERE queued_at < now() - make_interval(days => $1) AND status <> 'pending'`);
