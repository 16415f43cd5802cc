import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { queries } from '../../api/client';
import { textOfHtml } from '../../format/html-text';
import { money } from '../../format/money';
import { count } from '../../format/words';
import { Tag } from '../../ui/tag';
import { productPath } from '../site/paths';
import { Picture } from '../site/picture';
import { type Booking, bookingOf, isOnSale, type Product, unitOf } from '../site/products';
import { useWishes } from '../site/wishes';
import classes from './catalog.module.css';
import { ListPrice } from './list-price';

export function ProductCards({
  products,
  large = false,
}: {
  products: Product[];
  large?: boolean;
}): ReactNode {
  return (
    <ul className={classes.cards} data-large={large || undefined}>
      {products.map((product) => (
        <ProductCard key={product.id} product={product} width={large || products.length === 1 ? 600 : 300} />
      ))}
    </ul>
  );
}

function ProductCard({ product, width }: { product: Product; width: number }): ReactNode {
  const [{ from, until, guests }] = useWishes();
  const booking = bookingOf(product);
  const wishes = Object.entries({ from, until, guests: guests > 1 ? String(guests) : '' });
  const search = booking ? new URLSearchParams(wishes.filter(([, value]) => value)).toString() : '';
  const isSoldOut = !booking && product.available === 0 && !['grouped', 'external'].includes(product.type);

  return (
    <li className={classes.card}>
      <Picture image={product.images[0]} width={width} />
      <div>
        <h3>
          <Link to={{ pathname: productPath(product), search }}>{product.name}</Link>
        </h3>
        {product.excerpt && <p>{textOfHtml(product.excerpt)}</p>}
        <div className={classes.price}>
          {booking?.unit === 'day' && until ? (
            <StayPrice product={product} booking={booking} />
          ) : (
            <ListPrice product={product} />
          )}
          {isOnSale(product) ? isSoldOut && <Tag>Sold out</Tag> : <Tag>Not available</Tag>}
        </div>
      </div>
    </li>
  );
}

/** What the guest's dates come to, with fees and tax. */
function StayPrice({ product, booking }: { product: Product; booking: Booking }): ReactNode {
  const [{ from, until, guests }] = useWishes();
  const { data: quote } = queries.useQuery('get', '/api/products/{id}/quote', {
    params: { path: { id: product.id }, query: { from, until, guests } },
  });
  if (quote?.total == null) return <ListPrice product={product} />;
  return (
    <span>
      <strong>{money(quote.total, quote.currency)}</strong> in all for {count(quote.units, unitOf(booking))}
    </span>
  );
}
