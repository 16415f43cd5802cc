import { Grid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatTime } from '../../format/time';
import { dotted } from '../../format/words';
import { Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { OrderStatus, PaymentStatus } from '../../ui/order-status';
import { Section } from '../../ui/section';
import { BookingPanel } from '../bookings/booking-panel';
import { Page } from '../layout/page';
import { holdReasonOf } from '../order-parts/on-hold';
import { customerOf } from '../order-parts/order-words';
import { CustomerSection } from './customer-section';
import { HistorySection } from './history-section';
import { OrderActions } from './order-actions';
import { OrderLines } from './order-lines';
import { BookingsSection, PaymentsSection, ShipmentsSection } from './order-sections';
import { type Order, useOrder } from './use-order';

export function OrderPage(): ReactNode {
  return (
    <Loaded query={useOrder()}>
      {(order) => (
        <Page
          key={order.id}
          title={`Order #${order.number}`}
          back={{ to: '/orders', label: 'Orders' }}
          tags={
            <>
              <OrderStatus order={order} />
              <PaymentStatus order={order} />
            </>
          }
          description={dotted(customerOf(order), `Placed ${formatTime(order.created_at)}`)}
          actions={<OrderActions order={order} />}
        >
          <Standing order={order} />
          <Grid>
            <Grid.Col span={{ base: 12, md: 8 }}>
              <Stack>
                <BookingsSection order={order} />
                <Section title="Items" flush>
                  <OrderLines order={order} />
                </Section>
                <PaymentsSection order={order} />
                <ShipmentsSection order={order} />
              </Stack>
            </Grid.Col>
            <Grid.Col span={{ base: 12, md: 4 }}>
              <Stack>
                <CustomerSection order={order} />
                <HistorySection order={order} />
              </Stack>
            </Grid.Col>
          </Grid>
          <BookingPanel />
        </Page>
      )}
    </Loaded>
  );
}

/** What an order that isn't simply sold is waiting for. */
function Standing({ order }: { order: Order }): ReactNode {
  if (order.status === 'on_hold')
    return (
      <Notice tone="bad">
        {holdReasonOf(order)} Nothing is reserved for this order: confirm it, or refund it.
      </Notice>
    );
  return (
    order.status === 'pending' && (
      <Notice tone="warning">
        The customer hasn't finished paying online.
        {order.held_until && ` The items are held until ${formatTime(order.held_until)}.`}
      </Notice>
    )
  );
}
