import type { ReactNode } from 'react';
import { withoutMistakes } from '../api/mistakes';
import type { Schema } from '../api/types';
import { labelOf } from '../format/words';
import { Tag, type Tone } from './tag';

type Order = Schema<'Order'>;

export const ORDER_TONES: Record<Order['status'], Tone> = {
  pending: 'warning',
  on_hold: 'bad',
  confirmed: 'info',
  completed: 'good',
  cancelled: 'neutral',
  failed: 'neutral',
};

export const PAYMENT_TONES: Record<Order['payment_status'], Tone> = {
  unpaid: 'warning',
  partly_paid: 'warning',
  paid: 'good',
  partly_refunded: 'neutral',
  refunded: 'neutral',
};

/** `pending` alone would be taken for `on_hold`. */
export function statusLabel(status: string): string {
  return status === 'pending' ? 'Paying online' : labelOf(status);
}

export function OrderStatus({ order: { status } }: { order: Order }): ReactNode {
  return <Tag tone={ORDER_TONES[status]}>{statusLabel(status)}</Tag>;
}

/** It goes by what is owed, which is nothing for some that are unpaid. A payment that was taken back is no refund. */
export function PaymentStatus({ order }: { order: Order }): ReactNode {
  const { payment_status: status, balance, paid, refunded } = withoutMistakes(order);
  if (status === 'unpaid' && balance <= 0) return <Tag>Nothing due</Tag>;
  const isUnpaid = status === 'refunded' && (balance > 0 || paid === 0);
  const shown = isUnpaid ? 'unpaid' : status === 'partly_refunded' && refunded === 0 ? 'paid' : status;
  return <Tag tone={PAYMENT_TONES[shown]}>{labelOf(shown)}</Tag>;
}
