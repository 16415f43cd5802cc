import type { ReactNode } from 'react';
import { shop } from '../../api/shop';
import { DeadEnd } from '../site/dead-end';
import { Page } from '../site/page';
import { LinkRequest } from './link-request';

export function LookupPage(): ReactNode {
  if (!shop().sends_mail)
    return (
      <DeadEnd title="Find my order">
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
    </Page>
  );
}
