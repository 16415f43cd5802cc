import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { messageOf } from '../api/problems';
import { withLocalAmounts } from '../format/money';

let latest = '';

export function tellDone(message: ReactNode): void {
  // Only the latest stays, so that an offer to undo is never for an earlier step.
  notifications.hide(latest);
  latest = notifications.show({ message, withBorder: true, role: 'status' });
}

export function tellFailed(error: unknown): void {
  notifications.show({
    message: withLocalAmounts(messageOf(error)),
    color: 'red',
    withBorder: true,
    autoClose: 12_000,
  });
}
