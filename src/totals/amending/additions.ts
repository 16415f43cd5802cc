import type { Share, TaxTotal, Totals } from '../breakdown.js';
import type { DiscountRule } from '../discounts/discount-rules.js';
import type { ProductFacts } from '../purchase.js';
import type { ShippingRule } from '../shipping/shipping-rules.js';
import { totalsOf } from '../totals.js';
import { type Area, grossOf, type LineCharge } from './charges.js';
import type { AmendingTerms } from './order-terms.js';

/** Cells that an amendment adds to one line. */
export interface Addition {
  readonly product: ProductFacts;
  readonly areas: readonly Area[];
  /** The ids of the order's percentage discounts that apply to the line. */
  readonly percentages: readonly string[];
  /** Amounts that come off its own price as well. */
  readonly amountsOff: readonly Share[];
}

/** It was tested when the order was made, so it has no conditions. */
const UNCONDITIONAL = {
  name: '',
  code: null,
  codeKey: null,
  currency: null,
  exclusive: false,
  minSubtotal: null,
  minQuantity: null,
  minUnits: null,
  from: null,
  until: null,
  maxUses: null,
  uses: 0,
  maxUsesPerCustomer: null,
  customerUses: 0,
};

/** Charges the additions as a purchase of their own, in which each area is a product. Shipping is not charged again. */
export function charge(
  additions: readonly Addition[],
  terms: AmendingTerms,
  { pricesIncludeTax, shippingMethod }: Totals,
): { chargesOf: (addition: Addition) => LineCharge[]; taxes: readonly TaxTotal[] } {
  const lines = additions
    .flatMap((addition) => addition.areas.map((area) => ({ addition, area })))
    .map((line, index) => ({
      ...line,
      productId: String(index),
      price: grossOf(line.area),
      quantity: 1,
      units: 1,
      guests: 1,
    }));
  const discount = (
    type: DiscountRule['type'],
    id: string,
    value: number,
    covers: (it: Addition) => boolean,
  ): DiscountRule => {
    const covered = lines.filter(({ addition, area }) => !area.fee && covers(addition));
    return { ...UNCONDITIONAL, id, type, value, productIds: covered.map(({ productId }) => productId) };
  };
  const discounts = [
    ...terms.percentages.map(({ id, value }) =>
      discount('percent', id, value, (it) => it.percentages.includes(id)),
    ),
    ...additions.flatMap((addition) =>
      addition.amountsOff.map(({ id, amount }) => discount('amount', id, amount, (it) => it === addition)),
    ),
  ];
  const products = new Map(
    lines.map(({ productId, addition: { product }, area }) => [
      productId,
      { ...product, taxCategory: area.fee?.taxCategory ?? product.taxCategory },
    ]),
  );
  // The method still says where goods are taxed.
  const shippingMethods: ShippingRule[] = shippingMethod
    ? [
        {
          ...shippingMethod,
          countries: [],
          currency: terms.currency,
          rates: [{ upToWeight: null, amount: 0 }],
          freeFrom: null,
          taxCategory: null,
        },
      ]
    : [];

  const breakdown = totalsOf(
    { ...terms, lines, shippingMethodId: shippingMethod?.id ?? null, codes: [] },
    { ...terms, now: 0, pricesIncludeTax, products, fees: [], discounts, shippingMethods },
  );
  return {
    taxes: breakdown.totals.taxes,
    chargesOf: (addition) =>
      breakdown.lines
        .filter((line) => line.addition === addition)
        .map(({ area, totals }) => ({ ...area, discounts: totals.discounts, taxes: totals.taxes })),
  };
}
