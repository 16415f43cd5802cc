import { z } from 'zod';
import { line, MESSAGE_STATUSES, oneOf, PageQuery } from '../platform/index.js';
import { WEBHOOK_EVENTS } from './webhook.entity.js';

const Event = oneOf(WEBHOOK_EVENTS);

export const NewWebhookDto = z.strictObject({
  url: line(2000),
  events: z
    .array(Event)
    .min(1)
    .max(100)
    .transform((events) => [...new Set(events)]),
  is_active: z.boolean().optional(),
});
export type NewWebhookDto = z.output<typeof NewWebhookDto>;

export const UpdateWebhookDto = NewWebhookDto.partial();
export type UpdateWebhookDto = z.output<typeof UpdateWebhookDto>;

export const DeliveryQuery = PageQuery.extend({
  status: oneOf(MESSAGE_STATUSES).optional(),
  event: Event.optional(),
});
export type DeliveryQuery = z.output<typeof DeliveryQuery>;
