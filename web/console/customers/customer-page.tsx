import { Anchor, Button, SimpleGrid } from '@mantine/core';
import { Plus, ReceiptText } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { byId, queries } from '../../api/client';
import { formatTime } from '../../format/time';
import { formatNumber } from '../../format/words';
import { Empty } from '../../ui/empty';
import { Fact, Facts } from '../../ui/facts';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/section';
import { Page } from '../layout/page';
import { OrderTable } from '../order-parts/order-table';
import { useCan } from '../session/account';
import { CustomerAccount } from './customer-account';
import { CustomerAddresses } from './customer-addresses';
import { type Customer, nameOf, standingOf } from './customer-words';

function newOrderPath({ name, email, phone, user_id }: Customer): string {
  const known = Object.entries({ name, email, phone, user_id }).flatMap(([key, value]) =>
    value ? [[key, value]] : [],
  );
  return `/orders/new?${new URLSearchParams(known)}`;
}

export function CustomerPage(): ReactNode {
  const { id = '' } = useParams();
  const can = useCan();
  const empty = (
    <Empty icon={ReceiptText} title="No orders yet">
      What they book or buy appears here.
    </Empty>
  );
  return (
    <Loaded query={queries.useQuery('get', '/api/customers/{id}', byId(id))}>
      {(customer) => (
        <Page
          title={nameOf(customer)}
          tags={standingOf(customer)}
          back={{ to: '/customers', label: 'Customers' }}
          actions={
            <Button component={Link} to={newOrderPath(customer)} leftSection={<Plus size={16} />}>
              New order
            </Button>
          }
        >
          <SimpleGrid cols={{ base: 1, sm: 2 }}>
            <Contact customer={customer} />
            <CustomerAddresses customer={customer} />
          </SimpleGrid>
          <Section title="Orders" flush>
            <OrderTable key={customer.id} query={{ customer_id: customer.id }} empty={empty} />
          </Section>
          {customer.user_id && can('users.manage') && (
            <CustomerAccount id={customer.user_id} isDisabled={customer.disabled} />
          )}
        </Page>
      )}
    </Loaded>
  );
}

function Contact({
  customer: { email, phone, order_count: orders, created_at: since },
}: {
  customer: Customer;
}): ReactNode {
  return (
    <Section title="Details">
      <Facts>
        <Fact label="Email">
          {email ? (
            <Anchor inherit href={`mailto:${encodeURIComponent(email).replace('%40', '@')}`}>
              {email}
            </Anchor>
          ) : (
            'None'
          )}
        </Fact>
        <Fact label="Phone">
          {phone ? (
            <Anchor inherit href={`tel:${phone.replace(/[^\d+]/g, '')}`}>
              {phone}
            </Anchor>
          ) : (
            'None'
          )}
        </Fact>
        <Fact label="Customer since">{formatTime(since, 'date')}</Fact>
        <Fact label="Orders">{formatNumber(orders)}</Fact>
      </Facts>
    </Section>
  );
}
