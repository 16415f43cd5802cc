import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { money } from '../../format/money';
import { formatTime } from '../../format/time';
import { dotted, labelOf } from '../../format/words';
import { DialogButton } from '../../ui/dialogs';
import { Section } from '../../ui/section';
import { StatusTag } from '../bookings/booking-tags';
import { periodOf, placeOf } from '../bookings/booking-words';
import { NextStepButton } from '../bookings/desk-actions';
import { useBookings } from '../bookings/use-bookings';
import { DataTable } from '../layout/data-table';
import { List, ListRow } from '../layout/list-row';
import { nameOf } from '../order-form/line-values';
import { MISTAKE_NOTE, MistakeDialog } from './dialogs/mistake-dialog';
import type { Order } from './use-order';

export function BookingsSection({ order }: { order: Order }): ReactNode {
  const bookings = useBookings({ order_id: order.id }).data ?? [];
  return (
    bookings.length > 0 && (
      <Section title="Bookings" flush>
        <List>
          {bookings.map((booking) => (
            <ListRow
              key={booking.id}
              title={placeOf(booking)}
              to={{ search: `booking=${booking.id}` }}
              tags={<StatusTag booking={booking} />}
              detail={periodOf(booking)}
            >
              <NextStepButton booking={booking} size="xs" variant="light" />
            </ListRow>
          ))}
        </List>
      </Section>
    )
  );
}

const REFUNDS = { pending: 'Refund under way', succeeded: 'Refund', failed: 'Failed refund' };

/** A refund's reason is in the step that follows it. */
function refundLabel({ status, created_at: at }: Order['refunds'][number], { history }: Order): string {
  const step = history.find(({ event, created_at: stepAt }) => event === 'refund_requested' && stepAt >= at);
  return step?.note === MISTAKE_NOTE ? 'Taken back: entered by mistake' : REFUNDS[status];
}

export function PaymentsSection({ order, isBill = false }: { order: Order; isBill?: boolean }): ReactNode {
  // A refund goes back by the newest payment first.
  const last = order.payments.at(-1);
  const canTakeBack =
    !isBill && last?.method === 'manual' && !order.refunds.some(({ payment_id: id }) => id === last.id);
  const takeBack = canTakeBack && (
    <DialogButton label="Entered by mistake?" variant="subtle" size="compact-sm">
      {(close) => <MistakeDialog order={order} amount={last.amount} onClose={close} />}
    </DialogButton>
  );
  const rows = [
    ...order.payments.map((payment) => ({
      ...payment,
      what: dotted(
        payment.method === 'manual' ? 'Payment' : `Payment by ${labelOf(payment.method)}`,
        payment.note ?? payment.reference,
      ),
    })),
    ...order.refunds.map((refund) => ({
      ...refund,
      amount: -refund.amount,
      what: dotted(refundLabel(refund, order), refund.failure),
    })),
  ].sort((one, other) => one.created_at.localeCompare(other.created_at));
  return (
    <Section title="Payments" actions={takeBack} flush>
      <DataTable
        rows={rows}
        columns={[
          { header: 'What', cell: ({ what }) => what },
          { header: 'When', cell: (row) => formatTime(row.created_at) },
          {
            header: 'Amount',
            align: 'right',
            cell: ({ amount }) => money(amount, order.paid_currency ?? order.currency),
          },
        ]}
        empty={
          <Text size="sm" c="dimmed" px="md" pb="md">
            Nothing has been paid yet.
          </Text>
        }
      />
    </Section>
  );
}

export function ShipmentsSection({ order }: { order: Order }): ReactNode {
  const names = new Map(order.items.map((item) => [item.id, nameOf(item)]));
  return (
    order.shipments.length > 0 && (
      <Section title="Shipments" flush>
        <DataTable
          rows={order.shipments}
          columns={[
            {
              header: 'Parcel',
              cell: ({ items }) =>
                items
                  .map(({ item_id: id, quantity }) => `${quantity} × ${names.get(id) ?? 'an item'}`)
                  .join(', '),
            },
            { header: 'Sent', visibleFrom: 'xs', cell: (row) => formatTime(row.created_at, 'date') },
            {
              header: 'Tracking',
              cell: ({ carrier, tracking_number: number, tracking_url: url }) =>
                url ? (
                  <Anchor href={url} target="_blank" rel="noreferrer" inherit>
                    {dotted(carrier, number) || 'Track'}
                  </Anchor>
                ) : (
                  dotted(carrier, number)
                ),
            },
          ]}
          empty={null}
        />
      </Section>
    )
  );
}
