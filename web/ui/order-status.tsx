import type { ReactNode } from 'react';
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

/** It goes by what is owed: nothing by some that are unpaid, and all again after a payment was taken back. */
export function PaymentStatus({ order: { payment_status: status, balance } }: { order: Order }): ReactNode {
  if (status === 'unpaid' && balance <= 0) return <Tag>Nothing due</Tag>;
  const shown = status === 'refunded' && balance > 0 ? 'unpaid' : status;
  return <Tag tone={PAYMENT_TONES[shown]}>{labelOf(shown)}</Tag>;
}
