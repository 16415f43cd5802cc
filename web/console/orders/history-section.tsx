import { Text, Timeline } from '@mantine/core';
import type { ReactNode } from 'react';
import { queries } from '../../api/client';
import { money, withLocalAmounts } from '../../format/money';
import { formatTime } from '../../format/time';
import { dotted, labelOf } from '../../format/words';
import { Section } from '../../ui/section';
import type { Order } from './use-order';

type Step = Order['history'][number];

/** The events whose own names don't say it. */
const EVENTS: Partial<Record<Step['event'], string>> = {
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

const RENTAL_EVENTS: typeof EVENTS = { checked_in: 'Rental started', checked_out: 'Rental ended' };

/** A payment is recorded just before its step. */
function titleOf(
  { event, created_at: at }: Step,
  { payments, paid_currency: paidIn, currency, items }: Order,
): string {
  if (RENTAL_EVENTS[event] && items.every(({ booking }) => booking?.unit !== 'day'))
    return RENTAL_EVENTS[event];
  const payment = event === 'paid' && payments.findLast(({ created_at: paidAt }) => paidAt <= at);
  return payment
    ? `${money(payment.amount, paidIn ?? currency)} received`
    : (EVENTS[event] ?? labelOf(event));
}

export function HistorySection({ order }: { order: Order }): ReactNode {
  const staff = queries.useQuery('get', '/api/staff-names').data?.data;
  const nameOf = (id: string | null): string | undefined =>
    staff?.find((member) => member.id === id)?.name ??
    (id && id === order.user_id ? 'the customer' : undefined);

  return (
    <Section title="History">
      <Timeline bulletSize={10} lineWidth={2} mt={4}>
        {order.history.toReversed().map((step, index) => {
          const name = nameOf(step.user_id);
          return (
            <Timeline.Item key={index} mt={index > 0 ? 'sm' : 0} pl="sm">
              <Text size="sm" fw={550} lh={1} mb={3}>
                {titleOf(step, order)}
              </Text>
              {step.note && <Text size="sm">{withLocalAmounts(step.note)}</Text>}
              <Text size="xs" c="dimmed">
                {dotted(formatTime(step.created_at), name && `by ${name}`)}
              </Text>
            </Timeline.Item>
          );
        })}
      </Timeline>
    </Section>
  );
}
