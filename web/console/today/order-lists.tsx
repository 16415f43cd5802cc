import { Button } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from 'react-router';
import { LIVE } from '../../api/cache';
import { api } from '../../api/client';
import { usePaged } from '../../api/paging';
import type { QueryOf, Schema } from '../../api/types';
import { money } from '../../format/money';
import { addDays } from '../../format/time';
import { dotted } from '../../format/words';
import { OrderStatus } from '../../ui/order-status';
import { Tag } from '../../ui/tag';
import { ShowMore } from '../layout/data-table';
import { ListRow } from '../layout/list-row';
import { ConfirmButton, holdReasonOf } from '../order-parts/on-hold';
import { customerOf, stayOf, summaryOf } from '../order-parts/order-words';
import { PaymentButton } from '../order-parts/payment-dialog';
import { TaskList } from './task-list';

type Order = Schema<'Order'>;

interface Props extends Pick<ComponentProps<typeof TaskList>, 'title' | 'tone' | 'empty'> {
  filters: QueryOf<'/api/orders'>;
  tag?: (order: Order) => ReactNode;
  remark?: (order: Order) => string | false | null | undefined;
  action?: (order: Order) => ReactNode;
}

function OrderList({ filters, tag, remark, action, ...list }: Props): ReactNode {
  const orders = usePaged(
    ['orders of the day', filters],
    (cursor) => api.GET('/api/orders', { params: { query: { ...filters, cursor, limit: 20 } } }),
    LIVE,
  );
  return (
    <TaskList
      {...list}
      query={orders}
      summary={({ length }) => `${length}${orders.hasNextPage ? '+' : ''}`}
      footer={<ShowMore list={orders} />}
    >
      {(order) => (
        <ListRow
          key={order.id}
          title={customerOf(order)}
          to={`/orders/${order.id}`}
          tags={tag?.(order)}
          detail={dotted(`#${order.number}`, summaryOf(order), stayOf(order), remark?.(order))}
        >
          {action?.(order)}
        </ListRow>
      )}
    </TaskList>
  );
}

export function OnHold(): ReactNode {
  return (
    <OrderList
      title="Orders on hold"
      tone="bad"
      filters={{ status: ['on_hold'] }}
      tag={(order) => <Tag>{money(order.paid, order.paid_currency ?? order.currency)} paid</Tag>}
      remark={holdReasonOf}
      action={(order) => (
        <>
          <Button component={Link} to={`/orders/${order.id}`} size="xs" variant="default">
            Review
          </Button>
          <ConfirmButton order={order} size="xs" variant="light" />
        </>
      )}
    />
  );
}

/** What is owed for goods and in fees, and for bookings that have begun by the end of that date. */
export function Balances({ date }: { date: string }): ReactNode {
  return (
    <OrderList
      title="Balances due"
      empty="Nobody owes anything by this day."
      filters={{ has_balance: true, starts_before: addDays(date, 1) }}
      tag={({ balance, currency }) => <Tag tone="warning">{money(balance, currency)} due</Tag>}
      remark={({ status }) => status === 'cancelled' && 'Cancellation fee'}
      action={(order) => <PaymentButton order={order} name={customerOf(order)} size="xs" />}
    />
  );
}

export function ToShip(): ReactNode {
  return <OrderList title="To ship" filters={{ to_ship: true }} />;
}

export function NewOrders({ date }: { date: string }): ReactNode {
  const filters = { created_from: date, created_until: addDays(date, 1) };
  return <OrderList title="New orders" filters={filters} tag={(order) => <OrderStatus order={order} />} />;
}
