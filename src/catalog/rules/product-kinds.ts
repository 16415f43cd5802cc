export const PRODUCT_TYPES = [
  'simple',
  'variable',
  'variation',
  'grouped',
  'external',
  'booking',
  'pool',
] as const;
export type ProductType = (typeof PRODUCT_TYPES)[number];

export const PRODUCT_STATES = ['active', 'unlisted', 'unavailable', 'retired', 'draft', 'inactive'] as const;
export type ProductState = (typeof PRODUCT_STATES)[number];

export const PRICING_STRATEGIES = ['lowest', 'highest', 'average', 'fixed'] as const;
export type PricingStrategy = (typeof PRICING_STRATEGIES)[number];

export const BOOKING_UNITS = ['day', 'hour'] as const;
export type BookingUnit = (typeof BOOKING_UNITS)[number];

/** For staff only, by every route. */
export function isHidden(state: ProductState): boolean {
  return state === 'draft' || state === 'inactive';
}

export function isOnSale(state: ProductState): boolean {
  return state === 'active' || state === 'unlisted';
}

/** The states that lists show to anyone but staff. */
export const LISTED_STATES: readonly ProductState[] = ['active', 'unavailable'];
