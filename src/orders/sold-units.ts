import { type Claim, sumOf } from '../catalog/index.js';
import type { OrderLine } from './order.js';

/** A line of goods as far as its sale stands. Cancelling an order leaves the units that have been shipped sold. */
export function soldPart(line: OrderLine, claims: readonly Claim[]): OrderLine & { claims: Claim[] } {
  const sold = claims.filter(({ lineId, status }) => lineId === line.id && status === 'fulfilled');
  // A bundle is counted by one of its components, since others may have been deleted with their claims.
  const component = line.components.find(({ productId }) => productId === sold[0]?.productId);
  const counted = component ? sold.filter(({ productId }) => productId === component.productId) : sold;
  return { ...line, claims: sold, quantity: Math.round(sumOf(counted) / (component?.quantity ?? 1)) };
}
