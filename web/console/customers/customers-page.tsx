import { Group } from '@mantine/core';
import { SearchX, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../api/client';
import { usePaged } from '../../api/paging';
import { formatTime } from '../../format/time';
import { formatNumber } from '../../format/words';
import { Empty } from '../../ui/empty';
import { SearchInput } from '../../ui/search-input';
import { Section } from '../../ui/section';
import { useUrlState } from '../../ui/use-url-state';
import { type Column, PagedTable } from '../layout/data-table';
import { Page } from '../layout/page';
import { TwoLines } from '../layout/two-lines';
import { customerPath } from './customer-path';
import { type Customer, nameOf, standingOf } from './customer-words';

const COLUMNS: Column<Customer>[] = [
  {
    header: 'Customer',
    cell: (customer) => <TwoLines below={customer.name && customer.email}>{nameOf(customer)}</TwoLines>,
  },
  { header: 'Phone', visibleFrom: 'sm', cell: ({ phone }) => phone },
  { header: 'Kind', visibleFrom: 'xs', cell: standingOf },
  {
    header: 'Latest order',
    visibleFrom: 'sm',
    cell: ({ last_order_at: at }) => at && formatTime(at, 'date'),
  },
  { header: 'Orders', align: 'right', cell: (customer) => formatNumber(customer.order_count) },
];

export function CustomersPage(): ReactNode {
  const [{ q }, change] = useUrlState('q');
  const list = usePaged(['customers', q], (cursor) =>
    api.GET('/api/customers', { params: { query: { q: q || undefined, cursor, limit: 50 } } }),
  );
  const empty = q ? (
    <Empty icon={SearchX} title="No customer matches">
      Try a part of their name, their email or their phone number.
    </Empty>
  ) : (
    <Empty icon={Users} title="No customers yet">
      Everyone who books, buys or registers appears here, with an account or without.
    </Empty>
  );

  return (
    <Page title="Customers">
      <Group>
        <SearchInput label="Name, email or phone" value={q} onChange={(text) => change({ q: text })} />
      </Group>
      <Section flush>
        <PagedTable list={list} columns={COLUMNS} linkTo={customerPath} empty={empty} />
      </Section>
    </Page>
  );
}
