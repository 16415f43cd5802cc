import { spread, sum } from '../arithmetic.js';
import type { Destination, Item, Purchase, Values } from '../purchase.js';
import { isShipped, type ShippingRule } from '../shipping/shipping-rules.js';
import type { Terms } from '../terms.js';
import type { Charge } from './levies.js';
import { ratesAt, type TaxRule } from './tax-rules.js';

/** Says where each part of a purchase is taxed, and so at which rates. */
export class TaxPlaces {
  private readonly parcel: Destination;
  private readonly buyer: Destination;

  constructor(
    { shippingAddress, billingAddress }: Purchase,
    private readonly terms: Terms,
    private readonly method: ShippingRule | null,
  ) {
    const firstKnown = (...addresses: (Destination | null)[]): Destination =>
      addresses.find((address) => address?.country_code) ?? terms.shop;
    this.parcel = method?.isPickup ? terms.shop : firstKnown(shippingAddress, billingAddress);
    this.buyer = firstKnown(billingAddress, shippingAddress);
  }

  /** For the item itself, or for a fee on it that has a category of its own. */
  ratesFor(item: Item, category: string | null = null): TaxRule[] {
    const place = item.product.isDated ? this.terms.shop : isShipped(item) ? this.parcel : this.buyer;
    return ratesAt(place, category ?? item.product.taxCategory, this.terms.taxRates);
  }

  /** Shipping is taxed as the goods that it carries, in proportion to their value, unless its method names a category. */
  shippingCharges(amount: bigint, values: Values): Charge[] {
    if (amount === 0n) return [];
    const category = this.method?.taxCategory;
    if (category) return [{ amount, rates: ratesAt(this.parcel, category, this.terms.taxRates) }];

    const shipped = [...values.keys()].filter(isShipped);
    // Goods that are free after their discounts count by their prices, and goods that have none by their number.
    const weightOf =
      [(item: Item) => values.get(item), (item: Item) => item.subtotal].find((of) => sum(shipped, of) > 0n) ??
      ((item: Item) => BigInt(item.line.quantity));
    const alike = new Map<string, { rates: TaxRule[]; weight: bigint }>();
    for (const item of shipped) {
      const rates = this.ratesFor(item);
      const key = rates.map(({ id }) => id).join();
      alike.set(key, { rates, weight: (alike.get(key)?.weight ?? 0n) + (weightOf(item) ?? 0n) });
    }
    const shares = spread(amount, [...alike.values()], ({ weight }) => weight);
    return [...shares].map(([{ rates }, share]) => ({ amount: share, rates }));
  }
}
