import { SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, byId } from '../../api/client';
import { ActionButton } from '../../ui/action-button';
import { ConfirmDialog, DialogButton } from '../../ui/dialogs';
import { PaymentButton } from '../order-parts/payment-dialog';
import { type Booking, guestOf, hasMovedOn, itemOf, periodOf } from './booking-words';
import { ChangeDialog } from './change-dialog';
import { attend, NextStepButton } from './desk-actions';

const UNDO: Partial<Record<Booking['status'], string>> = {
  checked_in: 'Undo check-in',
  overdue: 'Undo check-in',
  checked_out: 'Undo check-out',
  no_show: 'Undo no-show',
};

interface Props {
  booking: Booking;
  /** Called when the booking may no longer exist under its id. */
  onGone: () => void;
}

export function BookingActions({ booking, onGone }: Props): ReactNode {
  const { id, status, order, pinned } = booking;
  const [name, item] = [guestOf(booking), itemOf(booking).name];
  const canPin = booking.single_item !== null && status === 'expected';

  return (
    <Stack gap="xs">
      <NextStepButton booking={booking} size="md" />
      <SimpleGrid cols={2} spacing="xs">
        {order && <PaymentButton order={order} name={name} />}
        {status !== 'checked_out' && (
          <DialogButton
            label={booking.booking.unit === 'day' ? 'Change dates or room' : 'Change times'}
            variant="default"
            px="xs"
          >
            {(close) => <ChangeDialog booking={booking} onClose={close} onSaved={onGone} />}
          </DialogButton>
        )}
        {canPin && (
          <ActionButton
            variant="default"
            action={() => api.PATCH('/api/claims/{id}', { ...byId(id), body: { pinned: !pinned } })}
            done={pinned ? `${name} is no longer pinned` : `${name} is pinned to ${item}`}
          >
            {pinned ? 'Unpin' : 'Pin'}
          </ActionButton>
        )}
        {status === 'expected' && booking.source !== 'manual' && (
          <DialogButton label="No-show" variant="default">
            {(close) => (
              <ConfirmDialog
                title={`Mark ${name} as a no-show?`}
                submit="Mark as no-show"
                onSubmit={() => attend(booking, 'no-show')}
                onClose={close}
              >
                {item} can be booked again at once. The order and its price stay as they are.
              </ConfirmDialog>
            )}
          </DialogButton>
        )}
        {UNDO[status] && !hasMovedOn(booking) && (
          <ActionButton variant="default" action={() => attend(booking, 'undo')}>
            {UNDO[status]}
          </ActionButton>
        )}
        {booking.source === 'manual' && <ReleaseButton booking={booking} onGone={onGone} />}
      </SimpleGrid>
      {status === 'overdue' && order && (
        <Text size="xs" c="dimmed">
          To charge for the extra time, change its end first. That shows the new price.
        </Text>
      )}
      {canPin && (
        <Text size="xs" c="dimmed">
          A pinned booking keeps its room. Others may be moved to make room for a new one.
        </Text>
      )}
    </Stack>
  );
}

function ReleaseButton({ booking, onGone }: Props): ReactNode {
  async function release(): Promise<void> {
    await api.DELETE('/api/claims/{id}', byId(booking.id));
    onGone();
  }
  return (
    <DialogButton label="Release" variant="default">
      {(close) => (
        <ConfirmDialog
          title={`Release ${itemOf(booking).name}?`}
          submit="Release"
          onSubmit={release}
          onClose={close}
        >
          It can then be booked for {periodOf(booking)}.
        </ConfirmDialog>
      )}
    </DialogButton>
  );
}
