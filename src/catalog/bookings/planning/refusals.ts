/** The reasons why a cart won't take something. Quotes and availability give the same ones. */
import { can } from '../../../accounts/index.js';
import { type Actor, inZone, MAX_QUANTITY, MINUTE, momentOf, Problem } from '../../../platform/index.js';
import { candidatesOf } from '../../pools/pool-allocation.js';
import type { AvailabilitySnapshot } from '../../rules/availability-snapshot.js';
import { isOnSale } from '../../rules/product-kinds.js';
import { isClaimable, isUsablePart, type Sellable } from '../../rules/sellable.js';
import { localText, type Stay } from '../../rules/stay.js';
import { costOf } from '../../rules/tariff.js';

/** All that can stand in the way besides stock and quantity. */
export function refusalOf(
  availability: AvailabilitySnapshot,
  currency: string,
  actor: Actor | null,
): Problem | null {
  const { sellable, stay, now } = availability;
  return (
    saleRefusal(sellable) ??
    (stay && stayRefusal(sellable, stay, now, actor)) ??
    priceRefusal(availability, currency)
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

/** Admins may enter a booking that has already begun, and at short notice. */
function stayRefusal(
  { name, rules }: Sellable,
  stay: Stay,
  now: number,
  actor: Actor | null,
): Problem | null {
  const { unit, timeZone, minUnits, maxUnits, leadMinutes } = rules;
  const units = (count: number): string => `${count} ${unit}${count === 1 ? '' : 's'}`;

  if (stay.from < now && !can(actor, 'bookings.override_rules')) {
    const earliest = unit === 'hour' ? now : inZone(momentOf(now), timeZone).startOfDay().epochMilliseconds;
    const limit = unit === 'hour' ? 'now' : 'today';
    if (stay.from < earliest)
      return new Problem('booking_in_past', `${name} can't be booked before ${limit}.`).at('from');
  }
  if (stay.until <= now)
    return new Problem('booking_in_past', 'The booking would already be over.').at('until');
  if (leadMinutes > 0 && stay.from < now + leadMinutes * MINUTE && !can(actor, 'bookings.override_rules')) {
    return new Problem('booking_too_soon', `${name} must be booked ${leadMinutes} minutes ahead.`).at('from');
  }
  if (stay.units < minUnits) {
    const detail = `${name} is booked for at least ${units(minUnits)}, and this is ${units(stay.units)}.`;
    return new Problem('booking_too_short', detail, { min_units: minUnits }).at('until');
  }
  if (stay.units > maxUnits) {
    const detail = `${name} is booked for at most ${units(maxUnits)}, and this is ${units(stay.units)}.`;
    return new Problem('booking_too_long', detail, { max_units: maxUnits }).at('until');
  }
  return null;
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

export function guestsRefusal({ id, name, maxGuests }: Sellable, guests = 1): Problem | null {
  if (guests <= maxGuests) return null;
  const detail = `${name} is for at most ${maxGuests} ${maxGuests === 1 ? 'guest' : 'guests'}, and ${guests} were given.`;
  return new Problem('too_many_guests', detail, { product_id: id, max_guests: maxGuests }).at('guests');
}

export function shortage(
  { sellable, stay }: Pick<AvailabilitySnapshot, 'sellable' | 'stay'>,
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
