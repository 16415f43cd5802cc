import { type ReactNode, useState } from 'react';
import { dateAt } from '../../format/time';
import { FormDialog } from '../../ui/dialogs';
import { FreeNights } from '../calendar/free-nights';
import { FreeSlots, periodOf } from '../calendar/free-slots';
import type { Booking } from '../site/products';
import { serverNow } from '../site/server-clock';
import { type Cart, type CartItem, changeLine } from './current-cart';

interface Props {
  cart: Cart;
  item: CartItem;
  booking: Booking;
  onClose: () => void;
}

export function StayDialog({ cart, item, booking, onClose }: Props): ReactNode {
  const dateOf = (instant: string | null): string => (instant ? dateAt(instant, booking.time_zone) : '');
  const own = { from: dateOf(item.from), until: dateOf(item.until) };
  const [dates, setDates] = useState(own);
  return (
    <FormDialog
      title={`Dates for ${item.name}`}
      size="xl"
      submit="Change the dates"
      submitProps={{ disabled: !dates.until }}
      onSubmit={() => changeLine(cart, item, dates)}
      onClose={onClose}
    >
      <FreeNights
        productId={item.product_id}
        booking={booking}
        quantity={item.quantity}
        held={item.status === 'held' ? own : undefined}
        dates={dates}
        onDates={setDates}
      />
    </FormDialog>
  );
}

export function SlotDialog({ cart, item, booking, onClose }: Props): ReactNode {
  const [slot, setSlot] = useState({
    date: dateAt(item.from ?? serverNow(), booking.time_zone),
    hours: item.units,
    start: item.from ?? '',
  });
  const period = periodOf(slot);
  return (
    <FormDialog
      title={`Time for ${item.name}`}
      size="xl"
      submit="Change the time"
      submitProps={{ disabled: !period }}
      onSubmit={() => changeLine(cart, item, { ...period })}
      onClose={onClose}
    >
      <FreeSlots
        productId={item.product_id}
        booking={booking}
        quantity={item.quantity}
        slot={slot}
        onSlot={setSlot}
      />
    </FormDialog>
  );
}
