import { type ButtonProps, Group } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { api, byId } from '../../api/client';
import { money } from '../../format/money';
import { ActionButton } from '../../ui/action-button';
import { type Booking, guestOf, itemOf } from './booking-words';

const DAY = 24 * 60 * 60 * 1000;

export function attend(
  { id }: Booking,
  action: 'check-in' | 'check-out' | 'no-show' | 'undo',
): Promise<unknown> {
  return api.POST(`/api/bookings/{id}/${action}`, { ...byId(id), body: {} });
}

/** A guest can be checked in from a day before the start until the end. */
function canCheckIn({ status, from, until }: Booking): boolean {
  const now = Date.now();
  return (
    status === 'expected' && Date.parse(from) - DAY <= now && (until === null || now < Date.parse(until))
  );
}

export function CheckInButton({ booking, ...button }: { booking: Booking } & ButtonProps): ReactNode {
  return (
    canCheckIn(booking) && (
      <ActionButton
        {...button}
        action={() => attend(booking, 'check-in')}
        done={
          <Undoable booking={booking}>
            {guestOf(booking)} is checked in to {itemOf(booking).name}
          </Undoable>
        }
      >
        Check in
      </ActionButton>
    )
  );
}

/** Also for a guest whom nobody checked in, once their stay has begun. */
export function CheckOutButton({ booking, ...button }: { booking: Booking } & ButtonProps): ReactNode {
  const { status, from, order } = booking;
  const isHere =
    status === 'checked_in' ||
    status === 'overdue' ||
    (status === 'expected' && Date.parse(from) <= Date.now());
  const owed = order && order.balance > 0 ? `, and still owes ${money(order.balance, order.currency)}` : '';
  return (
    isHere && (
      <ActionButton
        {...button}
        action={() => attend(booking, 'check-out')}
        done={
          <Undoable booking={booking}>
            {guestOf(booking)} is checked out<b>{owed}</b>
          </Undoable>
        }
      >
        Check out
      </ActionButton>
    )
  );
}

/** The step that comes next. */
export function NextStepButton(props: { booking: Booking } & ButtonProps): ReactNode {
  return canCheckIn(props.booking) ? <CheckInButton {...props} /> : <CheckOutButton {...props} />;
}

/** The message after a step, with a way to take it back. */
function Undoable({ booking, children }: { booking: Booking; children: ReactNode }): ReactNode {
  return (
    <Group component="span" justify="space-between" gap="xs" wrap="nowrap">
      <span>{children}</span>
      <ActionButton
        variant="subtle"
        size="compact-sm"
        flex="none"
        action={() => attend(booking, 'undo').then(() => notifications.clean())}
      >
        Undo
      </ActionButton>
    </Group>
  );
}
