import type { ReactNode } from 'react';
import { Loaded } from '../../ui/loaded';
import { Totals } from '../../ui/totals';
import { Codes } from '../cart/codes';
import { Hold } from '../cart/hold';
import { OpenCart } from '../cart/open-cart';
import { Line, Lines } from '../lines/lines';
import { usePaymentMethods } from '../payment/methods';
import { Columns, Page } from '../site/page';
import { CheckoutForm } from './checkout-form';

export function CheckoutPage(): ReactNode {
  const methods = usePaymentMethods();
  return (
    <OpenCart>
      {(cart) => (
        <Page title="Checkout" back={{ to: '/cart', label: 'Your cart' }}>
          <Columns
            boxLabel="Summary"
            box={
              <>
                <Lines small>
                  {cart.items.map((item) => (
                    <Line key={item.id} item={item} currency={cart.currency} />
                  ))}
                </Lines>
                <Totals of={cart} lines={cart.items} />
                <Codes cart={cart} />
                <Hold cart={cart} />
              </>
            }
            below={
              <Loaded query={methods}>
                {(offered) => <CheckoutForm key={cart.id} cart={cart} methods={offered} />}
              </Loaded>
            }
          />
        </Page>
      )}
    </OpenCart>
  );
}
