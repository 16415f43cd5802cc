import type { Sellable } from '../catalog/index.js';
import {
  type Breakdown,
  dueAtCheckout,
  orderTermsOf,
  type Purchase,
  type Terms,
  usedDiscounts,
} from '../totals/index.js';
import type { Order, OrderLine, PaymentPage } from './order.js';
import { newAccessToken } from './order-access.js';
import { type Account, moneySums, paymentStatusOf } from './order-money.js';

/** Who an order is for, and how it is to be paid. */
export type OrderDetails = Pick<
  Order,
  | 'userId'
  | 'email'
  | 'name'
  | 'phone'
  | 'note'
  | 'staffNote'
  | 'paymentMethod'
  | 'shippingAddress'
  | 'billingAddress'
>;

/** A line before it is totalled. */
export type LineDraft = Omit<OrderLine, 'totals'> & { readonly depositPercent: number | null };

/** What is bought, for how much, and under which terms. */
export interface Sale<Line extends LineDraft> extends Breakdown<Line>, Omit<Purchase, 'lines'> {
  readonly terms: Terms;
}

interface Origin extends Pick<Order, 'id' | 'cartId'> {
  /** The user who made it. */
  readonly madeBy: string | null;
  readonly page: PaymentPage | null;
}

/** It waits for its money only if it has a payment page. */
export function newOrder<Line extends LineDraft>(
  { id, cartId, madeBy, page }: Origin,
  sale: Sale<Line>,
  details: OrderDetails,
): Omit<Order, 'number'> {
  const { currency, lines, totals, terms } = sale;
  const [{ total }, due, createdAt] = [totals, dueAtCheckout(sale), terms.now];
  const account: Account = {
    status: page ? 'pending' : 'confirmed',
    currency,
    total,
    cancellationFee: 0,
    payments: [],
    refunds: [],
  };
  const state = { status: account.status, paymentStatus: paymentStatusOf(account) };
  return {
    ...details,
    ...account,
    ...moneySums(account),
    ...state,
    id,
    cartId,
    accessToken: newAccessToken(),
    totals: { ...totals, discounts: usedDiscounts(totals) },
    terms: orderTermsOf(sale, terms, totals),
    deposit: due < total ? due : null,
    lines,
    shipments: [],
    page,
    links: [],
    createdAt,
    history: [{ ...state, event: 'created', note: null, userId: madeBy, createdAt }],
  };
}

type Bought = Pick<
  OrderLine,
  | 'id'
  | 'quantity'
  | 'guests'
  | 'from'
  | 'until'
  | 'units'
  | 'price'
  | 'regularPrice'
  | 'unitPrices'
  | 'parameters'
  | 'items'
>;

/** With a copy of what the product is now. */
export function lineDraft(sellable: Sellable, bought: Bought): LineDraft {
  const { id, quantity, guests, from, until, units, price, regularPrice, unitPrices, parameters } = bought;
  const { kind, name, sku, properties, requiresShipping, cancellation, depositPercent } = sellable;
  const components = kind === 'bundle' ? sellable.parts : [];
  return {
    ...{ id, quantity, guests, from, until, units, price, regularPrice, unitPrices, parameters },
    ...{ kind, name, sku, properties, requiresShipping, cancellation, depositPercent },
    productId: sellable.id,
    components: components.map((part) => ({
      productId: part.id,
      name: part.name,
      sku: part.sku,
      quantity: part.quantity,
    })),
    items: kind === 'pool' ? bought.items : [],
    timing: from === null ? null : { unit: sellable.rules.unit, timeZone: sellable.rules.timeZone },
    charges: null,
  };
}
