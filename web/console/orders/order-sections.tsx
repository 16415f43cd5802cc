import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { isMistake } from '../../api/mistakes';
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
import { MistakeDialog } from './dialogs/mistake-dialog';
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

export function PaymentsSection({ order, isBill = false }: { order: Order; isBill?: boolean }): ReactNode {
  const takeBack = (payment: Order['payments'][number]): ReactNode =>
    !isBill &&
    payment.method === 'manual' &&
    !order.refunds.some(({ payment_id: id }) => id === payment.id) && (
      <DialogButton label="Entered by mistake?" variant="subtle" size="compact-xs" ml="xs">
        {(close) => <MistakeDialog order={order} payment={payment} onClose={close} />}
      </DialogButton>
    );
  const rows = [
    ...order.payments.map((payment) => ({
      ...payment,
      action: takeBack(payment),
      what: dotted(
        payment.method === 'manual' ? 'Payment' : `Payment by ${labelOf(payment.method)}`,
        payment.note ?? payment.reference,
      ),
    })),
    ...order.refunds.map((refund) => ({
      ...refund,
      action: null,
      amount: -refund.amount,
      what: dotted(
        isMistake(refund, order) ? 'Taken back: entered by mistake' : REFUNDS[refund.status],
        refund.failure,
      ),
    })),
  ].sort((one, other) => one.created_at.localeCompare(other.created_at));
  return (
    <Section title="Payments" flush>
      <DataTable
        rows={rows}
        columns={[
          {
            header: 'What',
            cell: ({ what, action }) => (
              <>
                {what}
                {action}
              </>
            ),
          },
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
