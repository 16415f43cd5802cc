import { Code } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schema } from '../../../api/types';
import { formatTime } from '../../../format/time';
import { dotted } from '../../../format/words';
import { Tag } from '../../../ui/tag';
import { MoreOptions } from '../records/more-options';
import type { Wording } from './message-log';

export type Webhook = Schema<'Webhook'>;
type Delivery = Schema<'WebhookDelivery'>;

export const EVENTS: Record<Delivery['event'], string> = {
  'order.created': 'Order placed',
  'order.partly_paid': 'Order partly paid',
  'order.paid': 'Order paid',
  'order.amended': 'Order changed',
  'order.shipped': 'Parcel sent',
  'order.cancelled': 'Order cancelled',
  'order.failed': 'Order failed',
  'order.on_hold': 'Order on hold',
  'order.refunded': 'Refund made',
  'order.refund_failed': 'Refund failed',
  'claim.expired': 'Hold lapsed',
  'claim.reassigned': 'Booking moved in its pool',
  'stock.changed': 'Stock changed',
  'file.created': 'File added',
  'file.deleted': 'File deleted',
  'calendar.conflict': 'Calendar conflict',
};

export function eventsOf({ events }: Webhook): string {
  return events.map((event) => EVENTS[event]).join(', ');
}

export function statusOf({ is_active: isActive, paused_until: until }: Webhook): ReactNode {
  if (!isActive) return <Tag>Off</Tag>;
  return until ? (
    <Tag tone="warning">Waits until {formatTime(until, 'time')}</Tag>
  ) : (
    <Tag tone="good">Active</Tag>
  );
}

export const DELIVERY_WORDING: Wording<Delivery> = {
  header: 'Delivery',
  titleOf: ({ event }) => EVENTS[event],
  subtitleOf: ({ event }) => event,
  outcomeOf: ({ error, response_status: status, response_body: body }) =>
    error ?? dotted(`Answered ${status}`, body),
  detailsOf: ({ id, payload }) => (
    <MoreOptions label="What is sent">
      <Code block mah={320} tabIndex={0}>
        {`webhook-id: ${id}\n\n${JSON.stringify(payload, null, 2)}`}
      </Code>
    </MoreOptions>
  ),
};
