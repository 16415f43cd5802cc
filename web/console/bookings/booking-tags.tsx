import type { ReactNode } from 'react';
import { money } from '../../format/money';
import { Tag } from '../../ui/tag';
import { type Booking, STATUSES, statusOf } from './booking-words';

export function StatusTag({ booking }: { booking: Booking }): ReactNode {
  return <Tag tone={STATUSES[booking.status].tone}>{statusOf(booking)}</Tag>;
}

export function balanceOf({ order }: Booking): string {
  if (!order) return '';
  const amount = money(Math.abs(order.balance), order.currency);
  return order.balance === 0 ? 'Paid' : order.balance > 0 ? `${amount} due` : `${amount} to refund`;
}

export function BalanceTag({ booking }: { booking: Booking }): ReactNode {
  return booking.order && booking.order.balance !== 0 && <Tag tone="warning">{balanceOf(booking)}</Tag>;
}
