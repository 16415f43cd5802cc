import type { AddressCopy } from '../addresses/index.js';
import { type Hold, type PriceRun, type PropertyValues, sumOf } from '../catalog/index.js';
import type { Meta } from '../platform/index.js';
import type { Breakdown, EnteredCode, LineTotals, Totals } from '../totals/index.js';

export const CART_STATUSES = ['open', 'checked_out', 'merged'] as const;
export const LINE_STATUSES = ['held', 'expired', 'needs_dates', 'ordered'] as const;
export type LineStatus = (typeof LINE_STATUSES)[number];

/** Units of one product, for one period, at one price. Instants are milliseconds since the epoch. */
export interface Line {
  readonly id: string;
  readonly productId: string;
  readonly name: string;
  readonly properties: PropertyValues;
  readonly isPool: boolean;
  readonly quantity: number;
  /** For each of the quantity. */
  readonly guests: number;
  readonly from: number | null;
  readonly until: number | null;
  /** Otherwise a booking follows the cart's dates. */
  readonly hasOwnDates: boolean;
  readonly units: number;
  /** For one of the product over the whole period. */
  readonly price: number;
  readonly regularPrice: number;
  /** Null if the price lies evenly on the days or hours. */
  readonly unitPrices: readonly PriceRun[] | null;
  /** Its product's of this instant. It is never stored. */
  readonly depositPercent: number | null;
  readonly parameters: Meta;
  readonly needsDates: boolean;
  readonly holds: readonly Hold[];
}

/** What the customer may say before checkout, or with it. */
export interface CartDetails {
  readonly email: string | null;
  readonly shippingAddress: AddressCopy | null;
  readonly billingAddress: AddressCopy | null;
  readonly shippingMethodId: string | null;
}

export interface Cart extends CartDetails {
  readonly id: string;
  readonly userId: string | null;
  readonly status: (typeof CART_STATUSES)[number];
  readonly currency: string;
  /** A date, a local time or an instant, as it was given. */
  readonly from: string | null;
  readonly until: string | null;
  readonly codes: readonly EnteredCode[];
  /** The total in the answer to its last change. Checkout charges no other unasked. */
  readonly shownTotal: number;
  /** A checkout has changed the total, and the customer has not changed the cart since. */
  readonly priceChanged: boolean;
  readonly lines: readonly Line[];
  /** The database's time when it was read. */
  readonly now: number;
}

export interface StoredCart extends Cart {
  readonly shopHasTerms: boolean;
  /** What its order was charged, with the lines in their order. Null if it is open, or if no terms bore on that. */
  readonly ordered: { readonly totals: Totals; readonly lines: readonly LineTotals[] } | null;
}

export type TotalledCart = Omit<Cart, 'lines'> & Breakdown<Line>;

export function lineStatus({ needsDates, holds }: Line, now: number): Exclude<LineStatus, 'ordered'> {
  if (needsDates) return 'needs_dates';
  return holds.length > 0 && holds.every(({ liveUntil }) => liveUntil > now) ? 'held' : 'expired';
}

export function quantityOf(lines: readonly Line[], productId: string): number {
  return sumOf(lines.filter((line) => line.productId === productId));
}
