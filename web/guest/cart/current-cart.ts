import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { cache } from '../../api/cache';
import { api, byId, dataOf, queries } from '../../api/client';
import { isRefusal } from '../../api/problems';
import type { Schema } from '../../api/types';
import { browserMemory } from '../site/memory';
import { plainly } from '../site/refusals';

export type Cart = Schema<'Cart'>;
export type CartItem = Schema<'CartItem'>;

export interface LineRequest {
  product_id: string;
  quantity: number;
  guests?: number;
  from?: string;
  until?: string;
}

/** A cart's id is its only secret, so it stays in the browser and out of every address. */
async function readCart(): Promise<Cart | null> {
  const id = browserMemory.get('cart');
  try {
    return id ? await dataOf(api.GET('/api/carts/{id}', byId(id))) : null;
  } catch (error) {
    if (!isRefusal(error, 'cart_not_found')) throw error;
    browserMemory.set('cart', '');
    return null;
  }
}

/** The guest's latest cart. One that was checked out is kept, since a failed payment opens it again. */
export function useCart(): UseQueryResult<Cart | null> {
  return useQuery({ queryKey: ['cart'], queryFn: readCart });
}

/** The order that the guest's latest cart has become, if it has. */
export function useLatestOrder(): Schema<'Order'> | undefined {
  const cart = useCart().data;
  return queries.useQuery('get', '/api/carts/{id}/order', byId(cart?.id ?? ''), {
    enabled: cart?.status === 'checked_out',
  }).data;
}

export async function addToCart(line: LineRequest): Promise<void> {
  const cart = await readCart();
  const changed = await dataOf(
    plainly(
      cart?.status === 'open'
        ? api.POST('/api/carts/{id}/items', { ...byId(cart.id), body: line })
        : api.POST('/api/carts', { body: { items: [line] } }),
    ),
  );
  browserMemory.set('cart', changed.id);
  cache.setQueryData(['cart'], changed);
}

export async function changeLine(
  { id }: Cart,
  item: CartItem,
  body: Partial<Omit<LineRequest, 'product_id'>>,
): Promise<void> {
  await plainly(
    api.PATCH('/api/carts/{id}/items/{item_id}', { params: { path: { id, item_id: item.id } }, body }),
  );
}

export async function removeLine({ id }: Cart, item: CartItem): Promise<void> {
  await api.DELETE('/api/carts/{id}/items/{item_id}', { params: { path: { id, item_id: item.id } } });
}
