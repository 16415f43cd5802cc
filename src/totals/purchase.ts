import type { AddressCopy } from '../addresses/index.js';
import type { Sellable } from '../catalog/index.js';
import { sum } from './arithmetic.js';

/** Amounts are in the currency's minor unit. */
export interface PurchaseLine {
  readonly productId: string;
  /** For one of the product over the whole period. */
  readonly price: number;
  readonly quantity: number;
  /** Days or hours, and 1 for goods. */
  readonly units: number;
  /** For each of the quantity. */
  readonly guests: number;
}

export type Destination = Pick<AddressCopy, 'country_code' | 'state' | 'postal_code'>;

/** A discount as it was when its code was entered. */
export interface EnteredCode {
  readonly id: string;
  readonly name: string;
  readonly code: string;
}

/** What a customer has chosen. */
export interface Purchase<Line extends PurchaseLine = PurchaseLine> {
  readonly currency: string;
  readonly lines: readonly Line[];
  readonly shippingAddress: Destination | null;
  readonly billingAddress: Destination | null;
  readonly shippingMethodId: string | null;
  readonly codes: readonly EnteredCode[];
}

export const NOTHING_CHOSEN = {
  shippingAddress: null,
  billingAddress: null,
  shippingMethodId: null,
  codes: [],
} as const;

export interface ProductFacts extends Pick<
  Sellable,
  'masterId' | 'isDated' | 'taxCategory' | 'requiresShipping' | 'weight'
> {
  readonly rules: Pick<Sellable['rules'], 'unit'>;
}

/** A line with what the rules need to know of its product. */
export interface Item<Line extends PurchaseLine = PurchaseLine> {
  readonly line: Line;
  /** In the purchase. */
  readonly position: number;
  readonly product: ProductFacts;
  readonly subtotal: bigint;
}

export function priceOf({ price, quantity }: Pick<PurchaseLine, 'price' | 'quantity'>): bigint {
  return BigInt(price) * BigInt(quantity);
}

/** The lines at their prices alone, which no terms change. */
export function subtotalOf(lines: readonly Pick<PurchaseLine, 'price' | 'quantity'>[]): number {
  return Number(sum(lines, priceOf));
}

/** What each item costs at some stage, such as after its discounts. */
export type Values = ReadonlyMap<Item, bigint>;
