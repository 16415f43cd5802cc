import { z } from 'zod';
import { AddressCopyView, addressCopyView } from '../addresses/index.js';
import { claimedItems, PriceRangeView, ProductView, PropertyValue, sumOf } from '../catalog/index.js';
import { iso, Meta, Timestamp, toDate, Uuid } from '../platform/index.js';
import {
  type ChargedMethod,
  ChargedMethodView,
  chargedMethodView,
  dueAtCheckout,
  LineTotalsView,
  lineTotalsView,
  QuoteView,
  quoteView,
  TotalsView,
  totalsView,
} from '../totals/index.js';
import { CART_STATUSES, LINE_STATUSES, lineStatus, type TotalledCart } from './cart.js';
import { datesOfCart } from './cart-draft.js';
import type { CartQuote } from './cart-quotes.service.js';
import type { Suggestions } from './suggestions.service.js';

const CartItemView = z
  .object({
    id: Uuid,
    product_id: Uuid,
    name: z.string(),
    properties: z.record(z.string(), PropertyValue).describe("The product's, such as a variant's size"),
    quantity: z.int(),
    from: Timestamp.nullable(),
    until: Timestamp.nullable(),
    units: z.int().describe('Days or hours'),
    price: z.int().describe('For one of the product over the whole period'),
    regular_price: z.int().describe('The same without any sale'),
    ...LineTotalsView.shape,
    parameters: Meta,
    status: z.enum(LINE_STATUSES),
    meta: z.object({ claimed_single_items: z.array(Uuid).describe("A pool's item for each unit") }),
  })
  .meta({ id: 'CartItem' });

export const CartView = z
  .object({
    id: Uuid,
    status: z.enum(CART_STATUSES),
    currency: z.string(),
    from: Timestamp.nullable(),
    until: Timestamp.nullable(),
    expires_at: Timestamp.nullable().describe('When the first hold lapses'),
    items: z.array(CartItemView),
    total_items: z.int(),
    ...TotalsView.shape,
    due_now: z
      .int()
      .describe('What an online checkout collects: the total, or less where there are deposits'),
    email: z.string().nullable(),
    shipping_address: AddressCopyView.nullable(),
    billing_address: AddressCopyView.nullable(),
  })
  .meta({ id: 'Cart' });
export type CartView = z.output<typeof CartView>;

/** The cart's own dates are shown as they fall in the shop's time zone. */
export function cartView(cart: TotalledCart, timeZone: string): CartView {
  const { now, lines } = cart;
  const dates = datesOfCart(cart);
  const expiries = lines.flatMap((line) =>
    lineStatus(line, now) === 'held' ? line.holds.map(({ expiresAt }) => expiresAt) : [],
  );
  return {
    id: cart.id,
    status: cart.status,
    currency: cart.currency,
    from: dates && iso(toDate(dates.from, timeZone)),
    until: dates && iso(toDate(dates.until, timeZone)),
    expires_at: expiries.length > 0 ? iso(expiries.reduce((a, b) => Math.min(a, b))) : null,
    items: lines.map((line) => itemView(line, cart)),
    total_items: sumOf(lines),
    ...totalsView(cart.totals),
    due_now: dueAtCheckout(cart),
    email: cart.email,
    shipping_address: cart.shippingAddress && addressCopyView(cart.shippingAddress),
    billing_address: cart.billingAddress && addressCopyView(cart.billingAddress),
  };
}

function itemView(line: TotalledCart['lines'][number], cart: TotalledCart): z.output<typeof CartItemView> {
  const status = cart.status === 'checked_out' ? 'ordered' : lineStatus(line, cart.now);
  return {
    id: line.id,
    product_id: line.productId,
    name: line.name,
    properties: line.properties,
    quantity: line.quantity,
    from: iso(line.from),
    until: iso(line.until),
    units: line.units,
    price: line.price,
    regular_price: line.regularPrice,
    ...lineTotalsView(line),
    parameters: line.parameters,
    status,
    meta: { claimed_single_items: line.isPool && status === 'held' ? claimedItems(line.holds) : [] },
  };
}

export const CartQuoteView = QuoteView.extend({
  price: z.int().nullable().describe('Of the next unit, for the whole period'),
  price_range: PriceRangeView.describe('Of the units that are left, for the whole period'),
}).meta({ id: 'CartQuote' });
export type CartQuoteView = z.output<typeof CartQuoteView>;

export function cartQuoteView({ quote, next }: CartQuote): CartQuoteView {
  return { ...quoteView(quote), price: next?.price ?? null, price_range: next?.range ?? null };
}

export const ShippingChoicesView = z.object({ data: z.array(ChargedMethodView) });
export type ShippingChoicesView = z.output<typeof ShippingChoicesView>;

export function shippingChoicesView(methods: readonly ChargedMethod[]): ShippingChoicesView {
  return { data: methods.map(chargedMethodView) };
}

const Products = z.array(ProductView);

export const SuggestionsView = z
  .object({ cross_sells: Products, add_ons: Products, downsells: Products, upsells: Products })
  .meta({ id: 'Suggestions' });
export type SuggestionsView = z.output<typeof SuggestionsView>;

export function suggestionsView({ cross_sell, add_on, downsell, upsell }: Suggestions): SuggestionsView {
  return { cross_sells: cross_sell, add_ons: add_on, downsells: downsell, upsells: upsell };
}
