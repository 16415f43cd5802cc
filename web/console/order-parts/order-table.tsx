import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client';
import { usePaged } from '../../api/paging';
import type { QueryOf, Schema } from '../../api/types';
import { money } from '../../format/money';
import { formatTime } from '../../format/time';
import { OrderStatus, PaymentStatus } from '../../ui/order-status';
import { type Column, PagedTable } from '../layout/data-table';
import { customerOf, summaryOf } from './order-words';

const COLUMNS: Column<Schema<'Order'>>[] = [
  { header: 'Order', cell: ({ number }) => `#${number}` },
  {
    header: 'Customer',
    cell: (order) => (
      <>
        <Text size="sm" lineClamp={1} style={{ overflowWrap: 'anywhere' }}>
          {customerOf(order)}
        </Text>
        <Text size="xs" c="dimmed" lineClamp={1}>
          {summaryOf(order)}
        </Text>
      </>
    ),
  },
  { header: 'Placed', visibleFrom: 'md', cell: (order) => formatTime(order.created_at, 'date') },
  { header: 'Status', visibleFrom: 'xs', cell: (order) => <OrderStatus order={order} /> },
  { header: 'Payment', visibleFrom: 'sm', cell: (order) => <PaymentStatus order={order} /> },
  {
    header: 'Total',
    align: 'right',
    cell: (order) =>
      money(order.status === 'cancelled' ? order.cancellation_fee : order.total, order.currency),
  },
];

/** The orders that a query finds, newest first. */
export function OrderTable({ query, empty }: { query: QueryOf<'/api/orders'>; empty: ReactNode }): ReactNode {
  const list = usePaged(['orders', query], (cursor) =>
    api.GET('/api/orders', { params: { query: { ...query, cursor, limit: 50 } } }),
  );
  return <PagedTable list={list} columns={COLUMNS} linkTo={({ id }) => `/orders/${id}`} empty={empty} />;
}
