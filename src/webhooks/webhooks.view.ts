import { z } from 'zod';
import { iso, MESSAGE_STATUSES, Timestamp, Uuid } from '../platform/index.js';
import type { Attempt, Delivery } from './deliveries/delivery.entity.js';
import { type Webhook, WEBHOOK_EVENTS } from './webhook.entity.js';

export const WebhookView = z
  .object({
    id: Uuid,
    url: z.string(),
    events: z.array(z.enum(WEBHOOK_EVENTS)),
    is_active: z.boolean(),
    paused_until: Timestamp.nullable().describe(
      'Nothing is sent before this, since the receiver is overloaded',
    ),
    created_at: Timestamp,
  })
  .meta({ id: 'Webhook' });
export type WebhookView = z.output<typeof WebhookView>;

export function webhookView({ id, url, events, isActive, pausedUntil, createdAt }: Webhook): WebhookView {
  const pause = pausedUntil && pausedUntil.getTime() > Date.now() ? pausedUntil : null;
  return { id, url, events, is_active: isActive, paused_until: iso(pause), created_at: iso(createdAt) };
}

export const CreatedWebhookView = WebhookView.extend({ secret: z.string().describe('Shown only now') }).meta({
  id: 'CreatedWebhook',
});
export type CreatedWebhookView = z.output<typeof CreatedWebhookView>;

export function createdWebhookView(webhook: Webhook): CreatedWebhookView {
  return { ...webhookView(webhook), secret: webhook.secret };
}

const AttemptView = z.object({
  started_at: Timestamp,
  duration_ms: z.int(),
  response_status: z.int().nullable(),
  response_body: z.string().nullable().describe('Its first 500 characters'),
  error: z.string().nullable().describe('Why there was no answer'),
});

function attemptView(attempt: Attempt): z.output<typeof AttemptView> {
  return {
    started_at: iso(attempt.startedAt),
    duration_ms: attempt.durationMs,
    response_status: attempt.responseStatus,
    response_body: attempt.responseBody,
    error: attempt.error,
  };
}

export const DeliveryView = z
  .object({
    id: Uuid.describe('Sent as webhook-id'),
    event: z.enum(WEBHOOK_EVENTS),
    status: z.enum(MESSAGE_STATUSES),
    payload: z.unknown(),
    attempts: z.array(AttemptView),
    next_attempt_at: Timestamp.nullable(),
    created_at: Timestamp,
  })
  .meta({ id: 'WebhookDelivery' });
export type DeliveryView = z.output<typeof DeliveryView>;

export function deliveryView(delivery: Delivery): DeliveryView {
  const { id, event, status, body, attempts, nextAttemptAt, createdAt } = delivery;
  return {
    id,
    event,
    status,
    payload: JSON.parse(body),
    attempts: attempts.map(attemptView),
    next_attempt_at: iso(nextAttemptAt),
    created_at: iso(createdAt),
  };
}
