import { type Totals, usedDiscounts } from '../breakdown.js';
import type { Destination, Purchase } from '../purchase.js';
import type { TaxRule } from '../taxes/tax-rules.js';
import type { Terms } from '../terms.js';

/** What an order keeps of the terms that it was sold under, to price what is added to it. It is stored as JSON. */
export interface OrderTerms {
  readonly shop: Destination;
  readonly shippingAddress: Destination | null;
  readonly billingAddress: Destination | null;
  /** Of every category. */
  readonly taxRates: readonly TaxRule[];
  readonly percentages: readonly Percentage[];
}

export interface Percentage {
  readonly id: string;
  readonly value: number;
  /** Null if it is for all products. */
  readonly productIds: readonly string[] | null;
  readonly minUnits: number | null;
}

/** Null if there is nothing to keep. */
export function orderTermsOf(
  purchase: Purchase,
  { shop, taxRates, discounts }: Terms,
  totals: Totals,
): OrderTerms | null {
  const used = new Set(usedDiscounts(totals).map(({ id }) => id));
  const percentages = discounts
    .filter(({ id, type }) => type === 'percent' && used.has(id))
    .map(({ id, value, productIds, minUnits }) => ({ id, value: value ?? 0, productIds, minUnits }));
  if (taxRates.length + percentages.length === 0) return null;
  const placeOf = (address: Destination | null): Destination | null =>
    address && { country_code: address.country_code, state: address.state, postal_code: address.postal_code };
  const [shippingAddress, billingAddress] = [
    placeOf(purchase.shippingAddress),
    placeOf(purchase.billingAddress),
  ];
  return { shop, shippingAddress, billingAddress, taxRates, percentages };
}

/** The order's own tax rates and percentages, with today's products and fees. */
export interface AmendingTerms extends OrderTerms, Pick<Terms, 'products' | 'fees'> {
  readonly currency: string;
}
