/** What a purchase costs, part by part, in minor units. Orders store these as JSON, so a change needs a migration. */
import type { Refusal } from './discounts/discount-rules.js';
import type { FeeRule } from './fees/fee-rules.js';

/** How much of a discount or of a rate's tax falls on something. */
export interface Share {
  readonly id: string;
  readonly amount: number;
}

export interface ChargedFee {
  readonly rule: FeeRule;
  readonly amount: number;
  readonly taxes: readonly Share[];
}

export interface LineTotals {
  readonly subtotal: number;
  readonly fees: readonly ChargedFee[];
  readonly discount: number;
  readonly discounts: readonly Share[];
  /** With that on its fees. */
  readonly tax: number;
  readonly taxes: readonly Share[];
  /** Without those on its fees. */
  readonly ownTaxes: readonly Share[];
  readonly total: number;
}

export interface TaxTotal extends Share {
  readonly name: string;
  readonly percent: number;
  /** Net of all tax. */
  readonly base: number;
}

export interface DiscountTotal extends Share {
  readonly name: string;
  readonly code: string | null;
  /** What shipping would have cost without it. */
  readonly shippingSaved: number;
  /** Why an entered code gives nothing. Null for a discount that is used. */
  readonly reason: Refusal | null;
}

export interface ChargedMethod extends Share {
  readonly name: string;
  readonly isPickup: boolean;
}

export interface Totals {
  readonly subtotal: number;
  readonly feeTotal: number;
  readonly discountTotal: number;
  readonly shippingTotal: number;
  /** With that on shipping. */
  readonly taxTotal: number;
  readonly shippingTax: number;
  readonly pricesIncludeTax: boolean;
  readonly taxes: readonly TaxTotal[];
  readonly discounts: readonly DiscountTotal[];
  readonly shippingMethod: ChargedMethod | null;
  readonly shippingTaxes: readonly Share[];
  readonly total: number;
}

export interface Breakdown<Line> {
  readonly lines: readonly (Line & { readonly totals: LineTotals })[];
  readonly totals: Totals;
}

/** Whether every figure is small enough for a JavaScript number to hold it. */
export function isExact({ subtotal, feeTotal, total }: Totals): boolean {
  return Number.isSafeInteger(subtotal + feeTotal) && Number.isSafeInteger(total);
}

export function usedDiscounts({ discounts }: Totals): DiscountTotal[] {
  return discounts.filter(({ reason }) => reason === null);
}

export function amountIn(parts: readonly { amount: number }[]): number {
  return parts.reduce((total, { amount }) => total + amount, 0);
}
