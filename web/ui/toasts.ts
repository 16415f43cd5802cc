import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { messageOf } from '../api/problems';

export function tellDone(message: ReactNode): void {
  notifications.show({ message, withBorder: true, role: 'status' });
}

export function tellFailed(error: unknown): void {
  notifications.show({ message: messageOf(error), color: 'red', withBorder: true, autoClose: 12_000 });
}
