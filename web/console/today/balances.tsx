import type { ReactNode } from 'react';
import { LIVE } from '../../api/cache';
import { api } from '../../api/client';
import { usePaged } from '../../api/paging';
import { money } from '../../format/money';
import { addDays } from '../../format/time';
import { dotted } from '../../format/words';
import { Tag } from '../../ui/tag';
import { ShowMore } from '../layout/data-table';
import { ListRow } from '../layout/list-row';
import { customerOf, summaryOf } from '../order-parts/order-words';
import { PaymentButton } from '../order-parts/payment-dialog';
import { TaskList } from './task-list';

/** What is owed for goods, and for bookings that have begun by the end of that date. */
export function Balances({ date }: { date: string }): ReactNode {
  const query = { has_balance: true, starts_before: addDays(date, 1), limit: 20 };
  const orders = usePaged(
    ['balances due', date],
    (cursor) => api.GET('/api/orders', { params: { query: { ...query, cursor } } }),
    LIVE,
  );
  return (
    <TaskList
      title="Balances due"
      query={orders}
      summary={({ length }) => `${length}${orders.hasNextPage ? '+' : ''}`}
      empty="Nobody owes anything by this day."
      footer={<ShowMore list={orders} />}
    >
      {(order) => (
        <ListRow
          key={order.id}
          title={customerOf(order)}
          to={`/orders/${order.id}`}
          tags={<Tag tone="warning">{money(order.balance, order.currency)} due</Tag>}
          detail={dotted(
            `#${order.number}`,
            order.status === 'cancelled' ? 'Cancellation fee' : summaryOf(order),
          )}
        >
          <PaymentButton order={order} name={customerOf(order)} size="xs" />
        </ListRow>
      )}
    </TaskList>
  );
}
