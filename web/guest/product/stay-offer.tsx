import { type ReactNode, useRef } from 'react';
import { daysBetween, formatDate } from '../../format/time';
import { count } from '../../format/words';
import { FreeNights } from '../calendar/free-nights';
import { Part } from '../site/page';
import { type Booking, type Product, unitOf } from '../site/products';
import { useWishes } from '../site/wishes';
import { ChosenTimes } from './chosen-times';
import { PartyCounters, useParty } from './party';
import { Presentation } from './presentation';
import { Price } from './price';

/** What is booked by the night or the day. */
export function StayOffer({ product, booking }: { product: Product; booking: Booking }): ReactNode {
  const [{ from, until }, change] = useWishes();
  const party = useParty(booking);
  const picker = useRef<HTMLDivElement>(null);
  const box = (
    <>
      <ChosenTimes
        picker={picker}
        times={{ Arrival: from && formatDate(from, 'day'), Departure: until && formatDate(until, 'day') }}
      />
      <PartyCounters product={product} booking={booking} />
      <Price
        line={until ? { product_id: product.id, from, until, ...party } : null}
        prompt={`Choose your ${from ? 'departure' : 'arrival'} in the calendar to see the price.`}
        shortage={
          party.quantity > 1
            ? "That many aren't free on those dates."
            : "It isn't free on those dates. Try others."
        }
        unit={unitOf(booking)}
        action={until ? `Book ${count(daysBetween(from, until), unitOf(booking))}` : 'Book'}
      />
    </>
  );

  return (
    <Presentation product={product} box={box}>
      <Part title="Choose your dates">
        <div ref={picker}>
          <FreeNights
            productId={product.id}
            booking={booking}
            quantity={party.quantity}
            dates={{ from, until }}
            onDates={change}
          />
        </div>
      </Part>
    </Presentation>
  );
}
