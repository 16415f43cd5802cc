import { useMutation, useQueries } from '@tanstack/react-query';
import { refresh } from '../../api/cache';
import { api, byId, queries } from '../../api/client';
import { isRefusal } from '../../api/problems';
import type { AnswerOf, BodyOf } from '../../api/types';
import { tellFailed } from '../../ui/toasts';
import type { Cart } from '../cart/current-cart';
import { plainly } from '../site/refusals';

type Method = AnswerOf<'/api/carts/{id}/shipping-methods'>['data'][number];
type CartChanges = BodyOf<'patch', '/api/carts/{id}'>;

export interface Delivery {
  /** Those that fit the cart and its address. */
  methods: Method[];
  chosen: Method | undefined;
  isNeeded: boolean;
  /** Tells the cart of an address or a method, so that its total has their shipping and tax. */
  preview: (changes: CartChanges) => void;
}

export function useDelivery(cart: Cart): Delivery {
  const methods = queries.useQuery('get', '/api/carts/{id}/shipping-methods', byId(cart.id)).data?.data ?? [];
  const products = useQueries({
    queries: cart.items.map(({ product_id: id }) =>
      queries.queryOptions('get', '/api/products/{id}', byId(id)),
    ),
  });
  const {
    mutate: preview,
    isPending,
    variables,
  } = useMutation({
    // Changes in one scope are sent in turn, so the last one wins.
    scope: { id: cart.id },
    mutationFn: (body: CartChanges) => plainly(api.PATCH('/api/carts/{id}', { ...byId(cart.id), body })),
    // A field's fault is shown beside it when the order is placed, and after that a preview is of no use.
    onError: (error) => isRefusal(error, 'validation_failed', 'cart_closed') || tellFailed(error),
    onSettled: refresh,
  });
  // An address that no method serves leaves none listed, and the guest must still be able to change it.
  const isUnserved = cart.shipping_address !== null && products.some(({ data }) => data?.requires_shipping);
  const chosenId = (isPending && variables.shipping_method_id) || cart.shipping_method?.id;
  const chosen = methods.find(({ id }) => id === chosenId);
  return { methods, chosen, isNeeded: methods.length > 0 || isUnserved, preview };
}
