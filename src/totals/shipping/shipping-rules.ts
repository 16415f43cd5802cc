import { sum } from '../arithmetic.js';
import type { Item, Purchase, Values } from '../purchase.js';
import type { ShippingMethod } from './shipping-method.entity.js';

export type ShippingRule = Omit<ShippingMethod, 'seq' | 'createdAt'>;

/** A method that can carry a purchase, and its rate for that weight. */
export interface FittingMethod {
  readonly method: ShippingRule;
  readonly amount: bigint;
}

export function isShipped({ product }: Item): boolean {
  return product.requiresShipping;
}

/** The method with its rate, or else why it doesn't fit, worded to follow its name. Any fits a country that isn't known yet. */
export function fit(
  method: ShippingRule,
  { currency, shippingAddress }: Purchase,
  items: readonly Item[],
): FittingMethod | string {
  const shipped = items.filter(isShipped);
  const country = shippingAddress?.country_code;
  if (shipped.length === 0) return 'has nothing to carry in this cart';
  if (method.currency !== currency) return `is only for carts in ${method.currency}`;
  if (country && !method.isPickup && method.countries.length > 0 && !method.countries.includes(country)) {
    return `doesn't ship to ${country}`;
  }
  const weight = sum(shipped, ({ product, line }) => billionths(product.weight) * BigInt(line.quantity));
  const rate = method.rates.find(({ upToWeight }) => upToWeight === null || weight <= billionths(upToWeight));
  return rate ? { method, amount: BigInt(rate.amount) } : "can't carry that much weight";
}

/** As floats, three parcels of 0.1 would weigh more than 0.3. */
function billionths(weight: number): bigint {
  return BigInt(Math.round(weight * 1e9));
}

/** Null if none has been chosen, or if that has been deleted or no longer fits. */
export function chosenMethod(
  purchase: Purchase,
  items: readonly Item[],
  methods: readonly ShippingRule[],
): FittingMethod | null {
  const method = methods.find(({ id }) => id === purchase.shippingMethodId);
  const fitting = method && fit(method, purchase, items);
  return typeof fitting === 'object' ? fitting : null;
}

export function shippingCost({ method: { freeFrom }, amount }: FittingMethod, values: Values): bigint {
  const isFree =
    freeFrom !== null && sum(values, ([item, value]) => (isShipped(item) ? value : 0n)) >= freeFrom;
  return isFree ? 0n : amount;
}
