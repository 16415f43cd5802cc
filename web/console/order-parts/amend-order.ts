import { api, byId } from '../../api/client';
import type { BodyOf, Schema } from '../../api/types';

export type Amendment = BodyOf<'post', '/api/orders/{id}/amendments'>;

export function amendOrder(id: string, body: Amendment): Promise<{ data?: Schema<'Order'> }> {
  return api.POST('/api/orders/{id}/amendments', { ...byId(id), body });
}
