import type Stripe from 'stripe';
import type { Order, PaymentPage } from '../order.js';
import { toStripe } from './stripe-amounts.js';
import { pageItems } from './stripe-items.js';

const MAX_NAME_LENGTH = 250;

/** Made only of what the order has stored: Stripe refuses an idempotency key that comes with other parameters. */
export function sessionParameters(order: Order, page: PaymentPage): Stripe.Checkout.SessionCreateParams {
  const { id, currency } = order;
  const title = `Order ${order.number}`;
  const metadata = {
    order_id: id,
    order_number: String(order.number),
    ...(page.id !== id && { page_id: page.id }),
  };
  return {
    mode: 'payment',
    // An account may have it on by default. Stripe is then the seller, and refuses lines without a tax code.
    managed_payments: { enabled: false },
    client_reference_id: id,
    customer_email: order.email || undefined,
    line_items: pageItems(order, page).map(({ name, price, quantity }) => ({
      quantity,
      price_data: {
        currency: currency.toLowerCase(),
        unit_amount: toStripe(price, currency),
        product_data: { name: name.slice(0, MAX_NAME_LENGTH).toWellFormed() || title },
      },
    })),
    metadata,
    payment_intent_data: { description: title, metadata },
    expires_at: Math.floor(page.expiresAt / 1000),
    success_url: page.successUrl,
    cancel_url: page.cancelUrl ?? undefined,
  };
}
