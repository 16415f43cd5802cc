import { type ButtonProps, Group } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { api, byId, dataOf } from '../../api/client';
import { isRefusal } from '../../api/problems';
import type { QueryOf } from '../../api/types';
import { money } from '../../format/money';
import { ActionButton } from '../../ui/action-button';
import { type Booking, guestOf, itemOf } from './booking-words';

const DAY = 24 * 60 * 60 * 1000;

const WORDS = {
  day: { start: 'Check in', started: 'is checked in to', end: 'Check out', ended: 'is checked out' },
  hour: { start: 'Start rental', started: 'now has', end: 'End rental', ended: 'has finished' },
};

export async function attend(
  { id }: Booking,
  action: 'check-in' | 'check-out' | 'no-show' | 'undo',
): Promise<void> {
  try {
    await api.POST(`/api/bookings/{id}/${action}`, { ...byId(id), body: {} });
  } catch (cause) {
    const sentence = isRefusal(cause, 'unit_occupied') && (await whoIsIn(String(cause.problem.product_id)));
    throw sentence ? new Error(sentence, { cause }) : cause;
  }
}

/** Names whoever should have left an item first. */
async function whoIsIn(itemId: string): Promise<string | undefined> {
  const query: QueryOf<'/api/bookings'> = { product_id: itemId, status: ['checked_in', 'overdue'], limit: 1 };
  const [other] = (await dataOf(api.GET('/api/bookings', { params: { query } }))).data;
  return (
    other && `${guestOf(other)} still has ${itemOf(other).name}. Check them out first, or move this booking.`
  );
}

/** A guest can be checked in from a day before the start until the end. */
function canCheckIn({ status, from, until }: Booking): boolean {
  const now = Date.now();
  return (
    status === 'expected' && Date.parse(from) - DAY <= now && (until === null || now < Date.parse(until))
  );
}

export function CheckInButton({ booking, ...button }: { booking: Booking } & ButtonProps): ReactNode {
  const words = WORDS[booking.booking.unit];
  return (
    canCheckIn(booking) && (
      <ActionButton
        {...button}
        action={() => attend(booking, 'check-in')}
        done={
          <Undoable booking={booking}>
            {guestOf(booking)} {words.started} {itemOf(booking).name}
          </Undoable>
        }
      >
        {words.start}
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
  const words = WORDS[booking.booking.unit];
  const owed = order && order.balance > 0 ? `, and still owes ${money(order.balance, order.currency)}` : '';
  return (
    isHere && (
      <ActionButton
        {...button}
        action={() => attend(booking, 'check-out')}
        done={
          <Undoable booking={booking}>
            {guestOf(booking)} {words.ended}
            <b>{owed}</b>
          </Undoable>
        }
      >
        {words.end}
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
