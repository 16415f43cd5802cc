import { declareProblems, type ProblemCode } from '../platform/index.js';

export const CART_CODES = declareProblems({
  cart_not_found: [404, 'No such cart'],
  cart_item_not_found: [404, 'No such line in the cart'],
  cart_closed: [409, 'The cart is closed'],
  currency_mismatch: [409, 'The carts have different currencies'],
  price_changed: [409, 'The total has changed'],
  dates_required: [422, 'A booking needs dates'],
  cart_empty: [422, 'The cart is empty'],
  too_much_held: [429, 'The shopper holds too much that is unpaid'],
});

declare module '../platform/index.js' {
  interface ProblemCodes {
    cart: keyof typeof CART_CODES;
  }
}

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
  'booking_too_far',
  'booking_wrong_time',
  'booking_outside_hours',
  'booking_off_grid',
  'booking_wrong_weekday',
  'too_many_guests',
  'max_per_cart_exceeded',
  'cart_too_large',
  'too_much_held',
];
