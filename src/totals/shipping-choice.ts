import type { AddressCopy } from '../addresses/index.js';
import { invalid, Problem } from '../platform/index.js';
import type { ChargedMethod } from './breakdown.js';
import type { Purchase } from './purchase.js';
import { chosenMethod, fit, isShipped } from './shipping/shipping-rules.js';
import type { Terms } from './terms.js';
import { itemsOf, totalsOf } from './totals.js';

const FIELD = 'shipping_method_id';

/** The methods that fit, each at what it would be charged, cheapest first. */
export function shippingChoices(purchase: Purchase, terms: Terms): ChargedMethod[] {
  return terms.shippingMethods
    .flatMap(({ id }) => totalsOf({ ...purchase, shippingMethodId: id }, terms).totals.shippingMethod ?? [])
    .sort((a, b) => a.amount - b.amount);
}

/** For a method that the customer has just chosen. */
export function requireFittingMethod(purchase: Purchase, terms: Terms): void {
  const misfit = misfitOf(purchase, terms);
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
  if (!chosen) {
    const detail = `${misfitOf(purchase, terms) ?? 'The cart has something to ship.'} Choose one of its shipping methods.`;
    throw new Problem('shipping_method_required', detail).at(FIELD);
  }
  if (chosen.method.isPickup) return;
  const address = purchase.shippingAddress;
  const missing = (['street', 'city', 'country_code'] as const).find((field) => !address?.[field]);
  if (missing) {
    throw invalid(
      address ? `shipping_address.${missing}` : 'shipping_address',
      `is required for ${chosen.method.name}`,
    );
  }
}

function misfitOf(purchase: Purchase, terms: Terms): string | null {
  if (purchase.shippingMethodId === null) return null;
  const method = terms.shippingMethods.find(({ id }) => id === purchase.shippingMethodId);
  if (!method) return `There is no shipping method ${purchase.shippingMethodId}.`;
  const fitting = fit(method, purchase, itemsOf(purchase, terms));
  return typeof fitting === 'string' ? `${method.name} ${fitting}.` : null;
}
