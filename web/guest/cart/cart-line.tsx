import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButton } from '../../ui/action-button';
import { DialogButton } from '../../ui/dialogs';
import { Tag } from '../../ui/tag';
import { useAction } from '../../ui/use-action';
import { Line } from '../lines/lines';
import { Counter } from '../site/counter';
import { bookingOf, countsGuests, useProduct } from '../site/products';
import { type Cart, type CartItem, changeLine, removeLine } from './current-cart';
import { SlotDialog, StayDialog } from './time-dialogs';

const QUIET = { variant: 'subtle', size: 'compact-sm' };

export function CartLine({ cart, item }: { cart: Cart; item: CartItem }): ReactNode {
  const product = useProduct(item.product_id);
  const booking = product && bookingOf(product);
  const { run } = useAction();
  const change = (counts: { quantity?: number; guests?: number }): void =>
    void run(() => changeLine(cart, item, counts));
  const TimeDialog = booking?.unit === 'hour' ? SlotDialog : StayDialog;

  return (
    <Line item={item} currency={cart.currency}>
      {item.status === 'expired' && (
        <div>
          <Tag tone="warning">No longer held</Tag>
        </div>
      )}
      <Group gap="8px 24px">
        <Counter
          label="Quantity"
          value={item.quantity}
          max={product?.max_per_cart}
          onChange={(quantity) => change({ quantity })}
        />
        {booking && countsGuests(booking) && (
          <Counter
            label="Guests"
            value={item.guests}
            max={booking.max_guests}
            onChange={(guests) => change({ guests })}
          />
        )}
      </Group>
      <Group gap={4} ml={-8}>
        {booking && (
          <DialogButton {...QUIET} label={booking.unit === 'hour' ? 'Change the time' : 'Change the dates'}>
            {(close) => <TimeDialog cart={cart} item={item} booking={booking} onClose={close} />}
          </DialogButton>
        )}
        <ActionButton {...QUIET} aria-label={`Remove ${item.name}`} action={() => removeLine(cart, item)}>
          Remove
        </ActionButton>
      </Group>
    </Line>
  );
}
