import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { shop } from '../../api/shop';
import { useLatestOrder } from '../cart/current-cart';
import { DeadEnd } from '../site/dead-end';
import { Page } from '../site/page';
import { orderPath } from '../site/paths';
import { LinkRequest } from './link-request';

export function LookupPage(): ReactNode {
  const order = useLatestOrder();
  const latest = order && { to: orderPath(order), label: `Open order ${order.number}, your latest here` };
  if (!shop().sends_mail)
    return (
      <DeadEnd title="Find my order" way={latest}>
        We send no email, so we can't send you your link. Open the page that you saw after ordering, or get in
        touch with us.
      </DeadEnd>
    );
  return (
    <Page
      title="Find my order"
      lead="Give the address that you ordered with, and we'll send you a link to each order."
      narrow
    >
      <LinkRequest route="/api/orders/lookup" needs="an order" />
      {latest && (
        <Anchor component={Link} to={latest.to}>
          {latest.label}
        </Anchor>
      )}
    </Page>
  );
}
