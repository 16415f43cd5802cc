import type { UseQueryResult } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { LIVE } from '../../api/cache';
import { byId, queries } from '../../api/client';
import { isRefusal } from '../../api/problems';
import type { Schema } from '../../api/types';

export type Order = Schema<'Order'>;

/** What each of an order's dialogs takes. */
export interface OrderDialogProps {
  order: Order;
  onClose: () => void;
}

/** The order that the address names. */
export function useOrder(): UseQueryResult<Order, unknown> {
  const { id = '' } = useParams();
  return queries.useQuery('get', '/api/orders/{id}', byId(id), {
    refetchInterval: ({ state }) => !isRefusal(state.error) && LIVE.refetchInterval,
  });
}

/** What has been paid, and isn't refunded or on its way back. */
export function refundable({ paid, refunds }: Order): number {
  return refunds.reduce((left, { status, amount }) => (status === 'failed' ? left : left - amount), paid);
}

export function unshipped({ items }: Order): Order['items'] {
  return items.filter((item) => item.requires_shipping && item.shipped_quantity < item.quantity);
}
