import type { Schema } from '../../api/types';

export type Order = Schema<'Order'>;

/** A request about an order, with the token that stands for its owner. */
export function asOwner({ id, access_token: token }: Pick<Order, 'id' | 'access_token'>): {
  params: { path: { id: string }; header: { 'Order-Token'?: string } };
} {
  return { params: { path: { id }, header: { 'Order-Token': token } } };
}

export function isLive({ status }: Order): boolean {
  return status === 'confirmed' || status === 'pending';
}
