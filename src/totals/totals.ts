import { STANDARD } from '../catalog/index.js';
import { sum } from './arithmetic.js';
import { amountIn, type Breakdown, type LineTotals, type Share } from './breakdown.js';
import { bestDeal, type Deal, discountTotals } from './discounts/deals.js';
import { covers } from './discounts/discount-rules.js';
import { type FeeRule, feesOf } from './fees/fee-rules.js';
import { type Item, priceOf, type ProductFacts, type Purchase, type PurchaseLine } from './purchase.js';
import { chosenMethod, shippingCost } from './shipping/shipping-rules.js';
import { type Charge, type Levy, leviesOn } from './taxes/levies.js';
import { TaxPlaces } from './taxes/tax-places.js';
import type { Terms } from './terms.js';

/** For a product that has been deleted, and for any where the shop has no terms that would ask. */
export const PLAIN: ProductFacts = {
  masterId: null,
  isDated: false,
  taxCategory: STANDARD,
  requiresShipping: false,
  weight: 0,
  rules: { unit: 'day' },
};

/** What one line is charged for. */
interface LineCharges {
  readonly item: Item;
  readonly goods: Charge;
  readonly fees: readonly (Charge & { readonly rule: FeeRule })[];
}

/** What a quote, a cart or an order costs. Every figure that a customer is shown or charged comes from here. */
export function totalsOf<Line extends PurchaseLine>(purchase: Purchase<Line>, terms: Terms): Breakdown<Line> {
  const items = inCanonicalOrder(itemsOf(purchase, terms), terms);
  const chosen = chosenMethod(purchase, items, terms.shippingMethods);
  const deal = bestDeal(purchase, items, terms, (values) => (chosen ? shippingCost(chosen, values) : 0n));

  const places = new TaxPlaces(purchase, terms, chosen?.method ?? null);
  const charges = items.map((item) => ({
    item,
    goods: { amount: deal.values.get(item) ?? 0n, rates: places.ratesFor(item) },
    fees: feesOf(item, terms.fees).map((fee) => ({
      ...fee,
      rates: places.ratesFor(item, fee.rule.taxCategory),
    })),
  }));
  const shipping = places.shippingCharges(deal.shipping, deal.values);
  const levies = leviesOn(
    [...charges.map(({ goods, fees }) => [goods, ...fees]), shipping],
    terms.pricesIncludeTax,
  );

  const subtotal = sum(items, (item) => item.subtotal);
  const feeTotal = amountOf(charges.flatMap(({ fees }) => fees));
  const discountTotal = subtotal - amountOf(charges.map(({ goods }) => goods));
  const taxTotal = amountOf(levies);
  const onTop = terms.pricesIncludeTax ? 0n : taxTotal;
  const shippingTaxes = sharesOf(levies, shipping);
  return {
    lines: charges
      .toSorted((a, b) => a.item.position - b.item.position)
      .map((line) => ({ ...line.item.line, totals: lineTotals(line, deal, levies, terms) })),
    totals: {
      subtotal: Number(subtotal),
      feeTotal: Number(feeTotal),
      discountTotal: Number(discountTotal),
      shippingTotal: Number(deal.shipping),
      taxTotal: Number(taxTotal),
      shippingTax: amountIn(shippingTaxes),
      pricesIncludeTax: terms.pricesIncludeTax,
      taxes: levies.map(({ rate: { id, name, percent }, base, amount }) => ({
        id,
        name,
        percent,
        base: Number(base),
        amount: Number(amount),
      })),
      discounts: discountTotals(deal, purchase, items, terms),
      shippingMethod: chosen && {
        id: chosen.method.id,
        name: chosen.method.name,
        isPickup: chosen.method.isPickup,
        amount: Number(deal.shipping),
      },
      shippingTaxes,
      total: Number(subtotal + feeTotal - discountTotal + deal.shipping + onTop),
    },
  };
}

export function itemsOf<Line extends PurchaseLine>(
  { lines }: Purchase<Line>,
  { products }: Terms,
): Item<Line>[] {
  return lines.map((line, position) => ({
    line,
    position,
    product: products.get(line.productId) ?? PLAIN,
    subtotal: priceOf(line),
  }));
}

/**
 * Which line gets an odd cent can change the tax. So lines are taken in an order that follows from what they are, and
 * keep the customer's order only where no rule can tell them apart.
 */
function inCanonicalOrder<Line extends PurchaseLine>(
  items: readonly Item<Line>[],
  { discounts, fees }: Terms,
): Item<Line>[] {
  const keyed = items.map((item) => {
    const { taxCategory, isDated, requiresShipping } = item.product;
    const key = JSON.stringify([
      [taxCategory, isDated, requiresShipping],
      discounts.map((discount) => covers(discount, item)),
      feesOf(item, fees).map(({ rule, amount }) => [String(amount), rule.taxCategory]),
    ]);
    return { item, key };
  });
  keyed.sort(
    (a, b) => Number(b.item.subtotal - a.item.subtotal) || Number(a.key > b.key) - Number(a.key < b.key),
  );
  return keyed.map(({ item }) => item);
}

function lineTotals(
  { item, goods, fees }: LineCharges,
  deal: Deal,
  levies: readonly Levy[],
  terms: Terms,
): LineTotals {
  const taxes = sharesOf(levies, [goods, ...fees]);
  const tax = amountIn(taxes);
  return {
    subtotal: Number(item.subtotal),
    fees: fees.map((fee) => ({ rule: fee.rule, amount: Number(fee.amount), taxes: sharesOf(levies, [fee]) })),
    discount: Number(item.subtotal - goods.amount),
    discounts: deal.reductions.flatMap(({ discount, shares }) =>
      shares.has(item) ? { id: discount.id, amount: Number(shares.get(item)) } : [],
    ),
    tax,
    taxes,
    ownTaxes: sharesOf(levies, [goods]),
    total: Number(amountOf([goods, ...fees])) + (terms.pricesIncludeTax ? 0 : tax),
  };
}

function sharesOf(levies: readonly Levy[], charges: readonly Charge[]): Share[] {
  return levies
    .filter(({ shares }) => charges.some((charge) => shares.has(charge)))
    .map(({ rate, shares }) => ({
      id: rate.id,
      amount: Number(sum(charges, (charge) => shares.get(charge))),
    }));
}

function amountOf(parts: readonly { amount: bigint }[]): bigint {
  return sum(parts, ({ amount }) => amount);
}
