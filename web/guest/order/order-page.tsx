import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLocation, useParams } from 'react-router';
import { queries } from '../../api/client';
import { isRefusal } from '../../api/problems';
import { formatTime } from '../../format/time';
import { dotted } from '../../format/words';
import { Loaded } from '../../ui/loaded';
import type { Arrival } from '../payment/trip';
import { DeadEnd } from '../site/dead-end';
import { useLinkToken } from '../site/link-token';
import { Columns, Page } from '../site/page';
import { CalendarButton } from './calendar-button';
import { CancelButton } from './cancel-button';
import { asOwner, isLive, type Order } from './order';
import { OrderDetails, OrderLines, Shipments } from './order-details';
import { OrderMoney } from './order-money';
import { Standing } from './standing';

const ARRIVALS: Arrival[] = ['ordered', 'paid', 'unpaid'];

const awaitsPayment = (order?: Order): boolean => order?.status === 'pending' || Boolean(order?.payment_url);

export function OrderPage(): ReactNode {
  const { id = '' } = useParams();
  const token = useLinkToken();
  const query = queries.useQuery('get', '/api/orders/{id}', asOwner({ id, access_token: token }), {
    enabled: token !== '',
    refetchInterval: ({ state }) => awaitsPayment(state.data) && 2000,
  });

  if (!token || isRefusal(query.error, 'order_not_found', 'token_required', 'validation_failed'))
    return (
      <DeadEnd title="This link opens no order" way={{ to: '/orders', label: 'Find my order' }}>
        Part of it may be missing. Copy the whole link, or ask for a new one.
      </DeadEnd>
    );
  return <Loaded query={query}>{(order) => <OrderSheet order={order} />}</Loaded>;
}

function OrderSheet({ order }: { order: Order }): ReactNode {
  const location = useLocation();
  const arrival = ARRIVALS.find((name) => name === location.state);
  const number = `Order ${order.number}`;
  const isThanked = order.status === 'confirmed' && (arrival === 'ordered' || arrival === 'paid');

  return (
    <Page
      title={isThanked ? 'Thank you' : number}
      lead={dotted(isThanked && number, `Placed on ${formatTime(order.created_at, 'date')}`)}
    >
      <Columns
        boxLabel="Payment"
        box={<OrderMoney order={order} isBackFromPaying={arrival === 'paid'} />}
        below={
          <>
            <Shipments order={order} />
            <OrderDetails order={order} />
            {isLive(order) && (
              <Group gap="xs" data-no-print>
                {order.status === 'confirmed' && order.items.some(({ from }) => from) && (
                  <CalendarButton order={order} />
                )}
                {(order.status === 'pending' || order.items.every(({ cancellation }) => cancellation)) && (
                  <CancelButton order={order} />
                )}
              </Group>
            )}
          </>
        }
      >
        <Standing order={order} arrival={arrival} />
        <OrderLines order={order} />
      </Columns>
    </Page>
  );
}
