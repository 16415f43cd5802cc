import type { ProblemCode } from '../platform/index.js';

/** What any change to a cart can be refused with. */
export const CHANGE_PROBLEMS: ProblemCode[] = ['cart_not_found', 'cart_closed'];

/** What claiming can be refused with. */
export const CLAIM_PROBLEMS: ProblemCode[] = [
  'product_not_found',
  'not_enough_stock',
  'product_unavailable',
  'variant_required',
  'not_buyable',
  'no_price',
  'booking_in_past',
  'booking_too_soon',
  'booking_too_short',
  'booking_too_long',
  'max_per_cart_exceeded',
  'cart_too_large',
  'too_much_held',
];
