import { type ReactNode, useRef } from 'react';
import { formatTime, isDate } from '../../format/time';
import { count } from '../../format/words';
import { useUrlState } from '../../ui/use-url-state';
import { FreeSlots, periodOf } from '../calendar/free-slots';
import { Part } from '../site/page';
import type { Booking, Product } from '../site/products';
import { serverToday } from '../site/server-clock';
import { countIn, useWishes } from '../site/wishes';
import { ChosenTimes } from './chosen-times';
import { PartyCounters, useParty } from './party';
import { Presentation } from './presentation';
import { Price } from './price';

/** What is booked by the hour. It opens on the arrival day, if the guest has chosen one. */
export function RentalOffer({ product, booking }: { product: Product; booking: Booking }): ReactNode {
  const [{ from: arrival }] = useWishes();
  const [url, change] = useUrlState('date', 'hours', 'start');
  const party = useParty(booking);
  const picker = useRef<HTMLDivElement>(null);
  const slot = {
    date: isDate(url.date) ? url.date : arrival || serverToday(booking.time_zone),
    hours: Math.max(countIn(url.hours), booking.min_units),
    start: url.start,
  };
  const period = periodOf(slot);
  const text = (instant = ''): string =>
    instant &&
    `${formatTime(instant, 'dayOfMonth', booking.time_zone)}, ${formatTime(instant, 'time', booking.time_zone)}`;
  const box = (
    <>
      <ChosenTimes picker={picker} times={{ From: text(period?.from), Until: text(period?.until) }} />
      <PartyCounters product={product} booking={booking} />
      <Price
        line={period && { product_id: product.id, ...period, ...party }}
        prompt="Choose a day and a start to see the price."
        shortage={
          party.quantity > 1
            ? "That many aren't free at that time."
            : "It isn't free at that time. Try another."
        }
        unit="hour"
        action={period ? `Book ${count(slot.hours, 'hour')}` : 'Book'}
      />
    </>
  );

  return (
    <Presentation product={product} box={box}>
      <Part title="Choose your time">
        <div ref={picker}>
          <FreeSlots
            productId={product.id}
            booking={booking}
            quantity={party.quantity}
            slot={slot}
            onSlot={(next) => change({ ...next, hours: String(next.hours) })}
          />
        </div>
      </Part>
    </Presentation>
  );
}
