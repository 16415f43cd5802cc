import { type Claim, sumOf } from '../catalog/index.js';
import { type Order, type OrderLine, shippedUnits } from './order.js';

/** How many of a line have gone for good. What is rented comes back, so shipping it changes no stock. */
export function unitsGone(order: Order, line: OrderLine): number {
  return line.from === null ? shippedUnits(order, line) : 0;
}

export function salesOf({ id }: OrderLine, claims: readonly Claim[]): Claim[] {
  return claims.filter(({ lineId, status }) => lineId === id && status === 'fulfilled');
}

/** How many of a line these sales stand for. After a cancellation, that is only those which had gone. */
export function unitsSold({ components }: OrderLine, sales: readonly Claim[]): number {
  // A bundle is counted by one of its components, since others may have been deleted with their claims.
  const component = components.find(({ productId }) => productId === sales[0]?.productId);
  if (!component) return sumOf(sales);
  return Math.round(
    sumOf(sales.filter(({ productId }) => productId === component.productId)) / component.quantity,
  );
}
