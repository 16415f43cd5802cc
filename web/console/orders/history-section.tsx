import { Text, Timeline } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatTime } from '../../format/time';
import { labelOf } from '../../format/words';
import { Section } from '../../ui/section';
import type { Order } from './use-order';

/** The events whose own names don't say it. */
const EVENTS: Partial<Record<Order['history'][number]['event'], string>> = {
  created: 'Placed',
  paid: 'Payment received',
  on_hold: 'Put on hold',
  failed: 'Payment failed',
  amended: 'Items changed',
  edited: 'Details corrected',
  staff_noted: 'Staff note changed',
  payment_link: 'Payment link made',
  undone: 'Last step undone',
  no_show: 'No-show',
  moved: 'Moved to another room',
};

export function HistorySection({ order }: { order: Order }): ReactNode {
  return (
    <Section title="History">
      <Timeline bulletSize={10} lineWidth={2} mt={4}>
        {order.history.toReversed().map(({ event, note, created_at: at }, index) => (
          <Timeline.Item key={index} mt={index > 0 ? 'sm' : 0} pl="sm">
            <Text size="sm" fw={550} lh={1} mb={3}>
              {EVENTS[event] ?? labelOf(event)}
            </Text>
            {note && <Text size="sm">{note}</Text>}
            <Text size="xs" c="dimmed">
              {formatTime(at)}
            </Text>
          </Timeline.Item>
        ))}
      </Timeline>
    </Section>
  );
}
