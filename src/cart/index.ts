export { CartCheckout, type SettledCart } from './cart-checkout.js';
export type { CartRef } from './cart-store.js';
export { CartModule } from './cart.module.js';
export { CHANGE_PROBLEMS, CLAIM_PROBLEMS } from './cart.problems.js';
export type { Cart, Line } from './cart.js';
export { CartsService } from './carts.service.js';
export { HeldHoursAsked, heldHoursOf } from './held-days.js';
export { OpenCart } from './open-cart.decorator.js';
