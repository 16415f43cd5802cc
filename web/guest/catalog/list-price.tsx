import type { ReactNode } from 'react';
import { money } from '../../format/money';
import { bookingOf, type Product, unitOf } from '../site/products';

/** The price before anything is chosen: `From $120.00 a night`. */
export function ListPrice({ product }: { product: Product }): ReactNode {
  const { currency, price, price_range: range } = product;
  const booking = bookingOf(product);
  // A pool's current price is tonight's, and null when it is full.
  const current = product.current_price ?? range?.min ?? price;
  if (current === null) return null;
  const lowest = booking ? Math.min(current, price ?? current) : current;
  const former = booking ? 0 : Math.max(product.original_price ?? 0, price ?? 0);
  const varies = booking !== null || range?.min !== range?.max;

  return (
    <span>
      {varies && 'From '}
      <strong>{money(lowest, currency)}</strong>
      {booking && (booking.unit === 'hour' ? ' an hour' : ` a ${unitOf(booking)}`)}
      {!varies && former > lowest && (
        <>
          {' was '}
          <s>{money(former, currency)}</s>
        </>
      )}
    </span>
  );
}
