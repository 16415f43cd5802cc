import { z } from 'zod';
import { ReasonView, reasonView } from '../catalog/index.js';
import { Uuid } from '../platform/index.js';
import type { ChargedMethod, LineTotals, Totals } from './breakdown.js';

/** What a line of a quote, a cart or an order shows. */
export const LineTotalsView = z.object({
  guests: z.int().describe('For each of the quantity'),
  subtotal: z.int(),
  fees: z.array(z.object({ name: z.string(), amount: z.int() })),
  discount: z.int(),
  tax: z.int().describe('With that on its fees'),
  total: z.int(),
});

export function lineTotalsView({
  guests,
  totals,
}: {
  guests: number;
  totals: LineTotals;
}): z.output<typeof LineTotalsView> {
  const { subtotal, discount, tax, total } = totals;
  const fees = totals.fees.map(({ rule, amount }) => ({ name: rule.name, amount }));
  return { guests, subtotal, fees, discount, tax, total };
}

export const ChargedMethodView = z
  .object({ id: Uuid, name: z.string(), amount: z.int(), is_pickup: z.boolean() })
  .meta({ id: 'ChargedShippingMethod' });
export type ChargedMethodView = z.output<typeof ChargedMethodView>;

export function chargedMethodView({ id, name, amount, isPickup }: ChargedMethod): ChargedMethodView {
  return { id, name, amount, is_pickup: isPickup };
}

const TaxView = z
  .object({
    name: z.string(),
    percent: z.number(),
    base: z.int().describe('Net of all tax'),
    amount: z.int(),
  })
  .meta({ id: 'ChargedTax' });

const DiscountView = z
  .object({
    id: Uuid,
    name: z.string(),
    code: z.string().nullable(),
    amount: z.int().describe('Its part of discount_total'),
    shipping_saved: z.int().describe('What free shipping has taken off shipping_total'),
    reason: ReasonView.describe('Why a code in the cart gives nothing'),
  })
  .meta({ id: 'AppliedDiscount' });

/** What a quote, a cart or an order shows. */
export const TotalsView = z.object({
  subtotal: z.int(),
  fee_total: z.int(),
  discount_total: z.int(),
  shipping_total: z.int(),
  tax_total: z.int(),
  total: z.int(),
  prices_include_tax: z
    .boolean()
    .describe('If so, tax_total is within the other totals, and not added to them'),
  taxes: z.array(TaxView),
  discounts: z.array(DiscountView),
  shipping_method: ChargedMethodView.nullable(),
  shipping_tax: z.int().describe('Its part of tax_total'),
});

export function totalsView(totals: Totals): z.output<typeof TotalsView> {
  return {
    subtotal: totals.subtotal,
    fee_total: totals.feeTotal,
    discount_total: totals.discountTotal,
    shipping_total: totals.shippingTotal,
    tax_total: totals.taxTotal,
    total: totals.total,
    prices_include_tax: totals.pricesIncludeTax,
    taxes: totals.taxes.map(({ name, percent, base, amount }) => ({ name, percent, base, amount })),
    discounts: totals.discounts.map(({ id, name, code, amount, shippingSaved, reason }) => ({
      id,
      name,
      code,
      amount,
      shipping_saved: shippingSaved,
      reason: reasonView(reason),
    })),
    shipping_method: totals.shippingMethod && chargedMethodView(totals.shippingMethod),
    shipping_tax: totals.shippingTax,
  };
}
