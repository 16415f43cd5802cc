import type { ReactNode } from 'react';
import { Loaded } from '../../ui/loaded';
import { DeadEnd } from '../site/dead-end';
import { orderPath } from '../site/paths';
import { type Cart, useCart, useLatestOrder } from './current-cart';

/** Shows a page that needs a cart with something in it, or else says what has become of the cart. */
export function OpenCart({ children }: { children: (cart: Cart) => ReactNode }): ReactNode {
  return (
    <Loaded query={useCart()}>
      {(cart) => {
        if (cart?.status === 'checked_out') return <CheckedOut />;
        return cart?.items.length ? children(cart) : <EmptyCart />;
      }}
    </Loaded>
  );
}

function EmptyCart(): ReactNode {
  return <DeadEnd title="Your cart is empty">What you choose waits here while you look around.</DeadEnd>;
}

function CheckedOut(): ReactNode {
  const order = useLatestOrder();
  if (order?.status !== 'pending') return <EmptyCart />;
  return (
    <DeadEnd title="Your order isn't paid yet" way={{ to: orderPath(order), label: 'Open the order' }}>
      Your cart has become order {order.number}, which is waiting for its payment.
    </DeadEnd>
  );
}
