import type { Schema } from '../../api/types';
import { type Clock, formatPeriod } from '../../format/time';

type Order = Schema<'Order'>;

export function customerOf({
  name,
  billing_address: billing,
  shipping_address: shipping,
  email,
}: Order): string {
  return name ?? billing?.name ?? shipping?.name ?? (email || 'No name');
}

export function unitOf({ unit }: Clock): string {
  return unit === 'day' ? 'night' : 'hour';
}

/** What an order is for, in a line. */
export function summaryOf({ items }: Order): string {
  return items.map(({ name, quantity }) => (quantity > 1 ? `${quantity} × ${name}` : name)).join(', ');
}

/** When its first booking is, if it has one. */
export function stayOf({ items }: Order): string | null {
  const { from, until = null, booking } = items.find((item) => item.from) ?? {};
  return from && booking ? formatPeriod(from, until, booking) : null;
}
