import type { ReactNode } from 'react';
import { Loaded } from '../../ui/loaded';
import { Totals } from '../../ui/totals';
import { Codes } from '../cart/codes';
import { Hold } from '../cart/hold';
import { OpenCart } from '../cart/open-cart';
import { CancellationTerms, Line, Lines } from '../lines/lines';
import { usePaymentMethods } from '../payment/methods';
import { Columns, Page } from '../site/page';
import { bookingOf, useProduct } from '../site/products';
import { CheckoutForm } from './checkout-form';

function Terms({ productId }: { productId: string }): ReactNode {
  const product = useProduct(productId);
  const booking = product && bookingOf(product);
  return booking && <CancellationTerms policy={booking.cancellation} />;
}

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
                    <Line key={item.id} item={item} currency={cart.currency}>
                      <Terms productId={item.product_id} />
                    </Line>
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
