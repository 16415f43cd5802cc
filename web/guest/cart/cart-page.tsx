import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Totals } from '../../ui/totals';
import { Lines } from '../lines/lines';
import { Columns, Page } from '../site/page';
import { CartLine } from './cart-line';
import { Codes } from './codes';
import { Hold } from './hold';
import { OpenCart } from './open-cart';

export function CartPage(): ReactNode {
  return (
    <OpenCart>
      {(cart) => (
        <Page title="Your cart" back={{ to: '/', label: 'Keep looking' }}>
          <Columns
            boxLabel="Summary"
            box={
              <>
                <Totals of={cart} lines={cart.items} />
                <Codes cart={cart} />
                <Button component={Link} to="/checkout" size="lg">
                  Go to checkout
                </Button>
              </>
            }
          >
            <Hold cart={cart} />
            <Lines>
              {cart.items.map((item) => (
                <CartLine key={item.id} cart={cart} item={item} />
              ))}
            </Lines>
          </Columns>
        </Page>
      )}
    </OpenCart>
  );
}
