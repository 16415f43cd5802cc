import type { AddressCopy } from '../addresses/index.js';
import {
  type CancellationPolicy,
  type PriceRun,
  type PropertyValues,
  type Sellable,
  sumOf,
  type Timing,
} from '../catalog/index.js';
import type { Meta } from '../platform/index.js';
import type { LineCharge, LineTotals, OrderTerms, Totals } from '../totals/index.js';
import type { MoneyRows, MoneySums, PaymentMethod } from './order-money.js';
import type { HistoryEvent, OrderState } from './order-transitions.js';

/** Instants are milliseconds since the epoch, and amounts are in minor units. */
export interface Order extends OrderState, MoneyRows, MoneySums {
  readonly id: string;
  readonly number: number;
  /** A guest's secret. It never leaves. An order that staff made has one that names no cart. */
  readonly cartId: string;
  /** It stands for the order's owner, and is shown only to them and to staff. */
  readonly accessToken: string;
  readonly userId: string | null;
  readonly paymentMethod: PaymentMethod;
  /** Empty if staff made the order without one. */
  readonly email: string;
  readonly name: string | null;
  readonly phone: string | null;
  readonly note: string | null;
  /** No customer may see it. */
  readonly staffNote: string | null;
  readonly currency: string;
  readonly total: number;
  readonly totals: Totals;
  readonly terms: OrderTerms | null;
  /** What checkout asked for, if that was less than the total. */
  readonly deposit: number | null;
  readonly cancellationFee: number;
  readonly shippingAddress: AddressCopy | null;
  readonly billingAddress: AddressCopy | null;
  readonly createdAt: number;
  readonly lines: readonly OrderLine[];
  readonly shipments: readonly Shipment[];
  /** Its checkout's. */
  readonly page: PaymentPage | null;
  /** The pages that were made for its balance, oldest first. */
  readonly links: readonly PaymentPage[];
  readonly history: readonly HistoryEntry[];
}

/** A copy of what was bought, which no later change to the catalogue touches. */
export interface OrderLine {
  readonly id: string;
  readonly productId: string;
  readonly kind: Sellable['kind'];
  readonly name: string;
  readonly sku: string | null;
  readonly properties: PropertyValues;
  readonly quantity: number;
  /** For each of the quantity. */
  readonly guests: number;
  readonly from: number | null;
  readonly until: number | null;
  readonly units: number;
  readonly price: number;
  readonly regularPrice: number;
  /** Null if the price lies evenly on the days or hours. */
  readonly unitPrices: readonly PriceRun[] | null;
  readonly totals: LineTotals;
  /** Null until the order is amended. */
  readonly charges: readonly LineCharge[] | null;
  readonly cancellation: CancellationPolicy | null;
  readonly requiresShipping: boolean;
  readonly parameters: Meta;
  readonly components: readonly Component[];
  /** A pool's item for each unit. It is read from the claims, and never stored. */
  readonly items: readonly string[];
  /** Null unless it is booked by date. It is read from the product, and never stored. */
  readonly timing: Timing | null;
}

export interface Component {
  readonly productId: string;
  readonly name: string;
  readonly sku: string | null;
  /** In one bundle. */
  readonly quantity: number;
}

/** A parcel that has left. */
export interface Shipment {
  readonly id: string;
  readonly items: readonly { readonly lineId: string; readonly quantity: number }[];
  readonly carrier: string | null;
  readonly trackingNumber: string | null;
  readonly trackingUrl: string | null;
  readonly createdAt: number;
}

/** Where the customer pays online. It is `wanted` from the order's commit until the gateway has made it. */
export interface PaymentPage {
  /** A checkout's page has its order's id. */
  readonly id: string;
  readonly method: PaymentMethod;
  /** What is to be paid on it: the total, a deposit or a balance. */
  readonly amount: number;
  readonly state: 'wanted' | 'open' | 'processing' | 'closed';
  readonly reference: string | null;
  /** Of the payment that was made on it. It is read from the payments, and never stored. */
  readonly paymentReference: string | null;
  readonly url: string | null;
  readonly successUrl: string;
  readonly cancelUrl: string | null;
  readonly expiresAt: number;
  readonly heldUntil: number;
  /** When to ask the gateway, unless it has told us by then. */
  readonly checkAt: number | null;
  /** @internal Staff asked for no mail about it. */
  readonly isSilent: boolean;
}

export interface HistoryEntry extends OrderState {
  readonly event: HistoryEvent;
  readonly note: string | null;
  readonly userId: string | null;
  readonly createdAt: number;
}

export function shippedUnits({ shipments }: Pick<Order, 'shipments'>, line: Pick<OrderLine, 'id'>): number {
  return sumOf(shipments.flatMap(({ items }) => items.filter(({ lineId }) => lineId === line.id)));
}

export function pagesOf({ page, links }: Order): readonly PaymentPage[] {
  return page ? [page, ...links] : links;
}

export function pageOf(order: Order, id: string): PaymentPage | undefined {
  return pagesOf(order).find((page) => page.id === id);
}

/** Whether money may still come through it. */
export function mayBePaid({ state }: PaymentPage): boolean {
  return state === 'open' || state === 'processing';
}

/** The refund that asked for it may not be the last to succeed, nor the one that bounces. */
export function wantsRestock({ refunds }: Order): boolean {
  return refunds.some(({ restock, status }) => restock && status === 'succeeded');
}

/** Whether a refund has given back all its money, and its stock with that. */
export function isRestocked(order: Order): boolean {
  return order.paymentStatus === 'refunded' && wantsRestock(order);
}
