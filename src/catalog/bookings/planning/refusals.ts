/** The reasons why a cart won't take something. Quotes and availability give the same ones. */
import { can } from '../../../accounts/index.js';
import { type Actor, MAX_QUANTITY, Problem } from '../../../platform/index.js';
import { candidatesOf } from '../../pools/pool-allocation.js';
import type { Demand } from '../../rules/allocation.js';
import type { AvailabilitySnapshot } from '../../rules/availability-snapshot.js';
import type { Period } from '../../rules/period.js';
import { isOnSale } from '../../rules/product-kinds.js';
import { isClaimable, isUsablePart, type Sellable } from '../../rules/sellable.js';
import { localText, type Stay } from '../../rules/stay.js';
import { costOf } from '../../rules/tariff.js';
import { noticeRefusal, scheduleRefusal, tooShort, unitsText } from './house-rules.js';

/** All that can stand in the way besides stock and quantity. */
export function refusalOf(
  availability: AvailabilitySnapshot,
  { currency, guests, needsNoPrice }: Omit<Demand, 'quantity'>,
  actor: Actor | null,
): Problem | null {
  const { sellable, stay, now } = availability;
  return (
    saleRefusal(sellable) ??
    (stay && stayRefusal(sellable, stay, now, actor)) ??
    (needsNoPrice ? null : priceRefusal(availability, currency)) ??
    guestsRefusal(sellable, actor, guests)
  );
}

export function saleRefusal(sellable: Sellable): Problem | null {
  const { id, name, type, state } = sellable;
  const culprit = { product_id: id };
  if (type === 'variable') {
    return new Problem('variant_required', `${name} is a master. Choose one of its variants.`, culprit).at(
      'product_id',
    );
  }
  if (!isClaimable(sellable)) {
    return new Problem('not_buyable', `${name} is of type ${type}, which no cart takes.`, culprit).at(
      'product_id',
    );
  }
  if (type === 'variation' && !sellable.masterId) {
    return new Problem('not_buyable', `${name} is a variant that has no master yet.`, culprit).at(
      'product_id',
    );
  }
  const lacksComponent = sellable.kind === 'bundle' && !sellable.parts.every(isUsablePart);
  if (isOnSale(state) && !lacksComponent) return null;
  return new Problem('product_unavailable', `${name} is not on sale.`, culprit);
}

function stayRefusal(sellable: Sellable, stay: Stay, now: number, actor: Actor | null): Problem | null {
  const isBound = !can(actor, 'bookings.override_rules');
  return (
    (isBound ? noticeRefusal(sellable, stay, now) : null) ??
    lengthRefusal(sellable, stay, now) ??
    (isBound ? scheduleRefusal(sellable, stay) : null)
  );
}

function lengthRefusal({ name, rules }: Sellable, stay: Stay, now: number): Problem | null {
  if (stay.until <= now)
    return new Problem('booking_in_past', 'The booking would already be over.').at('until');
  if (stay.units <= rules.maxUnits) return tooShort(name, rules, stay, rules.minUnits);
  const detail = `${name} is booked for at most ${unitsText(rules, rules.maxUnits)}, and this is ${unitsText(rules, stay.units)}.`;
  return new Problem('booking_too_long', detail, { max_units: rules.maxUnits }).at('until');
}

/** An empty pool doesn't lack a price. It simply has nothing free. */
function priceRefusal(availability: AvailabilitySnapshot, currency: string): Problem | null {
  const { sellable, stay, parts } = availability;
  const isPriced =
    sellable.kind === 'pool'
      ? parts.length === 0 || candidatesOf(availability, { currency }).length > 0
      : costOf([sellable.tariffs[currency]], stay) !== null;
  if (isPriced) return null;
  const detail = `${sellable.name} has no price in ${currency}${stay ? ' for those dates' : ''}.`;
  return new Problem('no_price', detail, { product_id: sellable.id }).at('product_id');
}

/** The most of one product that a cart takes. */
export function cartLimit(sellable: Sellable): number {
  return Math.min(sellable.maxPerCart, MAX_QUANTITY);
}

export function limitRefusal(sellable: Sellable, quantityInCart: number): Problem | null {
  const limit = cartLimit(sellable);
  if (quantityInCart <= limit) return null;
  const detail = `A cart takes at most ${limit} of ${sellable.name}, and this would make ${quantityInCart}.`;
  return new Problem('max_per_cart_exceeded', detail, { product_id: sellable.id, max_per_cart: limit }).at(
    'quantity',
  );
}

export function guestsRefusal(
  { id, name, maxGuests }: Sellable,
  actor: Actor | null,
  guests = 1,
): Problem | null {
  if (guests <= maxGuests || can(actor, 'bookings.override_rules')) return null;
  const detail = `${name} is for at most ${maxGuests} ${maxGuests === 1 ? 'guest' : 'guests'}, and ${guests} were given.`;
  return new Problem('too_many_guests', detail, { product_id: id, max_guests: maxGuests }).at('guests');
}

export function shortage(
  { sellable, stay }: { sellable: Sellable; stay: Period | null },
  requested: number,
  available: number,
): Problem {
  const local = (instant: number): string => localText(instant, sellable.rules.timeZone);
  const when = stay
    ? ` from ${local(stay.from)} ${stay.until === Infinity ? 'on' : `until ${local(stay.until)}`}`
    : '';
  const detail = `${sellable.name} has ${available} free${when}; ${requested} ${requested === 1 ? 'was' : 'were'} asked for.`;
  return new Problem('not_enough_stock', detail, { product_id: sellable.id, requested, available });
}

export function totalTooLarge(): Problem {
  return new Problem('cart_too_large', 'The total is too large to be counted exactly.').at('quantity');
}
