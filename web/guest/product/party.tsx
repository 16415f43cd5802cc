import type { ReactNode } from 'react';
import { Counter } from '../site/counter';
import { type Booking, countsGuests, type Product } from '../site/products';
import { useWishes } from '../site/wishes';

/** How many a guest wants, and for how many people each. */
export function useParty(booking: Booking): { quantity: number; guests: number } {
  const [{ quantity, guests }] = useWishes();
  return { quantity, guests: countsGuests(booking) ? guests : 1 };
}

export function PartyCounters({ product, booking }: { product: Product; booking: Booking }): ReactNode {
  const [{ quantity, guests }, change] = useWishes();
  const most = Math.min(product.stock ?? Infinity, product.max_per_cart ?? Infinity);
  return (
    <>
      {countsGuests(booking) && (
        <Counter
          label={quantity > 1 ? 'Guests in each' : 'Guests'}
          value={guests}
          max={booking.max_guests}
          onChange={(value) => change({ guests: value })}
        />
      )}
      {(most > 1 || quantity > 1) && (
        <Counter
          label="Quantity"
          value={quantity}
          max={most}
          onChange={(value) => change({ quantity: value })}
        />
      )}
    </>
  );
}
