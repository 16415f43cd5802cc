import { money } from '../../../format/money';
import { count, formatNumber } from '../../../format/words';
import { type Product, unitOf } from './product';

export const NOTHING = '–';

export function rangeText({ min, max }: { min: number; max: number }, write = money): string {
  return min === max ? write(min) : `${write(min)} – ${write(max)}`;
}

/** A pool that is full has no current price, and shows its regular one. */
export function priceText(product: Product): string {
  if (product.price_range) return rangeText(product.price_range);
  const price = product.current_price ?? product.price;
  if (price === null) return NOTHING;
  return product.booking ? `${money(price)} / ${unitOf(product)}` : money(price);
}

export function stockText({ type, available, booking, variants }: Product): string {
  if (type === 'grouped' || type === 'external') return NOTHING;
  if (variants?.length === 0) return 'No variants';
  if (available === null) return 'Unlimited';
  if (booking) return available === 0 ? 'None free now' : `${formatNumber(available)} free now`;
  if (available === 0) return 'Sold out';
  return `${formatNumber(available)} in ${variants ? count(variants.length, 'variant') : 'stock'}`;
}
