import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { withoutMistakes } from '../../api/mistakes';
import { money, rateOf } from '../../format/money';
import { formatPeriod } from '../../format/time';
import { count, dotted } from '../../format/words';
import { Fact } from '../../ui/facts';
import { Totals } from '../../ui/totals';
import { type Column, DataTable } from '../layout/data-table';
import { nameOf } from '../order-form/line-values';
import { type Bookable, useBookables } from '../order-parts/bookables';
import { unitOf } from '../order-parts/order-words';
import { Balance } from '../order-parts/price-change';
import type { Order } from './use-order';

type Item = Order['items'][number];

function detailOf(item: Item, currency: string, bookables: Bookable[]): string {
  const { from, until, booking, price, units, guests, sku, components, parameters, meta } = item;
  const rooms = bookables.find(({ id }) => id === item.product_id)?.items ?? [];
  return dotted(
    rooms.flatMap(({ id, name }) => (meta.claimed_single_items.includes(id) ? name : [])).join(', '),
    from && booking ? formatPeriod(from, until, booking) : sku,
    booking && rateOf(price, units, unitOf(booking), currency),
    guests > 1 && count(guests, 'guest'),
    components.map(({ name, quantity }) => `${quantity} × ${name}`).join(', '),
    ...Object.entries(parameters).map(
      ([name, value]) => `${name}: ${typeof value === 'string' ? value : JSON.stringify(value)}`,
    ),
  );
}

/** What an order is for, what it comes to, and what is left to pay. */
export function OrderLines({ order }: { order: Order }): ReactNode {
  const { currency, paid, refunded, credited, cancellation_fee: fee } = withoutMistakes(order);
  const bookables = useBookables().data ?? [];
  const paidIn = order.paid_currency ?? currency;
  const columns: Column<Item>[] = [
    {
      header: 'Item',
      cell: (item) => (
        <>
          <Text size="sm" fw={550}>
            {nameOf(item)}
          </Text>
          <Text size="xs" c="dimmed">
            {detailOf(item, currency, bookables)}
          </Text>
        </>
      ),
    },
    { header: 'Quantity', align: 'right', cell: ({ quantity }) => quantity },
    { header: 'Each', align: 'right', visibleFrom: 'xs', cell: ({ price }) => money(price, currency) },
    { header: 'Amount', align: 'right', cell: ({ subtotal }) => money(subtotal, currency) },
  ];
  return (
    <>
      <DataTable rows={order.items} columns={columns} empty={null} />
      <Box p="md" style={{ borderTop: '1px solid var(--line)' }}>
        <Box maw={{ xs: 340 }} ml="auto">
          <Totals of={order} lines={order.items}>
            {order.status === 'cancelled' && (
              <Fact label="Cancellation fee (replaces the total)">{money(fee, currency)}</Fact>
            )}
            {credited > 0 && <Fact label="Goodwill">{money(-credited, currency)}</Fact>}
            {paid > 0 && <Fact label="Paid">{money(paid, paidIn)}</Fact>}
            {refunded > 0 && <Fact label="Refunded">{money(refunded, paidIn)}</Fact>}
            <Balance order={order} />
          </Totals>
        </Box>
      </Box>
    </>
  );
}
