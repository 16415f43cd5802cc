import { queries } from '../../api/client';
import type { Schema } from '../../api/types';

export type Product = Schema<'Product'>;
export type Booking = NonNullable<Product['booking']>;

/** The rules by which a product is booked, or null for goods. A pool of goods has rules too, which mean nothing. */
export function bookingOf(product: Product): Booking | null {
  return product.is_dated ? product.booking : null;
}

/** What a price is for. Only a product with a check-in time is booked by nights. */
export function unitOf({ unit, check_in: checkIn }: Booking): 'night' | 'day' | 'hour' {
  return unit === 'day' && checkIn ? 'night' : unit;
}

/** A bike has no guests to count. A room has, and so has whatever names a limit. */
export function countsGuests({ unit, max_guests: most }: Booking): boolean {
  return most === null ? unit === 'day' : most > 1;
}

export function isOnSale({ state }: Pick<Product, 'state'>): boolean {
  return state === 'active' || state === 'unlisted';
}

/** The product of a line, once it is read. An order outlives its products, so it may never come. */
export function useProduct(id: string | null): Product | undefined {
  const request = { params: { path: { id: id ?? '' } } };
  return queries.useQuery('get', '/api/products/{id}', request, { enabled: id !== null }).data;
}
