import type { AddressCopy } from '../addresses/index.js';
import { invalid, invalidFields, Problem } from '../platform/index.js';
import type { ChargedMethod } from './breakdown.js';
import type { Item, Purchase } from './purchase.js';
import { chosenMethod, fit, isShipped, type ShippingRule } from './shipping/shipping-rules.js';
import type { Terms } from './terms.js';
import { itemsOf, totalsOf } from './totals.js';

const FIELD = 'shipping_method_id';
const MAX_NAMED = 5;

/** The methods that fit, each at what it would be charged, cheapest first. */
export function shippingChoices(purchase: Purchase, terms: Terms): ChargedMethod[] {
  return terms.shippingMethods
    .flatMap(({ id }) => totalsOf({ ...purchase, shippingMethodId: id }, terms).totals.shippingMethod ?? [])
    .sort((a, b) => a.amount - b.amount);
}

/** For a method that the customer has just chosen. */
export function requireFittingMethod(purchase: Purchase, terms: Terms): void {
  const method = terms.shippingMethods.find(({ id }) => id === purchase.shippingMethodId);
  const misfit = method
    ? misfitOf(method, purchase, itemsOf(purchase, terms))
    : `There is no shipping method ${purchase.shippingMethodId}.`;
  if (misfit) throw new Problem('shipping_method_unavailable', misfit).at(FIELD);
}

/** Once a shop has any method, goods need one, and somewhere to go. */
export function requireDeliverable(
  purchase: Purchase & { shippingAddress: AddressCopy | null },
  terms: Terms,
  { isNewChoice }: { isNewChoice: boolean },
): void {
  const items = itemsOf(purchase, terms);
  if (terms.shippingMethods.length === 0 || !items.some(isShipped)) return;
  if (isNewChoice) requireFittingMethod(purchase, terms);
  const chosen = chosenMethod(purchase, items, terms.shippingMethods);
  if (!chosen) throw new Problem('shipping_method_required', whyNoMethod(purchase, items, terms)).at(FIELD);
  if (chosen.method.isPickup) return;

  const address = purchase.shippingAddress;
  const message = `is required for ${chosen.method.name}`;
  if (!address) throw invalid('shipping_address', message);
  const missing = (['street', 'city', 'country_code'] as const).filter((field) => !address[field]);
  if (missing.length > 0)
    throw invalidFields(missing.map((field) => ({ field: `shipping_address.${field}`, message })));
}

function whyNoMethod(purchase: Purchase, items: readonly Item[], { shippingMethods }: Terms): string {
  const misfits = shippingMethods.flatMap((method) => misfitOf(method, purchase, items) ?? []);
  if (misfits.length === shippingMethods.length) {
    return `No shipping method fits this cart. ${misfits.slice(0, MAX_NAMED).join(' ')}`;
  }
  return purchase.shippingMethodId === null
    ? 'The cart has something to ship. Choose a shipping method.'
    : 'The shipping method that was chosen no longer fits the cart. Choose another.';
}

function misfitOf(method: ShippingRule, purchase: Purchase, items: readonly Item[]): string | null {
  const fitting = fit(method, purchase, items);
  return typeof fitting === 'string' ? `${method.name} ${fitting}.` : null;
}
