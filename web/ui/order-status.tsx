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

export function OrderStatus({ order: { status } }: { order: Order }): ReactNode {
  return <Tag tone={ORDER_TONES[status]}>{labelOf(status)}</Tag>;
}

/** An unpaid order that owes nothing, as a cancelled one, calls for no attention. */
export function PaymentStatus({ order: { payment_status: status, balance } }: { order: Order }): ReactNode {
  const tone = PAYMENT_TONES[status] === 'warning' && balance <= 0 ? 'neutral' : PAYMENT_TONES[status];
  return <Tag tone={tone}>{labelOf(status)}</Tag>;
}
