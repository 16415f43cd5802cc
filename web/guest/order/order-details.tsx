import { Anchor, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatTime, localTimeAt } from '../../format/time';
import { dotted, formatNumber } from '../../format/words';
import { AddressText } from '../../ui/address';
import { CancellationTerms, Line, Lines } from '../lines/lines';
import { Part } from '../site/page';
import { isWebUrl } from '../site/paths';
import { isLive, type Order } from './order';

export function OrderLines({ order }: { order: Order }): ReactNode {
  return (
    <Lines>
      {order.items.map((item) => (
        <Line key={item.id} item={item} currency={order.currency}>
          {isLive(order) && <CheckTimes item={item} />}
          {isLive(order) && item.cancellation && <CancellationTerms policy={item.cancellation} />}
        </Line>
      ))}
    </Lines>
  );
}

/** A stay's line gives only its days. One that runs from midnight has no times worth telling. */
function CheckTimes({ item: { from, until, booking } }: { item: Order['items'][number] }): ReactNode {
  if (!from || !until || booking?.unit !== 'day' || localTimeAt(from, booking.time_zone).endsWith('T00:00'))
    return null;
  const time = (instant: string): string => formatTime(instant, 'time', booking.time_zone);
  return (
    <Text size="sm">
      Check in from {time(from)}, and out by {time(until)}.
    </Text>
  );
}

export function Shipments({ order: { shipments, items } }: { order: Order }): ReactNode {
  const nameOf = (id: string): string => items.find((item) => item.id === id)?.name ?? '';
  if (shipments.length === 0) return null;
  return (
    <Part title="Parcels">
      {shipments.map(
        ({ id, items: sent, carrier, tracking_number: number, tracking_url: url, created_at: time }) => (
          <div key={id}>
            <Text>
              {sent
                .map(({ item_id, quantity }) => `${formatNumber(quantity)} × ${nameOf(item_id)}`)
                .join(', ')}
            </Text>
            <Text size="sm" c="dimmed">
              {dotted(`Sent on ${formatTime(time, 'date')}`, carrier, number)}
            </Text>
            {isWebUrl(url) && (
              <Anchor href={url} target="_blank" rel="noreferrer" size="sm">
                Track the parcel
              </Anchor>
            )}
          </div>
        ),
      )}
    </Part>
  );
}

export function OrderDetails({ order }: { order: Order }): ReactNode {
  const { shipping_address: address, shipping_method: method } = order;
  return (
    <Part title="Your details">
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <Text size="sm" style={{ whiteSpace: 'pre-line' }}>
          {[order.name, order.email, order.phone, order.note && `“${order.note}”`].filter(Boolean).join('\n')}
        </Text>
        {address && method?.is_pickup === false && <AddressText address={address} />}
      </SimpleGrid>
    </Part>
  );
}
